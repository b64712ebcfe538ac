import { assert, assertEquals } from "@std/assert";
import { OrderEvaluator } from "../../lib/algorithms/anneal/partial/order_evaluator.ts";
import { Random } from "../../lib/base/random.ts";
import { createEvaluator } from "../../lib/model/evaluators/create_evaluator.ts";
import { DeadlineEvaluator } from "../../lib/model/evaluators/deadline_evaluator.ts";
import type { IncrementalEvaluator } from "../../lib/model/evaluators/incremental_evaluator.ts";
import { createInstance } from "../../lib/model/instance.ts";
import { lossesOf } from "../../lib/model/outcomes/losses.ts";
import type { PartialProblem } from "../../lib/model/partial_problem.ts";
import { reachProblemOf } from "../../lib/model/problem_of.ts";
import { activationRounds, NEVER } from "../../lib/model/rounds.ts";
import { graphOf } from "../support/graphs.ts";
import { verticesOf } from "../support/naive.ts";
import {
  maskOf,
  naiveCascade,
  partialInstance,
  partialProblem,
  sumOver,
} from "../support/objectives.ts";

/** A function that compares an evaluator with the naive cascade from a mask. */
function checkerOf(problem: PartialProblem, evaluator: IncrementalEvaluator) {
  const { thresholds, deadline, required, rewards } = problem;
  const graph = { ...problem, edgeCount: 0, labels: { get: String, find: Number } };
  const cascade = naiveCascade({ graph, thresholds, deadline });
  return (targets: number) => {
    const active = cascade(targets | maskOf(required)), all = verticesOf(problem);
    assertEquals([
      evaluator.cost,
      evaluator.missed,
      maskOf(all.filter((v) => evaluator.isActive(v))),
    ], [
      sumOver(targets, problem.costs),
      sumOver(maskOf(all) & ~active, rewards),
      active,
    ]);
  };
}

function openVertices(problem: PartialProblem, targets: number) {
  return verticesOf(problem).filter((v) => !problem.forbidden[v] && !((targets >> v) & 1));
}

Deno.test("an evaluator follows additions, and nested checkpoints take them back", () => {
  const random = new Random(1);
  for (let i = 0; i < 600; i++) {
    const problem = partialProblem(random, 25), evaluator = createEvaluator(problem);
    const check = checkerOf(problem, evaluator), marked: number[] = [];
    for (let step = 0, targets = 0; step < 25; step++) {
      const open = openVertices(problem, targets), choice = random.below(5);
      if (choice === 0 && marked.length > 0) evaluator.rollBack(), targets = marked.pop()!;
      else if (choice === 1 && marked.length > 0) evaluator.commit(), marked.pop();
      else if (choice === 2) evaluator.checkpoint(), marked.push(targets);
      else if (open.length > 0) {
        const vertex = open[random.below(open.length)];
        evaluator.add(vertex);
        targets |= 1 << vertex;
      }
      check(targets);
    }
  }
});

Deno.test("an evaluator follows removals and repairs, also those that are broken off", () => {
  const random = new Random(2), seen = { exact: 0, brokenOff: 0 };
  for (let i = 0; i < 800; i++) {
    const problem = partialProblem(random, 25);
    const evaluator = problem.deadline !== undefined
      ? new DeadlineEvaluator(problem, problem.deadline)
      : new OrderEvaluator(problem, random);
    const check = checkerOf(problem, evaluator), limit = () => [0, 5, Infinity][random.below(3)];
    const start = openVertices(problem, 0).filter(() => random.below(3) === 0);
    evaluator.reset(Int32Array.from(start));
    for (let step = 0, kept = maskOf(start); step < 25; step++) {
      const vertex = random.below(problem.vertexCount);
      if (problem.forbidden[vertex]) continue;
      let targets = kept ^ (1 << vertex), isExact = true;
      evaluator.checkpoint();
      if (targets > kept) evaluator.add(vertex);
      else {
        isExact = evaluator.remove(vertex, limit());
        const candidate = random.below(2) === 0 ? evaluator.anyViolated(random) : -1;
        if (openVertices(problem, targets).includes(candidate)) {
          isExact = evaluator.repairWith(candidate, limit());
          targets |= 1 << candidate;
        }
      }
      seen[isExact ? "exact" : "brokenOff"]++;
      if (isExact) check(targets);
      if (isExact && random.below(3) > 0) evaluator.commit(), kept = targets;
      else evaluator.rollBack();
      check(kept);
    }
  }
  assert(seen.exact > 1000 && seen.brokenOff > 200, JSON.stringify(seen));
});

Deno.test("a target's loss is what the cascade of the others lacks", () => {
  const random = new Random(3);
  for (let i = 0; i < 600; i++) {
    const instance = partialInstance(random, 25), cascade = naiveCascade(instance);
    const targets = verticesOf(instance.graph).filter(() => random.below(3) === 0),
      all = maskOf(targets);
    const lost = (v: number) => sumOver(cascade(all) & ~cascade(all ^ (1 << v)), instance.rewards);
    assertEquals(
      [...lossesOf(instance, Int32Array.from(targets))!],
      targets.map((v) => lost(v) / 10 ** instance.rewardDigits),
    );
    if (targets.length > 1) {
      assertEquals(lossesOf(instance, Int32Array.from(targets), -1), undefined);
    }
  }
});

/** A strip of triangles with a few chords, in which a cascade takes hundreds of rounds. */
function longStrip(random: Random, deadline: number) {
  const vertices = verticesOf({ vertexCount: 1500 });
  const edges = vertices.slice(2).flatMap((v) => [[v, v - 1], [v, v - 2]]);
  const chords = Array.from({ length: 30 }, () => [random.below(1500), random.below(1500)]);
  const graph = graphOf(1500, [[0, 1], ...edges, ...chords]);
  return reachProblemOf(createInstance(graph, { threshold: "constant:2", deadline }));
}

Deno.test("under a long deadline the evaluator keeps every vertex's exact round", () => {
  const random = new Random(4);
  for (const deadline of [250, 300, 700]) {
    const problem = longStrip(random, deadline);
    const evaluator = new DeadlineEvaluator(problem, deadline);
    const targets = new Set<number>();
    let lastRounds = 0;
    for (let step = 0; step < 200; step++) {
      const vertex = [0, 500, 1400][random.below(3)] + random.below(3);
      evaluator.checkpoint();
      if (targets.delete(vertex)) evaluator.remove(vertex, Infinity);
      else {
        evaluator.add(vertex);
        targets.add(vertex);
      }
      evaluator.commit();
      const rounds = activationRounds(problem, problem.thresholds, targets, deadline);
      assertEquals(evaluator.missing.map((time) => time > 0 ? NEVER : time + deadline), rounds);
      lastRounds += Number(rounds.includes(deadline));
    }
    assert(lastRounds > 10, `${lastRounds}`);
  }
});

Deno.test("a late vertex takes no more work when the deadline is longer", () => {
  const workUnder = (deadline: number) => createEvaluator(longStrip(new Random(1), deadline)).work;
  assertEquals(workUnder(1400), workUnder(300));
});
