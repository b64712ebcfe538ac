import { InputError } from "../base/errors.ts";
import { checkOptions, expect, isIterable } from "../base/expect.ts";
import { noteUnknownOptions } from "../base/options.ts";
import { quote } from "../base/text.ts";
import { amountOf, type Label, labelsIn, labelText } from "./arguments.ts";
import { EdgeCollector, type EdgeOptions } from "./edge_collector.ts";
import type { Graph } from "./graph.ts";
import { LabelTable } from "./label_table.ts";

/** The options of {@linkcode createGraph}. */
export interface GraphOptions extends EdgeOptions {
  /** Labels that are numbered first, in this order. They need not have an edge. */
  vertices?: Iterable<Label>;
}

/**
 * Makes a graph from pairs of labels. A whole number stands for its digits. Loops and repeated edges
 * are dropped, and vertices are numbered as they first appear, just as in an edge list. With
 * `weighted`, a third item is the weight, and `notes` say if any was rounded.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import type { Graph, GraphOptions, Labels } from "@tss/tss";
 *
 * const options: GraphOptions = { vertices: ["dee"] };
 * const graph: Graph = createGraph([["ann", "bo"], ["bo", "cy"], ["cy", "bo"]], options);
 * const labels: Labels = graph.labels;
 * assertEquals([graph.vertexCount, graph.edgeCount, labels.get(0)], [4, 2, "dee"]);
 * ```
 *
 * @throws {InputError} If an edge is no pair of labels, or there is no vertex.
 */
export function createGraph(
  edges: Iterable<readonly Label[]>,
  options: GraphOptions = {},
): Graph & { readonly notes: readonly string[] } {
  expect(isIterable(edges), "the edges", 'a list of pairs, such as [["a", "b"]]', edges);
  checkOptions(options, { directed: "boolean", reversed: "boolean", weighted: "boolean" });
  noteUnknownOptions("createGraph", options, ["directed", "reversed", "weighted", "vertices"]);
  const labels = new LabelTable(), builder = new EdgeCollector(options);
  const vertexOf = (given: unknown, place: string): number => {
    const label = labelText(given, place);
    if (label.isWellFormed()) return labels.intern(label);
    throw new InputError(`${place}: the label ${quote(label.toWellFormed())} is not valid Unicode`);
  };
  for (const label of labelsIn(options.vertices ?? [], "vertices")) vertexOf(label, "vertices");
  for (const edge of edges) {
    const place = `edge ${builder.listed + 1}`;
    expect(Array.isArray(edge) && edge.length >= 2, place, 'a pair, such as ["a", "b"]', edge);
    const weight = options.weighted && edge.length > 2
      ? amountOf(edge[2], `the weight of ${place}`)
      : 1;
    builder.addEdge(vertexOf(edge[0], place), vertexOf(edge[1], place), weight);
  }
  if (labels.count === 0) throw new InputError("a graph needs at least one vertex");
  return { ...builder.build(labels.count), labels };
}
