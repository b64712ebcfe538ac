import { assertEquals } from "@std/assert";
import { Random } from "../../lib/base/random.ts";
import { createGraph } from "../../lib/graph/create_graph.ts";
import { incomingOf } from "../../lib/graph/graph.ts";
import { strongComponents } from "../../lib/graph/strong_components.ts";
import { randomRows } from "../support/general.ts";
import { arcsOf, verticesOf } from "../support/naive.ts";

const inOrder = (arcs: number[][]) => arcs.sort((a, b) => a[0] - b[0] || a[1] - b[1]);

Deno.test("both lists of a graph hold the arcs that a table of sums does", () => {
  const random = new Random(1);
  for (let trial = 0; trial < 1200; trial++) {
    const n = 1 + random.below(12), rows = randomRows(random, n);
    const way = trial % 3, weighted = trial % 2 === 0, vertices = verticesOf({ vertexCount: n });
    const graph = createGraph(rows, {
      vertices,
      directed: way === 1,
      reversed: way === 2,
      weighted,
    });
    const hundredths = vertices.map(() => vertices.map(() => 0));
    for (const [u, v, weight] of rows.filter(([u, v]) => u !== v)) {
      if (way !== 2) hundredths[u][v] += Math.round(100 * weight);
      if (way !== 1) hundredths[v][u] += Math.round(100 * weight);
    }
    const units = (sum: number) => weighted ? sum * 10 ** (graph.weightDigits ?? 0) / 100 : 1;
    const expected = hundredths.flatMap((row, u) =>
      row.flatMap((w, v) => w ? [[u, v, units(w)]] : [])
    );
    assertEquals(arcsOf(graph), expected);
    const backward = arcsOf({ vertexCount: n, ...incomingOf(graph) });
    assertEquals(inOrder(backward.map(([head, tail, w]) => [tail, head, w])), expected);
  }
});

Deno.test("two vertices share a strong component exactly if each reaches the other", () => {
  const random = new Random(2);
  for (let trial = 0; trial < 500; trial++) {
    const n = 1 + random.below(14), vertices = verticesOf({ vertexCount: n });
    const graph = createGraph(randomRows(random, n), { vertices, directed: true });
    const kept = vertices.filter(() => random.below(6) > 0);
    const reaches = vertices.map((u) => vertices.map((v) => u === v));
    for (const [u, v] of arcsOf(graph)) reaches[u][v] = true;
    for (const w of kept) {
      for (const u of kept) for (const v of kept) reaches[u][v] ||= reaches[u][w] && reaches[w][v];
    }
    const { componentOf } = strongComponents(graph, (v) => kept.includes(v));
    assertEquals(vertices.filter((v) => componentOf[v] >= 0), kept);
    for (const u of kept) {
      const own = kept.filter((v) => componentOf[v] === componentOf[u]);
      assertEquals(own, kept.filter((v) => reaches[u][v] && reaches[v][u]));
    }
  }
});
