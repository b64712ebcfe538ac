import { fromUnits, withoutNoise } from "../base/decimals.ts";
import { InfeasibleError, InputError } from "../base/errors.ts";
import { checkOptions, expect, isIterable, isObject } from "../base/expect.ts";
import { indexesWhere } from "../base/int_arrays.ts";
import { sharedArray, sharedCopy } from "../base/shared_array.ts";
import { plural, quote, quoteSome } from "../base/text.ts";
import { amountOf, checkGraph, labelText } from "../graph/arguments.ts";
import { findVertex, findVertices, labelsOf } from "../graph/find_vertices.ts";
import { type Graph, incomingOf, neighboursOf } from "../graph/graph.ts";
import { type Costs, createCosts, parseCostRule } from "./costs.ts";
import type { Problem } from "./problem.ts";
import { inactiveVertices } from "./rounds.ts";
import { MAX_THRESHOLD, parseThresholdRule, thresholdFor, weightUnits } from "./thresholds.ts";

/** Thresholds, costs and constraints. Vertices are named by their labels. */
export interface InstanceOptions {
  /** A rule such as `majority` (the default), `fraction:0.3` or `constant:2`. */
  threshold?: string;
  /** Thresholds of single vertices, which override the rule. With weights they may be decimals. */
  thresholds?: Iterable<readonly [label: string, threshold: number]>;
  /** What a target costs: `unit` (the default), `degree` or `threshold`. */
  cost?: string;
  /** Costs of single vertices, 0 or more, which override that rule. */
  costs?: Iterable<readonly [label: string, cost: number]>;
  /** Vertices that are targets already. They are part of every set, and count toward its cost. */
  require?: Iterable<string>;
  /** Vertices that must not be targets. */
  forbid?: Iterable<string>;
}

/** A graph with its thresholds, costs and constraints: what every command and algorithm works on. */
export interface Instance extends Costs {
  readonly graph: Graph;
  /** The threshold rule in its standard spelling. */
  readonly thresholdRule: string;
  /** How many vertices have a threshold that differs from the rule's. */
  readonly customThresholds: number;
  /** In the whole units of the graph's weights. */
  readonly thresholds: Int32Array;
  /** On a weighted graph: the thresholds as they were stated, which need not be whole units. */
  readonly statedThresholds?: Float64Array;
  /** The vertices that are in every set, in rising order. */
  readonly required: Int32Array;
  /** 1 for a vertex that is in no set. */
  readonly forbidden: Uint8Array;
  /** What had to be rounded, in words for people. */
  readonly notes: readonly string[];
}

/** The pairs of a label and a number in a `Map` or a list. */
function* pairsIn(
  pairs: Iterable<readonly [string, number]>,
  place: string,
): Generator<readonly [string, number]> {
  const expected = 'a Map or a list of pairs, such as [["a", 2]] or Object.entries({ a: 2 })';
  expect(isIterable(pairs), place, expected, pairs);
  for (const pair of pairs) {
    expect(isIterable(pair), `each item of ${place}`, 'a pair, such as ["a", 2]', pair);
    const [given, value] = pair, label = labelText(given, place);
    expect(typeof value === "number", `${place}: the value of ${quote(label)}`, "a number", value);
    yield [label, value];
  }
}

type Thresholds = Pick<
  Instance,
  "thresholdRule" | "customThresholds" | "thresholds" | "statedThresholds"
>;

function createThresholds(graph: Graph, options: InstanceOptions): Thresholds {
  const { vertexCount, isWeighted, weightDigits = 0 } = graph;
  const rule = parseThresholdRule(options.threshold ?? "majority", isWeighted);
  const thresholds = sharedArray(Int32Array, vertexCount);
  const statedThresholds = isWeighted ? new Float64Array(vertexCount) : undefined;
  const set = (vertex: number, need: number): void => {
    thresholds[vertex] = thresholdFor(need);
    if (statedThresholds) statedThresholds[vertex] = withoutNoise(fromUnits(need, weightDigits));
  };
  for (let vertex = 0; vertex < vertexCount; vertex++) set(vertex, rule.needOf(graph, vertex));

  let customThresholds = 0;
  for (const [label, threshold] of pairsIn(options.thresholds ?? [], "thresholds")) {
    const name = `the threshold of ${quote(label)}`;
    const isCount = Number.isInteger(threshold) && threshold >= 0 && threshold <= MAX_THRESHOLD;
    expect(isWeighted || isCount, name, `a whole number from 0 to ${MAX_THRESHOLD}`, threshold);
    const vertex = findVertex(graph, label, "thresholds");
    const byRule = thresholdFor(rule.needOf(graph, vertex));
    customThresholds -= Number(thresholds[vertex] !== byRule);
    set(vertex, weightUnits(graph, amountOf(threshold, name)));
    customThresholds += Number(thresholds[vertex] !== byRule);
  }
  return { thresholdRule: rule.name, customThresholds, thresholds, statedThresholds };
}

