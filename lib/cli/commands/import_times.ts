// The times that the user has measured for the runs of another program.
import { InputError } from "../../base/errors.ts";
import { identityOf } from "../../base/system/paths.ts";
import { formatCount, plural, quote } from "../../base/text.ts";
import { bestValue, figureOf, type Outcome } from "../../bench/figure.ts";
import type { ImportedTiming, Subject } from "../../bench/record.ts";
import { baseName } from "../../formats/archives/member.ts";
import type { NamedRow } from "../../formats/tables/named_rows.ts";
import { valueOf } from "../../formats/text/numbers.ts";
import { listFlag, numberFlag, textFlag } from "../flag_types.ts";
import { loadNamedRows, pathInTable } from "../input.ts";

const SECONDS = numberFlag("T", "", 0, Number.MAX_SAFE_INTEGER);

export const TIME_FLAGS = {
  measured: listFlag(
    "T,T,...",
    "the seconds that each run took to find its set, in the order of the SETs",
    (text) => text.split(",").map((part) => SECONDS.parse(part.trim())),
  ),
  times: textFlag(
    "FILE",
    "the same as a table with the columns set and seconds; with size, cost or reward too, a trace",
  ),
};

/** Gives the timing of the set in a file, whose figures have been checked. */
export type TimingOf = (operand: string, run: Subject & Outcome) => ImportedTiming;

interface TimeTable {
  readonly path: string;
  readonly name: string;
  readonly rows: readonly NamedRow[];
}

/** The rows that name a set's file, or else that give just its name. Without the column, all are for the only set. */
function rowsOf(
  { path, name, rows }: TimeTable,
  operand: string,
  isOnlySet: boolean,
): readonly NamedRow[] {
  if (isOnlySet && !rows.some(({ cells }) => cells.has("set"))) return rows;
  const bySet = Map.groupBy(rows, ({ cells }) => cells.get("set") ?? "");
  const identity = identityOf(operand);
  const byPath = [...bySet.keys()].find((set) =>
    identity && identityOf(pathInTable(path, set)) === identity
  );
  const own = bySet.get(byPath ?? operand) ?? bySet.get(baseName(operand));
  if (own) return own;
  throw new InputError(`${name}: no row has ${quote(operand)} in the column "set"`);
}

function timingFrom(
  { name }: TimeTable,
  rows: readonly NamedRow[],
  run: Subject & Outcome,
): ImportedTiming {
  const amountIn = ({ line, cells }: NamedRow, column: string): number => {
    const text = cells.get(column) ?? "", amount = valueOf(text);
    if (amount >= 0 && amount < Infinity) return amount;
    throw new InputError(
      `${name}:${line}: ${column}: expected a number of 0 or more, not ${quote(text)}`,
    );
  };
  const figure = figureOf(run);
  if (rows.length === 1) return { bestSeconds: amountIn(rows[0], "seconds") };
  const column = figure.name === "least percentage" ? "leastshare" : figure.name;
  if (!rows.some(({ cells }) => cells.has(column))) {
    throw new InputError(
      `${name}:${rows[1].line}: a set with several rows needs the column ${quote(column)}`,
    );
  }
  const steps = rows.map((row) => {
    const amount = amountIn(row, column);
    const value = figure.of({ size: amount, cost: amount, reward: amount, leastShare: amount });
    return { seconds: amountIn(row, "seconds"), figure: value };
  }).sort((a, b) => a.seconds - b.seconds);
  let best = figure.sign * Infinity;
  const progress = steps.filter((step) => best !== (best = bestValue(figure, [best, step.figure])));
  // A trace of expected rewards holds the other program's own estimates.
  if (best !== figure.of(run) && !(run.instance.uncertain && figure.sign < 0)) {
    throw new InputError(
      `${name}:${rows.at(-1)!.line}: the best ${figure.name} of this trace is ${
        formatCount(best)
      }, ` +
        `but that of its set is ${formatCount(figure.of(run))}`,
    );
  }
  return { bestSeconds: progress.at(-1)!.seconds, progress };
}

/** Reads what these flags say of the sets in some files. */
export async function loadTimings(
  operands: readonly string[],
  { measured, times }: { measured?: number[]; times?: string },
): Promise<TimingOf> {
  if (measured && times) {
    throw new InputError("--measured and --times both give the times; give one of them");
  }
  if (measured && measured.length !== operands.length) {
    throw new InputError(
      `--measured has ${plural(measured.length, "time")} for ${plural(operands.length, "set")}`,
    );
  }
  if (times === undefined) {
    return (operand) => measured ? { bestSeconds: measured[operands.indexOf(operand)] } : {};
  }
  const table = { path: times, ...await loadNamedRows(times, "seconds") };
  return (operand, run) => timingFrom(table, rowsOf(table, operand, operands.length === 1), run);
}
