import { InputError } from "../base/errors.ts";
import { checkOptions, expect, isObject } from "../base/expect.ts";
import { noteUnknownOptions, type Suggested } from "../base/options.ts";
import { sharedArray } from "../base/shared_array.ts";
import { quoteSome } from "../base/text.ts";
import { checkGraph, type Label } from "../graph/arguments.ts";
import { findVertices, labelsOf } from "../graph/find_vertices.ts";
import type { Graph } from "../graph/graph.ts";
import { type ColumnRule, withColumnValues } from "./column_options.ts";
import { type CostRule, type Costs, createCosts, parseCostRule } from "./costs.ts";
import { createDiffusion, type Diffusion, type DiffusionOptions } from "./diffusion.ts";
import { checkModelOptions, parseDiffusionModel } from "./diffusion_models.ts";
import { checkFairGroups, createGroups, type GroupOptions, type Groups } from "./groups.ts";
import { type ObjectiveOptions, objectiveOptionsOf, statedObjective } from "./objective_options.ts";
import { createRewards, type Rewards } from "./rewards.ts";
import {
  acceptanceOf,
  createUncertainty,
  UNCERTAINTY_NAMES,
  type UncertaintyOptions,
  uncertaintyOptionsOf,
} from "./uncertainty.ts";
import { SET_NAMES, VALUE_NAMES, type VertexOptions } from "./vertex_attributes.ts";

/** Thresholds, costs, constraints and the objective. Vertices are named by their labels. */
export interface InstanceOptions<L extends Label = string>
  extends DiffusionOptions<L>, ObjectiveOptions, VertexOptions<L>, GroupOptions<L> {
  /** What a target costs: `unit` (the default), `degree`, `threshold` or `column:NAME`. */
  cost?: Suggested<CostRule | ColumnRule>;
  /** The column of the vertices that says what each is worth. */
  reward?: Suggested<ColumnRule>;
}

const OPTION_NAMES = [
  "threshold",
  "cost",
  "reward",
  "budget",
  "coverage",
  "deadline",
  "group",
  "groups",
  "fair",
  "selfActivation",
  "model",
  ...UNCERTAINTY_NAMES,
  ...VALUE_NAMES,
  ...SET_NAMES,
] as const;

/** A graph with its thresholds, costs, constraints and objective: what every command works on. */
export interface Instance extends Diffusion, Costs, Rewards, ObjectiveOptions {
  readonly graph: Graph;
  /** The vertices that are in every set, in rising order. */
  readonly required: Int32Array;
  /** 1 for a vertex that is in no set. */
  readonly forbidden: Uint8Array;
  /** Present if the vertices have groups. */
  readonly groups?: Groups;
  /** What had to be rounded, in words for people. */
  readonly notes: readonly string[];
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
export function createInstance(given: Graph, stated: InstanceOptions<Label> = {}): Instance {
  checkGraph(given);
  checkOptions(stated, {
    threshold: "string",
    cost: "string",
    selfActivation: "boolean",
    model: "string",
    group: "string",
    fair: "boolean",
  });
  noteUnknownOptions("createInstance", stated, OPTION_NAMES);
  if (stated.model) checkModelOptions(parseDiffusionModel(stated.model), given, stated);
  const { options, notes: columnNotes } = withColumnValues(given, stated);
  const objectiveOptions = objectiveOptionsOf(options);
  const { graph, notes: modelNotes, ...thresholds } = createDiffusion(given, options);
  const costRule = parseCostRule(options.cost ?? "unit");
  const costs = createCosts(
    graph,
    options,
    costRule,
    thresholds.statedThresholds ?? thresholds.thresholds,
  );
  const rewards = createRewards(graph, options);
  const groups = createGroups(graph, options, rewards);
  if (options.fair) checkFairGroups(groups);

  const required = findVertices(graph, options.require ?? [], "require");
  const forbidden = sharedArray(Uint8Array, graph.vertexCount);
  for (const vertex of findVertices(graph, options.forbid ?? [], "forbid")) forbidden[vertex] = 1;
  const both = required.filter((vertex) => forbidden[vertex]);
  if (both.length > 0) {
    throw new InputError(`both required and forbidden: ${quoteSome(labelsOf(graph, both))}`);
  }
  const notes = [...columnNotes, ...modelNotes, ...costs.notes, ...rewards.notes];
  return {
    graph,
    ...thresholds,
    ...costs,
    ...rewards,
    ...objectiveOptions,
    ...groups && { groups },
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
  if (instance.uncertainty) {
    throw new InputError(
      "no lower bound is known with uncertain data; bounds are for the exact model",
    );
  }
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

/** The same instance with some errors set to other values. Weights that are chances stay so. */
export function withErrors(instance: Instance, changes: UncertaintyOptions): Instance {
  const { graph, uncertainty: before } = instance;
  const errors = { ...uncertaintyOptionsOf(instance), ...changes };
  const thresholds = { ...instance, ranges: before?.thresholds };
  const uncertainty = createUncertainty(graph, thresholds, errors, acceptanceOf(graph, errors));
  const arcChances = before?.arcChances;
  return { ...instance, ...errors, uncertainty: uncertainty && { ...uncertainty, arcChances } };
}
