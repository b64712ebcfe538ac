import { filtered } from "../base/int_arrays.ts";
import { incomingOf, neighboursOf } from "../graph/graph.ts";
import type { CascadeEvaluator } from "../model/evaluators/cascade_evaluator.ts";
import { createEvaluator } from "../model/evaluators/create_evaluator.ts";
import type { DeadlineEvaluator } from "../model/evaluators/deadline_evaluator.ts";
import { leaveEachOut } from "../model/evaluators/leave_each_out.ts";
import { byFallingMerit, sortedByMerit } from "../model/merit.ts";
import { allowsCost, isBetter, meetsObjective, type Score } from "../model/objective.ts";
import { hasEnoughReward, type PartialProblem } from "../model/partial_problem.ts";
import { costOf, leastCost } from "../model/problem.ts";
import { rewardOf } from "../model/rewards.ts";
import { solutionOf } from "../model/solution.ts";

/** What MDG and the BRKGAs use in place of a `Cascade` on a partial problem. */
export class PartialGreedy {
  readonly evaluator: CascadeEvaluator | DeadlineEvaluator;
  /** Above 0 exactly for the vertices that are not active in time. */
  readonly missing: Int32Array;
  readonly #cheapest: number;

  constructor(readonly problem: PartialProblem) {
    this.evaluator = createEvaluator(problem);
    this.missing = this.evaluator.missing;
    this.#cheapest = leastCost(problem);
    this.evaluator.checkpoint();
  }

  /** Whether the coverage is met, or the budget spent. */
  get isComplete(): boolean {
    const { problem, evaluator } = this;
    return hasEnoughReward(problem, evaluator) ||
      !allowsCost(problem.objective, evaluator.cost + this.#cheapest);
  }

  reset(): void {
    this.evaluator.rollBack();
    this.evaluator.checkpoint();
  }

  /** Targets a vertex if it is inactive, and if more is needed and can be paid for. */
  activate(vertex: number): boolean {
    return this.missing[vertex] > 0 && !this.isComplete && this.addIfAllowed(vertex);
  }

  /** Targets a vertex, which is no target yet, if it is allowed and fits in the budget. */
  addIfAllowed(vertex: number): boolean {
    const { evaluator, problem } = this;
    const fits = allowsCost(problem.objective, evaluator.cost + costOf(problem, vertex));
    if (problem.forbidden[vertex] || !fits) return false;
    evaluator.add(vertex);
    return true;
  }

  /**
   * A forbidden vertex can miss a deadline although all others meet it. This targets the active ones
   * that it waits for, the nearest first, and gives them.
   */
  meetDeadline(): number[] {
    const { problem, evaluator } = this;
    const { deadline, forbidden, vertexCount } = problem;
    const targets: number[] = [];
    if (this.isComplete || deadline === undefined) return targets;
    const isSeen = new Uint8Array(vertexCount).map((_, vertex) =>
      +(forbidden[vertex] === 1 && !evaluator.isActive(vertex) && rewardOf(problem, vertex) > 0)
    );
    const waiting = [...isSeen.keys()].filter((vertex) => isSeen[vertex]);
    for (const vertex of waiting) {
      for (const tail of neighboursOf(incomingOf(problem), vertex)) {
        if (isSeen[tail] || !evaluator.wouldHelp(tail) || this.isComplete) continue;
        isSeen[tail] = 1;
        if (this.addIfAllowed(tail)) targets.push(tail);
        else waiting.push(tail);
      }
    }
    return targets;
  }
}

/** Targets the inactive vertices of a ranking in turn, until the coverage is met or the budget spent. */
export function targetsFromRanking(problem: PartialProblem, ranking: Int32Array): Int32Array {
  const greedy = new PartialGreedy(problem);
  return filtered(ranking, (vertex) => greedy.activate(vertex));
}

/** MDG, stopped when the coverage is met or the budget spent. Of a `start` beyond the budget it keeps the highest merits. */
export function partialMdg(problem: PartialProblem, start: Iterable<number>): Int32Array {
  const greedy = new PartialGreedy(problem);
  const kept = filtered(
    sortedByMerit(problem, Int32Array.from(start)),
    (v) => greedy.addIfAllowed(v),
  );
  const added = filtered(byFallingMerit(problem), (vertex) => greedy.activate(vertex));
  return Int32Array.from([...kept, ...added, ...greedy.meetDeadline()]);
}

/**
 * Drops each of the `candidates`, from the last to the first, without which the set is still valid
 * and no worse.
 */
export function prunePartial(
  problem: PartialProblem,
  targets: Int32Array,
  candidates: Int32Array,
  shouldStop: (work: number, decidedShare: number) => boolean,
): Int32Array {
  const { objective } = problem;
  const evaluator = createEvaluator(problem);
  const isOut = new Uint8Array(problem.vertexCount);
  const isIn = (v: number): boolean => !isOut[v];
  for (const vertex of candidates) isOut[vertex] = 1;
  evaluator.reset(filtered(targets, isIn));
  isOut.fill(0);
  let score: Score = solutionOf(problem, targets);
  leaveEachOut(evaluator, candidates, (index) => {
    if (shouldStop(evaluator.work, 1 - index / candidates.length)) return undefined;
    if (!meetsObjective(objective, evaluator) || isBetter(objective, score, evaluator)) return true;
    isOut[candidates[index]] = 1;
    score = { cost: evaluator.cost, missed: evaluator.missed };
    return false;
  });
  return filtered(targets, isIn);
}
