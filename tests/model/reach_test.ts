import { assert, assertEquals } from "@std/assert";
import { OrderReach } from "../../lib/algorithms/aim/order_reach.ts";
import { Random } from "../../lib/base/random.ts";
import { lossesOf } from "../../lib/model/reach/losses.ts";
import type { AimedProblem } from "../../lib/model/problem.ts";
import { createReach } from "../../lib/model/reach/create_reach.ts";
import type { Reach } from "../../lib/model/reach/reach.ts";
import { TimedReach } from "../../lib/model/reach/timed_reach.ts";
import { aimedInstance, aimedProblem, maskOf, naiveCascade, sumOver } from "../support/aims.ts";
import { verticesOf } from "../support/naive.ts";

/** A function that compares a reach with the naive cascade from a mask. */
function checkerOf(problem: AimedProblem, reach: Reach) {
  const { thresholds, aim: { deadline, required, rewards } } = problem;
  const graph = { ...problem, edgeCount: 0, labels: { get: String, find: Number } };
  const cascade = naiveCascade({ graph, thresholds, deadline });
  return (targets: number) => {
    const active = cascade(targets | maskOf(required)), all = verticesOf(problem);
    assertEquals([reach.cost, reach.missed, maskOf(all.filter((v) => reach.isActive(v)))], [
      sumOver(targets, problem.costs),
      sumOver(maskOf(all) & ~active, rewards),
      active,
    ]);
  };
}

function openVertices(problem: AimedProblem, targets: number) {
  return verticesOf(problem).filter((v) => !problem.forbidden[v] && !((targets >> v) & 1));
}

Deno.test("a reach follows additions, and nested marks take them back", () => {
  const random = new Random(1);
  for (let i = 0; i < 600; i++) {
    const problem = aimedProblem(random, 25), reach = createReach(problem);
    const check = checkerOf(problem, reach), marked: number[] = [];
    for (let step = 0, targets = 0; step < 25; step++) {
      const open = openVertices(problem, targets), choice = random.below(5);
      if (choice === 0 && marked.length > 0) reach.undo(), targets = marked.pop()!;
      else if (choice === 1 && marked.length > 0) reach.keep(), marked.pop();
      else if (choice === 2) reach.mark(), marked.push(targets);
      else if (open.length > 0) {
        const vertex = open[random.below(open.length)];
        reach.add(vertex);
        targets |= 1 << vertex;
      }
      check(targets);
    }
  }
});

Deno.test("a reach follows removals and rescues, also those that are broken off", () => {
  const random = new Random(2), seen = { settled: 0, brokenOff: 0 };
  for (let i = 0; i < 800; i++) {
    const problem = aimedProblem(random, 25);
    const reach = problem.aim.deadline < Infinity
      ? new TimedReach(problem)
      : new OrderReach(problem, random);
    const check = checkerOf(problem, reach), growth = () => [0, 5, Infinity][random.below(3)];
    const start = openVertices(problem, 0).filter(() => random.below(3) === 0);
    reach.reset(Int32Array.from(start));
    for (let step = 0, kept = maskOf(start); step < 25; step++) {
      const vertex = random.below(problem.vertexCount);
      if (problem.forbidden[vertex]) continue;
      let targets = kept ^ (1 << vertex), isSettled = true;
      reach.mark();
      if (targets > kept) reach.add(vertex);
      else {
        isSettled = reach.remove(vertex, growth());
        const rescuer = random.below(2) === 0 ? reach.anyTroubled(random) : -1;
        if (openVertices(problem, targets).includes(rescuer)) {
          isSettled = reach.rescue(rescuer, growth());
          targets |= 1 << rescuer;
        }
      }
      seen[isSettled ? "settled" : "brokenOff"]++;
      if (isSettled) check(targets);
      if (isSettled && random.below(3) > 0) reach.keep(), kept = targets;
      else reach.undo();
      check(kept);
    }
  }
  assert(seen.settled > 1000 && seen.brokenOff > 200, JSON.stringify(seen));
});

Deno.test("a target's loss is what the cascade of the others lacks", () => {
  const random = new Random(3);
  for (let i = 0; i < 600; i++) {
    const instance = aimedInstance(random, 25), cascade = naiveCascade(instance);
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
