import { indexesWhere } from "../../base/int_arrays.ts";
import { type AimedProblem, costOf } from "../../model/problem.ts";
import type { AnnealState } from "../anneal/state.ts";
import { GreedyReach } from "../greedy_reach.ts";

/** The vertices between two looks at the clock. */
const SLICE = 256;

/**
 * The greedy by exact gain: again and again it targets the vertex that adds the most reward for its
 * cost. Where the time until `end` is too short for that, each survey of the gains serves for several
 * of the `expected` targets. The set may fall short of a coverage.
 */
export function byBestGains(
  state: AnnealState,
  problem: AimedProblem,
  expected: number,
  end: number,
): Int32Array {
  const greedy = new GreedyReach(problem), { reach } = greedy, { clock } = state;
  const gains = new Float64Array(problem.vertexCount), targets: number[] = [];
  const gainOf = (vertex: number): number => {
    const { missed } = reach;
    reach.mark();
    const gained = reach.wouldHelp(vertex) && greedy.afford(vertex) ? missed - reach.missed : 0;
    reach.undo();
    return gained && gained / costOf(problem, vertex);
  };

  for (let spent = reach.work; !greedy.isComplete;) {
    const began = clock.now;
    for (let from = 0; from < gains.length; from += SLICE) {
      if (clock.hasReached(end)) return Int32Array.from(targets);
      const to = Math.min(from + SLICE, gains.length);
      for (let vertex = from; vertex < to; vertex++) gains[vertex] = gainOf(vertex);
      state.spend(2 * (reach.work - spent) + to - from, to - from);
      spent = reach.work;
    }
    const surveysLeft = Math.max(1, (end - clock.now) / (clock.now - began + 1));
    const count = Math.max(1, Math.ceil((expected - targets.length) / surveysLeft));
    const least = gains.toSorted().at(-Math.min(count, gains.length))!;
    const leaders = indexesWhere(gains.length, (v) => gains[v] >= least && gains[v] > 0)
      .sort((u, v) => gains[v] - gains[u] || 0).subarray(0, count);
    if (leaders.length === 0) break;
    for (const vertex of leaders) {
      if (!greedy.isComplete && gainOf(vertex) >= least && greedy.afford(vertex)) {
        targets.push(vertex);
      }
    }
  }
  return Int32Array.from(targets);
}
