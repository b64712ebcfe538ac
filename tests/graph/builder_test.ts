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
    for (let from = 0, to; from < edges.length; from = to) {
      to = from + 1 + random.below(8);
      const ends = Int32Array.from(edges.slice(from, to).flat());
      if (ends.length === 2) builder.addEdge(ends[0], ends[1]);
      else builder.addEdges(ends, ends.length);
    }
    const { labels: _, ...naive } = graphOf(n, edges);
    const droppedLoops = edges.filter(([u, v]) => u === v).length;
    const droppedRepeats = edges.length - droppedLoops - naive.edgeCount;
    const built = builder.build(n);
    assertEquals(built, { ...naive, droppedLoops, droppedRepeats });
    assertEquals(built.neighbours.buffer.constructor, SharedArrayBuffer);
  }
});
