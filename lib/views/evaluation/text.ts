// The rows of `tss evaluate`, as tables and as CSV.
import { formatCount, formatShare, printable } from "../../base/text.ts";
import type { Instance } from "../../model/instance.ts";
import { describeErrors, UNCERTAINTY_NAMES } from "../../model/uncertainty.ts";
import { alignColumns } from "../align_columns.ts";
import { type CsvCell, formatCsv } from "../csv.ts";
import { halfInterval } from "../expectation_words.ts";
import { formatAmount, groupLines } from "../group_words.ts";
import type { EvaluationRow } from "./row.ts";

const COLUMNS = [
  ...["set", "threshold", ...UNCERTAINTY_NAMES, "size", "cost", "active", "share"],
  ...["reward", "standardError", "fifthPercentile", "scenarios"],
];

/** A row of the whole graph, and then one for each group. */
function csvRecords({ expected, groups = [], ...row }: EvaluationRow): Record<string, CsvCell>[] {
  return [
    { ...row, ...expected, scope: "all" },
    ...groups.map(({ targets, standardError, ...figures }) => ({
      ...row,
      ...figures,
      scope: figures.group === null ? "ungrouped" : "group",
      size: targets,
      shareError: standardError,
      scenarios: expected.scenarios,
    })),
  ];
}

export function evaluationCsv(rows: readonly EvaluationRow[]): string {
  const columns = [
    ...COLUMNS,
    ...rows.some(({ baseline }) => baseline) ? ["baseline", "budget"] : [],
    ...rows[0].groups ? ["leastShare", "scope", "group", "vertices", "shareError"] : [],
  ];
  const records = rows.flatMap(csvRecords);
  return formatCsv([columns, ...records.map((record) => columns.map((name) => record[name]))]);
}

/** "acceptance 0.9, noise 0.05". Values that mean no error are left out. */
function errorsOf({ acceptance, noise, transmission }: EvaluationRow, instance: Instance): string {
  const errors = describeErrors({
    ...acceptance !== 1 && { acceptance },
    ...noise > 0 && { noise },
    ...transmission !== null && transmission < 1 && { transmission },
  });
  const isDrawn = /^(uniform:|lt$|ic$)/.test(instance.thresholdRule);
  return [...isDrawn ? [instance.thresholdRule] : [], ...errors].join(", ") || "none";
}

function tableLines(instance: Instance, rows: readonly EvaluationRow[]): string[] {
  const price = instance.costs ? "cost" : "size";
  const header = [
    ...["set", "errors", price, instance.rewards ? "reward" : "active", "± (95%)", "share"],
    ...instance.groups ? ["least share"] : [],
    ...["5th percentile", "scenarios"],
  ];
  const cells = rows.map((row) => [
    row.baseline ? `(${row.baseline})` : printable(row.set),
    printable(errorsOf(row, instance)),
    (row.baseline ? formatAmount : formatCount)(row[price]),
    ...[row.expected.reward, halfInterval(row.expected)].map(formatCount),
    ...[row.share, row.leastShare].flatMap((share) =>
      share === undefined ? [] : formatShare(share, 1)
    ),
    ...[row.expected.fifthPercentile, row.expected.scenarios].map(formatCount),
  ]);
  return alignColumns([header, ...cells], 2).map((row) => row.join("  "));
}

/** The table of all rows. With groups, each of the user's sets then has theirs, under its first errors. */
export function evaluationText(instance: Instance, rows: readonly EvaluationRow[]): string {
  const bySet = Map.groupBy(
    rows.filter(({ baseline, groups }) => groups && !baseline),
    ({ set }) => set,
  );
  const groups = [...bySet.values()].flatMap(([row]) => [
    "",
    printable(`${row.set}, errors: ${errorsOf(row, instance)}`),
    ...groupLines(instance, row),
  ]);
  return [...tableLines(instance, rows), ...groups].map((line) => `${line}\n`).join("");
}
