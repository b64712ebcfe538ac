import { checkOptions, expect } from "../base/expect.ts";
import { noteUnknownOptions } from "../base/options.ts";
import type { EdgeOptions } from "../graph/edge_collector.ts";
import type { Graph } from "../graph/graph.ts";
import { memberTitle, withText } from "./archives/with_text.ts";
import { mayDescribeVertices, withOwnVertexTable, withVertexTable } from "./attach_vertices.ts";
import { checkSource, nameOf, type Source } from "./bytes/source.ts";
import type { TableOptions } from "./graphs/format.ts";
import { rateMember } from "./rate_member.ts";
import { readText } from "./read_text.ts";
import type { FormatName } from "./table.ts";
import { TableColumns } from "./vertex_files/table_columns.ts";

export type { FormatName, Source };

/** How to read a graph. Whatever is left out is found from the content. */
export interface ReadOptions extends TableOptions, EdgeOptions {
  /** What messages call the input; its extension is a hint at the format. The default is the path. */
  name?: string;
  format?: FormatName;
  /** The file in an archive, the sheet in a workbook, or the matrix in a UCINET file. */
  member?: string;
  /** The first and the last line to read, from 1. The last may be `Infinity`. */
  lines?: readonly [first: number, last: number];
  /** A table with a row for each vertex, for options such as `cost: "column:price"`. Its new vertices join the graph. */
  vertices?: Source;
  /** What messages call that table. The default is the path. */
  verticesName?: string;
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

function checkReadOptions(options: ReadOptions): void {
  const types = {
    name: "string",
    format: "string",
    member: "string",
    delimiter: "string",
    verticesName: "string",
    directed: "boolean",
    reversed: "boolean",
    weighted: "boolean",
  } as const;
  checkOptions(options, types);
  const typed = Object.keys(types) as (keyof typeof types)[];
  noteUnknownOptions("readGraph", options, [
    ...typed,
    "columns",
    "header",
    "weightColumn",
    "lines",
    "vertices",
  ]);
  const { columns, lines, vertices } = options;
  const isPair = (value: unknown): boolean => Array.isArray(value) && value.length >= 2;
  expect(!columns || isPair(columns), "columns", "a pair of names or numbers", columns);
  const isRange = !lines ||
    (isPair(lines) && Number.isInteger(lines[0]) && 1 <= lines[0] && lines[0] <= lines[1]);
  expect(isRange, "lines", "the first and the last line, counted from 1", lines);
  if (vertices) checkSource(vertices);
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
  checkReadOptions(options);
  const name = options.name ?? nameOf(source), { vertices } = options;
  const { value: { rows, ...read }, notes, path, kept } = await withText(source, name, {
    what: "a graph",
    member: options.member,
    read: (input) => readText(input, options),
    rate: rateMember,
    keeps: vertices ? undefined : mayDescribeVertices,
  });
  const place = memberTitle(name, path);
  const own = rows?.cells.names.length ? { ...read, columns: new TableColumns(rows, place) } : read;
  const { value: graph, notes: tableNotes } = vertices
    ? await withVertexTable(read, vertices, options.verticesName ?? nameOf(vertices))
    : await withOwnVertexTable(own, { name, path, kept });
  return { ...graph, name, notes: [...notes, ...graph.notes, ...tableNotes] };
}
