import { assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { InfeasibleError, InputError } from "../../lib/base/errors.ts";
import { createGraph } from "../../lib/graph/create_graph.ts";
import { createInstance } from "../../lib/model/instance.ts";
import { verify } from "../../lib/model/outcomes/verify.ts";
import { problemOf } from "../../lib/model/problem_of.ts";
import { graphOf } from "../support/graphs.ts";

// Degrees 4, 2, 2, 1, 1 and 0.
const graph = graphOf(6, [[0, 1], [0, 2], [0, 3], [0, 4], [1, 2]]);
const thresholdsUnder = (threshold: string) => [...createInstance(graph, { threshold }).thresholds];
const star = graphOf(101, Array.from({ length: 100 }, (_, leaf) => [0, leaf + 1]));

Deno.test("each rule gives its thresholds", () => {
  assertEquals(thresholdsUnder("majority"), [2, 1, 1, 1, 1, 0]);
  assertEquals(thresholdsUnder("Strict-Majority"), [3, 2, 2, 1, 1, 1]);
  assertEquals(thresholdsUnder("fraction:0.75"), [3, 2, 2, 1, 1, 0]);
  assertEquals(thresholdsUnder("constant:3"), [3, 2, 2, 1, 1, 0]);
  assertEquals(thresholdsUnder("bootstrap:3"), [3, 3, 3, 3, 3, 3]);
});

Deno.test("a fraction is not rounded up by a floating-point error", () => {
  assertEquals(createInstance(star, { threshold: "fraction:0.07" }).thresholds[0], 7);
});

Deno.test("random thresholds cover 1..degree and follow the seed", () => {
  const drawn = Array.from({ length: 60 }, (_, seed) => thresholdsUnder(`random:${seed}`));
  assertEquals(new Set(drawn.map((thresholds) => thresholds[0])), new Set([1, 2, 3, 4]));
  assertEquals(new Set(drawn.map((thresholds) => thresholds[5])), new Set([0]));
  assertEquals(thresholdsUnder("random:7"), drawn[7]);
  assertNotEquals(drawn.slice(0, 9), drawn.slice(1, 10));
});

Deno.test("a bad rule is named, with the fix", () => {
  assertThrows(() => thresholdsUnder("majorty"), InputError, "did you mean majority?");
  assertThrows(() => thresholdsUnder("0.5"), InputError, "did you mean fraction:0.5?");
  for (const rule of ["fraction", "fraction:1.5", "constant:-1", "constant:1.5", "random:x"]) {
    assertThrows(() => thresholdsUnder(rule), InputError, `write ${rule.split(":")[0]}:`);
  }
});

Deno.test("single thresholds override the rule, and bad ones are refused", () => {
  const instance = createInstance(graph, { thresholds: [["0", 4], ["1", 1]] });
  assertEquals([[...instance.thresholds], instance.customThresholds], [[4, 1, 1, 1, 1, 0], 1]);
  assertThrows(() => createInstance(graph, { thresholds: [["9", 1]] }), InputError, '"9"');
  assertThrows(() => createInstance(graph, { thresholds: [["0", 0.5]] }), InputError, "0.5");
});

Deno.test("contradictory and infeasible constraints name their vertices", () => {
  assertThrows(() => createInstance(graph, { require: ["1"], forbid: ["1"] }), InputError, '"1"');
  const instance = createInstance(graph, { threshold: "strict-majority", forbid: ["1", "2", "5"] });
  assertEquals(assertThrows(() => problemOf(instance), InfeasibleError).blocked, ["1", "2"]);
});

Deno.test("verify reports inactive vertices and broken constraints", () => {
  const instance = createInstance(graph, { require: ["4"], forbid: ["3"] });
  assertEquals(verify(instance, ["3", "3"]), {
    valid: false,
    size: 1,
    inactive: ["0", "1", "2", "4"],
    missingRequired: ["4"],
    forbiddenTargets: ["3"],
    cost: 1,
    rounds: 1,
    active: 2,
    reward: 2,
    meetsGoal: false,
  });
  assertEquals(verify(instance, ["1"]).valid, false);
  assertEquals(verify(instance, ["1", "4"]).valid, true);
});

Deno.test("under weights no rule rounds, and decimals are exact", () => {
  const tails = Array.from({ length: 10 }, (_, tail) => `${tail}`);
  const star = createGraph(tails.map((tail) => [tail, "hub", 0.1]), {
    directed: true,
    weighted: true,
  });
  const thresholds = tails.map((tail) => [tail, 1] as const);
  const needs = (threshold: string) => {
    const instance = createInstance(star, { threshold, thresholds });
    return tails.findIndex((_, i) =>
      !verify(instance, tails.slice(0, i + 1)).inactive.includes("hub")
    ) + 1;
  };
  const rules = [
    "bootstrap:1",
    "majority",
    "strict-majority",
    "fraction:0.3",
    "fraction:0.31",
    "core:0.3",
    "core:0.31",
  ];
  assertEquals(rules.map(needs), [10, 5, 6, 3, 4, 8, 7]);
});

Deno.test("costs follow the rule where none is given, and add up exactly", () => {
  const path = createGraph([["a", "b"], ["b", "c"]]), all = ["a", "b", "c"];
  const costs = [["a", 0.1], ["c", 0.2]] as const;
  assertEquals(verify(createInstance(path, { costs }), ["a", "c"]).cost, 0.3);
  assertEquals(verify(createInstance(path, { cost: "degree", costs }), all).cost, 2.3);
  assertEquals(
    verify(createInstance(path, { cost: "threshold", threshold: "bootstrap:4" }), all).cost,
    12,
  );
  assertThrows(() => createInstance(path, { costs: [["a", -1]] }), InputError, 'the cost of "a"');
});

Deno.test("a coverage and a budget are met exactly, whatever floating point makes of them", () => {
  const loose = graphOf(100, []),
    first = (count: number) => Array.from({ length: count }, (_, v) => `${v}`);
  const meets = (options: object, count: number) =>
    verify(createInstance(loose, { threshold: "bootstrap:1", ...options }), first(count)).valid;
  assertEquals([6, 7].map((count) => meets({ coverage: 0.07 }, count)), [false, true]);
  const costs = first(100).map((label) => [label, 0.1]);
  assertEquals([3, 4].map((count) => meets({ costs, budget: 0.3 }, count)), [true, false]);
  for (const bad of [{ coverage: 80 }, { budget: -1 }, { deadline: 1.5 }, { budget: "3" }]) {
    assertThrows(() => meets(bad, 0), InputError, Object.keys(bad)[0]);
  }
});
