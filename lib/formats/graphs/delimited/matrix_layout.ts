import { sum } from "../../../base/statistics.ts";
import { plainName } from "../../tables/column_names.ts";
import { chooseDialect } from "../../tables/dialect.ts";
import type { Dialect } from "../../tables/row.ts";
import {
  column,
  filled,
  isCounter,
  isTotalRow,
  type SampleRow,
  sampleRows,
  share,
} from "../../tables/sample_rows.ts";
import { MISSING } from "../../text/amounts.ts";
import { valueOf } from "../../text/numbers.ts";
import type { Sample } from "../../text/text_input.ts";
import { Doubt } from "../doubt.ts";
import type { Hints, Likelihood } from "../format.ts";

const TWO_FIELDS = /^[^\s,;|]+[\s,;|]+[^\s,;|]+\s*$/;
const ROW_OF_A_HASHTAG = /^#[^\s,;]+[,;\t][-+\d.,;\te]+$/;
/** One row with more values than this shows a matrix, and the sample may hold no second. */
const WIDE_ROW = 100;
/** From this size on, an edge list with further columns is not square by chance. */
const LARGE = 5;

/** A table seen as a matrix: its values, and the labels above and beside them. */
export interface MatrixLayout {
  readonly dialect: Dialect;
  readonly header?: SampleRow;
  readonly hasRowLabels: boolean;
  readonly hasTrailingDelimiter: boolean;
  /** The labels that count, if those above and beside are not the same and only their order matches. */
  readonly labelsByPosition?: "above" | "beside";
  /** Whether the rows and the columns are different vertices. */
  readonly isTwoMode: boolean;
  /** The last line of a title or of the size, or 0. */
  readonly skippedLines: number;
  readonly body: readonly SampleRow[];
  /** The number of columns of values. */
  readonly size: number;
}

/** Whether a cell says that it has no value. A sociomatrix often has dashes on its diagonal. */
export function isMissingCell(cell: string): boolean {
  return MISSING.test(cell) || /^[-–—]+$/.test(cell);
}

function isValue(cell: string): boolean {
  return cell === "" || isMissingCell(cell) || !Number.isNaN(valueOf(cell));
}

/** R turns `Ann Lee` into `Ann.Lee` above, and numbers the rows or the columns that have no names. */
function matchByPosition(
  names: readonly string[],
  side: readonly string[],
): MatrixLayout["labelsByPosition"] {
  if (new Set(side).isSubsetOf(new Set(names))) return undefined;
  const isRespelled = side.every((label, i) =>
    [label, `x${label}`].map(plainName).includes(plainName(names[i] ?? ""))
  );
  if (isRespelled || isCounter(names.map((name) => name.replace(/^[VX]/, "")))) return "beside";
  return isCounter(side) ? "above" : undefined;
}

/** Titles are lone texts above the labels of the columns, which leave their corner empty. */
function titleCount(rows: readonly SampleRow[]): number {
  const count = rows.findIndex((row) => filled(row).length > 1 || isValue(row.cells[0]));
  return count > 0 && rows[count].cells[0] === "" ? count : 0;
}

/** Whether the last column sums up the others, as in a pivot table. */
export function hasTotals({ header, body }: MatrixLayout): boolean {
  return /^(all|sum|(grand )?totals?)$/i.test(header?.cells.at(-1) ?? "") && body.length > 2 &&
    body.every(({ cells }) => {
      const [total, ...values] = cells.slice(1).map((cell) => valueOf(cell) || 0).reverse();
      return values.length > 2 && Math.abs(sum(values) - total) <= 1e-9 * total;
    });
}

/** The rows of a matrix, without a title or size above them, totals below them, and a trailing delimiter. */
function matrixRows(
  { lines }: Sample,
  dialect: Dialect,
): Pick<MatrixLayout, "skippedLines" | "hasTrailingDelimiter"> & { rows: SampleRow[] } {
  const all = sampleRows(lines, dialect);
  // Without names above, an empty last column may be that of a vertex without edges.
  const hasTrailingDelimiter = all.every(({ cells }) => cells.at(-1) === "") &&
    !isValue(all[0]?.cells.at(-2) ?? "");
  const rows = all.map((row) =>
    hasTrailingDelimiter ? { ...row, cells: row.cells.slice(0, -1) } : row
  );
  const [top, next] = rows;
  const hasSize = next?.cells.length > 3 && top.cells.length <= 2 &&
    top.cells.every((cell) => cell === `${next.cells.length}`);
  const skippedLines = rows.splice(0, hasSize ? 1 : titleCount(rows)).at(-1)?.line ?? 0;
  const width = widthOf(rows);
  if (rows.length === width + 1 && isTotalRow(rows[width].cells)) rows.pop();
  return { rows, skippedLines, hasTrailingDelimiter };
}

