import { InputError } from "../../base/errors.ts";
import { inBatches, joinPieces } from "../../base/pieces.ts";
import { plural, quote } from "../../base/text.ts";
import { checkGraph, type Label, labelsIn } from "../../graph/arguments.ts";
import type { Graph } from "../../graph/graph.ts";
import { type Noted, reported, withText } from "../archives/with_text.ts";
import type { Source } from "../bytes/source.ts";
import { readings } from "../tables/dialect.ts";
import { filled, sampleRows } from "../tables/sample_rows.ts";
import { readAsTable } from "../text/converted.ts";
import { LineError } from "../text/line_error.ts";
import { readLiteral } from "../text/literal.ts";
import type { TextInput } from "../text/text_input.ts";
import { markHeadings, type SetRole } from "./headings.ts";
import { KnownLabels } from "./known_labels.ts";
import { exactLabel, intendedLabel, spellLabel, unknownLabel } from "./label_spelling.ts";
import { findSetLayout } from "./set_layout.ts";
import { readSetTable } from "./set_table.ts";
import { findVertexData, isLiteral, vertexRows } from "./vertex_literal.ts";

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

/** A list of labels, or anything that makes a table. */
async function readFromLiteral(
  input: TextInput,
  known: KnownLabels,
  headings: readonly RegExp[],
): Promise<string[]> {
  const data = findVertexData(await readLiteral(input), known, headings),
    { value } = data,
    { graph } = known;
  if (!value.isGroup) throw value.error("expected a list of labels");
  // R starts each line that it prints with the place of its first item: `[1] "a" "b"`.
  const isFromR = /^\s*\[1\] /.test(input.sample.text),
    items = value.children().filter(({ isGroup }) => !(isFromR && isGroup));
  const first = value.children().next().value;
  if (!isFromR && first && (first.key !== undefined || (first.isGroup && !known.has(first.text)))) {
    return await readAsTable(
      input,
      vertexRows(data),
      (table) => readLabels(table, known, headings),
    );
  }
  return Array.from(items, (item) => {
    const { text } = item, label = graph.labels.find(text) >= 0 ? text : intendedLabel(graph, text);
    if (label === undefined) throw unknownLabel(text, item.line);
    return label;
  });
}

function readLabels(
  input: TextInput,
  known: KnownLabels,
  headings: readonly RegExp[],
): Promise<string[]> {
  const { sample } = input, { graph } = known;
  if (isLiteral(sample, known)) return readFromLiteral(input, known, headings);
  const layout = findSetLayout(sample, known, headings);
  return typeof layout === "number"
    ? readLines(input, graph, layout)
    : readSetTable(input, graph, layout);
}

/** {@linkcode readVertexSet}, with notes. The role picks among several columns of marks. */
export function readSetFile(
  source: Source,
  graph: Graph,
  name?: string,
  role: SetRole = "targets",
): Promise<Noted<string[]>> {
  const read = async (input: TextInput): Promise<string[]> => {
    checkGraph(graph);
    const labels = await readLabels(input, new KnownLabels(graph), markHeadings(role));
    if (
      labels.length > 2 && labels.length === graph.vertexCount &&
      labels.every((label) => /^[01]$/.test(label))
    ) {
      throw new InputError(
        "this is a 0 or 1 for each vertex, in an unknown order; list the labels instead",
      );
    }
    const seen = new Uint8Array(graph.vertexCount);
    const set = labels.filter((label) => {
      const vertex = graph.labels.find(label), isNew = !seen[vertex];
      seen[vertex] = 1;
      return isNew;
    });
    const repeats = labels.length - set.length;
    if (repeats > 0) input.notes.add(`dropped ${plural(repeats, "repeated label")}`);
    return set;
  };
  return withText(source, name, { what: "a set", member: null, read });
}

/**
 * Reads a set of vertices: one label a line, a table, a list, or the JSON of `tss solve --json`.
 * Each label comes once, in the file's order. `onNote` is told what was assumed or left out.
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
  onNote?: (note: string) => void,
): Promise<string[]> {
  return reported(readSetFile(source, graph, name), onNote);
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
export function formatVertexSet(labels: readonly Label[]): string {
  return joinPieces(vertexSetPieces(labelsIn(labels, "the set")), "the set");
}

/** The same text for a set of any size. */
export function* vertexSetPieces(labels: Iterable<string>): Generator<string> {
  for (const batch of inBatches(labels)) {
    yield batch.map((label) => `${spellLabel(label)}\n`).join("");
  }
}
