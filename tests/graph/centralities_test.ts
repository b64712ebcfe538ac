import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { Random } from "../../lib/base/random.ts";
import { type Adjacency, degree, neighboursOf } from "../../lib/graph/graph.ts";
import { pathCentralities } from "../../lib/graph/path_centralities.ts";
import { eigenvectorCentrality, pageRank } from "../../lib/graph/walk_centralities.ts";
import { graphOf, randomGraph } from "../support/graphs.ts";
import { verticesOf } from "../support/naive.ts";

const sum = (values: Iterable<number>) => [...values].reduce((a, b) => a + b, 0);

/** The distance and the number of shortest paths to each vertex, from counts of ever longer walks. */
function pathsFrom(graph: Adjacency, source: number) {
  const paths = new Map([[source, { distance: 0, count: 1 }]]);
  let walks = verticesOf(graph).map((v) => +(v === source));
  for (let distance = 1; distance < graph.vertexCount; distance++) {
    walks = verticesOf(graph).map((v) => sum([...neighboursOf(graph, v)].map((u) => walks[u])));
    walks.forEach((count, v) => count > 0 && !paths.has(v) && paths.set(v, { distance, count }));
  }
  return paths;
}

Deno.test("betweenness and closeness equal their definitions, also across components", () => {
  const random = new Random(1);
  for (let i = 0; i < 150; i++) {
    const graph = randomGraph(random, 16),
      vertices = verticesOf(graph),
      others = vertices.length - 1;
    const paths = vertices.map((v) => pathsFrom(graph, v));
    const { betweenness, closeness } = pathCentralities(graph, random);
    for (const v of vertices) {
      const reached = [...paths[v]].filter(([u]) => u !== v);
      const shares = reached.flatMap(([s, before]) =>
        reached.map(([t, after]) => {
          const { distance, count } = paths[s].get(t)!;
          return distance === before.distance + after.distance
            ? before.count * after.count / count
            : 0;
        })
      );
      assertAlmostEquals(betweenness[v], sum(shares) / (others * (others - 1)) || 0, 1e-12);
      const distances = sum(reached.map(([, { distance }]) => distance));
      assertAlmostEquals(closeness[v], reached.length ** 2 / distances / others || 0, 1e-12);
    }
  }
});

Deno.test("on a long ring the samples are near the truth, and a hurried one is still finite", () => {
  const n = 2001, ring = graphOf(n, Array.from({ length: n }, (_, v) => [v, (v + 1) % n]));
  const { betweenness, closeness } = pathCentralities(ring, new Random(2));
  for (const v of verticesOf(ring)) {
    assertAlmostEquals(betweenness[v], 0.25, 0.025);
    assertAlmostEquals(closeness[v] * n, 4, 0.4);
  }
  const hurried = pathCentralities(ring, new Random(2), () => true);
  assert([...hurried.betweenness, ...hurried.closeness].every(Number.isFinite));
});

Deno.test("more shortest paths than floating point can count do no harm", () => {
  const n = 6000, first = (v: number) => v - v % 4 + 4;
  const layers = Array.from(
    { length: n - 4 },
    (_, v) => [0, 1, 2, 3].map((i) => [v, first(v) + i]),
  );
  const { betweenness } = pathCentralities(graphOf(n, layers.flat()), new Random(3));
  assertAlmostEquals(betweenness[n / 2], 0.125, 0.015);
  assert(betweenness.every(Number.isFinite));
});

Deno.test("PageRank and eigenvector centrality solve their equations", () => {
  const random = new Random(4);
  for (let i = 0; i < 150; i++) {
    const graph = randomGraph(random, 30), vertices = verticesOf(graph), n = vertices.length;
    const ranks = pageRank(graph), vector = eigenvectorCentrality(graph);
    const around = (v: number, value: (u: number) => number) =>
      sum([...neighboursOf(graph, v)].map(value));
    const stuck = sum(vertices.filter((v) => degree(graph, v) === 0).map((v) => ranks[v]));
    const eigenvalue = sum(vertices.map((v) => vector[v] * around(v, (u) => vector[u])));
    for (const v of vertices) {
      const inflow = around(v, (u) => ranks[u] / degree(graph, u)) + stuck / n;
      assertAlmostEquals(ranks[v], 0.85 * inflow + 0.15 / n, 1e-4);
      assertAlmostEquals(eigenvalue * vector[v], around(v, (u) => vector[u]), 2e-3);
    }
    assertEquals([sum(ranks), Math.hypot(...vector)].map((x) => x.toFixed(9)), [
      "1.000000000",
      "1.000000000",
    ]);
  }
});
