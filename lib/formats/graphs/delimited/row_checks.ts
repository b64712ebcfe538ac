// An edge list has to earn its reading: its rows look alike, and its delimiter cuts no label.
import type { InputError } from "../../../base/errors.ts";
import { plural, quote } from "../../../base/text.ts";
import { findEndpointNames } from "../../tables/column_names.ts";
import { describeDelimiter } from "../../tables/dialect.ts";
import {
  areDistinct,
  areNumbers,
  column,
  filled,
  isCounter,
  overlap,
  recurs,
  type SampleRow,
  shapeOf,
  share,
} from "../../tables/sample_rows.ts";
import { SPACE } from "../../text/block.ts";
import { LineError } from "../../text/line_error.ts";
import { isNumber, valueOf } from "../../text/numbers.ts";
import type { ColumnPair } from "./chosen_columns.ts";
import { twoModeDoubt } from "./matrix_layout.ts";
import { beforeDict, type Table } from "./table.ts";

/** From this many columns on, a table of bare numbers has to have the rows of an edge list. */
const WIDE = 5;
/** With this share of zeroes, a wide table of numbers that has no more rows than columns is a matrix. */
const MANY_ZEROES = 0.25;

function show({ dialect }: Table, { cells }: SampleRow): string {
  return quote(cells.join(String.fromCharCode(dialect.delimiter)));
}

function widthOf(row: SampleRow): number {
  return beforeDict(row).length;
}

function pairRows({ body }: Table): SampleRow[] {
  return body.filter((row) => filled(row).length > 1);
}

function unlike(table: Table, row: SampleRow, first: SampleRow): LineError {
  return new LineError(
    row.line,
    `the rows do not look alike, as those of an edge list do: ${show(table, row)} here, but ` +
      `${show(table, first)} on line ${first.line}`,
  );
}

/** A weight may be optional, and a remark of any length, but labels in the further cells make a list. */
function raggedRow(table: Table): SampleRow | undefined {
  const rows = pairRows(table), least = table.header?.cells.length ?? 0;
  const widths = [...new Set(rows.map((row) => Math.max(least, widthOf(row))))];
  const ends = [...column(rows, 0), ...column(rows, 1)], labels = new Set(ends);
  const further = rows.flatMap((row) => beforeDict(row).slice(2));
  if (widths.length < 3 && (areNumbers(ends) || Math.max(...widths) - Math.min(...widths) < 2)) {
    return undefined;
  }
  const isLikeLabel = (cell: string): boolean =>
    labels.has(cell) || (widths.length > 3 && /^\d+$/.test(cell));
  const areRemarks = (areNumbers(ends) || overlap(rows, 0, 1) > 0.25) &&
    share(further, isLikeLabel) < 0.25;
  return areRemarks ? undefined : rows.find((row) => widthOf(row) !== widthOf(rows[0]));
}

/** The first edge below a section of other rows, such as `nodes 4` or a name for each number. */
function firstOfSection(table: Table): SampleRow | undefined {
  const rows = pairRows(table),
    isEdge = ({ cells }: SampleRow): boolean => areNumbers(cells.slice(0, 2));
  const start = rows.findIndex(isEdge), above = rows.slice(0, Math.max(0, start));
  if (start < 2 || rows.length - start < 2 || !rows.slice(start).every(isEdge)) return undefined;
  const words = above.flatMap(({ cells }) => cells.slice(0, 2)).filter((cell) =>
    /\p{L}/u.test(cell)
  );
  const areNames = isCounter(column(above, 0)) || !words.some((word) => /\d/.test(word));
  return words.length > 0 && areDistinct(words) && areNames ? rows[start] : undefined;
}

/** The complaint about a table of numbers that is some kind of matrix, if it is one. */
function matrixFault({ header, names, body }: Table): InputError | undefined {
  const width = body[0]?.cells.length ?? 0;
  if (width < WIDE) return undefined;
  const values = body.flatMap(({ cells }) => cells.slice(1)).map(valueOf);
  const isBinary = values.every((value) => value === 0 || value === 1);
  const hasNamedEnds = findEndpointNames(names) && !recurs(names, body);
  const isNearlySquare = width > WIDE && body.length <= width + 1 && !hasNamedEnds &&
    share(column(body, 1), isNumber) > 0.5 && share(values, (value) => value === 0) >= MANY_ZEROES;
  if (body.length > 2 && (isBinary || isNearlySquare)) return twoModeDoubt(body[0].line);
  if (header || width === WIDE || width <= 2 * body.length || !values.every(Number.isInteger)) {
    return undefined;
  }
  const rows = `${plural(body.length, "long row")} of numbers`;
  return new LineError(
    body[0].line,
    `${rows} is no edge list; write each edge on a line of its own`,
  );
}

