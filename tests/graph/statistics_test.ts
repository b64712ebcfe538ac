import { assertEquals } from "@std/assert";
import { Random } from "../../lib/base/random.ts";
import { connectedComponents } from "../../lib/graph/components.ts";
import { createGraph } from "../../lib/graph/create_graph.ts";
import { neighboursOf } from "../../lib/graph/graph.ts";
import { graphStatistics } from "../../lib/graph/statistics.ts";
import { randomRows } from "../support/general.ts";
import { graphOf, randomGraph } from "../support/graphs.ts";
import { verticesOf } from "../support/naive.ts";

Deno.test("components agree with spreading the lowest vertex", () => {
  const random = new Random(1);
  for (let round = 0; round < 200; round++) {
    const graph = round % 2
      ? randomGraph(random, 30)
      : createGraph(randomRows(random, 30), { directed: true });
    const lowest = verticesOf(graph);
    for (const _ of lowest) {
      for (const v of lowest.keys()) {
        for (const u of neighboursOf(graph, v)) {
          lowest[u] = lowest[v] = Math.min(lowest[v], lowest[u]);
        }
      }
    }
    const roots = [...new Set(lowest)];
    const componentOf = Int32Array.from(lowest, (root) => roots.indexOf(root));
    assertEquals(connectedComponents(graph), { count: roots.length, componentOf });
  }
});

Deno.test("the statistics of a star and two isolated vertices", () => {
  assertEquals(graphStatistics(graphOf(6, [[0, 1], [0, 2], [0, 3]])), {
    degree: { min: 0, median: 1, mean: 1, max: 3 },
    isolatedVertices: 2,
    components: 3,
    largestComponent: 4,
  });
});
