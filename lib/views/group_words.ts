// What the groups get, as a table and in sentences.
import { formatCount, formatShare, plural, printable, quote, quoteSome } from "../base/text.ts";
import type { Instance } from "../model/instance.ts";
import type { GroupFigures, GroupOutcome } from "../model/outcomes/group_figures.ts";
import { alignColumns } from "./align_columns.ts";

/** A terminal is shown this many groups. Of more, those are the ones that are worst off. */
const MOST_SHOWN = 40;
/** A group gets nothing if it has no target, and less than this part of the mean share. */
const NOTHING = 0.1;

export function groupName({ group }: Pick<GroupFigures, "group">): string {
  return group ?? "(no value)";
}

/** A mean, with at most one decimal. */
export function formatAmount(value: number): string {
  return formatCount(Number(value < 1 ? value.toPrecision(2) : value.toFixed(1)));
}

/** The cells of a table of groups, its header first. */
export function groupCells(instance: Instance, groups: readonly GroupFigures[]): string[][] {
  const { costs, rewards } = instance;
  const columns = (["vertices", "targets", "cost", rewards ? "reward" : "active"] as const)
    .filter((name) => name !== "cost" || costs);
  return [
    [printable(instance.groups!.noun), ...columns, "share"],
    ...groups.map((figures) => [
      printable(groupName(figures)),
      ...columns.map((name) =>
        name === "cost" ? formatCount(figures.cost) : formatAmount(figures[name])
      ),
      formatShare(figures.share, 1),
    ]),
  ];
}

/** The group with the least share, of those that have a name. */
export function worstGroup({ groups = [], leastShare }: GroupOutcome): GroupFigures | undefined {
  return groups.find(({ group, share }) => group !== null && share === leastShare);
}

/** "the least share of any group is 12.5%, in "north"". */
export function describeLeastShare(outcome: GroupOutcome): string {
  const { group, share } = worstGroup(outcome)!;
  return `the least share of any group is ${formatShare(share, 1)}, in ${quote(group!)}`;
}

/** A sentence on the groups that get nothing, if there are any. */
export function describeLeftOut({ groups = [] }: GroupOutcome): string[] {
  const named = groups.filter(({ group }) => group !== null);
  const meanShare = named.reduce((sum, { share }) => sum + share, 0) / named.length;
  const leftOut = named.filter(({ targets, share }) =>
    targets === 0 && share <= NOTHING * meanShare
  );
  if (leftOut.length === 0) return [];
  const reach = leftOut.every(({ active }) => active === 0) ? "nobody" : "hardly anybody";
  return [
    `${formatCount(leftOut.length)} of ${plural(named.length, "group")} ` +
    `${leftOut.length === 1 ? "gets" : "get"} nothing, with nobody chosen and ${reach} reached: ` +
    quoteSome(leftOut.map(groupName)),
  ];
}

/** The lines for a terminal: the table of the groups, and what stands out. There are none without groups. */
export function groupLines(instance: Instance, outcome: GroupOutcome): string[] {
  const { groups } = outcome;
  if (!groups) return [];
  const hiddenCount = groups.length - MOST_SHOWN;
  const shown = hiddenCount > 0
    ? groups.toSorted((a, b) => a.share - b.share).slice(0, MOST_SHOWN)
    : groups;
  const advice = instance.fair ? "" : "; tss solve --fair looks after every group";
  return [
    ...alignColumns(groupCells(instance, shown)).map((row) => row.join("  ")),
    ...hiddenCount > 0 ? [`${formatCount(hiddenCount)} more have no less; --json lists all`] : [],
    ...describeLeftOut(outcome).map((line) => line + advice),
    ...worstGroup(outcome) ? [describeLeastShare(outcome)] : [],
  ];
}