/** The complaint about a header of edges below some other table, if there is one. */
function secondTable({ header, body }: Table): LineError | undefined {
  const row = body.slice(1).find(({ cells }, i) =>
    findEndpointNames(cells)?.isCertain && cells.join() !== header?.cells.join() &&
    !recurs(cells.slice(0, 2), body.toSpliced(i + 1, 1))
  );
  return row && new LineError(row.line, "another table starts here; keep only that of the edges");
}

/** The complaint about rows that are not those of an edge list, if there is one. */
export function unlikeRows(table: Table): InputError | undefined {
  const odd = raggedRow(table) ?? firstOfSection(table);
  return odd ? unlike(table, odd, pairRows(table)[0]) : secondTable(table) ?? matrixFault(table);
}

/** networkx writes its dict right after the two labels, so `Ann Lee Bo {}` has one cut in two. */
function hasLateDict(row: SampleRow): boolean {
  const cells = beforeDict(row);
  return cells.length > 2 && cells.length < filled(row).length && !cells.every(isNumber) &&
    !isNumber(cells[2]);
}

function cutLabels(table: Table, row: SampleRow): LineError {
  const delimiter = describeDelimiter(table.dialect.delimiter);
  return new LineError(
    row.line,
    `ambiguous: ${
      show(table, row)
    } could hold labels with ${delimiter} in them; quote them, or put tabs between them`,
  );
}

export function checkRows(table: Table): void {
  const cut = table.header && table.dialect.delimiter !== SPACE
    ? undefined
    : table.body.find(hasLateDict);
  const fault = cut ? cutLabels(table, cut) : unlikeRows(table);
  if (fault) throw fault;
}

/** A row in which white space seems to cut through a label. */
function cutInFirstColumns(body: readonly SampleRow[]): SampleRow | undefined {
  const isCut = (row: SampleRow): boolean => beforeDict(row).length > 2 && !isNumber(row.cells[2]);
  const cut = body.filter(isCut);
  if (cut.length === 0 || areNumbers([...column(body, 0), ...column(body, 1)])) return undefined;
  const firstNames = new Set(column(body, 0));
  const fullNames = new Set(body.map(({ cells }) => `${cells[0]} ${cells[1]}`)).size;
  const isUneven =
    new Set(body.map((row) => beforeDict(row).length).filter((width) => width > 1)).size > 1;
  // As edges, first and last names would be the same few pairs again and again.
  const arePairsFixed = overlap(body, 0, 1) === 0 && fullNames <= 1.25 * firstNames.size &&
    fullNames < 0.75 * cut.length;
  const holdsLabels = cut.some(({ cells }) => firstNames.has(cells[2]));
  const isRagged = isUneven && overlap(body, 0, 1) === 0;
  const isProse =
    share(body, ({ cells }) => cells.filter((cell) => /^\p{L}+[.,]?$/u.test(cell)).length > 4) >
      0.5;
  return isProse || arePairsFixed || holdsLabels || isRagged ? cut[0] : undefined;
}

/** Whether each end has a word on the same side of it, as in `Ann Lee Bo Ray` or `user 1 item 2`. */
function haveAdjacentWords(body: readonly SampleRow[], [a, b]: ColumnPair): boolean {
  const areWords = (index: number): boolean =>
    share(column(body, index), (cell) => /^\p{L}/u.test(cell)) > 0.9;
  const [before, after] = [areWords(a - 1) && areWords(b - 1), areWords(a + 1) && areWords(b + 1)];
  const areAlike = (step: number): boolean =>
    overlap(body, a + step, b + step) > 0 ||
    share(body, ({ cells }) => shapeOf(cells[a + step] ?? "") === shapeOf(cells[b + step] ?? "")) >
      0.5;
  return b - a > 1 && ((before && areAlike(-1)) || (after && areAlike(1)));
}

/** Refuses the columns that the evidence has chosen, if the rows show them to be parts of something else. */
export function checkColumnsAreEnds(table: Table, columns: ColumnPair): void {
  const { dialect, header, body } = table,
    areFirst = columns[0] + columns[1] === 1,
    rows = pairRows(table);
  if (dialect.delimiter === SPACE && !(header && !areFirst)) {
    const cut = areFirst ? cutInFirstColumns(body) : haveAdjacentWords(body, columns) && rows[0];
    if (cut) throw cutLabels(table, cut);
  }
  const odd = !header && !areFirst && rows.find((row) => widthOf(row) !== widthOf(rows[0]));
  if (odd && dialect.delimiter === SPACE) throw unlike(table, odd, rows[0]);
}
