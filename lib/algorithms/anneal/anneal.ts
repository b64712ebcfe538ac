// The default solver, which chooses its main loop by the objective.
import { isPartial, isUncertain } from "../../model/partial_problem.ts";
import { isPlain, type Problem } from "../../model/problem.ts";
import type { Algorithm } from "../../search/algorithm.ts";
import type { StopReason } from "../../search/limits.ts";
import { withOverrides } from "../../search/overrides.ts";
import { iterationWork, slowdownOf, sweepWork, WORK_PER_SECOND } from "./core/clock.ts";
import { MOST_TASKS } from "./core/state.ts";
import { maximiseExpected } from "./expected/maximise_expected.ts";
import { annealFull } from "./full/anneal_full.ts";
import { annealPartial } from "./partial/anneal_partial.ts";
import { maximiseSubmodular } from "./submodular/maximise_submodular.ts";
import { SUBMODULAR_PARAMETERS } from "./submodular/parameters.ts";
import { isSubmodular } from "./submodular/triggering_model.ts";

/** The default effort allows for a large graph's slowness up to this factor. */
const WORST_SLOWDOWN = 3;
/** With less of the graph for each, threads mostly wait for each other. */
const SWEEP_PER_THREAD = 30_000;
/** A thread takes about this long to start and to compile its loops. */
const SECONDS_PER_THREAD = 0.2;

/** Whether threads also search on their own, and not only on one shared order. */
function hasIndependentThreads(problem: Problem): boolean {
  return isPartial(problem) || !isPlain(problem);
}

export const ANNEAL: Algorithm<"anneal"> = {
  name: "anneal",
  deterministic: false,
  anytime: true,
  scope: "uncertain",
  defaults: {},
  usefulThreads(problem, seconds): number {
    const byGraph = hasIndependentThreads(problem)
      ? Infinity
      : sweepWork(problem) / SWEEP_PER_THREAD;
    return Math.ceil(Math.min(byGraph, seconds / SECONDS_PER_THREAD, MOST_TASKS / 2));
  },
  dependsOnTeam: hasIndependentThreads,
  bytesNeeded(problem, _, threads): number {
    const { vertexCount, neighbours, weights } = problem;
    const perThread = isUncertain(problem)
      ? 340
      : isPartial(problem)
      ? 280
      : isPlain(problem)
      ? 25
      : 80;
    const drawsArcs = isUncertain(problem) && problem.uncertainty.transmission < 1;
    return ((weights ? 32 : 8) + (drawsArcs ? 8 * threads : 0)) * neighbours.length +
      vertexCount * (100 + perThread * threads);
  },
  defaultIterations(problem, seconds): number {
    const slowdown = Math.min(slowdownOf(problem), WORST_SLOWDOWN);
    return Math.ceil(seconds * WORK_PER_SECOND / slowdown / iterationWork(problem));
  },
  run(search, overrides): Promise<StopReason> {
    const { problem } = search;
    // Those of each search include those of the simpler ones, so these are all.
    const parameters = withOverrides(SUBMODULAR_PARAMETERS, overrides);
    if (isUncertain(problem)) {
      return (isSubmodular(problem) ? maximiseSubmodular : maximiseExpected)(
        search,
        problem,
        parameters,
      );
    }
    return isPartial(problem)
      ? annealPartial(search, problem, parameters)
      : annealFull(search, parameters);
  },
};
