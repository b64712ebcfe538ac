// Subproblems of a partial problem, which the annealer for the full objective solves. All threads call
// these functions together, and get the same set.
import { filtered, indexesWhere, positionOf } from "../../../base/int_arrays.ts";
import {
  type PartialProblem,
  requiringAllReward,
  withFullObjective,
} from "../../../model/partial_problem.ts";
import { allowedVertices } from "../../../model/problem.ts";
import { INACTIVE, roundsOf } from "../../../model/round_cascade.ts";
import { type Solution, solutionOf } from "../../../model/solution.ts";
import { subproblem } from "../../../model/subproblem.ts";
import type { Search } from "../../../search/algorithm.ts";
import type { StopReason } from "../../../search/limits.ts";
import { mdg } from "../../mdg.ts";
import type { AnnealState } from "../core/state.ts";
import { runSubsearch } from "../core/subsearch.ts";
import { annealFull } from "../full/anneal_full.ts";
import type { FullParameters } from "../full/parameters.ts";
import type { PartialParameters } from "./parameters.ts";

/** Whether there is no deadline, or one so long that a set made without it is still of use. */
export function hasNoTightDeadline(
  { deadline }: PartialProblem,
  { cycles }: PartialParameters,
): boolean {
  return deadline === undefined || deadline >= cycles.longDeadline;
}

/**
 * Looks for a cheaper way to activate the region of `targets`: the vertices that they activate. It
 * ignores the deadline, so the set that it gives need not be valid.
 */
export function reoptimiseRegion(
  state: AnnealState,
  problem: PartialProblem,
  targets: Int32Array,
  end: number,
  parameters: FullParameters,
): Promise<Solution> {
  return annealRegion(state, problem, { targets, startsFromTargets: true }, end, parameters);
}

/** A good set that gains all the reward that a set can, whatever it costs. */
export async function findAllRewardSet(
  state: AnnealState,
  problem: PartialProblem,
  end: number,
  parameters: PartialParameters,
): Promise<Solution> {
  const everything = { targets: allowedVertices(problem), startsFromTargets: false };
  const withoutDeadline = hasNoTightDeadline(problem, parameters)
    ? await annealRegion(state, problem, everything, end, parameters)
    : undefined;
  return solutionOf(problem, mdg(requiringAllReward(problem), withoutDeadline?.targets));
}

/** Runs `annealFull` on what some targets activate. With `startsFromTargets`, it also starts from them. */
async function annealRegion(
  state: AnnealState,
  partial: PartialProblem,
  { targets, startsFromTargets }: { targets: Int32Array; startsFromTargets: boolean },
  end: number,
  parameters: FullParameters,
): Promise<Solution> {
  const rounds = roundsOf(partial, targets);
  const region = indexesWhere(rounds.length, (vertex) => rounds[vertex] !== INACTIVE);
  const whole = withFullObjective(partial);
  const problem = region.length === whole.vertexCount ? whole : subproblem(whole, region);
  const renumbered = targets.map((target) => positionOf(region, target));
  const start = filtered(renumbered, (target) => problem.thresholds[target] > 0);
  const known = solutionOf(problem, start);
  const run = (search: Search): Promise<StopReason> => annealFull(search, parameters);
  const found = await runSubsearch(
    state,
    problem,
    { known, startsFromIt: startsFromTargets },
    end,
    run,
  );
  return solutionOf(partial, found.targets.map((vertex) => region[vertex]));
}
