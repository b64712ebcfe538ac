import { quote } from "../../base/text.ts";
import { isIndexName, isVertexName, plainName } from "../tables/column_names.ts";
import { column, isCounter, share, usedColumns } from "../tables/sample_rows.ts";
import type { Table } from "../tables/sniffer.ts";
import { SPACE } from "../text/block.ts";
import { LineError } from "../text/line_error.ts";
import { isNumber, valueOf } from "../text/numbers.ts";
import { kindHeadedBy, VALUE_HEADINGS, type ValueNoun } from "./headings.ts";
import type { KnownLabels } from "./known_labels.ts";

const FEWEST_IDS = 5;

/** Where the labels and the values are. */
export interface ValueLayout extends Table {
  readonly label: number;
  readonly value: number;
  /** Whether the values are headed as their kind, so that other numbers may stand beside them. */
  readonly isNamed: boolean;
}

/** The label and the value of a row. Between spaces, a label may be all but the last word. */
export function splitRow(
  cells: readonly string[],
  layout: ValueLayout,
  known: KnownLabels,
): [label: string, value: string] {
  if (layout.dialect.delimiter === SPACE && cells.length > 2) {
    const label = cells.slice(0, -1).join(" ");
    const mayBeWords = !layout.isNamed && layout.label === 0 && !isNumber(cells[1]);
    if (known.has(label) || mayBeWords) return [label, cells.at(-1)!];
  }
  return [cells[layout.label] ?? "", cells[layout.value] ?? ""];
}

/** Why a column that is not headed as the kind that is wanted cannot be taken without asking. */
function objection({ names, body }: Table, index: number): string | undefined {
  const heading = names[index], values = column(body, index), other = kindHeadedBy(heading ?? "");
  if (heading === undefined) return undefined;
  const areIds = isVertexName(heading) || isIndexName(heading) || isCounter(values, FEWEST_IDS);
  return other || areIds ? `the column ${quote(heading)} holds ${other ?? "id"}s` : undefined;
}

/** The only numbers beside some text, or the one column beside the index of a series of pandas. */
function surelyValues({ names, body }: Table, numeric: number[]): number[] {
  const used = usedColumns(body), [first] = numeric;
  if (used.length === 2 && names[0] === "") return [1];
  const mayBeLabels = first === 0 || isVertexName(names[first] ?? "");
  return numeric.length === 1 && !mayBeLabels ? numeric : [];
}

/** The column that is headed as the kind, or else the first with numbers besides the labels. */
export function findValueLayout(
  lines: readonly string[],
  known: KnownLabels,
  noun: ValueNoun,
): ValueLayout {
  // Besides the delimiters of tables, there are those of `Ann: 2` and `Ann = 2`.
  const sniffed = known.sniff(lines, VALUE_HEADINGS[noun], [":", "="]), { dialect, body } = sniffed;
  // Between spaces, other words than there are columns are a title, unless the labels have spaces too.
  const isTitle = dialect.delimiter === SPACE && sniffed.names.length !== 2 &&
    sniffed.names.length !== body.at(-1)?.cells.length;
  const table = isTitle ? { ...sniffed, names: [] } : sniffed, { names } = table;
  const named = VALUE_HEADINGS[noun]
    .map((heading) => names.findIndex((name) => heading.test(plainName(name))))
    .find((index) => index >= 0);
  if (named !== undefined) {
    return { ...table, label: known.findColumn(table, [named]), value: named, isNamed: true };
  }
  const numeric = usedColumns(body).filter((index) =>
    share(column(body, index), (cell) => !Number.isNaN(valueOf(cell.replace("%", "")))) > 0.5
  );
  const label = known.findColumn(table, surelyValues(table, numeric));
  const others = numeric.filter((index) => index !== label);
  const candidates = others.filter((index) => !objection(table, index));
  const value = candidates.find((index) => index > label) ?? candidates[0] ?? others.at(-1) ??
    label + 1;
  const cause = objection(table, value);
  if (!cause) return { ...table, label, value, isNamed: false };
  const advice = `--vertices with --${noun} column:NAME takes any column`;
  throw new LineError(table.skippedLines || 1, `${cause}, and none is headed "${noun}"; ${advice}`);
}
