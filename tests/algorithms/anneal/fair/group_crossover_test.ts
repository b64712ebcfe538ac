import { assertEquals } from "@std/assert";
import { groupCrossover } from "../../../../lib/algorithms/anneal/fair/group_crossover.ts";
import { createInstance, type InstanceOptions } from "../../../../lib/model/instance.ts";
import type { FairProblem } from "../../../../lib/model/partial_problem.ts";
import { problemOf } from "../../../../lib/model/problem_of.ts";
import { cliques } from "../../../support/large_graphs.ts";

/** Vertices 0 to 9 are one group, 10 to 19 another, and the rest are in none. */
function childOf(options: InstanceOptions, ...parents: [vertex: number, level: number][][]) {
  const groups = Array.from({ length: 20 }, (_, v) => [`${v}`, v < 10 ? "a" : "b"] as const);
  const problem = problemOf(createInstance(cliques(3, 10), { groups, fair: true, ...options }));
  const tops = parents.map((pairs) => ({
    vertices: Int32Array.from(pairs, ([vertex]) => vertex),
    levels: Float64Array.from(pairs, ([, level]) => level),
  }));
  return [...groupCrossover(problem as FairProblem, tops).vertices].sort((u, v) => u - v);
}

Deno.test("each group comes from the parent that is best at the level that the budget allows", () => {
  const first: [number, number][] = [[0, 0], [1, 0.3], [2, 0.4], [10, 0], [11, 0.1], [12, 0.9]];
  const second: [number, number][] = [[5, 0], [6, 0.1], [7, 0.9], [15, 0], [16, 0.3], [17, 0.4]];
  assertEquals(childOf({ budget: 2 }, first, second), [0, 1, 2, 15, 16, 17]);
  assertEquals(childOf({ budget: 4 }, first, second), [5, 6, 7, 10, 11, 12]);
});

Deno.test("a parent that never meets a coverage loses, and vertices in no group come from the first", () => {
  assertEquals(
    childOf(
      { coverage: 0.5 },
      [[0, -0.5], [10, -0.5], [11, 0.1], [20, -0.5]],
      [[5, -0.5], [6, -0.2], [7, 0], [15, -0.5], [21, -0.5]],
    ),
    [5, 6, 7, 10, 11, 20],
  );
});

Deno.test("of two parents that meet a coverage, a group comes from the cheaper", () => {
  const first: [number, number][] = [[0, -0.5], [1, -0.2], [2, 0], [10, -0.5], [11, 0]];
  const second: [number, number][] = [[5, -0.5], [6, 0], [15, -0.5], [16, -0.2], [17, 0]];
  assertEquals(childOf({ coverage: 0.5 }, first, second), [5, 6, 10, 11]);
});