/** Refuses what is not an instance. */
export function checkInstance(instance: Instance): void {
  const isInstance = isObject(instance) && isObject(instance.graph) &&
    isObject(instance.thresholds);
  expect(isInstance, "the instance", "what createInstance(graph) gives", instance);
}

/**
 * Gives a graph its thresholds, costs and constraints.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph, type Instance, type InstanceOptions } from "@tss/tss";
 *
 * const options: InstanceOptions = { threshold: "constant:2", thresholds: [["c", 0]] };
 * const instance: Instance = createInstance(createGraph([["a", "b"], ["b", "c"]]), options);
 * assertEquals([...instance.thresholds], [1, 2, 0]);
 * ```
 */
export function createInstance(graph: Graph, options: InstanceOptions = {}): Instance {
  checkGraph(graph);
  checkOptions(options, { threshold: "string", cost: "string" });
  const thresholds = createThresholds(graph, options);
  const costs = createCosts(
    graph,
    parseCostRule(options.cost ?? "unit"),
    Array.from(pairsIn(options.costs ?? [], "costs"), ([label, cost]) => {
      return [findVertex(graph, label, "costs"), amountOf(cost, `the cost of ${quote(label)}`)];
    }),
    (vertex) => (thresholds.statedThresholds ?? thresholds.thresholds)[vertex],
  );

  const required = findVertices(graph, options.require ?? [], "require");
  const forbidden = sharedArray(Uint8Array, graph.vertexCount);
  for (const vertex of findVertices(graph, options.forbid ?? [], "forbid")) forbidden[vertex] = 1;
  const both = required.filter((vertex) => forbidden[vertex]);
  if (both.length > 0) {
    throw new InputError(`both required and forbidden: ${quoteSome(labelsOf(graph, both))}`);
  }
  return { graph, ...thresholds, ...costs, required, forbidden };
}

/**
 * The instance as algorithms see it. A required vertex gets threshold 0, so it activates for free:
 * a set for the instance is a set for the problem plus `instance.required`.
 *
 * @throws {InfeasibleError} If no valid set exists.
 */
export function problemOf(instance: Instance): Problem {
  const { graph: { vertexCount, offsets, neighbours, weights, incoming }, forbidden, costs } =
    instance;
  if (forbidden.includes(1)) checkFeasible(instance);
  let { thresholds } = instance;
  if (instance.required.length > 0) {
    thresholds = sharedCopy(thresholds);
    for (const vertex of instance.required) thresholds[vertex] = 0;
  }
  const plain = { vertexCount, offsets, neighbours, thresholds, forbidden };
  return {
    ...plain,
    ...weights && { weights },
    ...incoming && { incoming },
    ...costs && { costs },
  };
}

/** Targets all that may be targeted. What stays inactive then can never activate. */
function checkFeasible({ graph, thresholds, forbidden }: Instance): void {
  const allowed = indexesWhere(graph.vertexCount, (vertex) => !forbidden[vertex]);
  const inactive = inactiveVertices(graph, thresholds, allowed);
  if (inactive.length === 0) return;

  // One of them and those that it waits for block themselves, whatever happens elsewhere.
  const unvisited = new Uint8Array(graph.vertexCount);
  for (const vertex of inactive.slice(1)) unvisited[vertex] = 1;
  const group = [inactive[0]];
  for (const member of group) {
    for (const neighbour of neighboursOf(incomingOf(graph), member)) {
      if (unvisited[neighbour]) group.push(neighbour);
      unvisited[neighbour] = 0;
    }
  }
  const blocked = labelsOf(graph, group.sort((a, b) => a - b));
  throw new InfeasibleError(
    `no valid set exists: ${plural(blocked.length, "forbidden vertex", "forbidden vertices")} ` +
      `can never activate (${quoteSome(blocked)}); allow one of them, or lower its threshold`,
    blocked,
  );
}
