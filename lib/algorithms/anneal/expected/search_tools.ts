import { identityReduction } from "../../../exact/reduction.ts";
import type { UncertainProblem } from "../../../model/partial_problem.ts";
import { allowedVertices } from "../../../model/problem.ts";
import type { Search } from "../../../search/algorithm.ts";
import { WorkClock } from "../core/clock.ts";
import { Exchange } from "../core/exchange.ts";
import { AnnealState } from "../core/state.ts";
import { type Choices, choicesOf } from "../ascent/choices.ts";
import { Comparison } from "./comparison.ts";
import { GradientAscent } from "../ascent/gradient_ascent.ts";
import { createMarginalGains } from "../ascent/marginal_gains.ts";
import type { ExpectedParameters } from "./parameters.ts";
import { ScenarioSampler } from "../ascent/scenario_sampler.ts";
import { Selection } from "./selection.ts";

/** What one thread searches an uncertain problem with. They all work in the same scenario. */
export interface SearchTools {
  readonly choices: Choices;
  readonly ascent: GradientAscent;
  readonly comparison: Comparison;
  readonly selection: Selection;
}

export function createSearchTools(
  state: AnnealState,
  problem: UncertainProblem,
  parameters: ExpectedParameters,
): SearchTools {
  const choices = choicesOf(problem);
  const sampler = new ScenarioSampler(problem, state.search.seed);
  const gains = createMarginalGains(sampler.scenario, state.random);
  const comparison = new Comparison(state, sampler, gains);
  return {
    choices,
    ascent: new GradientAscent(state, sampler, gains, choices, parameters.ascent),
    comparison,
    selection: new Selection(state, problem, comparison, parameters.comparison),
  };
}

/** A thread's state with a valid set that takes no search. All threads call this together. */
export async function createUncertainState(
  search: Search,
  problem: UncertainProblem,
): Promise<AnnealState> {
  const clock = new WorkClock(problem, search.stopRule);
  const exchange = await Exchange.create(search.team, problem.vertexCount);
  const start = problem.objective.kind === "budget" ? new Int32Array(0) : allowedVertices(problem);
  return new AnnealState(search, clock, exchange, identityReduction(problem), [start], undefined);
}
