import { isVertexName, plainName } from "../tables/column_names.ts";
import { type Reading, readings } from "../tables/dialect.ts";
import type { Dialect } from "../tables/row.ts";
import {
  areNumbers,
  column,
  isCounter,
  type SampleRow,
  usedColumns,
} from "../tables/sample_rows.ts";
import { isUnitsRow } from "../tables/titles.ts";
import { hasDecimalCommas } from "../text/amounts.ts";
import { SPACE } from "../text/block.ts";
import { isNumber, valueOf } from "../text/numbers.ts";
import { alignedNames, type KnownLabels, PANDAS_SERIES_HEADER } from "./known_labels.ts";

/** Where the labels and the values are. */
export interface ValueLayout {
  readonly dialect: Dialect;
  readonly skippedLines: number;
  readonly label: number;
  readonly value: number;
  /** Whether a header names the values' column, so that other numbers may stand beside it. */
  readonly isNamed: boolean;
  /** What stands above the values, if anything. */
  readonly heading: string;
  /** The number of names in a header that names the values, and else 0. */
  readonly width: number;
  readonly hasDecimalCommas: boolean;
}

type Columns = Omit<ValueLayout, "hasDecimalCommas">;

/** The label and the value of a row. Between spaces, a label may be all but the last word. */
export function splitRow(
  cells: readonly string[],
  layout: Columns,
  known: KnownLabels,
): [label: string, value: string] {
  if (layout.dialect.delimiter === SPACE && cells.length > 2) {
    const label = cells.slice(0, -1).join(" ");
    if (known.has(label) || (!layout.isNamed && !isNumber(cells[1]))) return [label, cells.at(-1)!];
  }
  return [cells[layout.label] ?? "", cells[layout.value] ?? ""];
}

function byName(
  { dialect, rows }: Reading,
  known: KnownLabels,
  name: RegExp,
): Columns | undefined {
  const isValue = (cell: string): boolean => name.test(plainName(cell));
  const namesAbove = (cells: readonly string[]): readonly string[] =>
    dialect.delimiter === SPACE && !known.has(rows.at(-1)!.cells.slice(0, -1).join(" ")) ||
      cells.length === 1
      ? alignedNames(cells, rows.slice(rows.findIndex((row) => row.cells === cells) + 1))
      : cells;
  const lastWidth = rows.at(-1)?.cells.length;
  const isHeader = (cells: readonly string[]): boolean =>
    cells.some(isValue) && !cells.some(isNumber) &&
    (dialect.delimiter === SPACE
      ? namesAbove(cells).length === lastWidth && lastWidth > 1
      : cells.length > 1);
  const header = known.findHeader(rows, isHeader);
  if (header < 0) return undefined;
  const last = header + Number(isUnitsRow(rows[header + 1], rows[header]));
  const names = namesAbove(rows[header].cells), value = names.findIndex(isValue);
  const label = known.findColumn(names, rows.slice(last + 1), [value]);
  return {
    dialect,
    skippedLines: rows[last].line,
    label,
    value,
    isNamed: true,
    heading: names[value],
    width: names.length,
  };
}

/** How many rows are titles or a header that is not known by its names: no label and no number. */
function countPreamble(rows: readonly SampleRow[], known: KnownLabels): number {
  const first = rows.findIndex(({ cells }, i) => {
    if (cells.join() === PANDAS_SERIES_HEADER) return false;
    const isTitle = cells.length > 2 && rows[i + 1]?.followsGap;
    return cells.some(known.has) || (!isTitle && !Number.isNaN(valueOf(cells.at(-1)!)));
  });
  // With no data at all, one row may be a header; anything else is reported row by row.
  return first < 0 ? Number(rows.length === 1 && rows[0].cells.some(isVertexName)) : first;
}

/** The first two columns after any row numbers. The label is first, unless it is clearly second. */
function byPosition({ dialect, rows }: Reading, known: KnownLabels): Columns {
  const skipped = countPreamble(rows, known), body = rows.slice(skipped);
  const { cells = [], line: skippedLines = 0 } = rows[skipped - 1] ?? {};
  const isFromR = dialect.delimiter === SPACE && cells.length > 0 &&
    (cells.length === 1 || isCounter(column(body, 0)));
  const names = isFromR ? alignedNames(cells, body) : cells;
  const used = usedColumns(body);
  const hasRowNumbers = used.length > 2 && isCounter(column(body, 0)) &&
    (names[0] === "" || !areNumbers(column(body, 1)));
  const [first = 0, second = 1] = used.slice(Number(hasRowNumbers));
  const isNamedSecond = isVertexName(names[second] ?? "") && !isVertexName(names[first] ?? "");
  const isSeenSecond = areNumbers(column(body, first)) &&
    column(body, second).every((cell) => !isNumber(cell)) && column(body, second).some(known.has);
  const [label, value] = isNamedSecond || isSeenSecond ? [second, first] : [first, second];
  return {
    dialect,
    skippedLines,
    label,
    value,
    isNamed: false,
    heading: names[value] ?? "",
    width: 0,
  };
}

/** Two points for each known label and each number, one for each row that is split at all. */
function score(rows: readonly SampleRow[], layout: Columns, known: KnownLabels): number {
  let points = Number(layout.isNamed);
  for (const { cells } of rows.filter(({ line }) => line > layout.skippedLines)) {
    const [label, value] = splitRow(cells, layout, known);
    points += 2 * Number(known.has(label)) + 2 * Number(valueOf(value) >= 0) +
      Number(cells.length > 1);
  }
  return points;
}

/** The layout under which the first lines make the most sense. `names` are headings, the best first. */
export function findValueLayout(
  lines: readonly string[],
  known: KnownLabels,
  names: readonly RegExp[],
): ValueLayout {
  // Besides the delimiters of tables, there are those of `Ann: 2` and `Ann = 2`.
  const delimiters = [
    undefined,
    ...[":", "="].filter((mark) => lines.some((line) => line.includes(mark))),
  ];
  const scored = delimiters.flatMap((mark) => readings(lines, mark, { isData: known.startsLine }))
    .map((reading) => {
      const layout = names.map((name) => byName(reading, known, name)).find(Boolean) ??
        byPosition(reading, known);
      const hasCommas = hasDecimalCommas(column(reading.rows, layout.value));
      return {
        layout: { ...layout, hasDecimalCommas: hasCommas },
        points: score(reading.rows, layout, known),
      };
    });
  return scored.reduce((best, next) => next.points > best.points ? next : best).layout;
}
