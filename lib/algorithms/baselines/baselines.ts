// The baselines as algorithms. Each targets the vertices of its ranking from the top.
import { filtered } from "../../base/int_arrays.ts";
import { Cascade } from "../../model/cascade.ts";
import {
  type FairProblem,
  isFair,
  isPartial,
  type PartialProblem,
  wholeReward,
} from "../../model/partial_problem.ts";
import type { Problem } from "../../model/problem.ts";
import { drawSet } from "../../model/scenarios/random_sets.ts";
import { type Solution, solutionOf } from "../../model/solution.ts";
import { CERTAINTY } from "../../model/uncertainty.ts";
import type { Algorithm, Search } from "../../search/algorithm.ts";
import { StopRule } from "../../search/limits.ts";
import { affordableOf } from "../anneal/ascent/choices.ts";
import { sweepWork } from "../anneal/core/clock.ts";
import { createUncertainState } from "../anneal/expected/search_tools.ts";
import { FairSelection } from "../anneal/fair/fair_selection.ts";
import { FAIR_PARAMETERS } from "../anneal/fair/parameters.ts";
import {
  byFallingCentrality,
  CENTRALITY_NAMES,
  type CentralityName,
  RANDOM_NAMES,
  type RandomName,
  randomSetOf,
} from "./rankings.ts";

export type BaselineName = CentralityName | RandomName;

/** The sweeps for the scenarios that find where a coverage is met, and the bounds on their work. */
const SCENARIO_WORK = { sweeps: 1000, least: 2e6, most: 2e8 };

/** The shortest start of a ranking that activates every vertex. */
function activatingAll(problem: Problem, ranking: Int32Array): Solution {
  const cascade = new Cascade(problem);
  let size = 0;
  while (!cascade.isComplete) cascade.activate(ranking[size++]);
  return solutionOf(problem, filtered(ranking.subarray(0, size), (v) => problem.thresholds[v] > 0));
}

/** Any partial problem is a fair one in which all vertices form one group. */
function asOneGroup(problem: PartialProblem): FairProblem {
  const { objective, vertexCount } = problem;
  const whole = wholeReward(problem);
  const fairness = {
    groupOf: new Int32Array(vertexCount),
    totals: Float64Array.of(whole),
    needs: Float64Array.of(objective.kind === "budget" ? 0 : whole - objective.mostMissed),
  };
  return { uncertainty: CERTAINTY, ...problem, fairness };
}

/** As much of a ranking as the budget pays for, or the shortest start that meets the coverage. */
async function meetingObjective(
  search: Search,
  partial: PartialProblem,
  ranking: Int32Array,
): Promise<Solution> {
  const problem = isFair(partial) ? partial : asOneGroup(partial);
  const { objective } = problem;
  const stopRule = new StopRule({
    ...search.stopRule.limits,
    seconds: Infinity,
    iterations: Infinity,
  });
  const state = await createUncertainState({ ...search, stopRule, count() {} }, problem);
  const selection = new FairSelection(state, problem, FAIR_PARAMETERS);
  const { sweeps, least, most } = SCENARIO_WORK;
  const work = Math.min(Math.max(sweeps * sweepWork(problem), least), most);
  const { leastShare, ...solution } = objective.kind === "budget"
    ? await selection.bestOfSets([affordableOf(problem, ranking, objective.mostCost)], work / 100)
    : await selection.cutAtCoverage(ranking, ranking.length, work);
  return isFair(partial) ? { ...solution, leastShare } : solution;
}

function baseline(
  name: BaselineName,
  deterministic: boolean,
  rank: (search: Search) => Int32Array,
): Algorithm<BaselineName> {
  return {
    name,
    deterministic,
    ignoresLimits: true,
    scope: "fair",
    defaults: {},
    mostThreads: () => 1,
    defaultIterations: () => 1,
    async run(search) {
      const { problem } = search;
      const ranking = filtered(rank(search), (vertex) => !problem.forbidden[vertex]);
      search.count(1, 1);
      search.offer(
        isPartial(problem)
          ? await meetingObjective(search, problem, ranking)
          : activatingAll(problem, ranking),
      );
      return "finished";
    },
  };
}

export const BASELINES: readonly Algorithm<BaselineName>[] = [
  ...CENTRALITY_NAMES.map((name) =>
    baseline(
      name,
      true,
      ({ problem, stopRule }) => byFallingCentrality(name, problem, () => stopRule.isAborted),
    )
  ),
  ...RANDOM_NAMES.map((name) =>
    baseline(
      name,
      false,
      ({ problem, seed }) => drawSet(randomSetOf(name, problem, Infinity), seed, 0),
    )
  ),
];
