import { checkOptions, expect } from "../base/expect.ts";
import { noteUnknownOptions } from "../base/options.ts";
import { quote } from "../base/text.ts";
import { findCaseTwins } from "../graph/case_twins.ts";
import type { EdgeOptions } from "../graph/edge_collector.ts";
import type { Graph } from "../graph/graph.ts";
import { LabelTable } from "../graph/label_table.ts";
import { withText } from "./archives/with_text.ts";
import { checkSource, nameOf, type Source } from "./bytes/source.ts";
import type { TableOptions } from "./graphs/format.ts";
import { rateMember } from "./rate_member.ts";
import { readText } from "./read_text.ts";
import type { FormatName } from "./table.ts";
import type { TextInput } from "./text/text_input.ts";

export type { FormatName, Source };

/** How to read a graph. Whatever is left out is found from the content. */
export interface ReadOptions extends TableOptions, EdgeOptions {
  /** What messages call the input; its extension is a hint at the format. The default is the path. */
  name?: string;
  format?: FormatName;
  /** The file in an archive, the sheet in a workbook, or the matrix in a UCINET file. */
  member?: string;
}

/** A graph, with an account of how it was read. */
export interface LoadedGraph extends Graph {
  /** What messages call the input. */
  readonly name: string;
  readonly format: FormatName;
  /** What was assumed, skipped or ignored, in words for people. */
  readonly notes: readonly string[];
  /** How many listed edges joined a vertex to itself. */
  readonly droppedLoops: number;
  /** How many listed edges had been listed before. With weights they add up instead. */
  readonly droppedRepeats: number;
}

async function build(input: TextInput, options: ReadOptions): Promise<Omit<LoadedGraph, "name">> {
  const { count, labels, check, edges, format } = await readText(input, options);
  if (labels instanceof LabelTable) {
    const twins = findCaseTwins(labels)?.map(quote).join(" and ");
    if (twins) {
      input.notes.add(`kept labels apart that differ only in letter case, such as ${twins}`);
    }
    labels.compact();
  }
  const graph = edges.build(count);
  check?.(graph);
  return { ...graph, labels, format: format.name };
}

/**
 * Reads a graph in any supported format, as a simple graph. Vertices keep the order in
 * which the file declares them; where it declares none, they are numbered as they first appear.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { type FormatName, type LoadedGraph, type ReadOptions, type Source } from "@tss/tss";
 *
 * const source: Source = new TextEncoder().encode("day,from,to\n1,ann,bo\n2,bo,cy\n");
 * const options: ReadOptions = { columns: ["from", "to"] };
 * const graph: LoadedGraph = await readGraph(source, options);
 * const format: FormatName = graph.format;
 * assertEquals([format, graph.vertexCount, graph.edgeCount], ["edgelist", 3, 2]);
 * ```
 *
 * @throws {InputError} With the name, the line and the cause, if the input is bad or ambiguous.
 */
export async function readGraph(source: Source, options: ReadOptions = {}): Promise<LoadedGraph> {
  checkSource(source);
  checkOptions(options, {
    name: "string",
    format: "string",
    member: "string",
    delimiter: "string",
    directed: "boolean",
    reversed: "boolean",
    weighted: "boolean",
  });
  noteUnknownOptions("readGraph", options, [
    "name",
    "format",
    "member",
    "delimiter",
    "columns",
    "header",
    "directed",
    "reversed",
    "weighted",
    "weightColumn",
  ]);
  const { columns = [1, 2] } = options;
  expect(
    !columns || (Array.isArray(columns) && columns.length >= 2),
    "columns",
    "a pair of names or numbers",
    columns,
  );
  const name = options.name ?? nameOf(source);
  const { value: graph, notes } = await withText(source, name, {
    what: "a graph",
    member: options.member,
    read: (input) => build(input, options),
    rate: rateMember,
  });
  return { ...graph, name, notes: [...notes, ...graph.notes] };
}
