import { filtered } from "../base/int_arrays.ts";
import { createEvaluator } from "../model/evaluators/create_evaluator.ts";
import { byFallingMerit } from "../model/merit.ts";
import { isBetter, meetsObjective, type Score } from "../model/objective.ts";
import { hasEnoughReward, type PartialProblem } from "../model/partial_problem.ts";
import { costOf, leastCost } from "../model/problem.ts";
import type { Solution } from "../model/solution.ts";

/** Trying all sets can end only with this few vertices to choose from, or this few in a set. */
const FEW_VERTICES = 64, FEW_TARGETS = 3;
/** What trying a set costs besides its cascade, in edge visits. */
const SET_WORK = 10;

/** Is told the score of each set that a search visits. It calls `solution` for one that it keeps. */
export type SetListener = (score: Score, solution: () => Solution) => void;

/**
 * Visits every set that costs at most `mostCost`, which may fall meanwhile, except those with a target
 * that adds nothing. False if that takes more than `work`.
 */
export function enumerateSets(
  problem: PartialProblem,
  mostCost: () => number,
  work: number,
  onSet: SetListener,
): boolean {
  const cheapest = leastCost(problem);
  if (problem.vertexCount > FEW_VERTICES && mostCost() >= (FEW_TARGETS + 1) * cheapest) {
    return false;
  }

  const evaluator = createEvaluator(problem);
  const chosen: number[] = [];
  const allowed = filtered(byFallingMerit(problem), (vertex) => !problem.forbidden[vertex]);
  const solution = (): Solution => ({
    cost: evaluator.cost,
    missed: evaluator.missed,
    targets: Int32Array.from(chosen),
  });
  const extend = (from: number): void => {
    onSet(evaluator, solution);
    for (let i = from; i < allowed.length && evaluator.cost + cheapest <= mostCost(); i++) {
      if ((evaluator.work += SET_WORK) > work) return;
      if (
        !evaluator.wouldHelp(allowed[i]) ||
        evaluator.cost + costOf(problem, allowed[i]) > mostCost()
      ) {
        continue;
      }
      evaluator.checkpoint();
      evaluator.add(allowed[i]);
      chosen.push(allowed[i]);
      extend(i + 1);
      chosen.pop();
      evaluator.rollBack();
    }
  };
  extend(0);
  return evaluator.work <= work;
}

/** An optimal set, by trying all that could beat a valid one, unless that exceeds `work`. */
export function optimumByEnumeration(
  problem: PartialProblem,
  known: Solution,
  work: number,
): Solution | undefined {
  const { objective } = problem;
  let best = known;
  // Costs are whole, and a set that has enough reward is only beaten by a cheaper one.
  const mostCost = (): number =>
    objective.kind === "budget" && !hasEnoughReward(problem, best)
      ? objective.mostCost
      : best.cost - 1;
  const isComplete = enumerateSets(problem, mostCost, work, (score, solution) => {
    if (meetsObjective(objective, score) && isBetter(objective, score, best)) best = solution();
  });
  return isComplete ? best : undefined;
}
