import { assert, assertEquals } from "@std/assert";
import { mdg } from "../../lib/algorithms/mdg.ts";
import { reverseMdg } from "../../lib/algorithms/reverse_mdg.ts";
import { Random } from "../../lib/base/random.ts";
import { degree } from "../../lib/graph/graph.ts";
import { createInstance } from "../../lib/model/instance.ts";
import { problemOf } from "../../lib/model/problem_of.ts";
import { inactiveVertices } from "../../lib/model/rounds.ts";
import { generalProblem } from "../support/general.ts";
import { randomProblem } from "../support/graphs.ts";
import { socialGraph } from "../support/large_graphs.ts";
import { naiveMdg, naiveReverseMdg, verticesOf } from "../support/naive.ts";

Deno.test("mdg equals Algorithm 1", () => {
  const random = new Random(4);
  for (let trial = 0; trial < 3000; trial++) {
    const problem = (trial % 2 ? randomProblem : generalProblem)(random, 20);
    assertEquals([...mdg(problem)], naiveMdg(problem));
  }
});

Deno.test("reverseMdg equals Algorithm 3, also on sets with much to spare", () => {
  const random = new Random(5);
  for (let trial = 0; trial < 3000; trial++) {
    const problem = (trial % 2 ? randomProblem : generalProblem)(random, 20),
      spare = random.below(3) / 3;
    const targets = mdg(problem, verticesOf(problem).filter(() => random.fraction() < spare));
    assertEquals(new Set(reverseMdg(problem, targets)), new Set(naiveReverseMdg(problem, targets)));
  }
});

Deno.test("reverseMdg equals one cascade per target where it shrinks the graph on the way", () => {
  for (
    const [seed, threshold] of ["majority", "fraction:0.7", "random:1", "bootstrap:3"].entries()
  ) {
    const problem = problemOf(createInstance(socialGraph(2500, seed), { threshold }));
    const targets = mdg(problem, verticesOf(problem).filter((v) => v % 9 === 0));
    const kept = new Set(targets);
    for (const v of targets.toSorted((u, v) => degree(problem, u) - degree(problem, v) || v - u)) {
      kept.delete(v);
      if (inactiveVertices(problem, problem.thresholds, kept).length > 0) kept.add(v);
    }
    assertEquals(new Set(reverseMdg(problem, targets)), kept);
  }
});

Deno.test("a reverseMdg that is stopped at any point leaves a valid set", () => {
  const problem = problemOf(createInstance(socialGraph(1500), { threshold: "fraction:0.7" }));
  for (let polls = 0; polls < 40; polls++) {
    let left = polls;
    const pruned = reverseMdg(problem, mdg(problem), () => left-- === 0);
    assert(inactiveVertices(problem, problem.thresholds, pruned).length === 0);
  }
});
