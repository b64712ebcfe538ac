// The outcome of a search on uncertain data.
import { concatenated, distinctSorted, filtered, positionOf } from "../base/int_arrays.ts";
import { findVertices, labelsOf } from "../graph/find_vertices.ts";
import { statedCost } from "../model/costs.ts";
import type { Instance } from "../model/instance.ts";
import { byFallingMerit } from "../model/merit.ts";
import { groupOutcome } from "../model/outcomes/group_figures.ts";
import { totalCost } from "../model/problem.ts";
import { unmetRequirements } from "../model/scenarios/coverage.ts";
import { expectedFigures } from "../model/scenarios/expectation.ts";
import { unreachableCoverage } from "../model/scenarios/feasibility.ts";
import type { Estimate, ScenarioOptions } from "../model/scenarios/sample.ts";
import { estimate, type EstimateOptions } from "./estimate.ts";
import type { SolveJob } from "./job.ts";
import type { SolveResult } from "./result.ts";

/** A set that misses its coverage first grows by this share, and then by twice as many vertices each time. */
const FIRST_GROWTH = 0.03;

/**
 * A result with its figures from fresh scenarios. The search leaves a margin on a coverage, but a very
 * short one can still miss it. The highest merits are then added until the set is valid: under fairness,
 * those of the groups that fall short.
 */
export async function withExpectation(
  instance: Instance,
  { problem, seed, threads }: SolveJob,
  result: SolveResult,
  { scenarios, signal }: Pick<ScenarioOptions, "scenarios"> & Pick<EstimateOptions, "signal">,
): Promise<SolveResult> {
  const { graph } = instance;
  let targets = findVertices(graph, result.targetSet, "the set");
  const measure = async (): Promise<Estimate> =>
    (await estimate(instance, [targets], { scenarios, seed, threads, signal }))[0];
  let fresh = await measure();
  for (let count = Math.ceil(FIRST_GROWTH * (targets.length + 1));; count *= 2) {
    const unmet = unmetRequirements(instance, fresh);
    if (unmet.length === 0) break;
    const isOpen = (v: number): boolean => !problem.forbidden[v] && positionOf(targets, v) < 0;
    const open = filtered(byFallingMerit(problem), isOpen);
    if (open.length === 0) throw unreachableCoverage(instance, unmet[0]);
    const shortGroups = new Set(unmet.map(({ group }) => group));
    const members = filtered(open, (vertex) => shortGroups.has(instance.groups?.groupOf[vertex]));
    const added = (members.length > 0 ? members : open).subarray(0, count);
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
    ...groupOutcome(instance, [targets], fresh.groups),
  };
}
