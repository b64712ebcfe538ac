// Seeded random graphs and instances for the property tests.
import type { Random } from "../../lib/base/random.ts";
import { sharedArray } from "../../lib/base/shared_array.ts";
import { degree, type Graph } from "../../lib/graph/graph.ts";
import { createInstance } from "../../lib/model/instance.ts";
import { problemOf } from "../../lib/model/problem_of.ts";
import { inactiveVertices } from "../../lib/model/rounds.ts";
import { verticesOf } from "./naive.ts";

/** A graph whose labels are its vertex numbers, built without the product's builder. */
export function graphOf(vertexCount: number, edges: Iterable<readonly number[]>): Graph {
  const sets = Array.from({ length: vertexCount }, () => new Set<number>());
  for (const [u, v] of edges) {
    if (u === v) continue;
    sets[u].add(v);
    sets[v].add(u);
  }
  const all = sets.flatMap((set) => [...set].sort((a, b) => a - b));
  const offsets = sharedArray(Int32Array, vertexCount + 1);
  sets.forEach((set, v) => offsets[v + 1] = offsets[v] + set.size);
  const neighbours = sharedArray(Int32Array, all.length);
  neighbours.set(all);
  const find = (label: string) =>
    /^(0|[1-9]\d*)$/.test(label) && +label < vertexCount ? +label : -1;
  return {
    vertexCount,
    edgeCount: all.length / 2,
    offsets,
    neighbours,
    labels: { get: String, find },
  };
}

/** From forests to dense graphs, with and without hubs, on 1 to `most` vertices. */
export function randomGraph(random: Random, most: number) {
  const n = 1 + Math.max(random.below(most), random.below(most));
  const edgeCount = Math.round(n * (0.4 + 4 * random.fraction() ** 2));
  const skew = 1 + random.below(2);
  return graphOf(
    n,
    Array.from(
      { length: edgeCount },
      () => [random.below(n), Math.floor(n * random.fraction() ** skew)],
    ),
  );
}

/** A feasible instance under any rule; about half have odd thresholds or constraints. */
export function randomInstance(random: Random, most: number) {
  const graph = randomGraph(random, most);
  const rules = [
    "majority",
    "majority",
    "strict-majority",
    "constant:2",
    "bootstrap:2",
    "fraction:0.8",
  ];
  const threshold = [...rules, `random:${random.below(99)}`][random.below(7)];
  const some = (share: number) =>
    random.below(3) > 0 ? [] : verticesOf(graph).filter(() => random.fraction() < share);
  const thresholds = some(0.5).map((v) => [`${v}`, random.below(degree(graph, v) + 2)] as const);
  const required = some(0.1);
  const forbidden = new Set(some(0.35).filter((v) => !required.includes(v)));
  const allowed = verticesOf(graph).filter((v) => !forbidden.has(v));
  const free = createInstance(graph, { threshold, thresholds });
  for (const vertex of inactiveVertices(graph, free.thresholds, allowed)) forbidden.delete(vertex);
  const [require, forbid] = [required.map(String), [...forbidden].map(String)];
  return createInstance(graph, { threshold, thresholds, require, forbid });
}

export function randomProblem(random: Random, most: number) {
  return problemOf(randomInstance(random, most));
}
