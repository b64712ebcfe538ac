// Where a table lists the neighbours of a vertex: in all further cells, in numbered columns, or in one cell.
import { isListHeader, isListName, isVertexName, plainName } from "../../tables/column_names.ts";
import { type Reading, readings } from "../../tables/dialect.ts";
import type { Dialect } from "../../tables/row.ts";
import {
  areDistinct,
  column,
  filled,
  haveOneWidth,
  isCounter,
  type SampleRow,
  share,
} from "../../tables/sample_rows.ts";
import { MISSING } from "../../text/amounts.ts";
import { SPACE } from "../../text/block.ts";
import { isNumber } from "../../text/numbers.ts";
import type { Sample } from "../../text/text_input.ts";
import type { Hints, Likelihood } from "../format.ts";
import type { Table } from "./table.ts";

const FEW_ROWS = 5, MOST_COLUMNS = 40, LEAST_VARIETY = 0.25;
/** What R, pandas and spreadsheets call columns that have no names. */
const DEFAULT_STEM = /^(v|x|col(umn)?|field|var|unnamed)$/;

/** A table in which only some columns hold neighbours. */
export interface ListLayout {
  readonly dialect: Dialect;
  readonly skippedLines: number;
  readonly head: number;
  readonly columns: readonly number[];
  /** The neighbours in one of their cells. */
  readonly split: (cell: string) => string[];
}

function isWhole(cell: string): boolean {
  return /^\d+$/.test(cell);
}

/** The column that has each vertex once, and names most of the neighbours; and the share that it names. */
function findHead(
  body: readonly SampleRow[],
  columns: readonly number[],
  neighbours: readonly string[],
): [number, number] {
  const shares = body[0].cells.slice(0, MOST_COLUMNS).map((_, index) => {
    const heads = new Set(column(body, index));
    return columns.includes(index) || heads.size < body.length
      ? -1
      : share(neighbours, (cell) => heads.has(cell));
  });
  return [shares.indexOf(Math.max(...shares)), Math.max(...shares)];
}

/** `student,friend1,friend2,friend3`. */
function inNumberedColumns({ dialect, rows: [header, ...body] }: Reading): ListLayout | undefined {
  const stems = Map.groupBy(
    header.cells.keys(),
    (index) => /^(\p{L}+)\d+$/u.exec(plainName(header.cells[index]))?.[1],
  );
  const groups = [...stems].flatMap(([stem, columns]) => {
    if (!stem || DEFAULT_STEM.test(stem) || columns.length < 2) return [];
    const cells = columns.flatMap((index) => column(body, index));
    const neighbours = cells.filter((cell) => !MISSING.test(cell));
    const [head, known] = findHead(body, columns, neighbours);
    const leastKnown = neighbours.length < columns.length * body.length ? 0.5 : 0.9;
    // Ratings from 1 to 5 may be labels too, but only of a few vertices.
    const variety = new Set(neighbours).size / Math.min(body.length, neighbours.length);
    const isList = isListName(`${stem}1`)
      ? known >= 0
      : columns.length > 2 && known >= leastKnown && variety >= LEAST_VARIETY;
    const isHeader = !neighbours.some((cell) => plainName(cell).startsWith(stem));
    return isHeader && isList ? [{ head, columns, variety }] : [];
  });
  const [best] = groups.sort((a, b) => b.variety - a.variety);
  return best && { ...best, dialect, skippedLines: header.line, split: (cell) => [cell] };
}

