import { assert, assertEquals, assertLessOrEqual, assertRejects } from "@std/assert";
import { wtss } from "../../lib/algorithms/wtss.ts";
import { InputError } from "../../lib/base/errors.ts";
import { Random } from "../../lib/base/random.ts";
import { degree, neighboursOf } from "../../lib/graph/graph.ts";
import { createInstance } from "../../lib/model/instance.ts";
import { costOf, type Problem, totalCost } from "../../lib/model/problem.ts";
import { generalProblem } from "../support/general.ts";
import { randomProblem } from "../support/graphs.ts";
import { socialGraph } from "../support/large_graphs.ts";
import { isValid, verticesOf } from "../support/naive.ts";
import { solveHere } from "../support/solo.ts";

/** The three cases as Cordasco, Gargano, Rescigno and Vaccaro state them. */
function naiveWtss(problem: Problem) {
  const k = [...problem.thresholds], d = verticesOf(problem).map((v) => degree(problem, v));
  const remaining = new Set(verticesOf(problem).sort((u, v) => d[v] - d[u]));
  const score = (v: number) => costOf(problem, v) * k[v] / (d[v] * (d[v] + 1));
  const targets = [];
  while (remaining.size > 0) {
    const activated = [...remaining].find((v) => k[v] === 0);
    const stranded = [...remaining].find((v) => d[v] < k[v]);
    const vertex = activated ?? stranded ?? [...remaining].sort((u, v) => score(v) - score(u))[0];
    for (const u of neighboursOf(problem, vertex)) {
      if ((activated ?? stranded) !== undefined) k[u] = Math.max(0, k[u] - 1);
      d[u]--;
    }
    remaining.delete(vertex);
    if (activated === undefined && stranded !== undefined) targets.push(vertex);
  }
  return targets;
}

function problemWithCosts(random: Random): Problem {
  const problem = randomProblem(random, 40);
  problem.forbidden.fill(0);
  return { ...problem, costs: Float64Array.from(problem.thresholds, () => 1 + random.below(8)) };
}

Deno.test("WTSS equals its naive transcription, and keeps the bound that its authors prove", () => {
  const random = new Random(1);
  for (let round = 0; round < 500; round++) {
    const problem = problemWithCosts(random), targets = wtss(problem);
    assertEquals([...targets], naiveWtss(problem));
    const bound = verticesOf(problem).reduce(
      (sum, v) => sum + costOf(problem, v) * problem.thresholds[v] / (degree(problem, v) + 1),
      0,
    );
    assertLessOrEqual(totalCost(problem, targets), bound + 1e-9);
  }
});

Deno.test("WTSS gives a valid set under any directions, weights, costs and constraints", () => {
  const random = new Random(2);
  for (let round = 0; round < 500; round++) {
    const problem = generalProblem(random, 30), targets = wtss(problem);
    assert(isValid(problem, targets));
    assertEquals(new Set(targets).size, targets.length);
  }
});

Deno.test("wtss refuses a budget, and names the algorithms that take one", async () => {
  await assertRejects(
    () => solveHere(createInstance(socialGraph(30), { budget: 2 }), { algorithm: "wtss" }),
    InputError,
    "wtss takes no budget, coverage or deadline; use anneal, mdg, brkga, fastbrkga",
  );
});
