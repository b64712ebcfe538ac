// Uncertain data, through every command.
import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import { sum } from "../../lib/base/statistics.ts";
import { brittlenessNotes } from "../../lib/cli/commands/solve_brittleness.ts";
import type { Graph } from "../../lib/graph/graph.ts";
import { createInstance } from "../../lib/model/instance.ts";
import { campusGraph, cliques } from "../support/large_graphs.ts";
import { solveHere } from "../support/solo.ts";
import { outcomeOf, projectPath, spawnTss, systemTest, tss } from "../support/system.ts";

const MISERABLES = projectPath("fixtures/les_miserables.csv");
const ERRORS = ["--acceptance=80%", "--noise=0.05", "--scenarios=500"];

const json = async (args: string[], input = "") =>
  JSON.parse((await tss([...args, "--json"], input)).stdout);
const rows = (text: string) => text.trim().split(/\r?\n/).map((row) => row.split(","));

systemTest("solve, verify, evaluate and spread agree on a set's expectation", async () => {
  const solving = await tss([
    "solve",
    MISERABLES,
    "--budget=5",
    "--iterations=50",
    ...ERRORS,
    "--json",
  ]);
  const { expected, reward, optimal, lowerBound } = JSON.parse(solving.stdout);
  assertEquals(Object.keys(expected), ["reward", "standardError", "fifthPercentile", "scenarios"]);
  assertEquals([reward, expected.scenarios, optimal, lowerBound], [
    expected.reward,
    500,
    false,
    null,
  ]);
  assertMatch(
    solving.stderr,
    /5 targets activate [\d.]+ ± [\d.]+ of 77 vertices \(.*%\) on average\n$/,
  );

  const judged = (command: string, ...more: string[]) =>
    json([command, MISERABLES, "-", ...ERRORS, ...more], solving.stdout);
  assertEquals((await judged("verify", "--budget=5")).expected, expected);
  assertEquals((await judged("evaluate")).rows[0].expected, expected);
  const cascade = await judged("spread");
  assertEquals(cascade.expected, expected);
  assertAlmostEquals(
    sum(cascade.vertices.map(({ chance }: { chance: number }) => chance)),
    reward,
    0.05,
  );
  assert((await judged("evaluate", "--seed=2")).rows[0].expected.reward !== reward);
});

systemTest(
  "with no flag, evaluate tries each set under a small and a larger error",
  async (folder) => {
    Deno.writeTextFileSync(`${folder}/one.txt`, "a\n");
    Deno.writeTextFileSync(`${folder}/=two.txt`, "a\nb\n");
    const args = ["evaluate", "pair.txt", "one.txt", "=two.txt", "--scenarios=4000"];
    Deno.writeTextFileSync(`${folder}/pair.txt`, "a b\n");
    const run = (...more: string[]) => outcomeOf(spawnTss([...args, ...more], { cwd: folder }));
    const [header, ...cells] = rows((await run("--csv")).stdout);
    assertEquals(cells.map(([set]) => set), [
      ...Array(7).fill("one.txt"),
      ...Array(7).fill("'=two.txt"),
    ]);
    const truths = [2, 1.9, 1.6, 2, 2, 1.95, 1.8, 2, 1.995, 1.92, 2, 2, 2, 2];
    cells.forEach((row, i) =>
      assertAlmostEquals(Number(row[header.indexOf("reward")]), truths[i], 0.04)
    );
    assertMatch(
      (await run()).stdout,
      /^set +errors +size .*\none\.txt +none +1 +2 +0 +100% +2 +1\n/,
    );
  },
);

systemTest("the trade-off has the expected curve, and a band below it", async (folder) => {
  const html = `${folder}/curve.html`;
  const { stdout } = await tss([
    "tradeoff",
    MISERABLES,
    ...ERRORS,
    "--iterations=300",
    "--html",
    html,
  ]);
  const [header, ...points] = rows(stdout);
  assertEquals(header.slice(3), [
    "reward",
    "share",
    "standardError",
    "fifthPercentile",
    "scenarios",
    "degreeReward",
    "degreeShare",
  ]);
  const rewards = points.map((point) => Number(point[3]));
  assertEquals(rewards, rewards.toSorted((a, b) => a - b));
  assert(points.length > 8 && rewards[0] === 0 && rewards.at(-1)! > 74, stdout);
  assertStringIncludes(Deno.readTextFileSync(html), '<path class="band" d="M56,');
});

