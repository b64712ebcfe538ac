import { InputError } from "../../../base/errors.ts";
import { plural } from "../../../base/text.ts";
import type { LabelTable } from "../../../graph/label_table.ts";
import { isListHeader } from "../../tables/column_names.ts";
import { chooseDialect } from "../../tables/dialect.ts";
import { type Row, scanRows } from "../../tables/row.ts";
import { column, filled, sampleRows } from "../../tables/sample_rows.ts";
import { isMissingText } from "../../text/amounts.ts";
import type { Sample, TextInput } from "../../text/text_input.ts";
import type { EdgeSink } from "../edge_sink.ts";
import type { Format, Hints, Vertices } from "../format.ts";
import { findListLayout, type ListLayout } from "./list_layout.ts";
import { RowLabels } from "./row_labels.ts";

/** `a: b c`, `a: b, c` or `a [b, c]`. */
const PUNCTUATED = /^\s*[^\s:,;]+( ?:(\s|$)| \[.*\]$)/, BRACKETED = /\s\[.*\]\s*$/;
const COLON = 0x3a, COMMA = 0x2c, OPENERS = [0x5b, 0x27, 0x22], CLOSERS = [0x5d, 0x27, 0x22];

/** networkx starts an adjacency list with three comments, and the second is the time. */
function isFromNetworkx({ lines: [, second = ""] }: Sample): boolean {
  return /^# GMT \w{3} \w{3} /.test(second);
}

function checkOneListEach(lists: number, vertexCount: number): void {
  if (lists === vertexCount) return;
  throw new InputError(
    `networkx writes a line for each vertex, but here ${plural(lists, "line")} name ` +
      `${plural(vertexCount, "vertex", "vertices")}; the file is cut short, or its labels hold ` +
      "a space or a #",
  );
}

function everyRow({ lines }: Sample, pattern: RegExp): boolean {
  const rows = lines.filter((line) => !/^\s*([#%]|$)/.test(line));
  return rows.length > 1 && rows.every((line) => pattern.test(line));
}

/** Takes the colon off the first field, and the commas, brackets and quotes off the others. */
function dropPunctuation(
  { count, starts, ends, block: { bytes } }: Row,
  isBracketed: boolean,
): void {
  for (let field = 0; field < count; field++) {
    const last = bytes[ends[field] - 1];
    if ((last === COLON && field <= 1) || last === COMMA) ends[field]--;
    if (!isBracketed) continue;
    while (starts[field] < ends[field] && OPENERS.includes(bytes[starts[field]])) starts[field]++;
    while (starts[field] < ends[field] && CLOSERS.includes(bytes[ends[field] - 1])) ends[field]--;
  }
}

/** Every further field of a row is a neighbour. */
async function readRows(input: TextInput, edges: EdgeSink, hints: Hints): Promise<LabelTable> {
  const { sample, notes } = input;
  const isPunctuated = everyRow(sample, PUNCTUATED), isBracketed = everyRow(sample, BRACKETED);
  const dialect = chooseDialect(sample, hints.delimiter ?? (isPunctuated ? "space" : undefined));
  const rows = sampleRows(sample.lines, dialect);
  const hasHeader = hints.header ?? isListHeader(rows[0]?.cells ?? []);
  const skippedLines = hasHeader ? rows[0]?.line ?? 0 : 0;
  if (skippedLines > 0) notes.add(`skipped the header on line ${skippedLines}`);
  const labels = new RowLabels(rows.flatMap(filled), notes);
  let lists = 0;
  await scanRows(input, { dialect, skippedLines }, (row) => {
    if (isPunctuated) dropPunctuation(row, isBracketed);
    if (row.isEmpty(0)) throw row.error("the vertex in column 1 is missing");
    lists++;
    const vertex = labels.at(row, 0);
    for (let field = 1; field < row.count; field++) {
      if (!row.isEmpty(field)) edges.addEdge(vertex, labels.at(row, field));
    }
  });
  if (isFromNetworkx(sample) && !hints.isChosen) checkOneListEach(lists, labels.table.count);
  return labels.table;
}

/** Some columns hold the neighbours, and may be empty or NA. */
async function readColumns(
  input: TextInput,
  edges: EdgeSink,
  layout: ListLayout,
): Promise<LabelTable> {
  const { dialect, skippedLines, head, columns, split } = layout, { sample, notes } = input;
  const labels = new RowLabels(column(sampleRows(sample.lines, dialect), head), notes);
  const encoder = new TextEncoder();
  if (skippedLines > 0) notes.add(`skipped the header on line ${skippedLines}`);
  const places = columns.map((index) => index + 1).join(", ");
  notes.add(`took the vertices from column ${head + 1}, and their neighbours from ${places}`);
  await scanRows(input, layout, (row) => {
    if (row.isEmpty(head)) throw row.error(`the vertex in column ${head + 1} is missing`);
    const vertex = labels.at(row, head), cells = columns.map((index) => row.text(index));
    for (const label of cells.filter((cell) => cell && !isMissingText(cell)).flatMap(split)) {
      const bytes = encoder.encode(label);
      edges.addEdge(vertex, labels.vertex(bytes, 0, bytes.length, row.line));
    }
  });
  return labels.table;
}

/** A vertex and its neighbours on each line. An edge may be listed at one end or at both. */
export const ADJACENCY_LIST: Format<"adjlist"> = {
  name: "adjlist",
  title: "adjacency list",
  extensions: ["adjlist", "adj"],
  isTable: true,
  options: ["delimiter", "header"],
  recognises: (sample) => isFromNetworkx(sample) || everyRow(sample, PUNCTUATED),
  async read(input, edges, hints): Promise<Vertices> {
    const layout = this.recognises!(input.sample, hints.extension)
      ? undefined
      : findListLayout(input.sample, hints);
    edges.expectBothEnds();
    const labels =
      await (layout ? readColumns(input, edges, layout) : readRows(input, edges, hints));
    return { count: labels.count, labels };
  },
};
