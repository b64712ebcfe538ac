import { makeWhole } from "../base/decimals.ts";
import { sharedArray } from "../base/shared_array.ts";
import { quote } from "../base/text.ts";
import { amountOf, type Label } from "../graph/arguments.ts";
import { findVertex } from "../graph/find_vertices.ts";
import type { Graph } from "../graph/graph.ts";
import {
  labelledValues,
  type ValueName,
  VERTEX_VALUES,
  type VertexOptions,
} from "./vertex_attributes.ts";

/** A number of 0 or more for each vertex, such as its cost, in whole units so that sums are exact. */
export interface Amounts {
  /** Absent if every vertex has the amount 1. */
  readonly units?: Float64Array;
  /** A unit is 10 to the minus this. */
  readonly digits: number;
  /** How many vertices have another amount than the rule gives them. */
  readonly customCount: number;
  /** What had to be rounded, in words for people. */
  readonly notes: string[];
}

/** The amounts that an option gives to single vertices, and a rule to the others. The default is 1. */
export function createAmounts(
  graph: Graph,
  options: VertexOptions<Label>,
  name: ValueName,
  rule?: (vertex: number) => number,
): Amounts {
  const custom = Array.from(labelledValues(options, name), ([label, amount]) => [
    findVertex(graph, label, name),
    amountOf(amount, `the ${VERTEX_VALUES[name].noun} of ${quote(label)}`),
  ]);
  if (!rule && custom.length === 0) return { digits: 0, customCount: 0, notes: [] };
  const byRule = rule ?? ((): number => 1);
  const units = sharedArray(Float64Array, graph.vertexCount);
  for (let vertex = 0; vertex < units.length; vertex++) units[vertex] = byRule(vertex);
  let customCount = 0;
  for (const [vertex, amount] of custom) {
    customCount += Number(amount !== byRule(vertex)) - Number(units[vertex] !== byRule(vertex));
    units[vertex] = amount;
  }
  if (units.every((amount) => amount === 1)) return { digits: 0, customCount, notes: [] };
  const scale = makeWhole(units);
  return { units, digits: scale.digits, customCount, notes: scale.notes(name) };
}
