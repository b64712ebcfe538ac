import { chooseDialect } from "../../tables/dialect.ts";
import type { Dialect } from "../../tables/row.ts";
import { column, isCounter, type SampleRow, sampleRows, share } from "../../tables/sample_rows.ts";
import { MISSING } from "../../text/amounts.ts";
import { valueOf } from "../../text/numbers.ts";
import type { Sample } from "../../text/text_input.ts";
import type { Hints } from "../format.ts";

const TWO_FIELDS = /^[^\s,;|]+[\s,;|]+[^\s,;|]+\s*$/;
const ROW_OF_A_HASHTAG = /^#[^\s,;]+[,;\t][-+\d.,;\te]+$/;
/** One row with more values than this shows a matrix, and the sample may hold no second. */
const WIDE_ROW = 100;

/** A table seen as a matrix: its values, and the labels above and beside them. */
export interface MatrixLayout {
  readonly dialect: Dialect;
  readonly header?: SampleRow;
  readonly hasRowLabels: boolean;
  readonly body: readonly SampleRow[];
  /** The number of columns of values. */
  readonly size: number;
}

function isValue(cell: string): boolean {
  return cell === "" || !Number.isNaN(valueOf(cell));
}

export function findMatrixLayout(sample: Sample, hints: Hints): MatrixLayout {
  const isData = (text: string): boolean => ROW_OF_A_HASHTAG.test(text);
  const dialect = { ...chooseDialect(sample, hints.delimiter), isData };
  const rows = sampleRows(sample.lines, dialect), first = rows[0]?.cells ?? [];
  const width = (rows[1] ?? rows[0])?.cells.length ?? 0;
  const hasEmptyCorner = first[0] === "" || first.length === width - 1;
  const hasExtraRow = sample.isWhole ? rows.length === width + 1 : isCounter(first);
  const hasHeader = hints.header ??
    (hasEmptyCorner || hasExtraRow || !first.slice(1).every(isValue));
  const body = rows.slice(Number(hasHeader)), side = column(body, 0);
  const repeatsHeader = side.length > 2 && side.every((cell, i) => cell === first[i + 1]);
  const hasRowLabels = !side.every(isValue) || (hasHeader && (hasEmptyCorner || repeatsHeader));
  const header = hasHeader ? rows[0] : undefined;
  return { dialect, header, hasRowLabels, body, size: width - Number(hasRowLabels) };
}

/** Whether the same labels stand above and beside the values, and not just pandas' 0, 1, 2. */
function isLabelledBothWays({ header, hasRowLabels, body, size }: MatrixLayout): boolean {
  const names = header?.cells.slice(-size) ?? [], side = new Set(column(body, 0));
  return hasRowLabels && side.size === body.length && side.isSubsetOf(new Set(names)) &&
    (size > 3 || !isCounter(names));
}

/** "surely" if its labels show a table to be an adjacency matrix, "maybe" if only its values do. */
export function isAdjacencyMatrix(sample: Sample, hints: Hints): "surely" | "maybe" | "no" {
  if (share(sample.lines, (line) => TWO_FIELDS.test(line)) > 0.5) return "no";
  const layout = findMatrixLayout(sample, hints), { body, size } = layout;
  const values = body.map(({ cells }) =>
    cells.slice(Number(layout.hasRowLabels)).map((cell) =>
      !cell || MISSING.test(cell) ? 0 : valueOf(cell)
    )
  );
  const isTable = values.every((row) => row.length === size && !row.some(Number.isNaN));
  if (!isTable || size < 2 || values.length === 0) return "no";
  const isSquare = sample.isWhole ? values.length === size : values.length <= size;
  if (isSquare && isLabelledBothWays(layout)) return "surely";
  if (body.some(({ cells }) => cells.some((cell) => MISSING.test(cell)))) return "no";
  if (size < 3 || (values.length < 3 && size <= WIDE_ROW)) return "no";
  const isBinary = values.every((row) => row.every((value) => value === 0 || value === 1));
  const hasZeroDiagonal = values.every((row, i) => row[i] === 0);
  const isSymmetric = size > 3 &&
    values.every((row, i) => values.every((other, j) => row[j] === other[i]));
  return isBinary || (isSquare && (hasZeroDiagonal || isSymmetric)) ? "maybe" : "no";
}
