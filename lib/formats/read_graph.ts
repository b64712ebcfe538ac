import { InputError } from "../base/errors.ts";
import { checkOptions, expect } from "../base/expect.ts";
import type { EdgeOptions } from "../graph/edge_collector.ts";
import type { Graph } from "../graph/graph.ts";
import { LabelTable } from "../graph/label_table.ts";
import { checkSource, nameOf, type Source } from "./bytes/source.ts";
import { detectFormat, extensionOf, formatNamed } from "./detect.ts";
import { EdgeSink } from "./graphs/edge_sink.ts";
import type { TableOptions } from "./graphs/format.ts";
import type { FormatName } from "./table.ts";
import { withText } from "./text/text_input.ts";

export type { FormatName, Source };

const NO_GRAPH = "the input holds no graph";

/** How to read a graph. Whatever is left out is found from the content. */
export interface ReadOptions extends TableOptions, EdgeOptions {
  /** What messages call the input; its extension is a hint at the format. The default is the path. */
  name?: string;
  format?: FormatName;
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
    delimiter: "string",
    directed: "boolean",
    reversed: "boolean",
    weighted: "boolean",
  });
  const { columns = [1, 2] } = options;
  expect(
    !columns || (Array.isArray(columns) && columns.length >= 2),
    "columns",
    "a pair of names or numbers",
    columns,
  );
  const name = options.name ?? nameOf(source);
  return await withText(source, name, async (input) => {
    if (!/\S/.test(input.sample.text) && input.sample.isWhole) throw new InputError(NO_GRAPH);
    const hints = {
      ...options,
      extension: extensionOf(name),
      isChosen: options.format !== undefined,
    };
    const format = options.format ? formatNamed(options.format) : detectFormat(input.sample, hints);
    for (const option of ["delimiter", "columns", "header", "weightColumn"] as const) {
      if (options[option] === undefined || format.options?.includes(option)) continue;
      input.notes.add(
        `ignored the ${
          option.replace("Column", " column")
        } option, which does not apply to ${format.title}`,
      );
    }
    const edges = new EdgeSink({
      ...options,
      weighted: options.weighted || options.weightColumn !== undefined,
    }, input.notes);
    const { count, labels, check } = await format.read(input, edges, hints);
    if (count === 0) throw new InputError(NO_GRAPH);
    if (labels instanceof LabelTable) labels.compact();
    const graph = edges.build(count);
    check?.(graph);
    return {
      ...graph,
      labels,
      name,
      format: format.name,
      notes: [...input.notes.list(), ...graph.notes],
    };
  });
}
