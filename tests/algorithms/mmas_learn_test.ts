import { assert, assertAlmostEquals, assertEquals, assertLess } from "@std/assert";
import { runColony } from "../../lib/algorithms/mmas/mmas.ts";
import { MMAS_LEARN } from "../../lib/algorithms/mmas/mmas_learn.ts";
import { featuresOf, preferencesOf } from "../../lib/algorithms/mmas/network.ts";
import { QLearner } from "../../lib/algorithms/mmas/q_learner.ts";
import { Random } from "../../lib/base/random.ts";
import { readGraph } from "../../lib/formats/read_graph.ts";
import { degree, neighboursOf } from "../../lib/graph/graph.ts";
import { createInstance } from "../../lib/model/instance.ts";
import type { Search } from "../../lib/search/algorithm.ts";
import { solve } from "../../lib/solver/solve.ts";
import { graphOf, randomGraph } from "../support/graphs.ts";
import { socialGraph } from "../support/large_graphs.ts";
import { verticesOf } from "../support/naive.ts";
import { solveHere } from "../support/solo.ts";
import { projectPath, systemTest } from "../support/system.ts";

systemTest("the features of the karate club's instructor are those of networkx 2.8.8", async () => {
  const features = featuresOf(await readGraph(projectPath("fixtures/karate.txt")), new Random(1));
  [0.4376352813852815, 0.09700181758983706, 16, 0.5689655172413793, 0.3554834941851943]
    .forEach((value, i) => assertAlmostEquals(features[i][0], value, 1e-12));
});

Deno.test("the preferences are the softmax of one GraphSAGE layer", () => {
  const A = [[2.581375, 9.906169, -0.240339, 3.455508, 5.830608], [
    -6.648326,
    -3.225528,
    -3.590329,
    -8.177028,
    4.177689,
  ]];
  const B = [[-5.868047, -3.507682, -7.056904, -0.310869, 5.178759], [
    6.32635,
    5.409591,
    4.034721,
    2.095722,
    6.721017,
  ]];
  const b = [2.356623, 5.310243], random = new Random(2);
  for (let i = 0; i < 50; i++) {
    const graph = randomGraph(random, 20), vertices = verticesOf(graph);
    const features = A[0].map(() => Float64Array.from(vertices, () => 3 + random.fraction()));
    const x = features.map((f) =>
      f.map((value) => (value - Math.min(...f)) / (Math.max(...f) - Math.min(...f)) || 0)
    );
    preferencesOf(graph, features).forEach((p, v) => {
      const mean = (f: Float64Array) =>
        [...neighboursOf(graph, v)].reduce((sum, u) => sum + f[u], 0) / degree(graph, v) || 0;
      const z = b.map((bias, k) =>
        Math.max(0, x.reduce((sum, f, j) => sum + A[k][j] * mean(f) + B[k][j] * f[v], bias))
      );
      assertAlmostEquals(p, Math.exp(z[1]) / (Math.exp(z[0]) + Math.exp(z[1])) + 0.0001, 1e-9);
    });
  }
});

Deno.test("where all vertices are alike, rounding makes none preferred", () => {
  const ring = graphOf(
    30,
    Array.from({ length: 60 }, (_, i) => [i % 30, (i + (i < 30 ? 1 : 7)) % 30]),
  );
  assertEquals(new Set(preferencesOf(ring, featuresOf(ring, new Random(3)))).size, 1);
});

Deno.test("the learner settles on each state's better action, and keeps exploring", () => {
  const learner = new QLearner(2, 2, new Random(4));
  let wrong = 0;
  for (let step = 0; step < 6000; step++) {
    const state = step % 2, action = learner.choose(state);
    learner.learn(state, action, action === state ? 0.9 : 0.8, 1 - state);
    if (step >= 2000 && action !== state) wrong++;
  }
  assertAlmostEquals(wrong / 4000, 0.05, 0.015);
  assertAlmostEquals(learner.values[0][0], 0.9 / (1 - 0.5), 1e-6);
});

Deno.test("the colony follows good preferences, and learns to leave bad ones", async () => {
  const instance = createInstance(socialGraph(1000), { threshold: "fraction:0.6" });
  const good = new Set((await solveHere(instance, { iterations: 1000 })).targetSet.map(Number));
  /** The mean size of an iteration's best ant. */
  const sizeWith = async (preference: (v: number) => number) => {
    const sizes: number[] = [],
      preferences = Float64Array.from(verticesOf(instance.graph), preference);
    const run = (search: Search) =>
      runColony(
        { ...search, offer: (set) => (sizes.push(set.cost), search.offer(set)) },
        preferences,
      );
    await solveHere(instance, { algorithm: "mmas-learn", iterations: 30 }, { ...MMAS_LEARN, run });
    return sizes.reduce((a, b) => a + b) / sizes.length;
  };
  const plain = await sizeWith(() => 1);
  assertLess(await sizeWith((v) => good.has(v) ? 1 : 1e-4), 0.95 * plain);
  assertLess(await sizeWith((v) => degree(instance.graph, v) ** -3), 1.1 * plain);
});

systemTest(
  "MMAS-Learn gives the same set on any number of threads, and not that of MMAS",
  async () => {
    const instance = createInstance(socialGraph(700)), options = { iterations: 20, seed: 7 };
    const setOf = async (algorithm: string, threads: number) =>
      (await solve(instance, { ...options, algorithm, threads })).targetSet.join();
    const alone = await setOf("mmas-learn", 1);
    assertEquals(await setOf("mmas-learn", 2), alone);
    assert(await setOf("mmas", 1) !== alone);
  },
);
