import { filtered } from "../base/int_arrays.ts";
import { Goal, type Score, type Solution } from "../model/goal.ts";
import { byFallingMerit } from "../model/merit.ts";
import { type AimedProblem, costOf, leastCost } from "../model/problem.ts";
import { createReach } from "../model/reach/create_reach.ts";

/** Trying all sets can end only with this few vertices to choose from, or this few in a set. */
const FEW_VERTICES = 64, FEW_TARGETS = 3;
/** What trying a set costs besides its cascade, in edge visits. */
const SET_WORK = 10;

/** Is shown a set. It calls `solution` only for one that it keeps. */
export type Watcher = (score: Score, solution: () => Solution) => void;

/**
 * Shows every set without an idle target that costs at most `mostCost`, which may fall meanwhile. False
 * if that takes more than `work`.
 */
export function tryAllSets(
  problem: AimedProblem,
  mostCost: () => number,
  work: number,
  watch: Watcher,
): boolean {
  const cheapest = leastCost(problem);
  if (problem.vertexCount > FEW_VERTICES && mostCost() >= (FEW_TARGETS + 1) * cheapest) {
    return false;
  }

  const reach = createReach(problem), chosen: number[] = [];
  const allowed = filtered(byFallingMerit(problem), (vertex) => !problem.forbidden[vertex]);
  const solution = (): Solution => ({
    cost: reach.cost,
    missed: reach.missed,
    targets: Int32Array.from(chosen),
  });
  const extend = (from: number): void => {
    watch(reach, solution);
    for (let i = from; i < allowed.length && reach.cost + cheapest <= mostCost(); i++) {
      if ((reach.work += SET_WORK) > work) return;
      if (!reach.wouldHelp(allowed[i]) || reach.cost + costOf(problem, allowed[i]) > mostCost()) {
        continue;
      }
      reach.mark();
      reach.add(allowed[i]);
      chosen.push(allowed[i]);
      extend(i + 1);
      chosen.pop();
      reach.undo();
    }
  };
  extend(0);
  return reach.work <= work;
}

/** An optimal set for an aim, by trying all that could beat a valid one, unless that exceeds `work`. */
export function bestReach(
  problem: AimedProblem,
  known: Solution,
  work: number,
): Solution | undefined {
  const { budget, tolerance } = problem.aim, goal = new Goal(problem);
  let best = known;
  // Costs are whole, and a set that has enough reward is only beaten by a cheaper one.
  const mostCost = (): number => best.missed <= tolerance ? best.cost - 1 : budget;
  const isComplete = tryAllSets(problem, mostCost, work, (score, solution) => {
    if (goal.isValid(score) && goal.isBetter(score, best)) best = solution();
  });
  return isComplete ? best : undefined;
}
