import { InputError } from "../base/errors.ts";
import { distinctSorted } from "../base/int_arrays.ts";
import { quote } from "../base/text.ts";
import { type Label, labelsIn, labelText } from "./arguments.ts";
import type { Graph } from "./graph.ts";
import { checkLimit } from "./limits.ts";

/** The vertex with this label. An unknown label is an error that names `place`. */
export function findVertex(graph: Graph, label: Label, place: string): number {
  const vertex = graph.labels.find(labelText(label, place));
  if (vertex < 0) throw new InputError(`${place}: the graph has no vertex ${quote(String(label))}`);
  return vertex;
}

/** The vertices with these labels, each once, in rising order. */
export function findVertices(graph: Graph, labels: Iterable<Label>, place: string): Int32Array {
  return distinctSorted(
    Int32Array.from(labelsIn(labels, place), (label) => findVertex(graph, label, place)),
  );
}

/** The labels of these vertices, in the same order. */
export function labelsOf(graph: Graph, vertices: ArrayLike<number>): string[] {
  checkLimit(vertices.length, "vertices in one answer");
  return Array.from(vertices, (vertex) => graph.labels.get(vertex));
}

/** The labels of several lists. They share the string of a vertex, which saves time and memory. */
export function labelsOfEach(graph: Graph, lists: readonly Int32Array[]): string[][] {
  const labels: string[] = [];
  // The place of each vertex's label, plus 1.
  const places = new Int32Array(graph.vertexCount);
  return lists.map((vertices) => {
    checkLimit(vertices.length, "vertices in one answer");
    const list = new Array<string>(vertices.length);
    for (let i = 0; i < vertices.length; i++) {
      places[vertices[i]] ||= labels.push(graph.labels.get(vertices[i]));
      list[i] = labels[places[vertices[i]] - 1];
    }
    return list;
  });
}
