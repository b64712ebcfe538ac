// Rows as programs print them: `(0, 1)`, `[[0, 1], [1, 2]]`, records in JSON, or `(0, 0) (0, 1)`.
import { chooseDialect } from "../../tables/dialect.ts";
import { rowsOf } from "../../tables/literal_rows.ts";
import { sampleRows } from "../../tables/sample_rows.ts";
import type { SourceRow } from "../../text/converted.ts";
import { LineError } from "../../text/line_error.ts";
import { type Literal, readLiteral, startsLiteral } from "../../text/literal.ts";
import type { Sample, TextInput } from "../../text/text_input.ts";
import type { Hints } from "../format.ts";

/** Two tuples of plain values, and no third. */
const TUPLE_LABELS = /^\s*\([^()]*\)[\s,;]*\([^()]*\)([\s,;]+[^\s,;(].*)?\s*$/;

function contentOf({ lines }: Sample): string[] {
  return lines.filter((line) => !/^\s*(#|\/\/|```|$)/.test(line));
}

/** Whether the rows are in brackets. They are not if a delimiter sets those off as one label. */
export function hasBracketedRows(sample: Sample, hints: Hints): boolean {
  const lines = contentOf(sample), [first = ""] = lines;
  if (!startsLiteral(first)) return false;
  if (/^\s*\{/.test(first)) {
    return lines.length > 1 &&
      lines.slice(0, 2).every((line) => /^\s*\{\s*["'].*\}\s*$/.test(line));
  }
  const [cell = "", next] = sampleRows([first], chooseDialect(sample, hints.delimiter))[0]?.cells ??
    [];
  const isCut = cell.split(/[[(]/).length > cell.split(/[\])]/).length;
  // One odd label, such as `(none`, makes no list: most lines start with a bracket, or end one.
  const isThroughout =
    lines.filter((line) => /^\s*[[({"']|[[\])},]\s*$/.test(line)).length > lines.length / 2;
  return (isCut || (next === undefined && /[\s,]/.test(cell))) &&
    (isThroughout || lines.length === 1) && !/^\(tlp\s/.test(first);
}

function* rowsByLine(values: Literal): Generator<SourceRow> {
  let row = { line: 0, cells: [] as string[] };
  for (const value of values.children()) {
    if (value.line !== row.line && row.cells.length > 0) yield row;
    if (value.line !== row.line) row = { line: value.line, cells: [] };
    row.cells.push(value.cell);
  }
  yield row;
}

/** R prints a matrix with `[,1]` above each column and `[1,]` beside each row. */
function* rowsOfPrintedMatrix(values: Literal): Generator<SourceRow> {
  for (const { line, cells } of rowsByLine(values).drop(1)) {
    if (cells[0].startsWith("(,")) {
      throw new LineError(line, "R has wrapped this matrix; save it with write.csv");
    }
    yield { line, cells: cells.slice(1) };
  }
}

export async function bracketedRows(input: TextInput): Promise<Iterable<SourceRow>> {
  const lines = contentOf(input.sample), values = await readLiteral(input);
  if (/^\s*\[,1\]/.test(lines[0])) return rowsOfPrintedMatrix(values);
  const isList = lines.length === 1 && /\)\s*,\s*\(/.test(lines[0]);
  if (TUPLE_LABELS.test(lines[0]) && !isList) return rowsByLine(values);
  if (values.children().some(({ isGroup }) => isGroup)) return rowsOf(values);
  return [{ line: values.line, cells: Array.from(values.children(), ({ cell }) => cell) }];
}