function splitterFor(cells: readonly string[]): (cell: string) => string[] {
  const separator = [..."|;,"].find((mark) => cells.some((cell) => cell.includes(mark))) ?? /\s+/;
  return (cell) =>
    cell.replace(/^[[{](.*)[\]}]$/s, "$1").split(separator).map((part) =>
      part.trim().replace(/^(['"])(.*)\1$/s, "$2")
    ).filter(Boolean);
}

/** `0,"[1, 2]"` or `ann,bo;cy`. */
function inOneCell({ dialect, rows }: Reading, hasHeader?: boolean): ListLayout | undefined {
  const [{ cells: first, line }, ...body] = rows;
  for (const index of first.slice(0, MOST_COLUMNS).keys()) {
    const cells = column(body, index), split = splitterFor(cells), lists = cells.map(split);
    const lengths = new Set(lists.map(({ length }) => length));
    if (
      lengths.size < 2 || Math.max(...lengths) < 3 || cells.some((cell) => /^\{['"].*:/.test(cell))
    ) continue;
    const neighbours = lists.flat(), [head, known] = findHead(body, [index], neighbours);
    const areBracketed = cells.every((cell) => /^[[{]/.test(cell));
    const isPlain = (first.length === 2 || isListName(first[index])) &&
      (areBracketed || isListName(first[index]) ||
        [...neighbours, ...column(body, head)].every(isWhole));
    if (known < (isPlain ? 0 : 0.5)) continue;
    const isNamed = isVertexName(first[head]) || isListName(first[index]) ||
      (areBracketed && !/^[[{]/.test(first[index])) ||
      ![first[head], ...split(first[index])].some((cell) =>
        isNumber(cell) || neighbours.includes(cell) || column(body, head).includes(cell)
      );
    return {
      dialect,
      skippedLines: (hasHeader ?? isNamed) ? line : 0,
      head,
      columns: [index],
      split,
    };
  }
}

/** The layout of a regular table that holds lists, if it is one. */
export function findListLayout(
  { lines }: Sample,
  { delimiter, header }: Hints,
): ListLayout | undefined {
  for (const reading of readings(lines, delimiter)) {
    const { rows, dialect } = reading;
    if (rows.length < 3 || rows[0].cells.length < 2) continue;
    const layout = (header !== false ? inNumberedColumns(reading) : undefined) ??
      (dialect.delimiter !== SPACE && haveOneWidth(rows) ? inOneCell(reading, header) : undefined);
    if (layout) return layout;
  }
}

/** How many neighbours name the vertex back, or -1 if one fails to. */
function countAnswers(lists: readonly string[][], isWholeFile: boolean): number {
  const neighbours = new Map(lists.map(([vertex, ...others]) => [vertex, new Set(others)]));
  const answers = lists.flatMap(([vertex, ...others]) =>
    others.map((other) => other !== vertex && neighbours.get(other)?.has(vertex))
  );
  return answers.includes(false) || (isWholeFile && answers.includes(undefined))
    ? -1
    : answers.filter(Boolean).length;
}

/** Whether every further column of a regular table ranges over the vertices, as the nearest neighbours do. */
function couldBeRegular(lists: readonly string[][], isWholeFile: boolean): boolean {
  const heads = lists.map(([vertex]) => vertex), known = new Set(heads), [[, ...first]] = lists;
  // Further down, the neighbours may all lie beyond the sample.
  const isVertex = (cell: string): boolean =>
    known.has(cell) || (!isWholeFile && isWhole(cell) && isCounter(heads));
  const columns = first.slice(0, MOST_COLUMNS).map((_, index) =>
    lists.map((cells) => cells[index + 1])
  );
  const tops = columns.map((cells) => Math.max(...cells.map(Number)));
  return columns.length > 2 && lists.length >= FEW_ROWS &&
    !(Math.max(...tops) > 2 * Math.min(...tops)) &&
    columns.every((cells) => cells.every(isVertex) && new Set(cells).size > 0.4 * lists.length);
}

/** Whether the cells after the second are further neighbours of the first. */
function hasListsInRows(body: readonly SampleRow[], isWholeFile: boolean): Likelihood {
  const lists = body.map(filled),
    further = lists.flatMap((cells) => cells.slice(2)),
    heads = column(body, 0);
  if (further.length === 0 || further.some((cell) => cell.startsWith("{")) || !areDistinct(heads)) {
    return "no";
  }
  if (body.some(({ cells }, i) => !cells.slice(0, lists[i].length).every(Boolean))) return "no";
  const labels = lists.flatMap((cells) => cells.slice(0, 2)), known = new Set(labels);
  const areLikeLabels = labels.every(isWhole)
    ? further.every(isWhole)
    : labels.some(isNumber) || !further.some(isNumber);
  const isMany = body.length >= FEW_ROWS,
    givesDegrees = isMany && lists.every((cells) => Number(cells[1]) === cells.length - 2);
  if (!areLikeLabels || givesDegrees) return "no";
  const widths = new Set(lists.map(({ length }) => length)),
    answers = countAnswers(lists, isWholeFile);
  if (answers >= 2 * FEW_ROWS) return "surely";
  if (widths.size === 1) return answers > 0 || couldBeRegular(lists, isWholeFile) ? "maybe" : "no";
  const knownShare = share(further, (cell) => known.has(cell));
  // A weight after each neighbour would make every width odd.
  const isRagged = isMany && Math.max(...widths) > 3 && widths.size > 2 &&
    lists.some(({ length }) => length % 2 === 0);
  if (isRagged && (knownShare >= 0.75 || isCounter(heads))) return "surely";
  // A spreadsheet pads its rows to one width, and so does a table with an optional column.
  return !haveOneWidth(body) || knownShare >= 0.5 ? "maybe" : "no";
}

export function isAdjacencyList(sample: Sample, { header, body }: Table, hints: Hints): Likelihood {
  if (findListLayout(sample, hints)) return "surely";
  if (header && !isListHeader(header.cells)) return "no";
  // `N N M` is the size of a matrix, and no vertex that lists itself.
  const [rows, columns, ...rest] = body[0]?.cells ?? [];
  const hasSizeLine = rest.length === 1 && rows === columns && isWhole(rows);
  return hasListsInRows(body.slice(Number(hasSizeLine)), sample.isWhole);
}
