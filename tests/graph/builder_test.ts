import { assertEquals } from "@std/assert";
import { Random } from "../../lib/base/random.ts";
import { GraphBuilder } from "../../lib/graph/builder.ts";
import { graphOf } from "../support/graphs.ts";

Deno.test("the builder agrees with sets of neighbours, and counts what it drops", () => {
  const random = new Random(1);
  for (let round = 0; round < 300; round++) {
    const n = 1 + random.below(80), builder = new GraphBuilder();
    const edges = Array.from(
      { length: random.below(400) },
      () => [random.below(n), random.below(n)],
    );
    for (const [u, v] of edges) builder.addEdge(u, v);
    const { labels: _, ...naive } = graphOf(n, edges);
    const droppedLoops = edges.filter(([u, v]) => u === v).length;
    const droppedRepeats = edges.length - droppedLoops - naive.edgeCount;
    const built = builder.build(n);
    assertEquals(built, { ...naive, droppedLoops, droppedRepeats });
    assertEquals(built.neighbours.buffer.constructor, SharedArrayBuffer);
  }
});
