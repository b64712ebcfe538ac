// Options such as `cost: "column:price"`, which take their values from a column of the vertices.
import { InputError } from "../base/errors.ts";
import { expect } from "../base/expect.ts";
import { quote } from "../base/text.ts";
import type { Label } from "../graph/arguments.ts";
import type { Graph, VertexColumns } from "../graph/graph.ts";
import {
  labelledValues,
  VALUE_NAMES,
  VERTEX_VALUES,
  type VertexOptions,
} from "./vertex_attributes.ts";

export type ColumnRule = `column:${string}`;

/** How such a rule appears in a list of choices. */
export const COLUMN_RULE = "column:NAME";

type Kind = Parameters<VertexColumns["numbers"]>[1];
type RuleOptions = VertexOptions<Label> & { threshold?: string; cost?: string; reward?: string };

export function isColumnRule(rule: unknown): rule is ColumnRule {
  return typeof rule === "string" && /^column:./is.test(rule);
}

/** The columns of a graph's vertices, of which the one with this name is wanted. */
export function columnsFor({ columns }: Graph, name: string): VertexColumns {
  if (columns) return columns;
  throw new InputError(
    `the vertices have no column ${quote(name)}, nor any other; --vertices FILE gives them a table`,
  );
}

/** The values of the column that a rule names, by label. */
export function columnValues(
  graph: Graph,
  rule: ColumnRule,
  kind: Kind,
): ReturnType<VertexColumns["numbers"]> {
  const name = rule.slice("column:".length);
  return columnsFor(graph, name).numbers(name, kind, graph);
}

/** The options with each column replaced by its values. The values of single vertices still come first. */
export function withColumnValues<T extends RuleOptions>(
  graph: Graph,
  given: T,
): { options: T; notes: string[] } {
  const options = { ...given };
  const notes: string[] = [];
  const { reward } = given;
  expect(
    (reward ?? undefined) === undefined || isColumnRule(reward),
    "reward",
    COLUMN_RULE,
    reward,
  );
  for (const name of VALUE_NAMES) {
    const { noun } = VERTEX_VALUES[name];
    const rule = given[noun];
    if (!isColumnRule(rule)) continue;
    const column = columnValues(graph, rule, noun);
    for (const [label, value] of labelledValues(given, name)) column.values.set(label, value);
    Object.assign(options, { [noun]: undefined, [name]: column.values });
    notes.push(...column.notes);
  }
  return { options, notes };
}
