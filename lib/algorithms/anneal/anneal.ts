// The default solver, which chooses its main loop by the objective.
import { isFair, isPartial, isUncertain, kindOf } from "../../model/partial_problem.ts";
import { isPlain, type Problem } from "../../model/problem.ts";
import type { Algorithm, Search } from "../../search/algorithm.ts";
import type { StopReason } from "../../search/limits.ts";
import { withOverrides } from "../../search/overrides.ts";
import { iterationWork, slowdownOf, sweepWork, WORK_PER_SECOND } from "./core/clock.ts";
import { MOST_TASKS } from "./core/state.ts";
import { maximiseExpected } from "./expected/maximise_expected.ts";
import { maximiseFairness } from "./fair/maximise_fairness.ts";
import { FAIR_PARAMETERS, type FairParameters } from "./fair/parameters.ts";
import { annealFull } from "./full/anneal_full.ts";
import { annealPartial } from "./partial/anneal_partial.ts";
import { maximiseSubmodular } from "./submodular/maximise_submodular.ts";
import { isSubmodular } from "./submodular/triggering_model.ts";

/** The default effort allows for a large graph's slowness up to this factor. */
const WORST_SLOWDOWN = 3;
/** With less of the graph for each, threads mostly wait for each other. */
const SWEEP_PER_THREAD = 30_000;
/** A thread takes about this long to start and to compile its loops. */
const SECONDS_PER_THREAD = 0.2;
/** The memory that each thread takes for a vertex. */
const BYTES_PER_VERTEX = { plain: 25, general: 80, partial: 280, uncertain: 340, fair: 480 };

/** Whether threads also search on their own, and not only on one shared order. */
function hasIndependentThreads(problem: Problem): boolean {
  return isPartial(problem) || !isPlain(problem);
}

function runMainLoop(search: Search, parameters: FairParameters): Promise<StopReason> {
  const { problem } = search;
  if (isFair(problem)) return maximiseFairness(search, problem, parameters, runMainLoop);
  if (isUncertain(problem)) {
    const maximise = isSubmodular(problem) ? maximiseSubmodular : maximiseExpected;
    return maximise(search, problem, parameters);
  }
  return isPartial(problem)
    ? annealPartial(search, problem, parameters)
    : annealFull(search, parameters);
}

export const ANNEAL: Algorithm<"anneal"> = {
  name: "anneal",
  deterministic: false,
  anytime: true,
  scope: "fair",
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
    const perThread = BYTES_PER_VERTEX[kindOf(problem)];
    const drawsArcs = isUncertain(problem) && problem.uncertainty.transmission < 1;
    return ((weights ? 32 : 8) + (drawsArcs ? 8 * threads : 0)) * neighbours.length +
      vertexCount * (100 + perThread * threads);
  },
  defaultIterations(problem, seconds): number {
    const slowdown = Math.min(slowdownOf(problem), WORST_SLOWDOWN);
    return Math.ceil(seconds * WORK_PER_SECOND / slowdown / iterationWork(problem));
  },
  run(search, overrides): Promise<StopReason> {
    // Those of each search include those of the simpler ones, so these are all.
    return runMainLoop(search, withOverrides(FAIR_PARAMETERS, overrides));
  },
};
