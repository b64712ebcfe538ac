import { isNumber } from "../text/numbers.ts";
import {
  areNumbers,
  column,
  filled,
  recurs,
  type SampleRow,
  shapeOf,
  usedColumns,
} from "./sample_rows.ts";

/** How many rows of titles and export details may stand above a table. */
export const MOST_TITLE_ROWS = 20;

/** Whether a row below a header gives units, with a dash or nothing where the labels would be. */
export function isUnitsRow(row: SampleRow | undefined, header: SampleRow | undefined): boolean {
  const isBlank = (cell: string): boolean => /^[-–—]*$/.test(cell);
  const start = Math.max(0, header?.cells.findIndex(Boolean) ?? 0);
  return row !== undefined && row.cells.slice(0, start + 2).every(isBlank) &&
    !row.cells.some(isNumber);
}

/** Whether a row sums the table up, if its other cells allow that. */
export function isTotalRow([first = "", ...rest]: readonly string[]): boolean {
  return /^(grand )?totals?:?$/i.test(first) && rest.every((cell) => /^[-+\d.,]*$/.test(cell));
}

/** Whether a row is a title or a detail of the export, by how it differs from the rows below. */
function isTitle(row: SampleRow, below: readonly SampleRow[]): boolean {
  const cells = filled(row), ends = cells.slice(0, 2);
  if (ends.every(isNumber)) return false;
  // More titles may follow, so it is the later rows that show what the table is like.
  const pairs = below.filter((row) => filled(row).length > 1);
  const later = pairs.slice(Math.min(MOST_TITLE_ROWS, pairs.length >> 1));
  if (later.length === 0) return false;
  const labels = usedColumns(later).slice(0, 2).flatMap((index) => column(later, index));
  const width = filled(later[0]).length;
  const wordCount = ends.join(" ").replace(/\s#.*/, "").split(/\s+/).length;

  const isProse = wordCount > ends.length && !labels.some((label) => label.includes(" "));
  const hasOtherWidth = cells.length !== width &&
    later.every((row) => filled(row).length === width);
  const isSetOff = below[0].followsGap;
  if (areNumbers(labels)) {
    return (isSetOff || hasOtherWidth || isProse) && !recurs(cells.slice(0, 1), later);
  }
  if (wordCount < 2 || recurs(ends, below)) return false;
  if (isSetOff) {
    const shapes = new Set(labels.map(shapeOf));
    return isProse || hasOtherWidth || ends.some((cell) => !shapes.has(shapeOf(cell)));
  }
  const isSentence = cells.length > width + 1 &&
    !cells.slice(2).some((cell) => /^[{\d]/.test(cell));
  return (isProse && cells.length === 1) || (hasOtherWidth && isSentence);
}

/** How many of the first rows are titles. If that seems to have no end, they are all data. */
export function countTitles(rows: readonly SampleRow[]): number {
  const top = rows.slice(0, MOST_TITLE_ROWS);
  return Math.max(0, top.findIndex((row, i) => !isTitle(row, rows.slice(i + 1))));
}
