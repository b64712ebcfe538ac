// A small table whose first row names its columns, such as the instances of an experiment.
import { InputError } from "../../base/errors.ts";
import { quote } from "../../base/text.ts";
import { LineError } from "../text/line_error.ts";
import type { TextInput } from "../text/text_input.ts";
import { readings } from "./dialect.ts";
import { scanRows } from "./row.ts";

const COMMA = 0x2c;

export interface NamedRow {
  readonly line: number;
  /** The cells that are not empty, by the names of their columns in lower case. */
  readonly cells: ReadonlyMap<string, string>;
}

/** Reads a table in the dialect under which its header has the column `needed`. */
export async function readNamedRows(input: TextInput, needed: string): Promise<NamedRow[]> {
  const namesOf = (cells: readonly string[]): string[] => cells.map((cell) => cell.toLowerCase());
  const { lines } = input.sample;
  const dialect = [...readings(lines), ...readings(lines, ",")].filter(({ rows }) =>
    namesOf(rows[0]?.cells ?? []).includes(needed)
  )
    // Paths may hold spaces, so those are no delimiter if the header has a single column.
    .find(({ dialect, rows }) => rows[0].cells.length > 1 || dialect.delimiter === COMMA)?.dialect;
  if (!dialect) {
    throw new InputError(`its first row must name the columns, one of them ${quote(needed)}`);
  }
  const rows: NamedRow[] = [];
  let names: string[] | undefined;
  await scanRows(input, { dialect }, (row) => {
    const texts = row.texts();
    if (!names) {
      names = namesOf(texts);
      const twice = names.find((name, i) => name !== "" && names!.indexOf(name) < i);
      if (twice) throw new LineError(row.line, `two columns are named ${quote(twice)}`);
      return;
    }
    const stray = texts.slice(names.length).find(Boolean);
    if (stray) {
      throw new LineError(
        row.line,
        `${
          quote(stray)
        } stands beyond the last column; put quotes around a cell that holds the delimiter`,
      );
    }
    const cells = texts.map((text, i) => [names![i], text] as const).filter(([name, text]) =>
      name && text
    );
    rows.push({ line: input.notes.lineOf(row.line), cells: new Map(cells) });
  });
  return rows;
}
