import type { Adjacency } from "./graph.ts";

/** Union-find in which a parent is never above its child, so each root is its component's lowest. */
function joinNeighbours(graph: Adjacency, parent: Int32Array): void {
  const sides = graph.incoming ? [graph, graph.incoming] : [graph];
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    let root = parent[vertex] = vertex;
    for (const { offsets, neighbours } of sides) {
      for (let i = offsets[vertex], end = offsets[vertex + 1]; i < end; i++) {
        let other = neighbours[i];
        if (other > vertex) continue;
        while (parent[other] !== other) other = parent[other] = parent[parent[other]];
        if (other < root) root = parent[root] = other;
        else parent[other] = root;
      }
    }
  }
}

/** The components, whatever the directions, numbered from 0 in the order of their lowest vertices. */
export function connectedComponents(graph: Adjacency): { count: number; componentOf: Int32Array } {
  const componentOf = new Int32Array(graph.vertexCount);
  joinNeighbours(graph, componentOf);
  let count = 0;
  // Below `vertex`, the array already holds components; from there on, still parents.
  for (let vertex = 0; vertex < componentOf.length; vertex++) {
    const parent = componentOf[vertex];
    componentOf[vertex] = parent === vertex ? count++ : componentOf[parent];
  }
  return { count, componentOf };
}
