// Finds the titles, the header and the names of the columns in any table: of edges, of a set or of values.
import { sum } from "../../base/statistics.ts";
import { SPACE } from "../text/block.ts";
import { isDate, isNumber, valueOf } from "../text/numbers.ts";
import { findEndpointNames, isAttributeName, isIndexName, isVertexName } from "./column_names.ts";
import type { Reading } from "./dialect.ts";
import type { Dialect } from "./row.ts";
import {
  areDistinct,
  column,
  filled,
  isCounter,
  isTotalRow,
  type SampleRow,
  sampleRows,
  shapeOf,
  share,
} from "./sample_rows.ts";

/** How many rows of titles and export details may stand above a table. */
export const MOST_TITLE_ROWS = 20;
/** A row is a header with `enough` points where a table may start, and with `certain` anywhere. */
export const HEADER_POINTS = { enough: 2, certain: 1000 };
/** In fewer rows, a column may look alike by chance. */
const FEW_ROWS = 5;
export const MOST_COLUMNS = 200;

type Rows = readonly SampleRow[];

/** What the caller knows of the table that it expects. */
export interface Evidence {
  /** For names that it looks for, or below 0 for labels. `isFirst` says that no data can be above. */
  pointsFor(cells: readonly string[], below: Rows, isFirst: boolean): number;
  /** Whether a row cannot be a title above a header. */
  isData(row: SampleRow, header: SampleRow, below: Rows): boolean;
  isTitle(row: SampleRow, below: Rows): boolean;
  /** What the user has said, if anything. */
  readonly hasHeader?: boolean;
}

/** The first rows of a table, sorted by their role. */
export interface Table {
  readonly dialect: Dialect;
  readonly titles: Rows;
  readonly header?: SampleRow;
  readonly body: Rows;
  /** The name of each column, from the header or from a comment, or none at all. */
  readonly names: readonly string[];
  /** The last line above the body, or 0. */
  readonly skippedLines: number;
}

/** pandas leaves the corner above its index empty, and by default names its columns 0, 1, ... */
function isFromPandas(cells: readonly string[], below: Rows): boolean {
  if (below.length === 0) return false;
  if (cells[0] === "") {
    return Boolean(cells[2] ? cells[1] : cells[1] === "0") && below.every(({ cells }) => cells[0]);
  }
  if (cells.length < 2 || cells[0] !== "0" || !isCounter(cells)) return false;
  // An edge between 0 and 1 would be followed by other small labels.
  const values = [0, 1].flatMap((index) => column(below, index)).filter(isNumber).map(Number);
  const headsWords = cells.some((_, index) => column(below, index).every((cell) => !isValue(cell)));
  return values.length === 0 ||
    (below.length >= FEW_ROWS && (headsWords || values.every((value) => value > cells.length + 1)));
}

function isValue(cell: string): boolean {
  return !Number.isNaN(valueOf(cell)) || isDate(cell);
}

/** How far a word stands out from the values below it. */
function contrast(cells: readonly string[], index: number, below: Rows): number {
  const cell = cells[index], values = column(below, index), isMany = below.length >= FEW_ROWS;
  if (cell === "" || isDate(cell)) return 0;
  const named = Number(isVertexName(cell) || isAttributeName(cell));
  // In few rows of mixed labels, one end may be all numbers by chance.
  if (share(values, isValue) > 0.9) return named + (isMany || index > 1 ? 2 : 1);
  if (!isMany) return named;
  const shapes = new Set(values.map(shapeOf));
  const hasOtherShape = shapes.size > 0 && (shapes.size <= 2 && !shapes.has(shapeOf(cell)) ||
    /^[a-z_]+$/.test(cell) && share(values, (value) => /^[a-z]/.test(value)) < 0.02);
  // A column of a few values, each many times over, has no new one in its first row.
  const isNewKind = index > 1 && values.length >= 2 * FEW_ROWS &&
    new Set(values).size <= values.length / FEW_ROWS && !values.includes(cell);
  // Names in a pair differ in their ending, such as "inviter" and "invitee".
  const stem = cell.slice(0, Math.max(4, cell.length - 3));
  const isPaired = cell.length >= 4 && !!cells[index + 1]?.startsWith(stem) &&
    share(values, (value) => value.startsWith(stem)) < 0.25;
  return Math.max(named, Number(hasOtherShape)) + 2 * Number(isNewKind) + 2 * Number(isPaired);
}

