// A table with a row for each vertex, under the user's own names for its columns.
import { InputError } from "../../base/errors.ts";
import { formatCount, plural, quote, quoteSome } from "../../base/text.ts";
import type { Graph } from "../../graph/graph.ts";
import { LabelTable } from "../../graph/label_table.ts";
import { Cells, type VertexRows } from "../tables/cells.ts";
import { scanRows } from "../tables/row.ts";
import { isTotalRow } from "../tables/sample_rows.ts";
import type { Table } from "../tables/sniffer.ts";
import { checkWidth, isMissingText } from "../text/amounts.ts";
import { readAsTable } from "../text/converted.ts";
import { readLiteral } from "../text/literal.ts";
import { withoutFloatSpelling } from "../text/numbers.ts";
import type { TextInput } from "../text/text_input.ts";
import { KnownLabels } from "./known_labels.ts";
import { intendedLabel } from "./label_spelling.ts";
import { findVertexData, isLiteral, vertexRows } from "./vertex_literal.ts";

export interface VertexTable extends VertexRows {
  /** The labels that the graph lacks. Their vertices are numbered on from its own. */
  readonly newLabels: LabelTable;
}

/** A name for each column: that of the header if it is the first with it, and else the column's number. */
function nameOf({ names }: Table, index: number): string {
  return names[index] && names.indexOf(names[index]) === index ? names[index] : `${index + 1}`;
}

/** The column that names the most vertices of the graph. Only a tie goes by the headings. */
function findLabels(table: Table, cells: Cells, known: KnownLabels): string {
  const columns = known.labelPriors(table).map(([index, prior]) => {
    const name = nameOf(table, index);
    return { name, prior, count: known.countIn(cells.column(name).map(([, text]) => text)) };
  });
  const [best] = columns.sort((a, b) => b.count - a.count || b.prior - a.prior);
  if (best?.count > 0) return best.name;
  throw new InputError(
    `no column holds labels of the graph, such as ${quote(known.graph.labels.get(0))}`,
  );
}

/** Reads the table, and matches its rows with the vertices of a graph. */
export async function readVertexTable(input: TextInput, graph: Graph): Promise<VertexTable> {
  const known = new KnownLabels(graph), { notes } = input;
  if (isLiteral(input.sample, known)) {
    const rows = vertexRows(findVertexData(await readLiteral(input), known, []));
    return await readAsTable(input, rows, (table) => readVertexTable(table, graph));
  }
  const table = known.sniff(input.sample.lines, []), cells = new Cells(), lines: number[] = [];
  await scanRows(input, table, (row) => {
    const texts = row.texts();
    if (isTotalRow(texts) && !known.has(texts[0])) return;
    checkWidth(row, table.names.length);
    texts.forEach((text, index) => cells.add(lines.length, nameOf(table, index), text));
    lines.push(notes.lineOf(row.line));
  });

  const heading = findLabels(table, cells, known), newLabels = new LabelTable();
  const vertices = new Int32Array(lines.length).fill(-1),
    hasRow = new Uint8Array(graph.vertexCount);
  for (const [row, text] of cells.column(heading)) {
    const label = intendedLabel(graph, text);
    if (label !== undefined) hasRow[vertices[row] = graph.labels.find(label)] = 1;
    else if (isMissingText(text)) continue;
    else vertices[row] = graph.vertexCount + newLabels.intern(withoutFloatSpelling(text));
  }
  const matched = hasRow.reduce((count, flag) => count + flag, 0),
    rest = graph.vertexCount - matched;
  if (matched < Math.min(rest, lines.length - matched)) {
    throw new InputError(
      `this seems to describe another graph: its best column, ${quote(heading)}, names only ` +
        `${formatCount(matched)} of the ${formatCount(graph.vertexCount)} vertices`,
    );
  }
  notes.add(`matched the vertices by column ${quote(heading)}`);
  vertices.forEach((vertex, row) =>
    vertex < 0 && notes.count("skipped LINES without a label", lines[row])
  );
  if (rest > 0) {
    const example = quote(graph.labels.get(hasRow.indexOf(0)));
    notes.add(`found no row for ${plural(rest, "vertex", "vertices")}, such as ${example}`);
  }
  return { cells, lines, vertices, newLabels };
}

/** Such as `2 vertices without an edge: "a", "b"`. */
export function describeNewLabels({ newLabels }: VertexTable): string {
  const { count } = newLabels;
  const first = Array.from({ length: Math.min(count, 8) }, (_, vertex) => newLabels.get(vertex));
  return `${plural(count, "vertex", "vertices")} without an edge: ${quoteSome(first, count)}`;
}
