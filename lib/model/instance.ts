import { fromUnits, withoutNoise } from "../base/decimals.ts";
import { InputError } from "../base/errors.ts";
import { checkOptions, expect, isIterable, isObject } from "../base/expect.ts";
import { sharedArray } from "../base/shared_array.ts";
import { quote, quoteSome } from "../base/text.ts";
import { amountOf, checkGraph, labelText } from "../graph/arguments.ts";
import { findVertex, findVertices, labelsOf } from "../graph/find_vertices.ts";
import type { Graph } from "../graph/graph.ts";
import { type Costs, createCosts, parseCostRule } from "./costs.ts";
import { needsEveryVertex, type Question, questionOf } from "./question.ts";
import { createRewards, type Rewards } from "./rewards.ts";
import { MAX_THRESHOLD, parseThresholdRule, thresholdFor, weightUnits } from "./thresholds.ts";

/** Thresholds, costs, constraints and the goal. Vertices are named by their labels. */
export interface InstanceOptions extends Question {
  /** A rule such as `majority` (the default), `fraction:0.3` or `constant:2`. */
  threshold?: string;
  /** Thresholds of single vertices, which override the rule. With weights they may be decimals. */
  thresholds?: Iterable<readonly [label: string, threshold: number]>;
  /** What a target costs: `unit` (the default), `degree` or `threshold`. */
  cost?: string;
  /** Costs of single vertices, 0 or more, which override that rule. */
  costs?: Iterable<readonly [label: string, cost: number]>;
  /** What single vertices are worth to a budget or a coverage, 0 or more. The others are worth 1. */
  rewards?: Iterable<readonly [label: string, reward: number]>;
  /** Vertices that are targets already. They are part of every set, and count toward its cost. */
  require?: Iterable<string>;
  /** Vertices that must not be targets. */
  forbid?: Iterable<string>;
}

/** A graph with its thresholds, costs, constraints and goal: what every command works on. */
export interface Instance extends Costs, Rewards, Question {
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
 * Gives a graph its thresholds, costs, constraints and goal.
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
  const question = questionOf(options), thresholds = createThresholds(graph, options);
  const amounts = (name: "cost" | "reward"): [number, number][] =>
    Array.from(pairsIn(options[`${name}s`] ?? [], `${name}s`), ([label, amount]) => [
      findVertex(graph, label, `${name}s`),
      amountOf(amount, `the ${name} of ${quote(label)}`),
    ]);
  const costs = createCosts(
    graph,
    parseCostRule(options.cost ?? "unit"),
    amounts("cost"),
    (vertex) => (thresholds.statedThresholds ?? thresholds.thresholds)[vertex],
  );
  const rewards = createRewards(graph.vertexCount, amounts("reward"));

  const required = findVertices(graph, options.require ?? [], "require");
  const forbidden = sharedArray(Uint8Array, graph.vertexCount);
  for (const vertex of findVertices(graph, options.forbid ?? [], "forbid")) forbidden[vertex] = 1;
  const both = required.filter((vertex) => forbidden[vertex]);
  if (both.length > 0) {
    throw new InputError(`both required and forbidden: ${quoteSome(labelsOf(graph, both))}`);
  }
  const notes = [...costs.notes, ...rewards.notes];
  return { graph, ...thresholds, ...costs, ...rewards, ...question, required, forbidden, notes };
}

/**
 * The instance that lower bounds speak of: every vertex, in any time. A deadline only raises the cost.
 *
 * @throws {InputError} If a valid set need not activate every vertex.
 */
export function boundedInstance(instance: Instance): Instance {
  if (!needsEveryVertex(instance)) {
    const goal = instance.budget === undefined ? "a coverage that leaves vertices out" : "a budget";
    throw new InputError(
      `no lower bound is known under ${goal}; bounds are for activating every vertex`,
    );
  }
  const rewards = createRewards(instance.graph.vertexCount, []);
  return { ...instance, ...rewards, rewards: undefined, coverage: undefined, deadline: undefined };
}
