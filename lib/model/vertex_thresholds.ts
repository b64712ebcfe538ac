// The threshold of each vertex, from the rule and from the user's own values.
import { fromUnits, withoutNoise } from "../base/decimals.ts";
import { expect } from "../base/expect.ts";
import { filtered, indexesWhere } from "../base/int_arrays.ts";
import type { Suggested } from "../base/options.ts";
import { sharedArray } from "../base/shared_array.ts";
import { quote } from "../base/text.ts";
import { amountOf, type Label } from "../graph/arguments.ts";
import { findVertex } from "../graph/find_vertices.ts";
import { degree, type Graph } from "../graph/graph.ts";
import type { ColumnRule } from "./column_options.ts";
import {
  MAX_THRESHOLD,
  thresholdFor,
  type ThresholdRule,
  type ThresholdRuleText,
  weightUnits,
} from "./thresholds.ts";
import { labelledValues, type VertexOptions } from "./vertex_attributes.ts";

export interface ThresholdOptions<L extends Label = string>
  extends Pick<VertexOptions<L>, "thresholds"> {
  /** A rule such as `majority` (the default), `fraction:0.3`, `constant:2`, `uniform:0.3,0.6` or `column:NAME`. */
  threshold?: Suggested<ThresholdRuleText | ColumnRule>;
  /** If false, a threshold of 0 becomes the least above 0, so that no vertex activates by itself. */
  selfActivation?: boolean;
}

/** What each vertex needs, as a range above `least`. Both are in units, and need not be whole. */
export interface ThresholdRanges {
  readonly least: Float64Array;
  readonly span: Float64Array;
}

/** The thresholds of an instance. */
export interface Thresholds {
  /** The threshold rule in its standard spelling. */
  readonly thresholdRule: string;
  /** How many vertices have a threshold that differs from the rule's. */
  readonly customThresholds: number;
  /** In the whole units of the graph's weights. Under `uniform` they are the middle of the range. */
  readonly thresholds: Int32Array;
  /** On a weighted graph: the thresholds as they were stated, which need not be whole units. */
  readonly statedThresholds?: Float64Array;
  /** Present if thresholds of 0 have been raised. */
  readonly selfActivation?: false;
}

export interface VertexThresholds extends Thresholds {
  /** Present under a rule that draws the thresholds anew in each scenario. */
  readonly ranges?: ThresholdRanges;
}

export function createThresholds(
  graph: Graph,
  options: ThresholdOptions<Label>,
  rule: ThresholdRule,
): VertexThresholds {
  const { vertexCount, isWeighted, weightDigits = 0 } = graph;

  const activatesAlone = options.selfActivation !== false;
  const thresholds = sharedArray(Int32Array, vertexCount);
  const statedThresholds = isWeighted ? new Float64Array(vertexCount) : undefined;
  const raised = (need: number): number => need > 0 || activatesAlone ? need : 1;
  const set = (vertex: number, need: number): void => {
    thresholds[vertex] = thresholdFor(need);
    if (statedThresholds) statedThresholds[vertex] = withoutNoise(fromUnits(need, weightDigits));
  };
  for (let v = 0; v < vertexCount; v++) set(v, raised(rule.needOf(graph, v)));

  const isCustom = new Uint8Array(vertexCount);
  for (const [label, threshold] of labelledValues(options, "thresholds")) {
    const name = `the threshold of ${quote(label)}`;
    const isCount = Number.isInteger(threshold) && threshold >= 0 && threshold <= MAX_THRESHOLD;
    expect(isWeighted || isCount, name, `a whole number from 0 to ${MAX_THRESHOLD}`, threshold);
    const vertex = findVertex(graph, label, "thresholds");
    const byRule = thresholdFor(raised(rule.needOf(graph, vertex)));
    set(vertex, raised(weightUnits(graph, amountOf(threshold, name))));
    isCustom[vertex] = Number(rule.rangeOf !== undefined || thresholds[vertex] !== byRule);
  }
  const result: Thresholds = {
    thresholdRule: rule.name,
    customThresholds: isCustom.reduce((count, flag) => count + flag, 0),
    thresholds,
    statedThresholds,
    ...!activatesAlone && { selfActivation: false },
  };
  if (!rule.rangeOf) return result;

  const ranges = fixedRanges(graph, result);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const { least, span } = rule.rangeOf(graph, vertex);
    if (isCustom[vertex] || span === 0) continue;
    ranges.least[vertex] = least;
    ranges.span[vertex] = span;
  }
  return { ...result, ranges };
}

/** The ranges in which every vertex needs just what was stated. */
export function fixedRanges(
  graph: Graph,
  { thresholds, statedThresholds }: Thresholds,
): ThresholdRanges {
  const least = sharedArray(Float64Array, graph.vertexCount);
  least.set(thresholds);
  statedThresholds?.forEach((stated, vertex) => {
    least[vertex] = Math.min(least[vertex], weightUnits(graph, stated));
  });
  return { least, span: sharedArray(Float64Array, graph.vertexCount) };
}

/** The vertices that influence others, and activate with no target and no active neighbour. */
export function selfActivatingCount(
  { graph, thresholds, required }: Thresholds & { graph: Graph; required: Int32Array },
): number {
  const isSelfActivating = (v: number): boolean => thresholds[v] === 0 && degree(graph, v) > 0;
  return indexesWhere(graph.vertexCount, isSelfActivating).length -
    filtered(required, isSelfActivating).length;
}
