// Texts that are made from an input: a range of its lines, or CSV for rows that were not written as a table.
import { CHUNK_BYTES, type Chunks } from "../bytes/source.ts";
import { LineError } from "./line_error.ts";
import { isNumber } from "./numbers.ts";
import { openText, type Origin, type TextInput } from "./text_input.ts";

/** Some cells, and the line that they come from. */
export interface SourceRow {
  readonly line: number;
  readonly cells: readonly string[];
}

/** Text is quoted, so that nothing in it is taken for a delimiter. A comment stays one. */
export function csvField(text: string): string {
  return text === "" || isNumber(text) || /^# [^",\r\n]*$/.test(text)
    ? text
    : `"${text.replaceAll('"', '""')}"`;
}

/** The line that each line of the CSV comes from, and the error that ended its rows, if one did. */
interface Source {
  readonly lines: number[];
  fault?: unknown;
}

/** Many short texts, in chunks of the usual size. */
export function* encoded(texts: Iterable<string>): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  let joined = "";
  for (const text of texts) {
    if ((joined += text).length < CHUNK_BYTES) continue;
    yield encoder.encode(joined);
    joined = "";
  }
  yield encoder.encode(joined);
}

async function* csvOf(rows: Iterable<SourceRow>, source: Source): Chunks {
  const textOf = ({ line, cells }: SourceRow): string => {
    const row = cells.map(csvField).join();
    for (let count = row.split(/\r\n?|\n/).length; count > 0; count--) source.lines.push(line);
    return `${row}\n`;
  };
  try {
    yield* encoded(Iterator.from(rows).map(textOf));
  } catch (error) {
    throw source.fault = error;
  }
}

/** Lets `read` take a text that is made from an input. Its errors and notes get the input's lines. */
async function readDerived<T>(
  { notes }: TextInput,
  derived: { chunks: Chunks; origin: Origin; source?: Source; lineOf(line: number): number },
  read: (text: TextInput) => Promise<T>,
): Promise<T> {
  const outerLineOf = notes.lineOf;
  try {
    notes.lineOf = (line): number => outerLineOf(derived.lineOf(line));
    return await read(await openText(derived.chunks, notes, derived.origin));
  } catch (error) {
    if (!(error instanceof LineError) || error === derived.source?.fault) throw error;
    throw new LineError(derived.lineOf(error.line), error.message);
  }
}

/** Lets `read` take some rows of an input as a table. */
export function readAsTable<T>(
  input: TextInput,
  rows: Iterable<SourceRow>,
  read: (table: TextInput) => Promise<T>,
): Promise<T> {
  const source: Source = { lines: [] };
  const origin = { ...input.origin, fileName: "", isConverted: true };
  const lineOf = (line: number): number => source.lines[line - 1] ?? line;
  return readDerived(input, { chunks: csvOf(rows, source), origin, source, lineOf }, read);
}

async function* linesBetween(input: TextInput, first: number, last: number): Chunks {
  const encoder = new TextEncoder();
  let line = 1, endedInReturn = false;
  for await (const piece of input.pieces()) {
    const parts: string[] = piece.slice(+(endedInReturn && piece[0] === "\n")).split(/\r\n?|\n/);
    const kept = parts.slice(Math.max(0, first - line), Math.max(0, last - line + 1));
    yield encoder.encode(kept.join("\n"));
    line += parts.length - 1;
    if (line > last) return;
    endedInReturn = piece ? piece.endsWith("\r") : endedInReturn;
  }
}

/** Lets `read` take just the lines from `first` to `last` of an input. */
export function readLineRange<T>(
  input: TextInput,
  [first, last]: readonly [number, number],
  read: (text: TextInput) => Promise<T>,
): Promise<T> {
  const chunks = linesBetween(input, first, last);
  const lineOf = (line: number): number => line + first - 1;
  return readDerived(input, { chunks, origin: input.origin, lineOf }, read);
}
