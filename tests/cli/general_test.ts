// Directions, weights and costs, through every command.
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { socialEdgeList } from "../support/large_graphs.ts";
import { systemTest, tss } from "../support/system.ts";

/** Ann and Cy each need both others, and Bo needs Ann. So two are targets: Bo is cheap, Ann dear. */
function peopleIn(folder: string) {
  const [calls, people] = [`${folder}/calls.csv`, `${folder}/people.csv`];
  Deno.writeTextFileSync(
    calls,
    "follower,followee,calls\nbo,ann,2\nann,bo,0.5\nann,cy,1\ncy,bo,1\ncy,ann,1\n",
  );
  Deno.writeTextFileSync(people, "id,threshold,cost\nann,1.5,9\nbo,2,0.25\ncy,100%,NA\n");
  return [calls, "--reversed", "--weight-column=calls", "--thresholds", people, "--costs", people];
}

const json = async (args: string[], input = "") =>
  JSON.parse((await tss([...args, "--json"], input)).stdout);

systemTest("solve, bound and verify agree on the cheapest set", async (folder) => {
  const instance = peopleIn(folder), [proof, trace] = [`${folder}/proof`, `${folder}/trace`];
  const { stdout, stderr } = await tss(["solve", ...instance, "--json", "--trace", trace]);
  const { targetSet, size, cost, rounds, lowerBound, optimal } = JSON.parse(stdout);
  assertEquals([targetSet, size, cost, rounds, lowerBound, optimal], [
    ["bo", "cy"],
    2,
    1.25,
    1,
    1.25,
    true,
  ]);
  assertStringIncludes(stderr, "left the cost to the rule");
  assertMatch(Deno.readTextFileSync(trace), /^seconds,.*,size,cost,reward\s[^]*,2,1\.25,3\s+$/);

  assertEquals((await json(["bound", ...instance, "--certificate", proof])).lowerBound, 1.25);
  const checking = ["-", "--certificate", proof];
  assertEquals((await json(["verify", ...instance, ...checking], stdout)).optimal, true);
  const other = await tss(["verify", ...instance.slice(0, -2), ...checking], stdout);
  assertEquals(other.code, 2);
  assertStringIncludes(other.stderr, "made for other costs");
});

systemTest("spread counts weights, and draws arrows", async (folder) => {
  const page = `${folder}/page.html`;
  const { stdout } = await tss(["spread", ...peopleIn(folder), "-", "--html", page], "bo\n");
  assertEquals(stdout.trim().split(/\r?\n/), [
    "id,label,round,threshold,activeBefore,degree,weight,cost",
    "bo,bo,0,2,0,1,2,0.25",
    "ann,ann,,1.5,0.5,2,1.5,9",
    "cy,cy,,2,1,2,2,1",
  ]);
  assertStringIncludes(Deno.readTextFileSync(page), '"isDirected":true');
});

systemTest("bench ranks by cost, in formats that an older tss refuses", async (folder) => {
  const results = `${folder}/results`, plan = ["--results", results, "--runs=1", "--iterations=5"];
  assertEquals((await tss(["bench", ...peopleIn(folder), ...plan])).code, 0);
  const report = JSON.parse((await tss(["report", results, "--format=json"])).stdout);
  assertEquals(report.formatVersion, 2);
  assertMatch(JSON.stringify(report), /"best":1\.25/);
  const refused = await tss(["bench", ...peopleIn(folder), ...plan, "--algorithms=mts"]);
  assertEquals([refused.code, refused.stdout], [2, ""]);
});

systemTest("on several threads, a general search is repeatable and stops at a cost", async () => {
  for (
    const flags of [["--cost=degree"], ["--directed", "--threshold=fraction:1", "--cost=threshold"]]
  ) {
    const edges = socialEdgeList(600) + socialEdgeList(600).replace(/(\d+) (\d+)/g, "$2 $17");
    const run = (...more: string[]) => json(["solve", ...flags, "--threads=3", ...more], edges);
    const [first, second] = [await run("--iterations=300"), await run("--iterations=300")];
    assertEquals(first.targetSet, second.targetSet);
    const early = await run("--time=60", `--target=${1.2 * first.cost}`);
    assertEquals(early.cost <= 1.2 * first.cost && early.searchSeconds < 60, true);
  }
});
