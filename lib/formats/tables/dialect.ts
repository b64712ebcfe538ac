import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/text.ts";
import { SPACE, TAB } from "../text/block.ts";
import { isNumber } from "../text/numbers.ts";
import type { Sample } from "../text/text_input.ts";
import { findEndpointNames } from "./column_names.ts";
import type { Dialect } from "./row.ts";
import {
  areNumbers,
  column,
  filled,
  haveOneWidth,
  overlap,
  type SampleRow,
  sampleRows,
  share,
  usedColumns,
} from "./sample_rows.ts";

/** In the order of preference: the earlier a character, the rarer it is inside a field. */
const DELIMITERS = new Map(
  Object.entries({ tab: "\t", semicolon: ";", bar: "|", comma: ",", space: " " })
    .map(([name, character]) => [name, character.charCodeAt(0)]),
);
const ALIASES = new Map([["\\t", "tab"], ["pipe", "bar"], ["whitespace", "space"]]);

/** The byte that a user means by `comma`, `,` or `\t`. */
export function parseDelimiter(text: string): number {
  const named = DELIMITERS.get(ALIASES.get(text.toLowerCase()) ?? text.toLowerCase());
  if (named !== undefined) return named;
  if (/^[\t -~]$/.test(text) && !/["\d]/.test(text)) return text.charCodeAt(0);
  const names = [...DELIMITERS.keys()].join(", ");
  throw new InputError(`expected ${names} or one ASCII character as delimiter, not ${quote(text)}`);
}

/** "commas", "white space", or the character in quotes. */
export function describeDelimiter(delimiter: number): string {
  if (delimiter === SPACE) return "white space";
  const [name] = [...DELIMITERS].find(([, byte]) => byte === delimiter) ?? [];
  return name ? `${name}s` : quote(String.fromCharCode(delimiter));
}

/** The first rows as one dialect reads them. */
export interface Reading {
  readonly dialect: Dialect;
  readonly rows: readonly SampleRow[];
}

/** The first rows under each delimiter that is possible, in the order of preference. */
export function readings(
  lines: readonly string[],
  given?: string,
  base: Partial<Dialect> = {},
): Reading[] {
  const declared = /^"?sep=([\t -~])"?$/i.exec(lines[0] ?? "")?.[1];
  const chosen = given ?? declared;
  const quote = share(lines, (line) => /^'[^']+'[\s,;|]+'/.test(line)) >= 0.5 ? 0x27 : undefined;
  const text = `${lines.join("\n")} `;
  const delimiters = chosen === undefined
    ? [...DELIMITERS.values()].filter((byte) => text.includes(String.fromCharCode(byte)))
    : [parseDelimiter(chosen)];
  return delimiters.map((delimiter) => {
    const dialect = { ...base, delimiter, quote };
    return { dialect, rows: sampleRows(lines, dialect) };
  });
}

function splitRows({ rows }: Reading): SampleRow[] {
  return rows.filter(({ cells }) => cells.length > 1);
}

function hasNamedHeader({ rows }: Reading): boolean {
  return rows.slice(0, 5).some(({ cells }) => findEndpointNames(cells)?.isCertain);
}

/** How many rows start with two numbers. In a regular table, an empty cell does not count against. */
function numberPairs(reading: Reading): number {
  const rows = splitRows(reading), isRegular = haveOneWidth(rows);
  const [first = 0, second = 1] = usedColumns(rows);
  const fits = (cell = ""): boolean => isNumber(cell) || (isRegular && cell === "");
  return rows.filter(({ cells }) => fits(cells[first]) && fits(cells[second])).length;
}

/** Whether tabs only line the columns up, so that several in a row are one delimiter. */
function isAlignedWithTabs({ dialect, rows }: Reading): boolean {
  const hasSameWordCount = (row: SampleRow): boolean =>
    filled(row).length === filled(rows[0]).length && !row.cells.join().includes(" ");
  return dialect.delimiter === TAB && !haveOneWidth(rows) && rows.every(hasSameWordCount);
}

/** Whether a less preferred delimiter gives endpoints where the preferred one gives scraps. */
function beats(challenger: Reading, preferred: Reading): boolean {
  const rows = splitRows(challenger), delimiter = String.fromCharCode(preferred.dialect.delimiter);
  if (overlap(preferred.rows, 0, 1) > 0 || rows.length < splitRows(preferred).length) return false;
  const isClean = rows.every(({ cells }) => !cells.slice(0, 2).join("").includes(delimiter));
  if (isClean && challenger.dialect.delimiter !== SPACE) return true;
  if (preferred.dialect.delimiter === TAB && !areNumbers(column(preferred.rows, 1))) return false;
  return haveOneWidth(rows) && overlap(rows, 0, 1) >= 0.25;
}

/** The attribute dicts of networkx are full of commas and spaces that mean nothing to a table. */
export function withoutDicts(lines: readonly string[]): string[] {
  return lines.map((line) => line.replace(/(?<=[\s,;|])(\{['"].*|"\{(['"].*)?\}"$)/, "{}"));
}

/** How to cut the lines of a graph's table: as `delimiter` says, or else as its first rows show. */
export function chooseDialect(sample: Sample, delimiter?: string): Dialect {
  const all = readings(withoutDicts(sample.lines), delimiter);
  if (all.length === 1) return all[0].dialect;
  const most = Math.max(1, ...all.map((reading) => splitRows(reading).length));
  const viable = all.filter((reading) =>
    2 * splitRows(reading).length >= most && !isAlignedWithTabs(reading)
  );
  if (viable.length === 0) return all.at(-1)!.dialect;
  const [numeric] = viable.toSorted((a, b) => numberPairs(b) - numberPairs(a));
  const chosen = viable.find(hasNamedHeader) ??
    (2 * numberPairs(numeric) > most ? numeric : undefined) ??
    viable.reduce((preferred, next) => beats(next, preferred) ? next : preferred);
  return chosen.dialect;
}
