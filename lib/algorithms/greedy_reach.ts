import { filtered } from "../base/int_arrays.ts";
import { incomingOf, neighboursOf } from "../graph/graph.ts";
import { Goal, type Score } from "../model/goal.ts";
import { byFallingMerit, sortedByMerit } from "../model/merit.ts";
import { type AimedProblem, costOf, leastCost } from "../model/problem.ts";
import { createReach } from "../model/reach/create_reach.ts";
import { leaveEachOut } from "../model/reach/leave_each_out.ts";
import { rewardOf } from "../model/rewards.ts";

/** What MDG and the BRKGAs use in place of a `Cascade` when there is an aim. */
export class GreedyReach {
  readonly reach;
  /** Above 0 exactly for the vertices that are not active in time. */
  readonly missing: Int32Array;
  readonly #cheapest: number;

  constructor(readonly problem: AimedProblem) {
    this.reach = createReach(problem);
    this.missing = this.reach.missing;
    this.#cheapest = leastCost(problem);
    this.reach.mark();
  }

  /** Whether the coverage is met, or the budget spent. */
  get isComplete(): boolean {
    const { cost, missed } = this.reach, { budget, tolerance } = this.problem.aim;
    return missed <= tolerance || cost + this.#cheapest > budget;
  }

  reset(): void {
    this.reach.undo();
    this.reach.mark();
  }

  /** Targets a vertex if it is inactive, and if more is needed and can be paid for. */
  activate(vertex: number): boolean {
    return this.missing[vertex] > 0 && !this.isComplete && this.afford(vertex);
  }

  /** Targets a vertex, which is no target yet, if it is allowed and fits in the budget. */
  afford(vertex: number): boolean {
    const { reach, problem } = this;
    const fits = reach.cost + costOf(problem, vertex) <= problem.aim.budget;
    if (problem.forbidden[vertex] || !fits) return false;
    reach.add(vertex);
    return true;
  }

  /**
   * A forbidden vertex can miss a deadline although all others meet it. This targets the active ones
   * that it waits for, the nearest first, and gives them.
   */
  hurry(): number[] {
    const { problem, reach } = this,
      { aim, forbidden, vertexCount } = problem,
      targets: number[] = [];
    if (this.isComplete || aim.deadline === Infinity) return targets;
    const isSeen = new Uint8Array(vertexCount).map((_, vertex) =>
      +(forbidden[vertex] === 1 && !reach.isActive(vertex) && rewardOf(aim, vertex) > 0)
    );
    const waiting = [...isSeen.keys()].filter((vertex) => isSeen[vertex]);
    for (const vertex of waiting) {
      for (const tail of neighboursOf(incomingOf(problem), vertex)) {
        if (isSeen[tail] || !reach.wouldHelp(tail) || this.isComplete) continue;
        isSeen[tail] = 1;
        if (this.afford(tail)) targets.push(tail);
        else waiting.push(tail);
      }
    }
    return targets;
  }
}

/** MDG, stopped at the aim. Of a `start` beyond the budget it keeps the highest merits. */
export function mdgToAim(problem: AimedProblem, start: Iterable<number>): Int32Array {
  const greedy = new GreedyReach(problem);
  const kept = filtered(sortedByMerit(problem, Int32Array.from(start)), (v) => greedy.afford(v));
  const added = filtered(byFallingMerit(problem), (vertex) => greedy.activate(vertex));
  return Int32Array.from([...kept, ...added, ...greedy.hurry()]);
}

/**
 * Drops each of the `candidates`, from the last to the first, without which the set is still valid
 * and no worse.
 */
export function pruneToAim(
  problem: AimedProblem,
  targets: Int32Array,
  candidates: Int32Array,
  shouldStop: (work: number, decidedShare: number) => boolean,
): Int32Array {
  const goal = new Goal(problem), reach = createReach(problem);
  const isOut = new Uint8Array(problem.vertexCount), isIn = (v: number): boolean => !isOut[v];
  for (const vertex of candidates) isOut[vertex] = 1;
  reach.reset(filtered(targets, isIn));
  isOut.fill(0);
  let score: Score = goal.solutionOf(targets);
  leaveEachOut(reach, candidates, (index) => {
    if (shouldStop(reach.work, 1 - index / candidates.length)) return undefined;
    if (!goal.isValid(reach) || goal.isBetter(score, reach)) return true;
    isOut[candidates[index]] = 1;
    score = { cost: reach.cost, missed: reach.missed };
    return false;
  });
  return filtered(targets, isIn);
}
