// The tables across instances: a row for each family.
import {
  allInstancesOf,
  familiesOf,
  type Family,
  type FamilyResult,
} from "../../bench/families.ts";
import { SIGNIFICANCE } from "../../bench/significance.ts";
import type { Summary } from "../../bench/summary.ts";
import {
  BLANK,
  type Cell,
  countCell,
  formatExcess,
  formatSeconds,
  pValueCell,
  type Table,
} from "./table.ts";

/** With fewer instances, no signed-rank test can be significant. */
const FEWEST_INSTANCES = 6;

/** A column for each algorithm that has something to show. If none has, only the first column is left. */
function byFamily(
  summary: Summary,
  families: readonly Family[],
  cellOf: (result: FamilyResult, family: Family) => Cell,
): Pick<Table, "header" | "rows"> {
  const cell = (family: Family, label: string): Cell => {
    const result = family.results.find((result) => result.label === label);
    return result ? cellOf(result, family) : BLANK;
  };
  const labels = summary.labels.filter((label) =>
    families.some((family) => cell(family, label) !== BLANK)
  );
  return {
    header: ["Family", ...labels.length > 0 ? ["Instances"] : [], ...labels],
    rows: families.map((family) => [
      { text: family.name ?? "All instances" },
      countCell(family.instances),
      ...labels.map((label) => cell(family, label)),
    ]),
  };
}

export function familyTable(summary: Summary): Table {
  return {
    title: "Families",
    caption:
      "Each cell has two means over the instances of a family: how far an algorithm's mean " +
      "figure lies from the best set found here, and in brackets its seconds to the best. Bold: the " +
      "least such excess in its row.",
    ...byFamily(summary, familiesOf(summary), ({ excess, secondsToBest, instances }, family) => ({
      text: formatExcess(excess) +
        (secondsToBest === null ? "" : ` (${formatSeconds(secondsToBest)})`) +
        (instances < family.instances ? ` on ${instances}` : ""),
      strong: family.results.length > 1 && family.results.every((other) => other.excess >= excess),
    })),
  };
}

export function wilcoxonTable(summary: Summary): Table {
  const families = familiesOf(summary), all = allInstancesOf(summary);
  const hasOwnRow = families.length > 0
    ? families[0].instances < all.instances
    : all.instances >= FEWEST_INSTANCES;
  return {
    title: "Across the instances",
    caption:
      `The instances on which the mean is better than that of ${summary.baseline} / the same / ` +
      "worse, and the p of a two-sided Wilcoxon signed-rank test on the differences of those means. " +
      `Where p is at most ${SIGNIFICANCE}, ↓ marks smaller figures and ↑ larger ones. With too few ` +
      "instances, no p could be.",
    ...byFamily(summary, [...families, ...hasOwnRow ? [all] : []], (result) => {
      const cell = pValueCell(result), { wins, ties, losses } = result;
      return cell === BLANK
        ? BLANK
        : { ...cell, text: `${wins} / ${ties} / ${losses}: ${cell.text}` };
    }),
  };
}
