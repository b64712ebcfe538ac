import { assertEquals } from "@std/assert";
import { createInstance } from "../../lib/model/instance.ts";
import type { SearchOptions } from "../../lib/solver/options.ts";
import { planSolveJob } from "../../lib/solver/plan_job.ts";
import { socialGraph } from "../support/large_graphs.ts";

const CORES = navigator.hardwareConcurrency;
const SMALL = socialGraph(100), LARGE = createInstance(socialGraph(20_000));

function threadsOf(instance: typeof LARGE, options: SearchOptions) {
  const { threads, workers } = planSolveJob(instance, options);
  return [threads, workers];
}

Deno.test("by default, a small graph or a short run gets one thread", () => {
  assertEquals(threadsOf(createInstance(SMALL), { time: 60 }), [1, 1]);
  assertEquals(threadsOf(LARGE, { time: 0.1 }), [1, 1]);
  assertEquals(threadsOf(LARGE, { time: 0.4 }), [Math.min(2, CORES), Math.min(2, CORES)]);
});

Deno.test("threads beyond the cores are started only where the set depends on them", () => {
  const threads = CORES + 3, withGoal = createInstance(SMALL, { budget: 3 });
  assertEquals(threadsOf(LARGE, { threads, iterations: 9 }), [threads, CORES]);
  assertEquals(threadsOf(withGoal, { threads, time: 1 }), [threads, CORES]);
  assertEquals(threadsOf(withGoal, { threads, iterations: 9 }), [threads, threads]);
});
