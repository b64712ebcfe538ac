// Budgets, coverages, rewards and deadlines, through every command.
import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { socialEdgeList } from "../support/large_graphs.ts";
import { systemTest, tss } from "../support/system.ts";

/** A path of five, which any one target activates, and a pair that is worth more. */
function townIn(folder: string) {
  const [graph, people] = [`${folder}/town.txt`, `${folder}/people.csv`];
  Deno.writeTextFileSync(graph, "a b\nb c\nc d\nd e\nx <y>\n");
  Deno.writeTextFileSync(people, "id,cost,reward\nx,1,2.5\n<y>,3,4\n");
  return { graph, priced: [graph, "--rewards", people, "--costs", people] };
}

const json = async (args: string[], input = "") =>
  JSON.parse((await tss([...args, "--json"], input)).stdout);
const rows = (text: string) => text.trim().split(/\r?\n/);

systemTest(
  "solve answers in plain words, and verify judges by the same objective",
  async (folder) => {
    const { graph, priced } = townIn(folder), trace = `${folder}/trace.csv`;
    const timed = await tss(["solve", graph, "--coverage=70%", "--deadline=2", "--trace", trace]);
    assertEquals(timed.stdout, "c\n");
    assertStringIncludes(
      timed.stderr,
      "1 target activates 5 of 7 vertices (71.4%) within 2 rounds",
    );
    assertMatch(
      Deno.readTextFileSync(trace),
      /^seconds,iterations,evaluations,size,cost,reward\s[^]*,1,1,5\s+$/,
    );
    const { targetSet, active, reward, lowerBound, optimal } = await json([
      "solve",
      ...priced,
      "--budget=1",
    ]);
    assertEquals([targetSet, active, reward, lowerBound, optimal], [["x"], 2, 6.5, null, true]);

    const verdicts = [
      [["--budget=1"], 0, "valid: 1 target"],
      [["--budget=0.5"], 1, "above the budget of 0.5"],
      [["--coverage=0.4"], 0, "worth 5 of 11.5"],
      [["--coverage=0.4", "--deadline=1"], 1, "40% takes 4.6"],
    ] as const;
    for (const [flags, code, words] of verdicts) {
      const outcome = await tss(["verify", ...priced, "-", ...flags], "c\n");
      assertEquals(outcome.code, code);
      assertStringIncludes(outcome.stdout, words);
    }
  },
);

systemTest("an objective that is wrong, or out of reach, gets one line", async (folder) => {
  const { graph } = townIn(folder), pair = `${folder}/pair.txt`;
  Deno.writeTextFileSync(pair, "x\n<y>\n");
  const refusals = [
    [["solve", "--coverage=0.9", "--forbid", pair], 1, "the most that can be reached is 5 of 7"],
    [["solve", "--budget=1", "--require", pair], 1, "the required vertices alone cost 2"],
    [["solve", "--budget=1", "--coverage=0.5"], 2, "two objectives"],
    [["solve", "--coverage=80"], 2, "did you mean 80%?"],
    [["bound", "--budget=1"], 2, "no lower bound is known"],
  ] as const;
  for (const [args, code, words] of refusals) {
    const outcome = await tss([...args, graph, "--quiet"]);
    assertEquals([outcome.code, outcome.stdout, rows(outcome.stderr).length], [code, "", 1]);
    assertStringIncludes(outcome.stderr, words);
  }
});

systemTest("a bound holds under a deadline, and is not called optimal for it", async (folder) => {
  const { graph } = townIn(folder), proof = `${folder}/proof.json`;
  const { lowerBound, optimal } = await json([
    "bound",
    graph,
    "--deadline=1",
    "--certificate",
    proof,
  ]);
  assertEquals([lowerBound, optimal], [2, false]);
  const checked = await json(
    ["verify", graph, "-", "--deadline=1", "--certificate", proof],
    "b\nd\nx\n",
  );
  assertEquals([checked.valid, checked.lowerBound, checked.optimal], [true, 2, false]);
});

systemTest("spread takes rewards and a deadline, and gives losses on request", async (folder) => {
  const command = ["spread", ...townIn(folder).priced, "-", "--deadline=1"],
    page = `${folder}/page.html`;
  const { stdout, stderr } = await tss([...command, "--loss"], "a\nx\n");
  assertEquals(rows(stdout).filter((row) => /^(id|a|c|x),/.test(row)), [
    "id,label,round,threshold,activeBefore,degree,cost,reward,loss",
    "a,a,0,1,0,1,1,1,2",
    "c,c,,1,0,2,1,1,",
    "x,x,0,1,0,1,1,2.5,6.5",
  ]);
  assertStringIncludes(
    stderr,
    "4 of 7 vertices, worth 8.5 of 11.5, in 1 round; 3 miss the deadline",
  );
  const { reward, vertices } = await json([...command, "--html", page], "a\nx\n");
  assertEquals([reward, "loss" in vertices[0]], [8.5, false]);
  assertStringIncludes(Deno.readTextFileSync(page), "<td>x</td><td>1</td><td>6.5</td>");
  Deno.writeTextFileSync(`${folder}/set`, "1\n");
  const large = await tss(["spread", "-", `${folder}/set`, "--html", page], socialEdgeList(3000));
  assertStringIncludes(large.stderr, "too large to draw");
});

systemTest("tradeoff prints the curve, and writes its page", async (folder) => {
  const command = ["tradeoff", ...townIn(folder).priced, "--iterations=50"],
    page = `${folder}/page.html`;
  const { stdout } = await tss([...command, "--html", page]);
  assertEquals(rows(stdout), [
    "cost,size,active,reward,share,degreeReward,degreeShare",
    "0,0,0,0,0,0,0",
    `1,1,2,6.5,${6.5 / 11.5},5,${5 / 11.5}`,
    `2,2,7,11.5,1,5,${5 / 11.5}`,
  ]);
  assert(!/https?:|src=|href=/.test(Deno.readTextFileSync(page)));
  const { points } = await json([...command, "--points=2", "--deadline=0"]);
  assertEquals([points.length, points[1].targetSet.length, points[1].cost], [2, 7, 9]);
});

systemTest(
  "bench ranks by reward under a budget, in formats that an older tss refuses",
  async (folder) => {
    const { priced } = townIn(folder), results = `${folder}/results`;
    const plan = ["--results", results, "--runs=1", "--iterations=5", "--algorithms=mdg,anneal"];
    const { stdout } = await tss(["bench", ...priced, "--budget=1", ...plan]);
    assertMatch(stdout, /budget 1[^]*mdg +1 +5 [^]*anneal +1 +6\.5\*/);
    const { formatVersion, networks } = JSON.parse(
      (await tss(["report", results, "--format=json"])).stdout,
    );
    assertEquals([formatVersion, networks[0].best, networks[0].results[1].rewards], [3, 6.5, [
      6.5,
    ]]);
    assertEquals((await tss(["report", results, "--format=set"])).stdout, "x\n");
  },
);

systemTest("on several threads, a search for any objective is repeatable", async () => {
  for (const objective of ["--budget=10", "--coverage=0.5", "--deadline=3"]) {
    const run = () =>
      json(["solve", objective, "--threads=3", "--iterations=200"], socialEdgeList(600));
    const [first, second] = await Promise.all([run(), run()]);
    assertEquals([first.targetSet, first.stoppedBy], [second.targetSet, "iterations"]);
  }
});
