// How activity spreads in an instance: its thresholds, and what is random.
import type { Suggested } from "../base/options.ts";
import type { Label } from "../graph/arguments.ts";
import type { Graph } from "../graph/graph.ts";
import {
  arcChancesOf,
  type DiffusionModel,
  parseDiffusionModel,
  thresholdRuleOf,
  withWeightsAsChances,
} from "./diffusion_models.ts";
import { parseThresholdRule } from "./thresholds.ts";
import {
  type Acceptance,
  acceptanceOf,
  createUncertainty,
  type Uncertainty,
  type UncertaintyOptions,
  uncertaintyOptionsOf,
} from "./uncertainty.ts";
import { createThresholds, type ThresholdOptions, type Thresholds } from "./vertex_thresholds.ts";

export interface DiffusionOptions<L extends Label = string>
  extends ThresholdOptions<L>, UncertaintyOptions {
  /** `lt` for linear thresholds or `ic` for independent cascades, in place of a threshold rule. */
  model?: Suggested<DiffusionModel>;
}

/** Under a model, `thresholdRule` is its name. */
export interface Diffusion extends Thresholds, UncertaintyOptions {
  /** The distribution of the scenarios. Absent if nothing is uncertain. */
  readonly uncertainty?: Uncertainty;
}

/** The diffusion under some options, and the graph as it is to be read. `notes` say what was assumed. */
export function createDiffusion(
  given: Graph,
  options: DiffusionOptions<Label>,
): Diffusion & { graph: Graph; notes: string[] } {
  const errors = uncertaintyOptionsOf(options);
  const model = typeof options.model === "string" ? parseDiffusionModel(options.model) : undefined;
  const notes: string[] = [];
  const acceptance = acceptanceOf(given, errors, (note) => notes.push(note));
  if (model === "ic") {
    const diffusion = independentCascades(given, errors, acceptance);
    return { ...diffusion, notes: [...notes, ...diffusion.notes] };
  }
  const rule = model
    ? thresholdRuleOf(model)
    : parseThresholdRule(options.threshold ?? "majority", given.isWeighted);
  const { ranges, ...thresholds } = createThresholds(given, options, rule);
  const uncertainty = createUncertainty(given, { ...thresholds, ranges }, errors, acceptance);
  return { graph: given, notes, ...thresholds, ...errors, ...uncertainty && { uncertainty } };
}

function independentCascades(
  given: Graph,
  { noise, ...errors }: UncertaintyOptions,
  acceptance: Acceptance,
): Diffusion & { graph: Graph; notes: string[] } {
  const { graph, notes } = given.isWeighted
    ? withWeightsAsChances(given)
    : { graph: given, notes: [] };
  const { transmission } = errors;
  const uncertainty = transmission === undefined
    ? { ...acceptance, transmission: 1, arcChances: arcChancesOf(graph) }
    : { ...acceptance, transmission };
  return {
    graph,
    notes: [
      ...notes,
      ...noise ? ["independent cascades have no thresholds, so noise changes nothing"] : [],
    ],
    ...createThresholds(graph, {}, thresholdRuleOf("ic")),
    ...errors,
    uncertainty,
  };
}
