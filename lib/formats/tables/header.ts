import { sum } from "../../base/statistics.ts";
import { isDate, isNumber, valueOf } from "../text/numbers.ts";
import { findEndpointNames, isAttributeName, isVertexName, plainName } from "./column_names.ts";
import {
  column,
  filled,
  isCounter,
  recurs,
  type SampleRow,
  shapeOf,
  share,
} from "./sample_rows.ts";
import { countTitles, isUnitsRow, MOST_TITLE_ROWS } from "./titles.ts";

/** In fewer rows of mixed labels, one end may be all numbers by chance. */
const FEW_ROWS = 5;

/** The rows of a table, sorted by their role. */
export interface Sections {
  readonly titles: readonly SampleRow[];
  readonly header?: SampleRow;
  readonly body: readonly SampleRow[];
}

/** Whether a row names its endpoints, in words that are not labels like those below. */
function namesEndpoints(
  cells: readonly string[],
  below: readonly SampleRow[],
  isFirst: boolean,
): boolean {
  const found = findEndpointNames(cells);
  if (!found) return false;
  const { columns, isCertain, stem } = found, names = columns.map((index) => cells[index]);
  if (isCertain) return isFirst || !recurs(names, below);
  const isAlike = (label: string): boolean =>
    stem ? plainName(label).startsWith(stem) : names[0].length === 1 && /^\D$/.test(label);
  return (isFirst || isVertexName(stem ?? "")) && below.length > 0 && !recurs(names, below) &&
    !columns.some((index) => column(below, index).some(isAlike));
}

/** pandas leaves the corner above its index empty, and by default names its columns 0, 1, ... */
function isFromPandas(cells: readonly string[], below: readonly SampleRow[]): boolean {
  if (cells[0] === "") return Boolean(cells[1] && cells[2]) && below.every(({ cells }) => cells[0]);
  if (cells[0] !== "0" || !isCounter(cells)) return false;
  // An edge between 0 and 1 would be followed by other small labels.
  const values = [0, 1].flatMap((index) => column(below, index)).filter(isNumber).map(Number);
  const headsWords = cells.some((_, index) =>
    share(column(below, index), (cell) => Number.isNaN(valueOf(cell))) === 1
  );
  return values.length === 0 ||
    (below.length >= FEW_ROWS && (headsWords || values.every((value) => value > cells.length + 1)));
}

function commonStart(first: string, second: string): string {
  let length = 0;
  while (length < first.length && first[length] === second[length]) length++;
  return first.slice(0, length);
}

/** Whether a row's words are unlike all below them, in two ways or in two columns. */
function standsApart(cells: readonly string[], below: readonly SampleRow[]): boolean {
  if (below.length < FEW_ROWS || recurs(cells, below)) return false;
  const signs = cells.slice(0, 200).map((cell, index) => {
    const values = column(below, index), shapes = new Set(values.map(shapeOf));
    const hasOtherShape = shapes.size > 0 && shapes.size <= 2 && !shapes.has(shapeOf(cell));
    // A column of a few values, each many times over, has no new one in its first row.
    const isNewKind = index > 1 && values.length >= 2 * FEW_ROWS &&
      new Set(values).size <= values.length / FEW_ROWS;
    // Names in a pair differ in their ending, such as "inviter" and "invitee".
    const stem = commonStart(cell, cells[index + 1] ?? "");
    const isPaired = stem.length >= Math.max(4, cell.length - 3) &&
      share(values, (value) => value.startsWith(stem)) < 0.25;
    return Number(hasOtherShape) + 2 * Number(isNewKind) + 2 * Number(isPaired);
  });
  return sum(signs) >= 2;
}

/** Whether a row holds words above a column of numbers or dates. */
function headsNumbers(cells: readonly string[], below: readonly SampleRow[]): boolean {
  const isValue = (cell: string): boolean => !Number.isNaN(valueOf(cell)) || isDate(cell);
  const isNumeric = cells.slice(0, 200).map((cell, index) =>
    cell !== "" && !isDate(cell) && share(column(below, index), isValue) > 0.9
  );
  const mayBeChance = below.length < FEW_ROWS && isNumeric[0] !== isNumeric[1];
  return isNumeric.includes(true, mayBeChance ? 2 : 0);
}

/** Whether the first of these rows is a header. */
function startsWithHeader([row, ...below]: readonly SampleRow[]): boolean {
  const names = row ? filled(row) : [];
  const isName = (cell: string): boolean => isVertexName(cell) || isAttributeName(cell);
  if (names.length < 2) return false;
  if (below.length === 0) {
    const known = names.filter((cell) => isName(cell) || /^id\d$/.test(plainName(cell)));
    return known.length >= 2 && !names.some(isNumber);
  }
  if (namesEndpoints(row.cells, below, true) || isFromPandas(row.cells, below)) return true;
  if (names.some(isNumber) || recurs(names.slice(0, 2), below)) return false;
  return headsNumbers(row.cells, below) || names.filter(isName).length >= 2 ||
    standsApart(row.cells, below);
}

/** The first row with the given names, or else with known ones, if no edge stands above it; or -1. */
function findNamedRow(rows: readonly SampleRow[], names: readonly string[]): number {
  const isNamed = ({ cells, followsGap }: SampleRow, i: number): boolean => {
    if (names.length > 0) {
      return names.every((name) => cells.map(plainName).includes(plainName(name)));
    }
    return namesEndpoints(cells, rows.slice(i + 1), i === 0) ||
      (followsGap === true && startsWithHeader(rows.slice(i)));
  };
  const index = rows.slice(0, MOST_TITLE_ROWS).findIndex(isNamed);
  const isEdge = (row: SampleRow): boolean => {
    const ends = filled(row).slice(0, 2);
    return filled(row).length >= filled(rows[index]).length &&
      (ends.every(isNumber) || recurs(ends, rows.slice(index + 1)));
  };
  return index > 0 && rows.slice(0, index).some(isEdge) ? -1 : index;
}

function splitAtHeader(rows: readonly SampleRow[], index: number): Sections {
  const end = index + (isUnitsRow(rows[index + 1], rows[index]) ? 2 : 1), header = rows[index];
  return {
    titles: rows.slice(0, end).filter((row) => row !== header),
    header,
    body: rows.slice(end),
  };
}

/**
 * Finds the titles and the header above the edges.
 *
 * @param hasHeader What the user said, if anything.
 * @param names Names that the header has to hold.
 */
export function findSections(
  rows: readonly SampleRow[],
  hasHeader?: boolean,
  names: readonly string[] = [],
): Sections {
  if (hasHeader === false || rows.length === 0) return { titles: [], body: rows };
  const named = findNamedRow(rows, names);
  if (named >= 0) return splitAtHeader(rows, named);
  const first = countTitles(rows), below = rows.slice(first + 1);
  // A single cell above the header is a title, or the name of a group of columns.
  const isLone = filled(rows[first]).length === 1 && !recurs(rows[first].cells, below);
  if (isLone && startsWithHeader(below)) return splitAtHeader(rows, first + 1);
  if (hasHeader || names.length > 0 || startsWithHeader(rows.slice(first))) {
    return splitAtHeader(rows, first);
  }
  return { titles: rows.slice(0, first), body: rows.slice(first) };
}
