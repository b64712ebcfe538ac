import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import { GapSampler, TIME_RANGE } from "../../../../lib/algorithms/anneal/full/gap_sampler.ts";
import { FULL_PARAMETERS } from "../../../../lib/algorithms/anneal/full/parameters.ts";
import { SoftOrder } from "../../../../lib/algorithms/anneal/full/soft_order.ts";
import { planSweep } from "../../../../lib/algorithms/anneal/full/sweep_plan.ts";
import { Random } from "../../../../lib/base/random.ts";
import { reduce } from "../../../../lib/exact/reduce.ts";
import { neighboursOf } from "../../../../lib/graph/graph.ts";
import type { Problem } from "../../../../lib/model/problem.ts";
import { randomProblem } from "../../../support/graphs.ts";
import { randomMultiProblem } from "../../../support/multigraphs.ts";
import { isValid, verticesOf } from "../../../support/naive.ts";

const { drawNoise } = FULL_PARAMETERS.softOrders;

const softOrder = (problem: Problem, random: Random) =>
  new SoftOrder(problem, new Int32Array(2 * problem.vertexCount), random, drawNoise);

function moveAtOnce(order: SoftOrder, vertices: Iterable<number>) {
  const batch = new Set(vertices);
  for (const v of batch) assert(!neighboursOf(order.problem, v).some((u) => batch.has(u)));
  const log = new Int32Array(order.problem.neighbours.length + 1);
  order.applyLog(log, 0, [...vertices].reduce((logged, v) => order.move(v, log, logged), 0));
}

Deno.test("after every sweep, the deficits are what a recomputation gives", () => {
  const random = new Random(12);
  for (let trial = 0; trial < 300; trial++) {
    const whole = randomProblem(random, 60), problem = trial % 2 ? reduce(whole).kernel : whole;
    const order = softOrder(problem, random);
    const time = (v: number) => order.vertexData[2 * v];
    order.reset(Int32Array.from(verticesOf(problem)));
    for (let sweep = 0; sweep < 6; sweep++) {
      order.cap = 1 + random.below(6);
      order.temperature = 0.1 + random.fraction();
      const { vertices, tasks, batches } = planSweep(problem);
      assertEquals([...vertices.toSorted()], verticesOf(problem));
      for (let i = 1; i < batches.length; i++) {
        moveAtOnce(order, vertices.subarray(tasks[batches[i - 1]], tasks[batches[i]]));
      }
      if (sweep % 2) order.respace();
      for (const v of verticesOf(problem)) {
        const earlier = neighboursOf(problem, v).filter((u) => time(u) < time(v)).length;
        assertEquals(order.vertexData[2 * v + 1], problem.thresholds[v] - earlier);
      }
    }
    assertEquals([...order.sorted()], verticesOf(problem).sort((u, v) => time(u) - time(v)));
    assert(isValid(problem, order.targets()));
  }
});

Deno.test("draws move between the gaps, and keep the Boltzmann probabilities of their lengths and costs", () => {
  const random = new Random(13), draws = 200_000, temperature = 0.6;
  for (const [degree, threshold, cap] of [[5, 3, 9], [12, 6, 2], [40, 20, 8], [150, 70, 30]]) {
    const keys = Array.from(
      { length: degree },
      () => 2 * random.below(TIME_RANGE) + +(random.below(5) < 2),
    );
    const sorted = keys.toSorted((a, b) => a - b);
    const bounds = [-1, ...sorted.map((key) => key >> 1), TIME_RANGE];
    const weights = bounds.slice(1).map((end, rank) => {
      const passed = sorted.slice(0, rank).filter((key) => key & 1).length;
      const cost = passed + Math.min(cap, Math.max(0, threshold - rank));
      return (end - bounds[rank] - 1) * Math.exp(-cost / temperature);
    });

    const sampler = new GapSampler(degree, random, drawNoise), counts = weights.map(() => 0);
    sampler.temperature = temperature;
    sampler.keys.set(keys);
    const total = weights.reduce((sum, weight) => sum + weight);
    const exactTime = () => {
      let left = total * random.fraction();
      const rank = weights.findIndex((weight) => (left -= weight) < 0);
      return bounds[rank] + 1 + random.below(bounds[rank + 1] - bounds[rank] - 1);
    };
    const gapOf = (time: number) => bounds.findIndex((end) => end > time) - 1;
    let moves = 0;
    // Mirrored draws stray slowly, so one long chain would be too noisy. Short ones start exact.
    for (let i = 0, time = 0; i < draws; i++) {
      const before = i % 9 === 0 ? exactTime() : time;
      time = sampler.draw(degree, threshold, cap, before);
      counts[gapOf(time)]++;
      moves += +(gapOf(time) !== gapOf(before));
    }
    assert(moves > draws / 10, `${moves} moves`);
    weights.forEach((weight, rank) =>
      assertAlmostEquals(counts[rank] / draws, weight / total, 0.015)
    );
  }
});

Deno.test("near zero temperature, a move takes a cheapest place in the whole order's cost", () => {
  const random = new Random(17);
  for (let trial = 0; trial < 400; trial++) {
    const problem = randomMultiProblem(random, 16), order = softOrder(problem, random);
    const vertices = Int32Array.from(verticesOf(problem)), moved = random.below(vertices.length);
    random.shuffle(vertices);
    order.reset(vertices);
    order.cap = 1 + random.below(4);
    order.temperature = 0.01;
    const costOf = (list: number[]) =>
      list.reduce((sum, v, place) => {
        const earlier = neighboursOf(problem, v).filter((u) => list.indexOf(u) < place).length;
        const cap = v === moved && problem.forbidden[v] ? Infinity : order.cap;
        return sum + Math.min(cap, Math.max(0, problem.thresholds[v] - earlier));
      }, 0);
    const others = [...vertices].filter((v) => v !== moved);
    const costs = verticesOf(problem).map((place) => costOf(others.toSpliced(place, 0, moved)));
    moveAtOnce(order, [moved]);
    assertEquals(costOf([...order.sorted()]), Math.min(...costs));
  }
});
