import { assertEquals } from "@std/assert";
import { Random } from "../../lib/base/random.ts";
import { Cascade } from "../../lib/model/cascade.ts";
import { roundsOf } from "../../lib/model/round_cascade.ts";
import { activationRounds, inactiveVertices } from "../../lib/model/rounds.ts";
import { generalProblem } from "../support/general.ts";
import { randomProblem } from "../support/graphs.ts";
import { finallyActive, verticesOf } from "../support/naive.ts";
import { partialProblem } from "../support/objectives.ts";

Deno.test("the fast and the plain cascade reach the finally active set of the definition", () => {
  const random = new Random(1);
  for (let trial = 0; trial < 2000; trial++) {
    const problem = (trial % 2 ? randomProblem : generalProblem)(random, 25);
    const targets = verticesOf(problem).filter(() => random.below(5) === 0);
    const active = finallyActive(problem, targets);
    const inactive = verticesOf(problem).filter((v) => !active.has(v));
    assertEquals([...inactiveVertices(problem, problem.thresholds, targets)], inactive);

    const cascade = new Cascade(problem);
    for (const target of targets) cascade.activate(target);
    assertEquals(verticesOf(problem).filter((v) => !cascade.isActive(v)), inactive);
    cascade.reset();
    cascade.activateAll(targets);
    assertEquals(new Set(cascade.order.subarray(0, cascade.activeCount)), active);
  }
});

Deno.test("the searches' cascade by rounds gives the rounds of the plain one", () => {
  const random = new Random(2);
  for (let trial = 0; trial < 1500; trial++) {
    const problem = partialProblem(random, 25);
    const { thresholds, required, deadline } = problem;
    const targets = Int32Array.from(verticesOf(problem).filter(() => random.below(5) === 0));
    const plain = activationRounds(problem, thresholds, [...targets, ...required], deadline);
    assertEquals(roundsOf(problem, targets), plain);
  }
});