/** How much a row looks like a header. */
function headerPoints(
  { cells }: SampleRow,
  below: Rows,
  evidence: Evidence,
  isFirst: boolean,
): number {
  if (isFirst && isFromPandas(cells, below)) return HEADER_POINTS.certain;
  const areWords = cells.filter(Boolean).length > 1 && cells.map(valueOf).every(Number.isNaN);
  const words = areWords ? cells.slice(0, MOST_COLUMNS) : [];
  return evidence.pointsFor(cells, below, isFirst) +
    sum(words.map((_, index) => contrast(cells, index, below)));
}

/** The row with the most points, if it has enough and no data stands above it; or -1. */
function findHeader(rows: Rows, first: number, evidence: Evidence): number {
  let best = -1, most = -Infinity;
  for (const [index, row] of rows.slice(0, MOST_TITLE_ROWS).entries()) {
    const below = rows.slice(index + 1);
    if (rows.slice(0, index).some((above) => evidence.isData(above, row, below))) continue;
    // A single cell above the header is a title, or the name of a group of columns.
    const isFirst = index === 0 || index === first || row.followsGap === true ||
      (index === first + 1 && filled(rows[first]).length === 1);
    const points = headerPoints(row, below, evidence, isFirst);
    const needed = isFirst && index >= first ? HEADER_POINTS.enough : HEADER_POINTS.certain / 2;
    if (points >= needed && (points > most || row.followsGap)) [best, most] = [index, points];
  }
  return best;
}

/** Whether a row below a header gives units, with a dash or nothing where the labels would be. */
function isUnitsRow(row: SampleRow | undefined, header: SampleRow): boolean {
  const start = header.cells.findIndex(Boolean);
  return row !== undefined &&
    row.cells.slice(0, start + 2).every((cell) => /^[-–—]*$/.test(cell)) &&
    !row.cells.some(isNumber);
}

/** The names in a comment just above the first row, as SNAP, numpy and BioGRID write them. */
export function commentedNames(
  lines: readonly string[],
  { dialect, rows }: Reading,
  evidence?: Evidence,
): readonly string[] {
  const comment = /^[#%]+ *(.*)/.exec(lines[(rows[0]?.line ?? 0) - 2] ?? "")?.[1];
  const cells = sampleRows([comment ?? ""], dialect)[0]?.cells;
  if (cells?.length !== rows[0]?.cells.length || !cells) return [];
  const isKnown = (cell: string): boolean =>
    isVertexName(cell) || isIndexName(cell) || isAttributeName(cell);
  const isDelimited = dialect.delimiter !== SPACE;
  const points = isDelimited ? evidence?.pointsFor(cells, rows, true) ?? 0 : 0;
  const areNames = findEndpointNames(cells) || (isDelimited && isKnown(cells[0])) ||
    (cells.length > 2 && (points >= HEADER_POINTS.certain || share(cells, isKnown) > 0.5));
  return areNames ? cells : [];
}

/** R, and pandas with spaces, write no name above the row names. */
function alignedNames({ cells: names }: SampleRow, body: Rows): readonly string[] {
  const areWhole = (index: number): boolean =>
    column(body, index).every((cell) => /^\d+$/.test(cell));
  // Below two names, a third column may also be weights without a name. "V1" is R's own default.
  const mayBeWeights = areWhole(1) !== areWhole(2) && findEndpointNames(names) && names[0] !== "V1";
  const areRowNames = names.length === 2
    ? isCounter(column(body, 0)) && !mayBeWeights
    : areDistinct(column(body, 0));
  const isShifted = areRowNames && column(body, names.length).length > 0 &&
    body.every(({ cells }) => cells.length === names.length + 1);
  return isShifted ? ["", ...names] : names;
}

/** Sorts the first rows of a table by their role. */
export function sniffTable(lines: readonly string[], reading: Reading, evidence: Evidence): Table {
  const { dialect, rows: all } = reading, { hasHeader } = evidence;
  const rows = all.length > 1 && isTotalRow(all.at(-1)!.cells) ? all.slice(0, -1) : all;
  const top = hasHeader === false ? [] : rows.slice(0, MOST_TITLE_ROWS);
  // If the titles seem to have no end, they are all data.
  const first = Math.max(0, top.findIndex((row, i) => !evidence.isTitle(row, rows.slice(i + 1))));
  const found = top.length > 0 ? findHeader(rows, first, evidence) : -1;
  const index = found < 0 && hasHeader ? first : found, header = rows[index];
  const end = header ? index + 1 + Number(isUnitsRow(rows[index + 1], header)) : first;
  const body = rows.slice(end), titles = rows.slice(0, end).filter((row) => row !== header);
  const rest = { dialect, rows: body };
  const names = header ? alignedNames(header, body) : commentedNames(lines, rest, evidence);
  return { dialect, titles, header, body, names, skippedLines: rows[end - 1]?.line ?? 0 };
}
