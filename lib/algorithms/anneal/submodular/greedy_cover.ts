// Maximum coverage of a sample: the greedy algorithm, and swaps.
import { MinHeap } from "../../../base/min_heap.ts";
import type { Cover } from "./cover.ts";

/** Each band of gains ends this factor below the last. One band takes all below a share of the best. */
const BAND_FACTOR = 4, LAST_BAND = 1e-3;

/** The greedy algorithm's choice of one candidate. */
export interface GreedyStep {
  readonly candidate: number;
  readonly gain: number;
  /** The number of members in the stored sets that it has newly covered. */
  readonly entries: number;
}

/**
 * Adds the candidate with the most gain for its cost, again and again, as long as one fits in `mostCost`
 * and fewer than `enough` sets are covered. Gains only fall, so a candidate is looked at again only when
 * its old gain is the highest (Minoux 1978).
 *
 * @param byGainAlone Ignores the costs in the choice. The better of the two greedy sets is never bad.
 */
export function extendGreedily(
  cover: Cover,
  { mostCost = Infinity, enough = Infinity, byGainAlone = false },
): GreedyStep[] {
  const { gains, isChosen, problem } = cover;
  const { costs } = problem;
  // Of equal ones the lower number wins, which has the higher merit.
  const keyOf = (c: number): number => -gains[c] / (byGainAlone ? 1 : costs[c]) * (1 - c * 1e-15);
  const heap = new MinHeap(gains.length);
  let cheapest = Infinity, best = 0;
  for (let c = 0; c < gains.length; c++) {
    cheapest = Math.min(cheapest, costs[c]);
    if (!isChosen[c]) best = Math.min(best, keyOf(c));
  }
  // Most candidates never get near the top, so they join the heap in bands, as the top comes down.
  const hasJoined = isChosen.slice();
  let bandEnd = best;
  const steps: GreedyStep[] = [];
  while (cover.covered < enough && cover.cost + cheapest <= mostCost) {
    while (bandEnd < 0 && (heap.size === 0 || heap.lowest > bandEnd)) {
      bandEnd = bandEnd < LAST_BAND * best ? bandEnd / BAND_FACTOR : 0;
      for (let c = 0; c < gains.length; c++) {
        if (hasJoined[c] || gains[c] === 0 || keyOf(c) > bandEnd) continue;
        hasJoined[c] = 1;
        heap.push(c, keyOf(c));
      }
      problem.work += gains.length / 4;
    }
    if (heap.size === 0) break;
    const oldKey = heap.lowest;
    const candidate = heap.pop();
    const gain = gains[candidate];
    problem.work += 4;
    if (gain === 0 || cover.cost + costs[candidate] > mostCost) continue;
    if (keyOf(candidate) > oldKey) {
      heap.push(candidate, keyOf(candidate));
      continue;
    }
    cover.chosen.push(candidate);
    steps.push({ candidate, gain, entries: cover.add(candidate) });
  }
  return steps;
}

/** The candidate with the most gain of those that cost at most `mostCost`, or -1. */
function bestOutsider({ gains, isChosen, problem }: Cover, mostCost: number): number {
  let best = -1;
  for (let c = 0; c < gains.length; c++) {
    if (!isChosen[c] && problem.costs[c] <= mostCost && (best < 0 || gains[c] > gains[best])) {
      best = c;
    }
  }
  problem.work += gains.length / 8;
  return best;
}

/**
 * Replaces each chosen candidate by the best one that fits in its place, for as long as that covers more
 * and `goesOn`. The best is one whose gain the removal has raised, or else was the best before it.
 */
export function improveBySwaps(cover: Cover, mostCost: number, goesOn: () => boolean): void {
  const { chosen, gains, isChosen, raised, problem: { costs } } = cover;
  const usualCost = cover.cost / chosen.length;
  if (!goesOn()) return;
  let outsider = bestOutsider(cover, usualCost);
  for (let place = 0, unchanged = 0; unchanged < chosen.length && goesOn(); unchanged++) {
    const old = chosen[place];
    cover.remove(old);
    const costLeft = mostCost - cover.cost;
    const isBetter = (c: number, than: number): boolean =>
      gains[c] > gains[than] && !isChosen[c] && costs[c] <= costLeft;
    let best = outsider >= 0 && isBetter(outsider, old) ? outsider : old;
    for (let i = 0; i < cover.raisedCount; i++) if (isBetter(raised[i], best)) best = raised[i];
    cover.add(best);
    chosen[place] = best;
    place = (place + 1) % chosen.length;
    if (best === old) continue;
    unchanged = 0;
    outsider = bestOutsider(cover, usualCost);
  }
}
