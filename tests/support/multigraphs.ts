// Problems of the kinds that reductions leave: with parallel edges, and trees with constraints.
import type { Random } from "../../lib/base/random.ts";
import { degree, neighboursOf } from "../../lib/graph/graph.ts";
import type { Problem } from "../../lib/model/problem.ts";
import { inactiveVertices } from "../../lib/model/rounds.ts";
import { graphOf, randomProblem } from "./graphs.ts";
import { verticesOf } from "./naive.ts";

/** A feasible problem; half of them have some edges doubled or tripled. */
export function randomMultiProblem(random: Random, most: number): Problem {
  const problem = randomProblem(random, most);
  if (random.below(2) === 0) return problem;
  const lists = verticesOf(problem).map((v) => [...neighboursOf(problem, v)]);
  const thresholds = problem.thresholds.slice();
  for (const u of verticesOf(problem)) {
    for (const v of neighboursOf(problem, u).filter((v) => v < u)) {
      for (let copies = random.below(5) - 2; copies > 0; copies--) {
        for (const [from, to] of [[u, v], [v, u]]) {
          lists[from].push(to);
          if (!problem.forbidden[from]) thresholds[from] += random.below(2);
        }
      }
    }
  }
  const offsets = new Int32Array(problem.vertexCount + 1);
  lists.forEach((list, v) => offsets[v + 1] = offsets[v] + list.length);
  const neighbours = Int32Array.from(lists.flatMap((list) => list.sort((a, b) => a - b)));
  return { ...problem, offsets, neighbours, thresholds };
}

/** A feasible tree on `n` vertices with any thresholds. */
export function randomTreeProblem(random: Random, n: number, forbiddenShare: number) {
  const graph = graphOf(n, Array.from({ length: n - 1 }, (_, v) => [v + 1, random.below(v + 1)]));
  const thresholds = Int32Array.from(verticesOf(graph), (v) => random.below(degree(graph, v) + 2));
  const forbidden = Uint8Array.from(thresholds, () => Number(random.fraction() < forbiddenShare));
  const allowed = verticesOf(graph).filter((v) => !forbidden[v]);
  for (const vertex of inactiveVertices(graph, thresholds, allowed)) forbidden[vertex] = 0;
  return { ...graph, thresholds, forbidden };
}
