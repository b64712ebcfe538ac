import { plural, quote } from "../../base/text.ts";
import type { Graph } from "../../graph/graph.ts";
import { scanRows } from "../tables/row.ts";
import { isTotalRow } from "../tables/sample_rows.ts";
import { LineError } from "../text/line_error.ts";
import type { TextInput } from "../text/text_input.ts";
import { intendedLabel, unknownLabel } from "./label_spelling.ts";
import { markOf } from "./marks.ts";
import type { SetTable } from "./set_layout.ts";

/** The labels in a table: those that a column marks, or else all. */
export async function readSetTable(
  input: TextInput,
  graph: Graph,
  table: SetTable,
): Promise<string[]> {
  const { names, column, marks, skippedLines } = table;
  const title = (index: number): string => names[index] ? quote(names[index]) : `${index + 1}`;
  const all: string[] = [], marked: string[] = [];
  let areMarks = marks !== undefined;
  await scanRows(input, table, (row) => {
    const label = intendedLabel(graph, row.text(column));
    const mark = marks && markOf(row.text(marks.column));
    if (label === undefined && isTotalRow(row.texts())) return;
    if (marks?.heading === "named" && mark === undefined) {
      throw row.error(
        `expected 0 or 1 in column ${title(marks.column)}, not ${quote(row.text(marks.column))}`,
      );
    }
    // A row that is not in the set need not be in the graph.
    if (label === undefined && marks?.heading === "named" && !mark) return;
    if (label === undefined) throw unknownLabel(row.text(column), row.line);
    areMarks &&= mark !== undefined;
    all.push(label);
    if (mark) marked.push(label);
  });
  const hasEveryVertex = all.length >= graph.vertexCount;
  if (marks && areMarks && (marks.heading === "named" || (hasEveryVertex && marked.length > 0))) {
    input.notes.add(
      `took the ${plural(marked.length, "row")} that column ${title(marks.column)} marks`,
    );
    return marked;
  }
  if (areMarks && marks?.heading === "none" && marked.length < all.length) {
    throw new LineError(
      skippedLines + 1,
      `ambiguous: column ${marks.column + 1} may mark the set; head it "seed", or remove it`,
    );
  }
  if (names.some((name, index) => index !== column && (name !== "" || index > 0))) {
    input.notes.add(`took every row of column ${title(column)}, and ignored the other columns`);
  }
  return all;
}
