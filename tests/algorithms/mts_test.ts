import { assert, assertEquals } from "@std/assert";
import { mts } from "../../lib/algorithms/mts.ts";
import { Random } from "../../lib/base/random.ts";
import { degree, neighboursOf } from "../../lib/graph/graph.ts";
import { createInstance } from "../../lib/model/instance.ts";
import type { Problem } from "../../lib/model/problem.ts";
import { problemOf } from "../../lib/model/problem_of.ts";
import { graphOf, randomProblem } from "../support/graphs.ts";
import { bruteForceOptimum, isValid, verticesOf } from "../support/naive.ts";

/** The three cases as Cordasco, Gargano and Rescigno state them. */
function naiveMts(problem: Problem) {
  const k = [...problem.thresholds], d = verticesOf(problem).map((v) => degree(problem, v));
  const remaining = new Set(verticesOf(problem).sort((u, v) => d[v] - d[u]));
  const limbo = new Set<number>(), targets = [];
  const score = (v: number) => k[v] / (d[v] * (d[v] + 1));
  while (remaining.size > 0) {
    const open = [...remaining].filter((v) => !limbo.has(v));
    const activated = [...remaining].find((v) => k[v] === 0);
    const stranded = open.find((v) => d[v] < k[v]);
    const vertex = activated ?? stranded ?? open.sort((u, v) => score(v) - score(u))[0];
    const isRemoved = (activated ?? stranded) !== undefined;
    for (const u of neighboursOf(problem, vertex)) {
      if (isRemoved) k[u] = Math.max(0, k[u] - 1);
      if (!limbo.has(vertex)) d[u]--;
    }
    if (isRemoved) remaining.delete(vertex);
    else limbo.add(vertex);
    if (isRemoved && activated === undefined) targets.push(vertex);
  }
  return targets;
}

Deno.test("MTS equals its naive transcription", () => {
  const random = new Random(1);
  for (let round = 0; round < 1000; round++) {
    const problem = randomProblem(random, 40);
    problem.forbidden.fill(0);
    assertEquals([...mts(problem)], naiveMts(problem));
  }
});

Deno.test("MTS gives a valid set under any thresholds and constraints", () => {
  const random = new Random(2);
  for (let round = 0; round < 1000; round++) {
    const problem = randomProblem(random, 30);
    const targets = mts(problem);
    assert(isValid(problem, targets));
    assertEquals(new Set(targets).size, targets.length);
    assert(targets.every((vertex) => problem.thresholds[vertex] > 0));
  }
});

Deno.test("MTS is optimal on trees", () => {
  const random = new Random(3);
  for (let round = 0; round < 200; round++) {
    const edges = Array.from(
      { length: 1 + random.below(11) },
      (_, v) => [v + 1, random.below(v + 1)],
    );
    const tree = graphOf(edges.length + 1, edges);
    const problem = problemOf(createInstance(tree, { threshold: `random:${round}` }));
    assertEquals(mts(problem).length, bruteForceOptimum(problem));
  }
});
