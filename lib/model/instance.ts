import { fromUnits, withoutNoise } from "../base/decimals.ts";
import { InputError } from "../base/errors.ts";
import { checkOptions, expect, isObject } from "../base/expect.ts";
import { noteUnknownOptions, type Suggested } from "../base/options.ts";
import { sharedArray } from "../base/shared_array.ts";
import { quote, quoteSome } from "../base/text.ts";
import { amountOf, checkGraph, type Label } from "../graph/arguments.ts";
import { findVertex, findVertices, labelsOf } from "../graph/find_vertices.ts";
import type { Graph } from "../graph/graph.ts";
import { type CostRule, type Costs, createCosts, parseCostRule } from "./costs.ts";
import { type ObjectiveOptions, objectiveOptionsOf, statedObjective } from "./objective_options.ts";
import { createRewards, type Rewards } from "./rewards.ts";
import {
  MAX_THRESHOLD,
  parseThresholdRule,
  thresholdFor,
  type ThresholdRuleText,
  weightUnits,
} from "./thresholds.ts";
import { labelledValues, SET_NAMES, VALUE_NAMES, type VertexOptions } from "./vertex_attributes.ts";

/** Thresholds, costs, constraints and the objective. Vertices are named by their labels. */
export interface InstanceOptions<L extends Label = string>
  extends ObjectiveOptions, VertexOptions<L> {
  /** A rule such as `majority` (the default), `fraction:0.3` or `constant:2`. */
  threshold?: Suggested<ThresholdRuleText>;
  /** What a target costs: `unit` (the default), `degree` or `threshold`. */
  cost?: Suggested<CostRule>;
}

const OPTION_NAMES = [
  "threshold",
  "cost",
  "budget",
  "coverage",
  "deadline",
  ...VALUE_NAMES,
  ...SET_NAMES,
] as const;

/** A graph with its thresholds, costs, constraints and objective: what every command works on. */
export interface Instance extends Costs, Rewards, ObjectiveOptions {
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

type Thresholds = Pick<
  Instance,
  "thresholdRule" | "customThresholds" | "thresholds" | "statedThresholds"
>;

function createThresholds(graph: Graph, options: InstanceOptions<Label>): Thresholds {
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
  for (const [label, threshold] of labelledValues(options, "thresholds")) {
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
 * Gives a graph its thresholds, costs, constraints and objective.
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
export function createInstance(graph: Graph, options: InstanceOptions<Label> = {}): Instance {
  checkGraph(graph);
  checkOptions(options, { threshold: "string", cost: "string" });
  noteUnknownOptions("createInstance", options, OPTION_NAMES);
  const objectiveOptions = objectiveOptionsOf(options);
  const thresholds = createThresholds(graph, options);
  const costRule = parseCostRule(options.cost ?? "unit");
  const costs = createCosts(
    graph,
    options,
    costRule,
    thresholds.statedThresholds ?? thresholds.thresholds,
  );
  const rewards = createRewards(graph, options);

  const required = findVertices(graph, options.require ?? [], "require");
  const forbidden = sharedArray(Uint8Array, graph.vertexCount);
  for (const vertex of findVertices(graph, options.forbid ?? [], "forbid")) forbidden[vertex] = 1;
  const both = required.filter((vertex) => forbidden[vertex]);
  if (both.length > 0) {
    throw new InputError(`both required and forbidden: ${quoteSome(labelsOf(graph, both))}`);
  }
  const notes = [...costs.notes, ...rewards.notes];
  return {
    graph,
    ...thresholds,
    ...costs,
    ...rewards,
    ...objectiveOptions,
    required,
    forbidden,
    notes,
  };
}

/**
 * The instance that lower bounds speak of: every vertex, in any time. A deadline only raises the cost.
 *
 * @throws {InputError} If a valid set need not activate every vertex.
 */
export function instanceForBounds(instance: Instance): Instance {
  const { kind } = statedObjective(instance);
  if (kind !== "full") {
    const objective = kind === "budget" ? "a budget" : "a coverage that leaves vertices out";
    throw new InputError(
      `no lower bound is known under ${objective}; bounds are for activating every vertex`,
    );
  }
  const rewards = createRewards(instance.graph, {});
  return { ...instance, ...rewards, rewards: undefined, coverage: undefined, deadline: undefined };
}
