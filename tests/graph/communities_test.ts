import { assert, assertEquals } from "@std/assert";
import { Random } from "../../lib/base/random.ts";
import { findCommunities } from "../../lib/graph/communities.ts";
import { connectedComponents } from "../../lib/graph/components.ts";
import type { Adjacency } from "../../lib/graph/graph.ts";
import { graphOf } from "../support/graphs.ts";
import { socialGraph } from "../support/large_graphs.ts";
import { verticesOf } from "../support/naive.ts";
import { partialProblem } from "../support/objectives.ts";

function communitiesOf(graph: Adjacency, resolution: number, seed = 1) {
  const search = findCommunities(graph, resolution, new Random(seed)), pauses: number[] = [];
  for (let step = search.next();; step = search.next()) {
    if (step.done) return { ...step.value, pauses };
    pauses.push(step.value);
  }
}

Deno.test("the communities of a ring of cliques are the cliques, and a low resolution joins them", () => {
  const edges: [number, number][] = [];
  for (let u = 0; u < 60; u++) {
    for (let v = u - u % 6; v < u; v++) edges.push([u, v]);
    if (u % 6 === 0) edges.push([u, (u + 7) % 60]);
  }
  const graph = graphOf(60, edges);
  for (let seed = 1; seed <= 20; seed++) {
    const { count, partOf } = communitiesOf(graph, 1, seed);
    assertEquals(count, 10);
    assert(verticesOf(graph).every((vertex) => partOf[vertex] === partOf[vertex - vertex % 6]));
    assert(communitiesOf(graph, 0.05, seed).count <= 5);
  }
});

Deno.test("communities are numbered without a gap, and none spans two components", () => {
  const random = new Random(1);
  for (let i = 0; i < 300; i++) {
    const problem = partialProblem(random, 12), { componentOf } = connectedComponents(problem);
    const { count, partOf } = communitiesOf(problem, 0.1 + random.fraction(), i);
    assertEquals([...new Set(partOf.toSorted())], verticesOf({ vertexCount: count }));
    partOf.forEach((part, vertex) =>
      assertEquals(componentOf[vertex], componentOf[partOf.indexOf(part)])
    );
  }
});

Deno.test("on a large graph, the search for communities pauses within its passes", () => {
  const graph = socialGraph(50_000), { pauses } = communitiesOf(graph, 1);
  assert(Math.max(...pauses) < graph.neighbours.length * 0.6, `${pauses}`);
});
