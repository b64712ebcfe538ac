// The groups of the vertices, such as the schools of pupils.
import { InputError } from "../base/errors.ts";
import { expect, isIterable } from "../base/expect.ts";
import { indexesWhere } from "../base/int_arrays.ts";
import { sharedArray } from "../base/shared_array.ts";
import { formatCount, quote } from "../base/text.ts";
import { type Label, labelText } from "../graph/arguments.ts";
import { findVertex } from "../graph/find_vertices.ts";
import type { Graph } from "../graph/graph.ts";
import { columnsFor } from "./column_options.ts";
import { rewardOf, type Rewards } from "./rewards.ts";

/** Values are ids if they number more than `count`, and this `share` of the vertices that have one. */
const LIKE_IDS = { count: 10, share: 0.8 };

export interface GroupOptions<L extends Label = string> {
  /** The column of the vertices that names their groups. */
  group?: string;
  /** The groups of single vertices, which override the column. */
  groups?: Iterable<readonly [label: L, group: L]>;
}

/** The vertices without a value form one more group, whose number is `names.length`. */
export interface Groups {
  /** What a group is called in sentences: the name of the column, or "group". */
  readonly noun: string;
  readonly names: readonly string[];
  readonly groupOf: Int32Array;
  /** For each group: its vertices, and what they are worth in units. */
  readonly sizes: Int32Array;
  readonly totals: Float64Array;
}

function valuesOf(
  graph: Graph,
  column: string | undefined,
  pairs: Iterable<readonly [Label, Label]>,
): Map<string, string> {
  const values = column === undefined ? new Map() : columnsFor(graph, column).texts(column, graph);
  expect(isIterable(pairs), "groups", 'a Map or a list of pairs, such as [["a", "north"]]', pairs);
  for (const pair of pairs) {
    expect(isIterable(pair), "each item of groups", 'a pair, such as ["a", "north"]', pair);
    const [label, group] = pair;
    values.set(labelText(label, "groups"), labelText(group, `the group of ${quote(`${label}`)}`));
  }
  return values;
}

/** The groups that the options name, if any, in the order of their names. */
export function createGroups(
  graph: Graph,
  { group, groups }: GroupOptions<Label>,
  rewards: Rewards,
): Groups | undefined {
  if (!group && !groups) return undefined;
  const column = group?.replace(/^column:(?=.)/is, "") || undefined;
  const values = valuesOf(graph, column, groups ?? []);
  const names = [...new Set(values.values())];
  const source = column === undefined ? "the option groups" : `the column ${quote(column)}`;
  if (names.length === 0) throw new InputError(`${source} gives no vertex a group`);
  if (names.length > Math.max(LIKE_IDS.count, LIKE_IDS.share * values.size)) {
    throw new InputError(
      `${source} has a value of its own for nearly every vertex (${formatCount(names.length)} ` +
        `values for ${formatCount(values.size)}), so it names no groups; choose another`,
    );
  }
  names.sort(new Intl.Collator("en", { numeric: true }).compare);
  const numbers = new Map(names.map((name, i) => [name, i]));
  const groupOf = sharedArray(Int32Array, graph.vertexCount).fill(names.length);
  for (const [label, name] of values) {
    groupOf[findVertex(graph, label, "groups")] = numbers.get(name)!;
  }
  const sizes = new Int32Array(names.length + 1);
  const totals = new Float64Array(names.length + 1);
  groupOf.forEach((own, vertex) => {
    sizes[own]++;
    totals[own] += rewardOf(rewards, vertex);
  });
  return { noun: column ?? "group", names, groupOf, sizes, totals };
}

/** The groups that fairness is about: those that have a name, and are worth something. */
export function countedGroups({ names, totals }: Groups): Int32Array {
  return indexesWhere(names.length, (group) => totals[group] > 0);
}

/** Refuses to be fair to no group at all. */
export function checkFairGroups(groups: Groups | undefined): void {
  if (!groups) throw new InputError("--fair needs --group NAME, the column that names the groups");
  if (countedGroups(groups).length === 0) {
    throw new InputError(
      "--fair needs a group that is worth something, but all their rewards are 0",
    );
  }
}
