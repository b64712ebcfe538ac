import { assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { InputError } from "../../lib/base/errors.ts";
import { findPublished } from "../../lib/bench/published.ts";
import { NETWORK_SIZES } from "../../lib/bench/published_sizes.ts";
import { summarize } from "../../lib/bench/summary.ts";
import { runsOf, subject } from "../support/runs.ts";

const ONCE = { budget: { time: null, iterations: null } };

Deno.test("a summary has the figures, the winners and the tests against the baseline", () => {
  const runs = [
    ...runsOf("mmas", [10, 11, 12, 13]),
    ...runsOf("fastbrkga+rev", [14, 15, 16, 17], { pruneSeconds: 1 }),
    ...runsOf("brkga", [9, 20, 21, 22], { lowerBound: 7 }),
  ];
  const summary = summarize(runs);
  const [{ results: [brkga, baseline, mmas], best, lowerBound }] = summary.networks;
  assertEquals([summary.baseline, best, lowerBound], ["fastbrkga+rev", 9, 7]);
  assertEquals([brkga.hasSmallestSet, brkga.hasSmallestMean, brkga.verdict], [true, false, null]);
  assertEquals([mmas.hasSmallestSet, mmas.hasSmallestMean, mmas.verdict], [false, true, "smaller"]);
  assertEquals([mmas.best, mmas.mean, mmas.secondsToBest], [10, 11.5, 2.5]);
  assertEquals([baseline.pValue, baseline.secondsToBest], [null, 3.5]);
  assertAlmostEquals(mmas.pValue!, 2 / 70);
  assertEquals(summarize(runs, { baseline: "MMAS" }).networks[0].results[1].verdict, "larger");
  assertEquals(summarize(runs.toReversed()), summary);
});

Deno.test("under a budget the higher reward wins", () => {
  const instance = { ...subject("ring").instance, budget: 5 };
  const reaching = (algorithm: string, rewards: number[]) =>
    runsOf(algorithm, [5, 5, 5, 5], { instance }).map((run, i) => ({ ...run, reward: rewards[i] }));
  const runs = [...reaching("brkga", [10, 11, 12, 13]), ...reaching("anneal", [20, 21, 22, 23])];
  const [{ results: [brkga, anneal], best }] = summarize(runs).networks;
  assertEquals([best, brkga.best, brkga.hasSmallestSet, brkga.hasSmallestMean], [
    23,
    13,
    false,
    false,
  ]);
  assertEquals([anneal.mean, anneal.hasSmallestMean, anneal.verdict], [21.5, true, "higher"]);
});

Deno.test("the baseline is one that ran, and by default one that ran repeatedly", () => {
  const runs = [...runsOf("mdg+rev", [5], ONCE), ...runsOf("mmas", [4, 5])];
  assertEquals(summarize(runs).baseline, "mmas");
  assertThrows(() => summarize(runs, { baseline: "mmaz" }), InputError, "did you mean mmas?");
});

Deno.test("runs that differ in any setting stay apart, under labels that say how", () => {
  const differences = [
    [{ budget: { time: 60, iterations: null } }, ["brkga (10 s)", "brkga (60 s)"]],
    [{ budget: { time: null, iterations: 5 } }, ["brkga (10 s)", "brkga (5 iterations)"]],
    [{ threads: 2 }, ["brkga (1 thread)", "brkga (2 threads)"]],
    [{ version: "1.1.0" }, ["brkga (tss 1.0.0)", "brkga (tss 1.1.0)"]],
    [{ options: { population: 9 } }, ["brkga", "brkga (population=9)"]],
  ] as const;
  for (const [change, labels] of differences) {
    const summary = summarize([...runsOf("brkga", [5, 6]), ...runsOf("brkga", [7, 8], change)]);
    assertEquals(summary.labels.toSorted(), [...labels]);
  }
});

Deno.test("more seeds of one setup are pooled", () => {
  const runs = [...runsOf("brkga", [7], { baseSeed: 2 }), ...runsOf("brkga", [5, 6])];
  assertEquals(summarize(runs).networks[0].results.map(({ sizes }) => sizes), [[5, 6, 7]]);
});

Deno.test("a result is tested against the baseline that had the same budget", () => {
  const long = { budget: { time: 60, iterations: null } };
  const runs = ["brkga", "mmas"].flatMap((
    name,
  ) => [...runsOf(name, [5]), ...runsOf(name, [4], long)]);
  assertEquals(
    summarize(runs).networks[0].results.map(({ baseline }) => baseline),
    [null, null, "brkga (10 s)", "brkga (60 s)"],
  );
});

Deno.test("networks may have budgets of their own and still share a column", () => {
  const large = { ...subject("large"), budget: { time: 60, iterations: null } };
  assertEquals(summarize([...runsOf("brkga", [5]), ...runsOf("brkga", [9], large)]).labels, [
    "brkga",
  ]);
});

Deno.test("instances with one name are told apart", () => {
  const labelsWith = (other: ReturnType<typeof subject>) =>
    summarize([...runsOf("brkga", [5]), ...runsOf("brkga", [6], other)]).networks
      .map(({ label }) => label).sort();
  assertEquals(labelsWith(subject("ring", 100, 300, "constant:2")), [
    "ring (constant:2)",
    "ring (majority)",
  ]);
  const twin = { ...subject("ring"), instance: subject("other").instance };
  assertEquals(
    labelsWith(twin),
    [twin, subject("ring")].map(({ instance }) => `ring (${instance.fingerprint.slice(0, 8)})`)
      .sort(),
  );
});

Deno.test("published figures are found by size, and only under plain majority thresholds", () => {
  const grqc = subject("mine", 5242, 14484);
  const { network, results, best } = findPublished(grqc)!;
  assertEquals([network, best], ["CA-GrQc", 886]);
  assertEquals(results.at(-1), { algorithm: "mmas-learn", best: 897, mean: 899.4 });
  assertEquals(findPublished(subject("CA-GrQc", 5242, 14485)), null);
  assertEquals(findPublished(subject("CA-GrQc", 5242, 14484, "strict-majority")), null);
  for (
    const count of ["customThresholds", "required", "forbidden", "budget", "coverage", "deadline"]
  ) {
    assertEquals(findPublished({ ...grqc, instance: { ...grqc.instance, [count]: 1 } }), null);
  }
  const sizes = Object.values(NETWORK_SIZES).map(({ vertices, edges }) =>
    subject("", vertices, edges)
  );
  assertEquals(new Set(sizes.map((one) => findPublished(one)!.network)).size, 24);
});
