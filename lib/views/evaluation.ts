// The rows of `tss evaluate`, as a table and as CSV.
import { formatCount, formatShare, printable } from "../base/text.ts";
import type { ColumnRule } from "../model/column_options.ts";
import type { Instance } from "../model/instance.ts";
import { describeErrors, UNCERTAINTY_NAMES } from "../model/uncertainty.ts";
import type { Evaluation } from "../solver/evaluate.ts";
import { alignColumns } from "./align_columns.ts";
import { formatCsv } from "./csv.ts";
import { halfInterval } from "./expectation_words.ts";

/** One set under one choice of errors. */
export interface EvaluationRow extends Evaluation {
  /** The set's file. */
  readonly set: string;
  /** The threshold rule, or the model. */
  readonly threshold: string;
  readonly acceptance: number | ColumnRule;
  readonly noise: number;
  /** Null where each arc has a chance of its own. */
  readonly transmission: number | null;
  /** The mean as a share of all reward, from 0 to 1. */
  readonly share: number;
}

export function evaluationCsv(rows: readonly EvaluationRow[]): string {
  const own = [
    "set",
    "threshold",
    ...UNCERTAINTY_NAMES,
    "size",
    "cost",
    "active",
    "share",
  ] as const;
  const figures = ["reward", "standardError", "fifthPercentile", "scenarios"] as const;
  return formatCsv([
    [...own, ...figures],
    ...rows.map((row) => [
      ...own.map((name) => row[name]),
      ...figures.map((name) => row.expected[name]),
    ]),
  ]);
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

export function evaluationTable(instance: Instance, rows: readonly EvaluationRow[]): string {
  const price = instance.costs ? "cost" : "size";
  const measure = instance.rewards ? "reward" : "active";
  const header = [
    "set",
    "errors",
    price,
    measure,
    "± (95%)",
    "share",
    "5th percentile",
    "scenarios",
  ];
  const cells = rows.map((row) => [
    printable(row.set),
    printable(errorsOf(row, instance)),
    ...[row[price], row.expected.reward, halfInterval(row.expected)].map(formatCount),
    formatShare(row.share, 1),
    ...[row.expected.fifthPercentile, row.expected.scenarios].map(formatCount),
  ]);
  return alignColumns([header, ...cells], 2).map((row) => `${row.join("  ")}\n`).join("");
}
