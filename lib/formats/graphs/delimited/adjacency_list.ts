import { InputError } from "../../../base/errors.ts";
import { plural } from "../../../base/text.ts";
import { isListHeader } from "../../tables/column_names.ts";
import { chooseDialect } from "../../tables/dialect.ts";
import { Row, scanRows } from "../../tables/row.ts";
import { filled, sampleRows } from "../../tables/sample_rows.ts";
import type { Sample } from "../../text/text_input.ts";
import type { Format, Vertices } from "../format.ts";
import { RowLabels } from "./row_labels.ts";

/** `a: b c` or `a: b, c`. */
const WITH_COLON = /^\s*[^\s:,;]+ ?:(\s|$)/;
const COLON = 0x3a, COMMA = 0x2c;

/** networkx starts an adjacency list with three comments, and the second is the time. */
function isFromNetworkx({ lines: [, second = ""] }: Sample): boolean {
  return /^# GMT \w{3} \w{3} /.test(second);
}

function checkOneListEach(lists: number, vertexCount: number): void {
  if (lists === vertexCount) return;
  throw new InputError(
    `networkx writes a line for each vertex, but here ${plural(lists, "line")} name ` +
      `${plural(vertexCount, "vertex", "vertices")}; the file is cut short, or its labels hold ` +
      "a space or a # (--format adjlist reads it as it is)",
  );
}

function hasColons({ lines }: Sample): boolean {
  const rows = lines.filter((line) => !/^\s*([#%]|$)/.test(line));
  return rows.length > 1 && rows.every((line) => WITH_COLON.test(line));
}

/** Takes the colon off the first field, and the commas off the others. */
function dropPunctuation(row: Row): void {
  for (let field = 0; field < row.count; field++) {
    const last = row.block.bytes[row.ends[field] - 1];
    if ((last === COLON && field <= 1) || last === COMMA) row.ends[field]--;
  }
}

/** A vertex and its neighbours on each line. An edge may be listed at one end or at both. */
export const ADJACENCY_LIST: Format<"adjlist"> = {
  name: "adjlist",
  title: "adjacency list",
  extensions: ["adjlist", "adj"],
  isTable: true,
  options: ["delimiter", "header"],
  recognises: (sample) => isFromNetworkx(sample) || hasColons(sample),
  async read(input, edges, hints): Promise<Vertices> {
    const { sample, notes } = input, isPunctuated = hasColons(sample);
    const dialect = chooseDialect(sample, hints.delimiter ?? (isPunctuated ? "space" : undefined));
    const rows = sampleRows(sample.lines, dialect);
    const hasHeader = hints.header ?? isListHeader(rows[0]?.cells ?? []);
    const skippedLines = hasHeader ? rows[0]?.line ?? 0 : 0;
    if (skippedLines > 0) notes.add(`skipped the header on line ${skippedLines}`);
    const row = new Row(dialect), labels = new RowLabels(rows.flatMap(filled), notes);
    const vertexAt = (field: number): number =>
      labels.vertex(row.block.bytes, row.starts[field], row.ends[field], row.line);
    let lists = 0;
    edges.expectBothEnds();
    await scanRows(input, row, () => {
      if (row.line <= skippedLines) return;
      if (isPunctuated) dropPunctuation(row);
      if (row.isEmpty(0)) throw row.error("the vertex in column 1 is missing");
      lists++;
      const vertex = vertexAt(0);
      for (let field = 1; field < row.count; field++) {
        if (!row.isEmpty(field)) edges.addEdge(vertex, vertexAt(field));
      }
    });
    row.noteComments(notes);
    if (isFromNetworkx(sample) && !hints.isChosen) checkOneListEach(lists, labels.table.count);
    return { count: labels.table.count, labels: labels.table };
  },
};
