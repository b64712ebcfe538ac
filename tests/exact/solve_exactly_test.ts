import { assert, assertEquals } from "@std/assert";
import { Random } from "../../lib/base/random.ts";
import { countingBound } from "../../lib/exact/counting_bound.ts";
import { searchPlainExactly } from "../../lib/exact/solve_exactly.ts";
import { createInstance } from "../../lib/model/instance.ts";
import type { Problem } from "../../lib/model/problem.ts";
import { problemOf } from "../../lib/model/problem_of.ts";
import { graphOf } from "../support/graphs.ts";
import { randomMultiProblem, randomTreeProblem } from "../support/multigraphs.ts";
import { bruteForceOptimum, isValid } from "../support/naive.ts";

const solveExactly = (problem: Problem, work: number) => searchPlainExactly(problem, work).targets;

Deno.test("the exact set is valid and as small as brute force finds, with parallel edges too", () => {
  const random = new Random(1);
  for (let i = 0; i < 1500; i++) {
    const problem = randomMultiProblem(random, 13), optimum = bruteForceOptimum(problem);
    const targets = solveExactly(problem, 1e8)!;
    assert(isValid(problem, targets));
    assertEquals(targets.length, optimum);
    assert(countingBound(problem) <= optimum);
    assertEquals(solveExactly(problem, random.below(2000))?.length ?? optimum, optimum);
  }
});

Deno.test("trees are solved without any work, whatever is forbidden", () => {
  const random = new Random(2);
  for (let i = 0; i < 1500; i++) {
    const problem = randomTreeProblem(random, 1 + random.below(13), random.fraction());
    const targets = solveExactly(problem, 0)!;
    assert(isValid(problem, targets));
    assertEquals(targets.length, bruteForceOptimum(problem));
  }
});

Deno.test("branching agrees with the tree algorithm on masks of several words", () => {
  const random = new Random(3);
  let compared = 0;
  for (let i = 0; i < 60; i++) {
    const n = 33 + random.below(95), tree = randomTreeProblem(random, n, 0.3);
    tree.thresholds.forEach((t, v) => tree.thresholds[v] = random.below(5) ? Math.min(t, 1) : t);
    // An isolated vertex that activates by itself hides the tree, and changes nothing else.
    const forest = {
      ...tree,
      vertexCount: n + 1,
      offsets: Int32Array.of(...tree.offsets, tree.offsets[n]),
      thresholds: Int32Array.of(...tree.thresholds, 0),
      forbidden: Uint8Array.of(...tree.forbidden, 0),
    };
    const targets = solveExactly(forest, 3e6);
    if (!targets) continue;
    assert(isValid(forest, targets));
    assertEquals(targets.length, solveExactly(tree, 0)!.length);
    compared++;
  }
  assert(compared > 40);
});

Deno.test("a deep tree is solved, and a large graph with a cycle is declined", () => {
  const n = 20_001, edges = Array.from({ length: n - 1 }, (_, v) => [v, v + 1]);
  const of = (edges: number[][]) =>
    problemOf(createInstance(graphOf(n, edges), { threshold: "constant:2" }));
  assertEquals(solveExactly(of(edges), 0)!.length, (n - 1) / 2);
  assertEquals(solveExactly(of([...edges, [0, n - 1]]), 1e9), undefined);
});

Deno.test("2^23 parallel edges count in full", () => {
  const edges = 2 ** 23;
  const pair = {
    vertexCount: 2,
    offsets: Int32Array.of(0, edges, 2 * edges),
    neighbours: new Int32Array(2 * edges).fill(1, 0, edges),
    thresholds: Int32Array.of(edges / 2, edges / 2),
    forbidden: new Uint8Array(2),
  };
  assertEquals(solveExactly(pair, 1e9)?.length, 1);
});
