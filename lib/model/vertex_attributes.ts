// What a user can state about single vertices. The options of `createInstance`, the flags that name
// files, their loading and their notes all follow from these two tables.
import { expect, isIterable } from "../base/expect.ts";
import { quote } from "../base/text.ts";
import { type Label, labelText } from "../graph/arguments.ts";

/** The attributes that give a vertex a number. `fallback` says what holds for the other vertices. */
export const VERTEX_VALUES = {
  /** Thresholds of single vertices, which override the rule. With weights they may be decimals. */
  thresholds: {
    noun: "threshold",
    columns: "threshold or share",
    fallback: { one: "follows the rule", many: "follow the rule", short: "to the rule" },
  },
  /** Costs of single vertices, 0 or more, which override the rule. */
  costs: {
    noun: "cost",
    columns: "cost, 0 or more",
    fallback: { one: "follows the rule", many: "follow the rule", short: "to the rule" },
  },
  /** What single vertices are worth to a budget or a coverage, 0 or more. The others are worth 1. */
  rewards: {
    noun: "reward",
    columns: "reward, 0 or more",
    fallback: { one: "is worth 1", many: "are worth 1", short: "at 1" },
  },
} as const;

/** The attributes that a vertex has or lacks. */
export const VERTEX_SETS = {
  /** Vertices that are targets already. They are part of every set, and count toward its cost. */
  require: { adjective: "required", meaning: "are targets already" },
  /** Vertices that must not be targets. */
  forbid: { adjective: "forbidden", meaning: "must not be targets" },
} as const;

export type ValueName = keyof typeof VERTEX_VALUES;
export type SetName = keyof typeof VERTEX_SETS;

export const VALUE_NAMES = Object.keys(VERTEX_VALUES) as ValueName[];
export const SET_NAMES = Object.keys(VERTEX_SETS) as SetName[];

/** The attributes as options, in which vertices are named by their labels. */
export type VertexOptions<L extends Label = string> =
  & {
    -readonly [Name in keyof typeof VERTEX_VALUES]?: Iterable<readonly [label: L, value: number]>;
  }
  & { -readonly [Name in keyof typeof VERTEX_SETS]?: Iterable<L> };

/** The labels and numbers of an option, which is a `Map` or a list of pairs. */
export function* labelledValues(
  options: VertexOptions<Label>,
  name: ValueName,
): Generator<readonly [label: string, value: number]> {
  const pairs = options[name] ?? [];
  const expected = 'a Map or a list of pairs, such as [["a", 2]] or Object.entries({ a: 2 })';
  expect(isIterable(pairs), name, expected, pairs);
  for (const pair of pairs) {
    expect(isIterable(pair), `each item of ${name}`, 'a pair, such as ["a", 2]', pair);
    const [given, value] = pair;
    const label = labelText(given, name);
    expect(typeof value === "number", `${name}: the value of ${quote(label)}`, "a number", value);
    yield [label, value];
  }
}
