import { assert, assertAlmostEquals, assertEquals, assertThrows } from "@std/assert";
import { InputError } from "../../lib/base/errors.ts";
import { normalQuantile, Z_95 } from "../../lib/base/normal.ts";
import { Random } from "../../lib/base/random.ts";
import { createGraph } from "../../lib/graph/create_graph.ts";
import { instanceFingerprint } from "../../lib/model/fingerprint.ts";
import { createInstance, type InstanceOptions } from "../../lib/model/instance.ts";
import { spread } from "../../lib/model/outcomes/spread.ts";
import { verify } from "../../lib/model/outcomes/verify.ts";
import { statedReward } from "../../lib/model/rewards.ts";
import { verticesOf } from "../support/naive.ts";
import { maskOf } from "../support/objectives.ts";
import {
  exactExpectation,
  normalChanceBelow,
  submodularInstance,
  uncertainInstance,
} from "../support/scenarios.ts";

const PAIR = createGraph([["a", "b"]]);

Deno.test("the normal quantile inverts the distribution function", () => {
  for (const chance of [1e-6, 0.01, 0.02425, 0.1, 0.5, 0.77, 0.98, 1 - 1e-5]) {
    assertAlmostEquals(normalChanceBelow(normalQuantile(chance)) / chance, 1, 1e-6);
  }
});

Deno.test("an estimate agrees with exact enumeration, and its interval covers it 19 times in 20", () => {
  const random = new Random(1);
  const intervals = { all: 0, covering: 0 };
  for (let seed = 0; seed < 700; seed++) {
    const instance = (seed % 3 ? uncertainInstance : submodularInstance)(random, 8);
    const targets = verticesOf(instance.graph).filter(() => random.below(3) === 0);
    const truth = exactExpectation(instance)(maskOf(targets));
    const { reward, standardError } = spread(instance, targets, { seed, scenarios: 600 }).expected!;
    // An outcome that is too rare to be seen can still move the mean by a little.
    const unseen = 0.01 * statedReward(instance, instance.totalReward);
    assertAlmostEquals(reward, truth, 4.5 * standardError + unseen, `instance ${seed}`);
    if (standardError === 0) continue;
    intervals.all++;
    intervals.covering += Number(Math.abs(reward - truth) <= Z_95 * standardError);
  }
  assert(intervals.all > 250);
  assertAlmostEquals(intervals.covering / intervals.all, 0.95, 0.035);
});

Deno.test("by default the scenarios go on until the interval is within 0.5%", () => {
  const instance = createInstance(PAIR, { acceptance: 0.8, budget: 1 });
  const { reward, standardError, fifthPercentile, scenarios } = verify(instance, ["a"]).expected!;
  assertAlmostEquals(Z_95 * standardError / reward, 0.0048, 0.0003);
  assertEquals([fifthPercentile, scenarios > 30_000], [0, true]);
  const reliable = createInstance(PAIR, { acceptance: 0.97, budget: 1 });
  assertEquals(verify(reliable, ["a"]).expected!.fifthPercentile, 2);
});

Deno.test("each vertex's chance is its share of the scenarios, and a required one always takes part", () => {
  const path = createGraph([["a", "b"], ["b", "c"], ["x", "y"]], { directed: true });
  const options = { acceptance: 0.5, transmission: 0.5, selfActivation: false, require: ["x"] };
  const chances = [...spread(createInstance(path, options), ["a"]).vertices()];
  [0.5, 0.25, 0.125, 1, 0.5].forEach((truth, i) =>
    assertAlmostEquals(chances[i].chance!, truth, 0.01)
  );
});

Deno.test("a coverage is met unless the whole interval lies below it", () => {
  const meets = (coverage: number) =>
    verify(createInstance(PAIR, { acceptance: 0.8, coverage }), ["a"]).valid;
  assertEquals([0.78, 0.8, 0.82].map(meets), [true, true, false]);
});

Deno.test("a vertex's own threshold is not drawn by the uniform rule", () => {
  const star = createGraph([["hub", 1], ["hub", 2], ["hub", 3], ["hub", 4]]);
  const chanceOfHub = (options: InstanceOptions) =>
    spread(createInstance(star, { threshold: "uniform:0,1", ...options }), [1]).explain("hub")
      .chance!;
  assertAlmostEquals(chanceOfHub({}), 0.25, 0.01);
  assertEquals([1, 2].map((own) => chanceOfHub({ thresholds: [["hub", own]] })), [1, 0]);
});

Deno.test("each kind of error has a fingerprint of its own", () => {
  const variants: InstanceOptions[] = [
    {},
    { acceptance: 0.5 },
    { acceptance: 0.6 },
    { transmission: 0.5 },
    { noise: 0.5 },
    { model: "lt" },
    { model: "ic" },
    { model: "ic", transmission: 0.4 },
    { threshold: "uniform:0.4,0.6" },
    { threshold: "uniform:0.3,0.7" },
  ];
  const prints = variants.map((options) => instanceFingerprint(createInstance(PAIR, options)));
  assertEquals(new Set(prints).size, variants.length);
});

Deno.test("a wrong error gets one clear line", () => {
  const cases: [InstanceOptions, string][] = [
    [{ acceptance: 1.5 }, "acceptance must be a chance from 0 to 1, not 1.5"],
    [{ transmission: NaN }, "transmission must be a chance"],
    [{ noise: -0.1 }, "noise must be a number from 0"],
    [{ threshold: "uniform:0.6,0.3" }, "the range is empty"],
    [{ threshold: "uniform:0.5,0.5" }, "the range is empty"],
    [{ threshold: "uniform:0.5,2" }, "shares from 0 to 1"],
    [{ model: "sir" }, "choose lt (linear thresholds) or ic"],
    [{ model: "lt", threshold: "majority" }, "leave out --threshold"],
    [{ model: "ic", thresholds: [["a", 2]] }, "have no thresholds"],
    [{ threshold: "uniform" }, "write uniform:LOW,HIGH"],
  ];
  for (const [options, message] of cases) {
    assertThrows(() => createInstance(PAIR, options), InputError, message);
  }
});

Deno.test("under ic repeated edges are independent tries, and a weight above 1 is refused", () => {
  const chanceOfB = (rows: (string | number)[][], model = "ic") => {
    const graph = createGraph(rows, { directed: true, weighted: true });
    return spread(createInstance(graph, { model }), ["a"], { scenarios: 30_000 }).explain("b")
      .chance!;
  };
  assertAlmostEquals(chanceOfB([["a", "b", 0.5], ["a", "b", 0.7]]), 0.85, 0.01);
  assertEquals(chanceOfB([["a", "b", 1], ["a", "b", 1]]), 1);
  assertThrows(() => chanceOfB([["a", "b", 0.5], ["b", "c", 3]]), InputError, '"b" to "c" has 3');
  assertAlmostEquals(chanceOfB([["a", "b", 0.1], ["a", "b", 0.2]], "lt"), 0.3, 0.01);
  assertAlmostEquals(chanceOfB([["a", "b", 1], ["c", "b", 3]], "lt"), 0.25, 0.01);
});
