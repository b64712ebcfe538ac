import { assert, assertEquals, assertLessOrEqual, assertThrows } from "@std/assert";
import { InputError } from "../../lib/base/errors.ts";
import { sum } from "../../lib/base/statistics.ts";
import { makespan } from "../../lib/bench/estimate.ts";
import { createSetups, planRuns, runSeed, subjectOf, takeShard } from "../../lib/bench/plan.ts";
import { runKey } from "../../lib/bench/record.ts";
import { Schedule } from "../../lib/bench/schedule.ts";
import { createInstance } from "../../lib/model/instance.ts";
import { graphOf } from "../support/graphs.ts";

const PAPER = { budget: { time: "paper" as const, iterations: null }, threads: 1 };

function plan(
  vertexCounts: number[],
  algorithms: string[],
  runs: number,
  conditions = createSetups(algorithms, PAPER, {}),
) {
  return vertexCounts.flatMap((count) => {
    const instance = createInstance(graphOf(count, [[0, 1]]));
    return planRuns(subjectOf("g", instance), instance, { setups: conditions, runs, baseSeed: 1 });
  });
}

Deno.test("a deterministic algorithm runs once, and the others take turns", () => {
  assertEquals(
    plan([5], ["brkga", "mts", "mmas"], 2).map(({ algorithm, run }) => `${algorithm} ${run}`),
    ["brkga 1", "mts 1", "mmas 1", "brkga 2", "mmas 2"],
  );
});

Deno.test("a seed follows from the graph, the algorithm and the run's number alone", () => {
  const all = plan([5, 6], ["brkga", "mmas"], 5);
  assertEquals(new Set(all.map(({ seed }) => seed)).size, 20);
  for (const run of plan([6], ["mmas"], 3)) assert(all.map(runKey).includes(runKey(run)));
  // The first 12 hex digits of `printf '1 00ff brkga 2' | sha256sum`.
  assertEquals(runSeed(1, "00ff", "brkga", 2), 0x146b3ac3c478);
});

Deno.test("shards take each run once, in fair shares, whatever the order of the operands", () => {
  const algorithms = ["mdg+rev", "brkga", "mmas"], sizes = [5, 30_000, 9, 20_000];
  const all = plan(sizes, algorithms, 10);
  const reordered = plan(sizes.toReversed(), algorithms.toReversed(), 10);
  for (const count of [1, 2, 3, 7, 21, 100]) {
    const shares = Array.from({ length: count }, (_, i) => takeShard(all, { index: i + 1, count }));
    assertEquals(shares.flat().map(runKey).sort(), all.map(runKey).sort());
    const spread = (values: number[]) => Math.max(...values) - Math.min(...values);
    assertLessOrEqual(spread(shares.map(({ length }) => length)), 1);
    assertLessOrEqual(
      spread(shares.map((runs) => sum(runs.map((run) => run.expectedSeconds)))),
      301,
    );
    assertEquals(
      takeShard(reordered, { index: 1, count }).map(runKey).sort(),
      shares[0].map(runKey).sort(),
    );
  }
});

Deno.test("a setting goes to the algorithms that have it, unless it is the default", () => {
  const setups = createSetups(["brkga", "fastbrkga", "mmas"], PAPER, {
    population: 46,
    exponent: 2,
  });
  assertEquals(setups.map(({ options }) => options), [{}, { exponent: 2 }, {}]);
  assertThrows(() => createSetups(["mmas"], PAPER, { population: 9 }), InputError, "no population");
  assertThrows(
    () => createSetups(["mmas", "brkga"], PAPER, { eliteShare: 0.99 }),
    InputError,
    "elite share",
  );
});

Deno.test("the time left counts jobs side by side, and learns the pace of iterations", () => {
  assertEquals([makespan([], 2), makespan([5, 1, 1, 1], 2), makespan([5, 1], 1)], [0, 5, 6]);
  const setups = createSetups(["brkga"], { budget: { time: null, iterations: 9 }, threads: 1 }, {});
  const runs = plan([5], [], 4, setups).map((run) => ({ ...run, expectedSeconds: 10 }));
  let seconds = 0;
  const schedule = new Schedule(runs, 1, () => seconds);
  assertEquals(schedule.secondsLeft(), 40);
  const first = schedule.take()!;
  seconds = 4;
  assertEquals([schedule.endedCount, schedule.secondsLeft()], [0, 36]);
  schedule.end(first);
  assertEquals([schedule.endedCount, schedule.secondsLeft()], [1, 12]);
});
