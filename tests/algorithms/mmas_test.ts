import { assert, assertAlmostEquals, assertEquals, assertLess } from "@std/assert";
import { Ant } from "../../lib/algorithms/mmas/ant.ts";
import { Pheromones } from "../../lib/algorithms/mmas/pheromones.ts";
import { Ranking } from "../../lib/algorithms/mmas/ranking.ts";
import { Random } from "../../lib/base/random.ts";
import { degree } from "../../lib/graph/graph.ts";
import { createInstance } from "../../lib/model/instance.ts";
import { FULL_OBJECTIVE } from "../../lib/model/objective.ts";
import type { Problem } from "../../lib/model/problem.ts";
import { problemOf } from "../../lib/model/problem_of.ts";
import { solutionOf } from "../../lib/model/solution.ts";
import { solve } from "../../lib/solver/solve.ts";
import { graphOf, randomGraph, randomProblem } from "../support/graphs.ts";
import { finallyActive, isValid, verticesOf } from "../support/naive.ts";
import { systemTest } from "../support/system.ts";

/** A ranking under random pheromones, many of them at a bound as in a real run. */
function randomRanking(problem: Problem, random: Random) {
  const levels = Float64Array.from(
    problem.thresholds,
    () => [0.001, 0.999, 0.001 + 0.998 * random.fraction()][random.below(3)],
  );
  const ranking = new Ranking(problem);
  ranking.update(levels);
  return { ranking, value: (v: number) => Math.fround((degree(problem, v) + 1) * levels[v]) };
}

Deno.test("the ranking equals a plain sort of the allowed vertices", () => {
  const random = new Random(1);
  for (let round = 0; round < 100; round++) {
    const problem = randomProblem(random, 400);
    const { ranking, value } = randomRanking(problem, random);
    const sorted = verticesOf(problem).filter((v) => !problem.forbidden[v])
      .sort((u, v) => value(v) - value(u) || degree(problem, v) - degree(problem, u));
    assertEquals([...ranking.order], sorted);
  }
});

Deno.test("an ant targets one of the ten best inactive vertices until all are active", () => {
  const random = new Random(2);
  const ranksTaken = new Set<number>();
  for (let round = 0; round < 150; round++) {
    const problem = randomProblem(random, 40);
    const { ranking } = randomRanking(problem, random);
    const ant = new Ant(problem, ranking);
    for (let walk = 0; walk < 2; walk++) {
      const targets = [...ant.walk(random)];
      assert(isValid(problem, targets));
      targets.forEach((target, i) => {
        const active = finallyActive(problem, targets.slice(0, i));
        ranksTaken.add(ranking.order.filter((v) => !active.has(v)).indexOf(target));
      });
    }
  }
  assertEquals([...ranksTaken].sort(), [0, 1, 2, 3, 4, 5, 6, 7, 8, 9]);
});

Deno.test("an ant draws a candidate in proportion to its value", () => {
  const random = new Random(3);
  const problem = problemOf(createInstance(graphOf(14, []), { threshold: "bootstrap:1" }));
  const { ranking, value } = randomRanking(problem, random);
  const ant = new Ant(problem, ranking);
  const firsts = Array.from({ length: 20_000 }, () => ant.walk(random)[0]);
  const candidates = [...ranking.order.slice(0, 10)];
  const total = candidates.reduce((sum, v) => sum + value(v), 0);
  for (const v of candidates) {
    assertAlmostEquals(
      firsts.filter((u) => u === v).length / firsts.length,
      value(v) / total,
      0.01,
    );
  }
});

Deno.test("the pheromones follow the schedule of weights, and restart", () => {
  const random = new Random(4), vertices = [...Array(30).keys()];
  const pheromones = new Pheromones(vertices.length, FULL_OBJECTIVE);
  let levels = vertices.map(() => 0.5), factor = 0, isConverged = false, restarts = 0;
  let best = vertices, restartBest = vertices;
  for (let iteration = 0; iteration < 1000; iteration++) {
    const found = vertices.filter(() => random.fraction() < 0.3);
    if (found.length < best.length) best = found;
    if (found.length < restartBest.length) restartBest = found;
    const first = factor < 0.2 ? 1 : factor < 0.5 ? 2 / 3 : factor < 0.8 ? 1 / 3 : 0;
    const [a, b, c] = isConverged ? [0, 0, 1] : [first, 1 - first, 0];
    levels = levels.map((level, v) => {
      const goal = a * +found.includes(v) + b * +restartBest.includes(v) + c * +best.includes(v);
      return Math.min(0.999, Math.max(0.001, level + 0.1 * (goal - level)));
    });
    const distances = levels.map((level) => Math.max(0.999 - level, level - 0.001) / 0.998);
    factor = 2 * distances.reduce((x, y) => x + y) / levels.length - 1;
    if (factor > 0.99 && isConverged) {
      [levels, restartBest, factor, isConverged] = [levels.fill(0.5), vertices, 0, false];
      restarts++;
    } else if (factor > 0.99) isConverged = true;

    pheromones.learn(solutionOf({} as Problem, Int32Array.from(found)));
    levels.forEach((level, v) => assertAlmostEquals(pheromones.levels[v], level, 1e-9));
  }
  assertLess(2, restarts);
});

systemTest("MMAS learns, and gives the same set on any number of threads", async () => {
  const instance = createInstance(randomGraph(new Random(5), 600));
  for (const choice of [{ algorithm: "mmas" }, { algorithm: "mmas+rev", prune: "each" as const }]) {
    const options = { ...choice, iterations: 30, seed: 7 };
    const alone = await solve(instance, { ...options, threads: 1 });
    assertEquals((await solve(instance, { ...options, threads: 3 })).targetSet, alone.targetSet);
    assertEquals([alone.iterations, alone.evaluations], [30, 310]);
    assertLess(alone.size, alone.trace[0].size);
  }
});