/** The number of cells in a row. The first row may lack its corner. */
function widthOf(rows: readonly SampleRow[]): number {
  return (rows[1] ?? rows[0])?.cells.length ?? 0;
}

export function findMatrixLayout(sample: Sample, hints: Hints): MatrixLayout {
  const isData = (text: string): boolean => ROW_OF_A_HASHTAG.test(text);
  const dialect = { ...chooseDialect(sample, hints.delimiter), isData };
  const { rows, ...skipped } = matrixRows(sample, dialect);
  const first = rows[0]?.cells ?? [], width = widthOf(rows);
  // The corner is empty, or left out, or is a word such as "id" where the labels are numbers.
  const hasCorner = first[0] === "" || first.length === width - 1 ||
    (!isValue(first[0] ?? "") && first.slice(1).every(isValue) &&
      column(rows, 0).slice(1).every(isValue));
  const hasExtraRow = sample.isWhole ? rows.length === width + 1 : isCounter(first);
  const hasHeader = hints.header ??
    (hasCorner || hasExtraRow || !first.slice(1).every(isValue));
  const body = rows.slice(Number(hasHeader)), side = column(body, 0);
  const isNumbered = sample.isWhole && body.length === width - 1 && isCounter(side);
  const repeatsHeader = side.length > 2 && side.every((cell, i) => cell === first[i + 1]);
  const hasRowLabels = !side.every(isValue) ||
    (hasHeader && (hasCorner || repeatsHeader || isNumbered));
  const header = hasHeader ? rows[0] : undefined, size = width - Number(hasRowLabels);
  const names = header && hasRowLabels ? first.slice(-size) : undefined;
  const labelsByPosition = names && isSquare(sample, body.length, size)
    ? matchByPosition(names, side)
    : undefined;
  const isTwoMode = !!names && !labelsByPosition && new Set(side).isDisjointFrom(new Set(names));
  return { dialect, header, hasRowLabels, labelsByPosition, isTwoMode, body, size, ...skipped };
}

function isSquare({ isWhole }: Sample, rows: number, size: number): boolean {
  return isWhole ? rows === size : rows <= size;
}

export function twoModeDoubt(line?: number): Doubt {
  const cause = "this is no edge list, and no matrix with the same vertices above and beside it";
  return new Doubt(cause, [{ format: "matrix" }], line);
}

/** Whether the same labels stand above and beside the values, and not just pandas' 0, 1, 2. */
function isLabelledBothWays({ header, hasRowLabels, body, size }: MatrixLayout): boolean {
  const names = header?.cells.slice(-size) ?? [], side = new Set(column(body, 0));
  return hasRowLabels && side.size === body.length && side.isSubsetOf(new Set(names)) &&
    (size > 3 || !isCounter(names));
}

/** Whether a table is an adjacency matrix: by its labels, or by its values if it is large. */
export function isAdjacencyMatrix(sample: Sample, hints: Hints): Likelihood {
  if (share(sample.lines, (line) => TWO_FIELDS.test(line)) > 0.5) return "no";
  const layout = findMatrixLayout(sample, hints), { body, size } = layout;
  const values = body.map(({ cells }) =>
    cells.slice(Number(layout.hasRowLabels)).map((cell) => isValue(cell) ? valueOf(cell) || 0 : NaN)
  );
  const isTable = values.every((row) => row.length === size && !row.some(Number.isNaN));
  if (!isTable || size < 2 || values.length === 0) return "no";
  const mayBeSquare = isSquare(sample, values.length, size);
  if ((mayBeSquare && isLabelledBothWays(layout)) || hasTotals(layout)) return "surely";
  if (size < 3 || (values.length < 3 && size <= WIDE_ROW)) return "no";
  const isBinary = values.every((row) => row.every((value) => value === 0 || value === 1));
  const hasZeroDiagonal = values.every((row, i) => row[i] === 0);
  const isSymmetric = size > 3 &&
    values.every((row, i) => values.every((other, j) => row[j] === other[i]));
  if (!mayBeSquare) return isBinary && size < LARGE ? "maybe" : "no";
  const isMostlyZero = share(values.flat(), (value) => value === 0) > 0.5;
  if (size >= LARGE && (isBinary || (hasZeroDiagonal && (isSymmetric || isMostlyZero)))) {
    return "surely";
  }
  return isBinary || hasZeroDiagonal || isSymmetric || (isMostlyZero && size >= LARGE)
    ? "maybe"
    : "no";
}
