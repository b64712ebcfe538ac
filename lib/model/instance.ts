import { InfeasibleError, InputError } from "../base/errors.ts";
import { checkOptions, expect, isIterable, isObject } from "../base/expect.ts";
import { indexesWhere } from "../base/int_arrays.ts";
import { sharedArray, sharedCopy } from "../base/shared_array.ts";
import { plural, quote, quoteSome } from "../base/text.ts";
import { checkGraph, labelText } from "../graph/arguments.ts";
import { findVertex, findVertices, labelsOf } from "../graph/find_vertices.ts";
import { type Graph, neighboursOf } from "../graph/graph.ts";
import type { Problem } from "./problem.ts";
import { inactiveVertices } from "./rounds.ts";
import { applyThresholdRule, MAX_THRESHOLD, parseThresholdRule } from "./thresholds.ts";

/** Thresholds and constraints. Vertices are named by their labels. */
export interface InstanceOptions {
  /** A rule such as `majority` (the default), `fraction:0.3` or `constant:2`. */
  threshold?: string;
  /** Thresholds of single vertices, which override the rule. */
  thresholds?: Iterable<readonly [label: string, threshold: number]>;
  /** Vertices that are targets already. They are part of every set, and count toward its size. */
  require?: Iterable<string>;
  /** Vertices that must not be targets. */
  forbid?: Iterable<string>;
}

/** A graph with its thresholds and constraints: what every command and algorithm works on. */
export interface Instance {
  readonly graph: Graph;
  /** The threshold rule in its standard spelling. */
  readonly thresholdRule: string;
  /** How many vertices have a threshold that differs from the rule's. */
  readonly customThresholds: number;
  readonly thresholds: Int32Array;
  /** The vertices that are in every set, in rising order. */
  readonly required: Int32Array;
  /** 1 for a vertex that is in no set. */
  readonly forbidden: Uint8Array;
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

/** Refuses what is not an instance. */
export function checkInstance(instance: Instance): void {
  const isInstance = isObject(instance) && isObject(instance.graph) &&
    isObject(instance.thresholds);
  expect(isInstance, "the instance", "what createInstance(graph) gives", instance);
}

/**
 * Gives a graph its thresholds and constraints.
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
  checkOptions(options, { threshold: "string" });
  const rule = parseThresholdRule(options.threshold ?? "majority");
  const thresholds = applyThresholdRule(graph, rule);
  let customThresholds = 0;
  for (const [label, threshold] of pairsIn(options.thresholds ?? [], "thresholds")) {
    if (!Number.isInteger(threshold) || threshold < 0 || threshold > MAX_THRESHOLD) {
      throw new InputError(
        `the threshold of ${
          quote(label)
        } is ${threshold}, not a whole number from 0 to ${MAX_THRESHOLD}`,
      );
    }
    const vertex = findVertex(graph, label, "thresholds");
    const byRule = rule.thresholdOf(graph, vertex);
    customThresholds += Number(threshold !== byRule) - Number(thresholds[vertex] !== byRule);
    thresholds[vertex] = threshold;
  }

  const required = findVertices(graph, options.require ?? [], "require");
  const forbidden = sharedArray(Uint8Array, graph.vertexCount);
  for (const vertex of findVertices(graph, options.forbid ?? [], "forbid")) forbidden[vertex] = 1;
  const both = required.filter((vertex) => forbidden[vertex]);
  if (both.length > 0) {
    throw new InputError(`both required and forbidden: ${quoteSome(labelsOf(graph, both))}`);
  }
  return { graph, thresholdRule: rule.name, customThresholds, thresholds, required, forbidden };
}

/**
 * The instance as algorithms see it. A required vertex gets threshold 0, so it activates for free:
 * a set for the instance is a set for the problem plus `instance.required`.
 *
 * @throws {InfeasibleError} If no valid set exists.
 */
export function problemOf(instance: Instance): Problem {
  const { graph: { vertexCount, offsets, neighbours }, forbidden } = instance;
  if (forbidden.includes(1)) checkFeasible(instance);
  let { thresholds } = instance;
  if (instance.required.length > 0) {
    thresholds = sharedCopy(thresholds);
    for (const vertex of instance.required) thresholds[vertex] = 0;
  }
  return { vertexCount, offsets, neighbours, thresholds, forbidden };
}

/** Targets all that may be targeted. What stays inactive then can never activate. */
function checkFeasible({ graph, thresholds, forbidden }: Instance): void {
  const allowed = indexesWhere(graph.vertexCount, (vertex) => !forbidden[vertex]);
  const inactive = inactiveVertices(graph, thresholds, allowed);
  if (inactive.length === 0) return;

  // One connected part of them blocks itself, whatever happens elsewhere.
  const unvisited = new Uint8Array(graph.vertexCount);
  for (const vertex of inactive.slice(1)) unvisited[vertex] = 1;
  const group = [inactive[0]];
  for (const member of group) {
    for (const neighbour of neighboursOf(graph, member)) {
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
