import type { Adjacency } from "./graph.ts";

const UNSEEN = 0, OUTSIDE = -1;

/**
 * The strongly connected components among the vertices that are `included`, numbered from 0. The
 * others get -1. This is Tarjan's algorithm, with the path of the search on a stack of its own.
 */
export function strongComponents(
  { vertexCount, offsets, neighbours }: Adjacency,
  included: (vertex: number) => boolean,
): { count: number; componentOf: Int32Array } {
  const [index, lowest, path, open] = [0, 1, 2, 3].map(() => new Int32Array(vertexCount));
  const componentOf = new Int32Array(vertexCount).fill(OUTSIDE), next = offsets.slice();
  let count = 0, seen = 0, depth = 0, openCount = 0;
  const enter = (vertex: number): void => {
    index[vertex] = lowest[vertex] = ++seen;
    path[depth++] = open[openCount++] = vertex;
  };
  for (let root = 0; root < vertexCount; root++) {
    if (index[root] === UNSEEN && included(root)) enter(root);
    while (depth > 0) {
      const vertex = path[depth - 1];
      if (next[vertex] < offsets[vertex + 1]) {
        const other = neighbours[next[vertex]++];
        if (index[other] === UNSEEN) {
          if (included(other)) enter(other);
        } else if (componentOf[other] === OUTSIDE) {
          lowest[vertex] = Math.min(lowest[vertex], index[other]);
        }
        continue;
      }
      if (--depth > 0) lowest[path[depth - 1]] = Math.min(lowest[path[depth - 1]], lowest[vertex]);
      if (lowest[vertex] < index[vertex]) continue;
      while (componentOf[vertex] === OUTSIDE) componentOf[open[--openCount]] = count;
      count++;
    }
  }
  return { count, componentOf };
}
