import { assertEquals, assertGreater, assertLessOrEqual, assertNotEquals } from "@std/assert";
import { mdg } from "../../../../lib/algorithms/mdg.ts";
import { Random } from "../../../../lib/base/random.ts";
import { reduce } from "../../../../lib/exact/reduce.ts";
import { createInstance } from "../../../../lib/model/instance.ts";
import { problemOf } from "../../../../lib/model/problem_of.ts";
import { generalProblem } from "../../../support/general.ts";
import { graphOf, randomProblem } from "../../../support/graphs.ts";
import { bruteForceOptimum, isValid, verticesOf } from "../../../support/naive.ts";
import { assertConsistent, setAlone } from "../../../support/orders.ts";

/** A third are kernels, which have parallel edges, and a third have directions, weights or costs. */
function someProblem(random: Random, trial: number) {
  if (trial % 3 === 2) return generalProblem(random, 40);
  const problem = randomProblem(random, 40);
  return trial % 3 ? reduce(problem).kernel : problem;
}

Deno.test("after every batch of moves that do not see each other, the order is what a recomputation gives", async () => {
  const random = new Random(10);
  let made = 0;
  for (let trial = 0; trial < 450; trial++) {
    const problem = someProblem(random, trial), set = await setAlone(problem, mdg(problem), trial);
    for (let batch = 0; batch < 12; batch++) {
      const { targets, order: { cost } } = set, temperature = batch % 2 ? 0.6 : 0;
      // Each target is tried twice, so that many moves conflict.
      set.runBatch(
        2 * targets.length,
        (i) => set.swapSearch.proposeSwap(targets[i >> 1], temperature, 1),
        false,
      );
      assertConsistent(set.order);
      assertEquals(set.targets.toSorted(), set.order.targets());
      if (temperature === 0) assertLessOrEqual(set.order.cost, cost);
    }
    made += set.acceptedMoves;
  }
  assertGreater(made, 5000);
});

Deno.test("with no volume limit, a repair succeeds exactly when the target is redundant", async () => {
  const random = new Random(11);
  const outcomes = new Set<boolean>();
  for (let trial = 0; trial < 600; trial++) {
    const problem = someProblem(random, trial);
    const start = mdg(problem, verticesOf(problem).filter(() => random.below(4) === 0));
    const set = await setAlone(problem, start, trial);
    for (const target of set.targets.slice()) {
      const isRedundant = isValid(problem, set.targets.filter((v) => v !== target));
      set.runBatch(1, () => set.swapSearch.proposeDrop(target, Infinity), false);
      assertEquals(!set.order.isTarget(target), isRedundant);
      outcomes.add(isRedundant);
    }
    assertConsistent(set.order);
  }
  assertNotEquals(outcomes.size, 1);
});

Deno.test("swaps alone, without reductions or exact solving, reach the brute-force optimum", async () => {
  const random = new Random(15);
  for (let trial = 0; trial < 300; trial++) {
    const problem = randomProblem(random, 14), optimum = bruteForceOptimum(problem);
    const set = await setAlone(problem, mdg(problem), trial);
    for (let move = 0; move < 20_000 && set.order.size > optimum; move++) {
      if (move % 50 === 0) set.reset(() => set.targets, (targets) => targets);
      set.runBatch(
        1,
        () => set.swapSearch.proposeSwap(set.targets[random.below(set.order.size)], 0.7, 1),
        false,
      );
    }
    assertEquals(set.order.size, optimum);
  }
});

Deno.test("one swap replaces a dear hub by many cheap leaves, or many leaves by the hub", async () => {
  const star = graphOf(41, Array.from({ length: 40 }, (_, leaf) => [0, leaf + 1]));
  const plain = problemOf(createInstance(star, { threshold: "fraction:1" }));
  const hub = Int32Array.of(0), leaves = Int32Array.from(verticesOf(star).slice(1));
  for (const [hubCost, start, best] of [[41, hub, leaves], [39, leaves, hub]] as const) {
    const problem = { ...plain, costs: new Float64Array(41).fill(1).fill(hubCost, 0, 1) };
    const set = await setAlone(problem, start, 1);
    for (let move = 0; move < 200; move++) {
      set.runBatch(1, () => set.swapSearch.proposeSwap(set.targets[0], 0, 1), false);
    }
    assertEquals(set.targets.toSorted(), best);
  }
});
