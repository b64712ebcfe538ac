import { sharedArray } from "../base/shared_array.ts";
import type { Adjacency, Graph, Labels, Lists } from "./graph.ts";
import { checkLimit } from "./limits.ts";

function withEmptyLists<T extends Lists>(lists: T, vertexCount: number): T {
  const offsets = sharedArray(Int32Array, vertexCount + 1).fill(lists.neighbours.length);
  offsets.set(lists.offsets);
  return { ...lists, offsets };
}

function withVertexCount<T extends Adjacency>(graph: T, vertexCount: number): T {
  const incoming = graph.incoming && { incoming: withEmptyLists(graph.incoming, vertexCount) };
  return { ...withEmptyLists(graph, vertexCount), ...incoming, vertexCount };
}

/** A graph with further vertices after its own, which have no edges. It must not have their labels yet. */
export function withIsolatedVertices<G extends Graph>(
  graph: G,
  added: Labels & { count: number },
): G {
  if (added.count === 0) return graph;
  const { vertexCount: first, labels: own, asChances } = graph;
  const vertexCount = first + added.count;
  checkLimit(vertexCount, "vertices");
  const labels: Labels = {
    get: (vertex) => vertex < first ? own.get(vertex) : added.get(vertex - first),
    find(label): number {
      const vertex = added.find(label);
      return vertex < 0 ? own.find(label) : first + vertex;
    },
  };
  return {
    ...withVertexCount(graph, vertexCount),
    ...asChances && { asChances: withVertexCount(asChances, vertexCount) },
    labels,
  };
}
