// Seeded random instances with every mix of directions, weights, costs and constraints.
import type { Random } from "../../lib/base/random.ts";
import { createGraph } from "../../lib/graph/create_graph.ts";
import { incomingOf, strength } from "../../lib/graph/graph.ts";
import { createInstance, type Instance, type InstanceOptions } from "../../lib/model/instance.ts";
import { totalCost } from "../../lib/model/problem.ts";
import { problemOf } from "../../lib/model/problem_of.ts";
import { inactiveVertices } from "../../lib/model/rounds.ts";
import { bruteForceOptimum, verticesOf } from "./naive.ts";

const RULES = [
  "majority",
  "strict-majority",
  "constant:2",
  "bootstrap:2",
  "fraction:0.7",
  "fraction:1",
  "core:2",
  "random:5",
];

/** Rows of an edge list on the vertices 0 to n - 1, with repeats, loops and pairs of arcs. */
export function randomRows(random: Random, n: number) {
  const count = Math.round(n * (0.6 + 4 * random.fraction() ** 2)), mutual = random.fraction();
  const weight = () => [1, 1, 2, 5, 0.1, 0.25][random.below(6)];
  return Array.from({ length: count }).flatMap(() => {
    const u = random.below(n), v = Math.floor(n * random.fraction() ** 1.5);
    return random.fraction() < mutual ** 2
      ? [[u, v, weight()], [v, u, weight()]]
      : [[u, v, weight()]];
  });
}

/** An instance on 1 to `most` vertices. It is feasible, unless `ask` adds options. */
export function generalInstance(
  random: Random,
  most: number,
  ask = (_n: number): InstanceOptions => ({}),
) {
  const n = 1 + Math.max(random.below(most), random.below(most)),
    flip = () => random.below(2) === 0;
  const [directed, weighted] = [flip(), flip()], vertices = verticesOf({ vertexCount: n });
  const graph = createGraph(randomRows(random, n), { vertices, directed, weighted });
  const some = (share: number) =>
    random.below(3) > 0 ? [] : vertices.filter(() => random.fraction() < share);
  const weightInto = (v: number) =>
    strength(incomingOf(graph), v) / 10 ** (graph.weightDigits ?? 0);
  const options = {
    threshold: RULES[random.below(RULES.length)],
    thresholds: some(0.5).map((v) => [`${v}`, random.below(Math.ceil(weightInto(v)) + 2)] as const),
    cost: ["unit", "unit", "degree", "threshold"][random.below(4)],
    costs: (flip() ? vertices : some(0.3))
      .map((v) => [`${v}`, [0, 0.5, 1, 1, 2, 3, 7, 20][random.below(8)]] as const),
  };
  const required = some(0.1), forbidden = new Set(some(0.35).filter((v) => !required.includes(v)));
  const allowed = vertices.filter((v) => !forbidden.has(v));
  const { thresholds } = createInstance(graph, options);
  for (const vertex of inactiveVertices(graph, thresholds, allowed)) forbidden.delete(vertex);
  const [require, forbid] = [required.map(String), [...forbidden].map(String)];
  return createInstance(graph, { ...options, require, forbid, ...ask(n) });
}

export function generalProblem(random: Random, most: number) {
  return problemOf(generalInstance(random, most));
}

/** The least cost, as a user reads it, with the required vertices. */
export function statedOptimum(instance: Instance) {
  const units = bruteForceOptimum(problemOf(instance)) + totalCost(instance, instance.required);
  return units / 10 ** instance.costDigits;
}
