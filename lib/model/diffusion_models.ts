// The two models of Kempe, Kleinberg and Tardos (2003), as cases of the scenarios.
import { fromUnits } from "../base/decimals.ts";
import { InputError } from "../base/errors.ts";
import { sharedArray } from "../base/shared_array.ts";
import { findName } from "../base/suggest.ts";
import { quote } from "../base/text.ts";
import { degree, type Graph, incomingOf, strength, weightAt } from "../graph/graph.ts";
import { type ThresholdRule, weightUnits } from "./thresholds.ts";
import type { ArcChances } from "./uncertainty.ts";

/** Linear thresholds, and independent cascades. */
export const DIFFUSION_MODELS = ["lt", "ic"] as const;

export type DiffusionModel = typeof DIFFUSION_MODELS[number];

/** Reads the name of a model, in any letter case. */
export function parseDiffusionModel(text: string): DiffusionModel {
  const model = findName(text.trim(), DIFFUSION_MODELS);
  if (model) return model;
  throw new InputError(
    `unknown model ${quote(text)}; choose lt (linear thresholds) or ic (independent cascades)`,
  );
}

/** Refuses options that a model leaves no room for. */
export function checkModelOptions(
  model: DiffusionModel,
  { isWeighted }: Pick<Graph, "isWeighted">,
  options: { threshold?: unknown; thresholds?: unknown; transmission?: unknown },
): void {
  const isGiven = (name: keyof typeof options): boolean =>
    (options[name] ?? undefined) !== undefined;
  if (isGiven("threshold")) {
    throw new InputError(`the model ${model} sets the thresholds itself; leave out --threshold`);
  }
  if (model === "ic" && isGiven("thresholds")) {
    throw new InputError("independent cascades have no thresholds; leave out --thresholds");
  }
  if (model === "ic" && isWeighted && isGiven("transmission")) {
    throw new InputError(
      "under ic an edge's weight is its chance; give --weighted or --transmission, not both",
    );
  }
}

/** Under `lt` weights that sum to less than 1 are chances as they stand. Under `ic` one arc suffices. */
export function thresholdRuleOf(model: DiffusionModel): ThresholdRule {
  if (model === "ic") return { name: model, needOf: () => 1 };
  const spanOf = (graph: Graph, vertex: number): number =>
    Math.max(strength(incomingOf(graph), vertex), graph.isWeighted ? weightUnits(graph, 1) : 0);
  return {
    name: model,
    needOf: (graph, vertex) => spanOf(graph, vertex) / 2 || 1,
    rangeOf: (graph, vertex) => ({ least: 0, span: spanOf(graph, vertex) }),
  };
}

/**
 * A weighted graph for independent cascades, in which repeated edges are independent tries.
 *
 * @throws {InputError} If a weight is above 1.
 */
export function withWeightsAsChances(graph: Graph): { graph: Graph; notes: string[] } {
  const { largestWeight = 0, asChances, labels, vertexCount, offsets, neighbours } = graph;
  if (largestWeight > 1) {
    let arc = 0;
    for (let other = 1; other < neighbours.length; other++) {
      if (weightAt(graph, other) > weightAt(graph, arc)) arc = other;
    }
    const tail = offsets.subarray(0, vertexCount).findLastIndex((first) => first <= arc);
    const weight = fromUnits(weightAt(graph, arc), graph.weightDigits ?? 0);
    throw new InputError(
      `under ic a weight is a chance from 0 to 1, but the edge from ${
        quote(labels.get(tail))
      } to ` +
        `${
          quote(labels.get(neighbours[arc]))
        } has ${weight}; scale the weights, or leave out --weighted`,
    );
  }
  if (!asChances) return { graph, notes: [] };
  return {
    graph: { ...graph, weights: undefined, incoming: undefined, ...asChances },
    notes: ["under ic, repeated edges count as independent tries, and not by their sum"],
  };
}

/** The chance of an arc under `ic` without a `transmission`: its weight, or else 1 / in-degree. */
export function arcChancesOf(graph: Graph): ArcChances {
  const { vertexCount, isWeighted = false, weightDigits = 0 } = graph;
  const byHead = sharedArray(Float64Array, vertexCount);
  for (let head = 0; head < vertexCount; head++) {
    byHead[head] = isWeighted
      ? fromUnits(1, weightDigits)
      : 1 / (degree(incomingOf(graph), head) || 1);
  }
  return { byHead };
}

export const MODEL_TITLES: Record<string, string | undefined> = {
  lt: "the linear threshold model",
  ic: "independent cascades",
};
