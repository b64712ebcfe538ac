import { InputError } from "../../../base/errors.ts";
import { plural, quote, quoteSome } from "../../../base/text.ts";
import { findEndpointNames, isAttributeName, plainName } from "../../tables/column_names.ts";
import {
  areNumbers,
  column,
  isCounter,
  overlap,
  type SampleRow,
  usedColumns,
} from "../../tables/sample_rows.ts";
import { LineError } from "../../text/line_error.ts";
import { isNumber } from "../../text/numbers.ts";

export type ColumnPair = readonly [number, number];

/** Two columns that share this much of their values hold the same kind of thing. */
const CLEAR_OVERLAP = 0.25;

function areWhole(body: readonly SampleRow[], index: number): boolean {
  return column(body, index).every((cell) => /^\d+$/.test(cell));
}

/** The names above the columns. R, and pandas with spaces, write none above the row numbers. */
export function alignNames(
  names: readonly string[],
  body: readonly SampleRow[],
): readonly string[] {
  const isShifted = body.every(({ cells }) => cells.length === names.length + 1 && cells.at(-1)) &&
    isCounter(column(body, 0)) && areWhole(body, 1) === areWhole(body, 2);
  return isShifted ? ["", ...names] : names;
}

/** The column that the user chose, by name or by number from 1. */
export function resolveColumn(
  chosen: string | number,
  names: readonly string[],
  body: readonly SampleRow[],
): number {
  const width = body.reduce((most, { cells }) => Math.max(most, cells.length), names.length);
  const name = String(chosen);
  if (/^\d+$/.test(name)) {
    if (Number(name) >= 1 && Number(name) <= width) return Number(name) - 1;
    throw new InputError(
      `there is no column ${name} among ${plural(width, "column")}, counted from 1`,
    );
  }
  const index = names.includes(name)
    ? names.indexOf(name)
    : names.map(plainName).indexOf(plainName(name));
  if (index >= 0) return index;
  const known = names.length > 0 ? `the header has ${quoteSome(names)}` : "there is no header";
  throw new InputError(`no column is named ${quote(name)}; ${known}`);
}

/** The two columns that the user chose for the endpoints. */
export function resolveColumns(
  chosen: readonly (string | number)[],
  names: readonly string[],
  body: readonly SampleRow[],
): ColumnPair {
  const [first, second] = chosen.map((name) => resolveColumn(name, names, body));
  if (chosen.length !== 2 || first === second) throw new InputError("choose two different columns");
  return [first, second];
}

function isText(body: readonly SampleRow[], index: number): boolean {
  const cells = column(body, index);
  return cells.length === body.length && !cells.some(isNumber);
}

function doubt(body: readonly SampleRow[], first: ColumnPair, second: ColumnPair): LineError {
  const [a, b] = [first, second].map((pair) => pair.map((index) => index + 1).join(","));
  return new LineError(
    body[0].line,
    `ambiguous: the endpoints could be in columns ${a} or ${b}; pass --columns ${a} or --columns ${b}`,
  );
}

/** Row numbers in the first column look just like one end of each edge of a tree. */
function afterRowNumbers(
  body: readonly SampleRow[],
  [a, b, c]: number[],
  isCsv: boolean,
): ColumnPair {
  if (isText(body, b) && isText(body, c)) {
    if (overlap(body, b, c) >= CLEAR_OVERLAP) return [b, c];
    throw doubt(body, [a, b], [b, c]);
  }
  const isPath =
    body.filter(({ cells }) => Number(cells[b]) === Number(cells[a]) + 1).length >= body.length - 1;
  if (isCsv && areWhole(body, c) && !isPath && new Set(column(body, c)).size > body.length / 4) {
    throw doubt(body, [a, b], [b, c]);
  }
  return [a, b];
}

/** Refuses to take two columns with nothing in common when another pair looks like the endpoints. */
function checkAgainstOthers(body: readonly SampleRow[], used: number[]): void {
  const [a, b] = used, texts = used.slice(0, 12).filter((index) => isText(body, index));
  if (overlap(body, a, b) > 0) return;
  for (const [i, first] of texts.entries()) {
    const second = texts.slice(i + 1).find((other) => overlap(body, first, other) >= CLEAR_OVERLAP);
    if (second !== undefined) throw doubt(body, [a, b], [first, second]);
  }
}

/**
 * The columns that hold the endpoints: those that are named so, or else the first two with values.
 *
 * @param isSettled Whether the table is known to start with its endpoints.
 * @param isCsv Whether its delimiter is one that data frames are written with.
 */
export function findColumns(
  names: readonly string[],
  body: readonly SampleRow[],
  isSettled: boolean,
  isCsv: boolean,
): ColumnPair {
  const named = findEndpointNames(names);
  if (named && (named.isCertain || named.stem || named.columns[0] <= 1)) return named.columns;
  let used = usedColumns([{ line: 0, cells: names }, ...body]);
  const isIndex = (name?: string): boolean =>
    name !== undefined && /^(|index|unnamed0|row|edge(id)?)$/.test(plainName(name));
  while (used.length > 2 && isIndex(names[used[0]])) used = used.slice(1);
  const [a = 0, b = a + 1, c] = used;
  if (
    isAttributeName(names[a] ?? "") || isAttributeName(names[b] ?? "") ||
    plainName(`${names[a]}${names[b]}`) === "idlabel"
  ) {
    throw new InputError(
      `no source and target among the columns ${quoteSome(names)}; pass --columns`,
    );
  }
  if (c === undefined) return [a, b];
  if (
    body.length > 0 && body.every(({ cells }) => /^(<?[-=]+>?|[→↔–—]|pp|pd)$/.test(cells[b] ?? "-"))
  ) return [a, c];
  if (isSettled || body.length < 3 || isAttributeName(names[c] ?? "")) return [a, b];
  if (isCounter(column(body, a))) return afterRowNumbers(body, used, isCsv);
  if (!areNumbers(column(body, a)) || !areNumbers(column(body, b))) checkAgainstOthers(body, used);
  return [a, b];
}
