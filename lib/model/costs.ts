import { fromUnits, makeWhole } from "../base/decimals.ts";
import { InputError } from "../base/errors.ts";
import { sharedArray } from "../base/shared_array.ts";
import { suggest } from "../base/suggest.ts";
import { quote } from "../base/text.ts";
import { degree, type Graph } from "../graph/graph.ts";

const RULES = {
  unit: (): number => 1,
  degree: (graph: Graph, vertex: number): number => degree(graph, vertex),
  threshold: (_graph: Graph, _vertex: number, threshold: number): number => threshold,
};

export type CostRule = keyof typeof RULES;

export const COST_RULES = Object.keys(RULES) as CostRule[];

/** What the vertices of an instance cost. */
export interface Costs {
  readonly costRule: CostRule;
  /** How many vertices have a cost that differs from the rule's. */
  readonly customCosts: number;
  /** In whole units. Absent if every vertex costs 1. */
  readonly costs?: Float64Array;
  /** A cost's unit is 10 to the minus this. */
  readonly costDigits: number;
}

/** Reads the name of a rule, in any letter case. */
export function parseCostRule(text: string): CostRule {
  const rule = COST_RULES.find((name) => name === text.trim().toLowerCase());
  if (rule) return rule;
  throw new InputError(`unknown cost rule ${quote(text)}; ${suggest(text, COST_RULES)}`);
}

/** The costs under a rule, but for the vertices in `custom`. `notes` say if any was rounded. */
export function createCosts(
  graph: Graph,
  costRule: CostRule,
  custom: readonly (readonly [vertex: number, cost: number])[],
  thresholdOf: (vertex: number) => number,
): Costs & { notes: string[] } {
  const unit = { costRule, customCosts: 0, costDigits: 0, notes: [] };
  if (costRule === "unit" && custom.length === 0) return unit;
  const byRule = (vertex: number): number => RULES[costRule](graph, vertex, thresholdOf(vertex));
  const costs = sharedArray(Float64Array, graph.vertexCount);
  for (let vertex = 0; vertex < costs.length; vertex++) costs[vertex] = byRule(vertex);
  let customCosts = 0;
  for (const [vertex, cost] of custom) {
    customCosts += Number(cost !== byRule(vertex)) - Number(costs[vertex] !== byRule(vertex));
    costs[vertex] = cost;
  }
  if (costs.every((cost) => cost === 1)) return { ...unit, customCosts };
  const scale = makeWhole(costs);
  const advice = scale.digits < 0 ? "; to rule a vertex out, forbid it and drop its huge cost" : "";
  const notes = scale.notes("costs").map((note) => note + advice);
  return { costRule, customCosts, costs, costDigits: scale.digits, notes };
}

/** A cost in units, as the user states it. */
export function statedCost({ costDigits }: Costs, units: number): number {
  return fromUnits(units, costDigits);
}
