import { fromUnits } from "../base/decimals.ts";
import { InputError } from "../base/errors.ts";
import { suggest } from "../base/suggest.ts";
import { quote } from "../base/text.ts";
import type { Label } from "../graph/arguments.ts";
import { degree, type Graph } from "../graph/graph.ts";
import { createAmounts } from "./amounts.ts";
import { COLUMN_RULE } from "./column_options.ts";
import type { VertexOptions } from "./vertex_attributes.ts";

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
  const advice = suggest(text, [...COST_RULES, COLUMN_RULE]);
  throw new InputError(`unknown cost rule ${quote(text)}; ${advice}`);
}

/** The costs under a rule, but for the vertices in `options.costs`. `notes` say if any was rounded. */
export function createCosts(
  graph: Graph,
  options: VertexOptions<Label>,
  costRule: CostRule,
  thresholds: ArrayLike<number>,
): Costs & { notes: string[] } {
  const byRule = (vertex: number): number => RULES[costRule](graph, vertex, thresholds[vertex]);
  const { units, digits, customCount, notes } = createAmounts(
    graph,
    options,
    "costs",
    costRule === "unit" ? undefined : byRule,
  );
  const advice = digits < 0 ? "; to rule a vertex out, forbid it and drop its huge cost" : "";
  return {
    costRule,
    customCosts: customCount,
    ...units && { costs: units },
    costDigits: digits,
    notes: notes.map((note) => note + advice),
  };
}

/** A cost in units, as the user states it. */
export function statedCost({ costDigits }: Costs, units: number): number {
  return fromUnits(units, costDigits);
}
