// The outcome of a search on uncertain data.
import { concatenated, distinctSorted, filtered, positionOf } from "../base/int_arrays.ts";
import { findVertices, labelsOf } from "../graph/find_vertices.ts";
import { statedCost } from "../model/costs.ts";
import type { Instance } from "../model/instance.ts";
import { byFallingMerit } from "../model/merit.ts";
import { statedObjective } from "../model/objective_options.ts";
import { isUncertain } from "../model/partial_problem.ts";
import { totalCost } from "../model/problem.ts";
import { expectedFigures, leastLikelyMissed } from "../model/scenarios/expectation.ts";
import { unreachableCoverage } from "../model/scenarios/feasibility.ts";
import type { Estimate, ScenarioOptions } from "../model/scenarios/sample.ts";
import { estimate, type EstimateOptions } from "./estimate.ts";
import type { SolveJob } from "./job.ts";
import type { SolveResult } from "./result.ts";

/** A set that misses its coverage first grows by this share, and then by twice as many vertices each time. */
const FIRST_GROWTH = 0.03;

/**
 * A result with its figures from fresh scenarios. The search leaves a margin on a coverage, but a very
 * short one can still miss it. The highest merits are then added until the set is valid.
 */
export async function withExpectation(
  instance: Instance,
  { problem, seed, threads }: SolveJob,
  result: SolveResult,
  { scenarios, signal }: Pick<ScenarioOptions, "scenarios"> & Pick<EstimateOptions, "signal">,
): Promise<SolveResult> {
  const { graph } = instance;
  const objective = statedObjective(instance);
  let targets = findVertices(graph, result.targetSet, "the set");
  const measure = async (): Promise<Estimate> =>
    (await estimate(instance, [targets], { scenarios, seed, threads, signal }))[0];
  let fresh = await measure();
  const isShort = (): boolean =>
    isUncertain(problem) && objective.kind === "coverage" &&
    leastLikelyMissed(instance, fresh) > objective.mostMissed;
  for (let count = Math.ceil(FIRST_GROWTH * (targets.length + 1)); isShort(); count *= 2) {
    const isOpen = (v: number): boolean => !problem.forbidden[v] && positionOf(targets, v) < 0;
    const added = filtered(byFallingMerit(problem), isOpen).subarray(0, count);
    if (added.length === 0) throw unreachableCoverage(instance, fresh);
    targets = distinctSorted(concatenated(targets, added));
    fresh = await measure();
  }
  const stoppedBy = result.stoppedBy === "optimal" ? "finished" : result.stoppedBy;
  return {
    ...result,
    size: targets.length,
    lowerBound: null,
    optimal: false,
    stoppedBy: signal?.aborted ? "signal" : stoppedBy,
    targetSet: labelsOf(graph, targets),
    cost: statedCost(instance, totalCost(instance, targets)),
    ...expectedFigures(instance, fresh),
  };
}
