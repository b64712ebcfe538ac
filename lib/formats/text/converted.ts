// Rows that were not written as a table go to the readers of tables as CSV.
import { CHUNK_BYTES, type Chunks } from "../bytes/source.ts";
import { LineError } from "./line_error.ts";
import { isNumber } from "./numbers.ts";
import { openText, type TextInput } from "./text_input.ts";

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

async function* csvOf(rows: Iterable<SourceRow>, source: Source): Chunks {
  const encoder = new TextEncoder(), { lines } = source;
  let text = "";
  try {
    for (const { line, cells } of rows) {
      const row = cells.map(csvField).join();
      for (let count = row.split(/\r\n?|\n/).length; count > 0; count--) lines.push(line);
      if ((text += `${row}\n`).length < CHUNK_BYTES) continue;
      yield encoder.encode(text);
      text = "";
    }
  } catch (error) {
    throw source.fault = error;
  }
  yield encoder.encode(text);
}

/** Lets `read` take some rows of an input as a table. Its errors and notes get the input's lines. */
export async function readAsTable<T>(
  { notes, origin }: TextInput,
  rows: Iterable<SourceRow>,
  read: (table: TextInput) => Promise<T>,
): Promise<T> {
  const source: Source = { lines: [] }, { lines } = source, chunks = csvOf(rows, source);
  try {
    notes.lineOf = (line): number => lines[line - 1] ?? line;
    return await read(
      await openText(chunks, notes, { ...origin, fileName: "", isConverted: true }),
    );
  } catch (error) {
    if (!(error instanceof LineError) || error === source.fault) throw error;
    throw new LineError(notes.lineOf(error.line), error.message);
  }
}
