import { assert, assertAlmostEquals, assertEquals, assertStringIncludes } from "@std/assert";
import { allInstancesOf, familiesOf } from "../../lib/bench/families.ts";
import { summarize, winsByMean, winsBySet } from "../../lib/bench/summary.ts";
import { FORMATS } from "../../lib/views/report/formats.ts";
import { importsOf, runsOf, subject } from "../support/runs.ts";

const ONCE = { budget: { time: null, iterations: null } };

const resultsOf = (...runs: ReturnType<typeof runsOf | typeof importsOf>[]) =>
  summarize(runs.flat(), { baseline: "brkga" }).networks[0].results;

Deno.test("runs that are too few for any verdict get none, and the report says so", () => {
  const three = [runsOf("brkga", [5, 5, 5]), runsOf("mmas", [6, 6, 6])];
  const [, tied] = resultsOf(...three),
    [, single] = resultsOf(runsOf("brkga", Array(10).fill(5)), importsOf("x", [9]));
  assertEquals([tied.pValue, tied.verdict, tied.tooFew, single.tooFew], [0.1, null, true, true]);
  assertAlmostEquals(single.pValue!, 2 / 11);
  assertStringIncludes(FORMATS.text.write(summarize(three.flat())), "too few");
});

Deno.test("a deterministic algorithm meets the sign test", () => {
  const [mdg] = resultsOf(runsOf("mdg+rev", [9], ONCE), runsOf("brkga", [5, 5, 5, 6, 6, 7, 8, 9]));
  assertEquals([mdg.test, mdg.verdict], ["sign", "larger"]);
  assertAlmostEquals(mdg.pValue!, 2 / 2 ** 7);
});

Deno.test("a win with no rival is no win", () => {
  const [alone] = resultsOf(runsOf("brkga", [5, 6]));
  assertEquals([alone.hasSmallestSet, winsBySet(alone), winsByMean(alone)], [true, false, false]);
});

/** Eight instances of one family, on which anneal is better by 1, 2, 3, ... than an imported solver. */
function familyRuns(name: string) {
  return Array.from({ length: 8 }, (_, i) => {
    const own = subject(`${name}${i}`), family = { name, parameter: 100 * 2 ** (i >> 1) };
    return [
      ...runsOf("anneal", [100, 100], { ...own, family }),
      ...importsOf("theirs", [101 + i], { ...own, bestSeconds: i }),
    ];
  }).flat();
}

Deno.test("a family has its means by parameter, and a signed-rank test", () => {
  const summary = summarize([...familyRuns("ring"), ...familyRuns("tree")]);
  const [{ name, instances, results: [ours, theirs] }] = familiesOf(summary);
  assertEquals([name, instances, ours.excess, ours.pValue], ["ring", 8, 0, null]);
  assertEquals([theirs.losses, theirs.verdict, theirs.secondsToBest, theirs.pValue], [
    8,
    "larger",
    3.5,
    2 / 256,
  ]);
  assertEquals(theirs.byParameter[1], {
    parameter: 200,
    instances: 2,
    excess: 0.035,
    secondsToBest: 2.5,
  });
  assertEquals(allInstancesOf(summary).results[1].pValue, 2 / 2 ** 16);
});

Deno.test("a family's name stays text, and two reports have different labels", () => {
  const [first, second] = ["<b>&_%", "tree"].map((name) => summarize(familyRuns(name)));
  for (const format of ["html", "scaling"] as const) {
    assert(!FORMATS[format].write(first).includes("<b>"));
  }
  assertStringIncludes(
    FORMATS.pgfplots.write(first),
    "title={\\textless{}b\\textgreater{}\\&\\_\\%}",
  );
  const labels = [first, second].flatMap((summary) =>
    FORMATS.document.write(summary).match(/\\label\{.*/g)!
  );
  assertEquals(new Set(labels).size, labels.length);
  assertStringIncludes(
    FORMATS.latex.write(first, ["families"], "tss"),
    "\\label{tab:tss-families}",
  );
});

Deno.test("graphs of one name are told apart by their families", () => {
  const runs = ["grid", "ring"].flatMap((name, i) => {
    const { graph, instance } = subject(name, 100 + i);
    return runsOf("brkga", [5], { graph: { ...graph, name: "n100" }, instance, family: { name } });
  });
  assertEquals(summarize(runs).networks.map(({ label }) => label), ["grid/n100", "ring/n100"]);
});