systemTest("bench, import and report keep the errors and the expectations", async (folder) => {
  const options = [MISERABLES, "--budget=4", ...ERRORS, "--results", folder];
  assertEquals((await tss(["bench", ...options, "--runs=2", "--iterations=20"])).code, 0);
  assertEquals((await tss(["import", ...options, "-", "--name=mine"], "Valjean\n")).code, 0);
  const { formatVersion, networks: [{ instance, results }] } = JSON.parse(
    (await tss(["report", folder, "--format=json"])).stdout,
  );
  assertEquals([formatVersion, instance.acceptance, instance.noise], [5, 0.8, 0.05]);
  assertEquals(results.map(({ algorithm }: { algorithm: string }) => algorithm), [
    "anneal",
    "mine",
  ]);
  assertEquals(results[0].rewards[1], results[0].expected[1].reward);
  assert(results[0].best > results[1].best);
  const { stdout, stderr } = await tss(["report", folder]);
  assertMatch(stdout, /acceptance\s0\.8,\snoise\s0\.05[^]*mean over 500 scenarios/);
  assertEquals(stderr, "");
});

systemTest("what cannot be done with uncertain data gets one line", async () => {
  const cases: [string[], number, string][] = [
    [["solve", "--noise=0.1"], 2, "give a --budget, or a --coverage"],
    [
      ["solve", "--noise=0.1", "--budget=1", "--algorithm=brkga"],
      2,
      "brkga takes no uncertain data",
    ],
    [["solve", "--acceptance=0.5", "--coverage=0.9"], 1, "the most that can be reached is 7"],
    [["solve", "--acceptance=0.99", "--coverage=1"], 1, "the most that can be reached is 99.9%"],
    [["solve", "--scenarios=10"], 2, "--scenarios needs something uncertain"],
    [["solve", "--acceptance=-1"], 2, "from 0 to 1"],
    [["solve", "--noise=-1"], 2, "from 0 to"],
    [["solve", "--threshold=uniform:0.6,0.3"], 2, "the range is empty"],
    [["bound", "--transmission=0.9"], 2, "bounds are for the exact model"],
  ];
  for (const [args, code, message] of cases) {
    const outcome = await tss([...args, "--quiet"], "a b\n");
    assertEquals([outcome.code, outcome.stderr.split("\n").length], [code, 2], outcome.stderr);
    assertStringIncludes(outcome.stderr, message);
  }
});

systemTest(
  "a note counts the vertices that activate by themselves, and a flag stops them",
  async () => {
    const args = ["solve", "--directed", "--budget=0"];
    const survey = "a b\nb c\nd c\n";
    const usual = await tss(args, survey);
    assertMatch(
      usual.stderr,
      /2 vertices have threshold 0, .* --no-self-activation[^]*all 4 vertices/,
    );
    const strict = await tss([...args, "--no-self-activation"], survey);
    assertMatch(strict.stderr, /^(?![^]*threshold 0)[^]*0 targets activate 0 of 4/);
  },
);

Deno.test("only a set that loses much when a few targets decline gets a note", async () => {
  const notesFor = async (graph: Graph) => {
    const instance = createInstance(graph);
    return brittlenessNotes(instance, await solveHere(instance, { iterations: 50 }), 100);
  };
  const [note] = await notesFor(campusGraph(600, 10, 30));
  assertMatch(note, /reaches about \d+% instead of 100%; --acceptance 0\.95/);
  assertEquals(await notesFor(cliques(200, 2)), []);
});

systemTest("under a model and a budget, the summary and the JSON give the proof", async () => {
  const { stdout, stderr } = await tss([
    "solve",
    MISERABLES,
    "--model=IC",
    "--budget=3",
    "--iterations=1000",
    "--json",
  ]);
  const { expected, upperBound, approximation, threshold } = JSON.parse(stdout);
  assert(expected.reward < upperBound && approximation > 0.9 && approximation < 1, stdout);
  assertEquals(threshold, "ic");
  assertMatch(
    stderr,
    /99% confidence that is at least 9[\d.]+% of the optimum, and no set can expect more than 3/,
  );
  const noisy = await json([
    "solve",
    MISERABLES,
    "--model=lt",
    "--noise=0.1",
    "--budget=3",
    "--iterations=9",
  ]);
  assertEquals([noisy.size, noisy.upperBound, noisy.approximation], [3, null, null]);
});
