import { Block } from "../text/block.ts";
import { LineError } from "../text/line_error.ts";
import { isNumber } from "../text/numbers.ts";
import { type Dialect, Row } from "./row.ts";

/** A row near the start of a table, as text. */
export interface SampleRow {
  readonly line: number;
  readonly cells: readonly string[];
  /** Whether an empty row stands right above it. */
  readonly followsGap?: boolean;
}

/** The rows of some lines, as far as they can be read, without comments and empty rows. */
export function sampleRows(lines: readonly string[], dialect: Dialect): SampleRow[] {
  const block = Block.of(lines.join("\n")), row = new Row(dialect), rows: SampleRow[] = [];
  try {
    while (row.readData(block)) {
      const followsGap = /^[\s,;|"]*$/.test(lines[row.line - 2] ?? "none");
      rows.push({ line: row.line, cells: row.texts(), followsGap });
    }
  } catch (error) {
    // Reading the table itself reports this, if the dialect is chosen and the fault is real.
    if (!(error instanceof LineError)) throw error;
  }
  return rows;
}

/** The cells of a row that are not empty. */
export function filled({ cells }: SampleRow): string[] {
  return cells.filter(Boolean);
}

/** The cells of a column that are not empty. */
export function column(rows: readonly SampleRow[], index: number): string[] {
  return rows.map(({ cells }) => cells[index]).filter(Boolean);
}

/** The columns that are not empty throughout. */
export function usedColumns(rows: readonly SampleRow[]): number[] {
  const used = new Set<number>();
  for (const { cells } of rows) cells.forEach((cell, index) => cell && used.add(index));
  return [...used].sort((a, b) => a - b);
}

/** The share of the items that pass a test; 0 if there are none. */
export function share<T>(items: readonly T[], test: (item: T) => boolean): number {
  return items.filter(test).length / Math.max(1, items.length);
}

export function areNumbers(cells: readonly string[]): boolean {
  return cells.length > 0 && cells.every(isNumber);
}

export function areDistinct(cells: readonly string[]): boolean {
  return new Set(cells).size === cells.length;
}

/** Whether the cells count up by one from 0 or 1, as row numbers do. Fewer than `fewest` may do so by chance. */
export function isCounter(cells: readonly string[], fewest = 1): boolean {
  const first = cells[0] === "1" ? 1 : 0;
  return cells.length >= fewest && cells.every((cell, i) => cell === String(first + i));
}

/** How much two columns draw on the same values, from 0 to 1. Columns of endpoints mostly do. */
export function overlap(rows: readonly SampleRow[], first: number, second: number): number {
  const [a, b] = [new Set(column(rows, first)), new Set(column(rows, second))];
  return a.intersection(b).size / Math.max(1, Math.min(a.size, b.size));
}

export function haveOneWidth(rows: readonly SampleRow[]): boolean {
  return rows.every(({ cells }) => cells.length === rows[0].cells.length);
}

/** Whether one of the cells appears again below, as a vertex would and a column's name would not. */
export function recurs(cells: readonly string[], below: readonly SampleRow[]): boolean {
  const own = new Set(cells.filter(Boolean));
  // Files that were joined repeat their header.
  const isRepeat = (row: SampleRow): boolean => own.isSubsetOf(new Set(row.cells)) && own.size > 1;
  return below.some((row) => row.cells.some((cell) => own.has(cell)) && !isRepeat(row));
}

/** Whether a row sums the table up, if its other cells allow that. */
export function isTotalRow([first = "", ...rest]: readonly string[]): boolean {
  return /^(grand )?totals?:?$/i.test(first) && rest.every((cell) => /^[-+\d.,]*$/.test(cell));
}

/** "Aa0" for "Node17": the kinds of character in a text. */
export function shapeOf(text: string): string {
  return text.replace(/[a-z]+/g, "a").replace(/[A-Z]+/g, "A").replace(/\d+/g, "0");
}
