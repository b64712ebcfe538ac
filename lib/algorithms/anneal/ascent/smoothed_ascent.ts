import { incomingOf, strength } from "../../../graph/graph.ts";
import type { PartialProblem, UncertainProblem } from "../../../model/partial_problem.ts";
import { CERTAINTY } from "../../../model/uncertainty.ts";
import type { AnnealState } from "../core/state.ts";
import { choicesOf } from "./choices.ts";
import { GradientAscent } from "./gradient_ascent.ts";
import { createMarginalGains } from "./marginal_gains.ts";
import type { AscentParameters } from "./parameters.ts";
import { ScenarioSampler } from "./scenario_sampler.ts";

/** The same problem as an uncertain one, whose thresholds can be given noise. */
export function withRandomThresholds(problem: PartialProblem): UncertainProblem {
  const { vertexCount } = problem;
  const thresholds = {
    least: Float64Array.from(problem.thresholds),
    span: new Float64Array(vertexCount),
    incomingWeight: problem.thresholds.map((_, vertex) => strength(incomingOf(problem), vertex)),
    noise: 0,
    isWeighted: false,
  };
  return { ...problem, uncertainty: { ...CERTAINTY, thresholds } };
}

/**
 * A gradient ascent on a problem with nothing uncertain. Its random sets and a fading noise smooth the
 * reward, so a vertex has a gain even where a large cascade needs several more targets.
 */
export function createSmoothedAscent(
  state: AnnealState,
  problem: PartialProblem,
  parameters: AscentParameters,
): GradientAscent {
  const sampler = new ScenarioSampler(withRandomThresholds(problem), state.search.seed);
  const gains = createMarginalGains(sampler.scenario, state.random);
  return new GradientAscent(state, sampler, gains, choicesOf(problem), parameters);
}
