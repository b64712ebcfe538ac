import { inBatches, joinPieces } from "../../base/pieces.ts";
import { quote } from "../../base/text.ts";
import { checkGraph, labelsIn } from "../../graph/arguments.ts";
import type { Graph } from "../../graph/graph.ts";
import type { Source } from "../bytes/source.ts";
import { readings } from "../tables/dialect.ts";
import { Row, scanRows } from "../tables/row.ts";
import { filled, sampleRows } from "../tables/sample_rows.ts";
import { isTotalRow } from "../tables/titles.ts";
import { LineError } from "../text/line_error.ts";
import { type Sample, type TextInput, withText } from "../text/text_input.ts";
import { KnownLabels } from "./known_labels.ts";
import { exactLabel, intendedLabel, spellLabel, unknownLabel } from "./label_spelling.ts";
import { findSetHeader, type SetHeader, titleLines } from "./set_header.ts";
import { readSetJson } from "./set_json.ts";

function isJson({ text, lines: [first = ""] }: Sample, known: KnownLabels): boolean {
  return /^\s*[{[]/.test(text) && (text.includes('"targetSet"') || !known.isLine(first));
}

/** The labels on a line that is not just one label: quoted, padded, commented, or a whole list. */
function labelsOnLine(text: string, line: number, graph: Graph): string[] {
  const bare = text.trim();
  const label = intendedLabel(graph, bare) ??
    intendedLabel(graph, bare.replace(/\s#.*/, "").trim());
  if (label !== undefined) return [label];
  let unknown = bare;
  for (const { dialect } of readings([bare])) {
    const [row] = sampleRows([bare], dialect);
    const cells = row ? filled(row) : [];
    if (!row && !/^"[^"]/.test(bare)) return [];
    const labels = cells.map((cell) => intendedLabel(graph, cell));
    if (row && labels.every((label) => label !== undefined)) return labels;
    if (labels.some(Boolean) && !bare.includes(" ")) unknown = cells[labels.indexOf(undefined)];
    else if (cells.length === 1 && cells[0].length < unknown.length) unknown = cells[0];
  }
  throw unknownLabel(unknown, line);
}

async function readLines(input: TextInput, graph: Graph, skippedLines: number): Promise<string[]> {
  const labels: string[] = [];
  let lineCount = 0, list: LineError | undefined;
  await input.scan((block) => {
    while (block.position < block.end) {
      const { line } = block, text = block.takeLine();
      if (line <= skippedLines) continue;
      const exact = exactLabel(graph, text);
      const found = exact === undefined ? labelsOnLine(text, line, graph) : [exact];
      for (const label of found) labels.push(label);
      if (found.length > 0) lineCount++;
      // Several rows of several labels may well be a table of vertices and scores.
      if (found.length > 1) {
        list ??= new LineError(line, `expected one label a line, not ${quote(text)}`);
      }
      if (list && lineCount > 1) throw list;
    }
  });
  return labels;
}

async function readColumn(
  input: TextInput,
  graph: Graph,
  skippedLines: number,
  { dialect, column }: NonNullable<SetHeader["table"]>,
): Promise<string[]> {
  const labels: string[] = [], row = new Row(dialect);
  await scanRows(input, row, () => {
    if (row.line <= skippedLines) return;
    const label = intendedLabel(graph, row.text(column));
    if (label !== undefined) labels.push(label);
    else if (!isTotalRow(row.texts())) throw unknownLabel(row.text(column), row.line);
  });
  return labels;
}

function readLabels(input: TextInput, graph: Graph): Promise<string[]> {
  const { sample } = input, known = new KnownLabels(graph);
  if (isJson(sample, known)) return readSetJson(input, graph);
  const header = findSetHeader(sample, known);
  if (header?.table) return readColumn(input, graph, header.line, header.table);
  return readLines(input, graph, header?.line ?? titleLines(sample, known));
}

/**
 * Reads a set of vertices: one label a line, a table with a header such as `node`, one line that
 * lists them all, or the JSON of `tss solve --json`. Each label comes once, in the file's order.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph } from "@tss/tss";
 *
 * const graph = createGraph([["a", "b"], ["b", "c"]]);
 * assertEquals(await readVertexSet(new TextEncoder().encode("c\na\n"), graph), ["c", "a"]);
 * ```
 *
 * @throws {InputError} With the name and the line, if the graph lacks one of them.
 */
export function readVertexSet(
  source: Source,
  graph: Graph,
  name?: string,
): Promise<string[]> {
  return withText(source, name, async (input) => {
    checkGraph(graph);
    const labels = await readLabels(input, graph);
    const seen = new Uint8Array(graph.vertexCount);
    return labels.filter((label) => {
      const vertex = graph.labels.find(label), isNew = !seen[vertex];
      seen[vertex] = 1;
      return isNew;
    });
  });
}

/**
 * The text of a set file: one label a line, just as the input gave it. Only a label that would not
 * read back, or that holds a control character, is written as a JSON string.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(formatVertexSet(["a, b", "two\nlines"]), 'a, b\n"two\\nlines"\n');
 * ```
 */
export function formatVertexSet(labels: readonly string[]): string {
  return joinPieces(vertexSetPieces(labelsIn(labels, "the set")), "the set");
}

/** The same text for a set of any size. */
export function* vertexSetPieces(labels: Iterable<string>): Generator<string> {
  for (const batch of inBatches(labels)) {
    yield batch.map((label) => `${spellLabel(label)}\n`).join("");
  }
}
