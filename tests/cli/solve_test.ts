import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { parse } from "@std/csv";
import { socialEdgeList } from "../support/large_graphs.ts";
import { outcomeOf, projectPath, spawnTss, systemTest, tss } from "../support/system.ts";

const KARATE = projectPath("fixtures/karate.txt");

function writeGraph(folder: string) {
  Deno.writeTextFileSync(`${folder}/graph.txt`, socialEdgeList(1500));
  return `${folder}/graph.txt`;
}

async function untilExists(path: string) {
  while (!await Deno.stat(path).catch(() => false)) {
    await new Promise((wake) => setTimeout(wake, 20));
  }
}

systemTest("solve prints only labels, which verify accepts, as it does the JSON", async () => {
  const plain = await tss(["solve"], Deno.readFileSync(KARATE));
  assertMatch(plain.stdout, /^(\d+\n){3}$/);
  assertStringIncludes(plain.stderr, "3 targets; the set is optimal");
  const json = await tss(["solve", KARATE, "--json", "--quiet", "--algorithm", "FastBRKGA+rev"]);
  const { algorithm, size, vertices, edges, seed, stoppedBy } = JSON.parse(json.stdout);
  assertEquals(
    [algorithm, size, vertices, edges, seed, stoppedBy, json.stderr],
    ["fastbrkga+rev", 3, 34, 78, 1, "iterations", ""],
  );
  for (const { stdout } of [plain, json]) {
    assertEquals((await tss(["verify", KARATE, "-"], stdout)).code, 0);
  }
});

systemTest("the JSON of solve keeps its fields", async () => {
  const fields = Object.keys(JSON.parse((await tss(["solve", KARATE, "--json"])).stdout));
  assertEquals(
    fields.join(" "),
    "algorithm size lowerBound optimal vertices edges threshold seed threads settings iterations " +
      "evaluations stoppedBy searchSeconds bestSeconds pruneSeconds sizeBeforePrune version targetSet trace cost rounds active reward",
  );
});

systemTest("verify exits 1 and names inactive vertices", async (folder) => {
  Deno.writeTextFileSync(`${folder}/set`, "a\n");
  const { code, stdout } = await tss(["verify", "-", `${folder}/set`], "a b\nc d\n");
  assertEquals([code, stdout], [1, 'not valid: 2 of 4 vertices stay inactive: "c", "d"\n']);
});

systemTest("--output, --trace and --start carry a run on", async (folder) => {
  const [graph, best, trace] = [writeGraph(folder), `${folder}/best`, `${folder}/trace.csv`];
  const first = await tss(["solve", graph, "--iterations=100", "--output", best, "--trace", trace]);
  assertEquals(Deno.readTextFileSync(best), first.stdout);
  const rows = parse(Deno.readTextFileSync(trace));
  assertEquals(rows[0], ["seconds", "iterations", "evaluations", "size", "cost", "reward"]);
  assertEquals(Number(rows.at(-1)![3]), first.stdout.split("\n").length - 1);
  const second = await tss([
    "solve",
    graph,
    "--algorithm",
    "mdg",
    "--start",
    best,
    "--output",
    best,
  ]);
  assertEquals(second.stdout, first.stdout);
});

systemTest("a signal leaves a valid set on stdout, and kill -9 one in --output", async (folder) => {
  const graph = writeGraph(folder);
  for (const [signal, expected] of [["SIGINT", 130], ["SIGTERM", 143], ["SIGKILL", 137]] as const) {
    const output = `${folder}/${signal}`;
    const child = spawnTss(["solve", graph, "--time", "1h", "--output", output]);
    await untilExists(output);
    child.kill(signal);
    const { code, stdout } = await outcomeOf(child);
    const saved = Deno.readTextFileSync(output);
    assertEquals([code, stdout], [expected, signal === "SIGKILL" ? "" : saved]);
    assertEquals((await tss(["verify", graph, output])).code, 0);
  }
});

systemTest("devices take --output and --trace", async () => {
  const devices = ["--output", "/dev/null", "--trace", "/dev/stderr", "--quiet"];
  const { code, stderr } = await tss(["solve", KARATE, ...devices]);
  assertEquals([code, parse(stderr).at(-1)![3]], [0, "3"]);
});

systemTest("a closed pipe is no error", async () => {
  const child = spawnTss(["solve", KARATE, "--quiet"]);
  await child.stdout.cancel();
  assertEquals([await new Response(child.stderr).text(), (await child.status).code], ["", 0]);
});

systemTest("constraints that leave no valid set exit 1 and name the group", async (folder) => {
  Deno.writeTextFileSync(`${folder}/forbid`, "c\nd\n");
  const { code, stdout, stderr } = await tss(
    ["solve", "--forbid", `${folder}/forbid`],
    "a b\nc d\n",
  );
  assertEquals([code, stdout], [1, ""]);
  assertStringIncludes(stderr, 'can never activate ("c", "d")');
});

systemTest(
  "a wrong command line exits 2 with one line, before anything is read",
  async (folder) => {
    const cases = [
      [["sovle"], "did you mean solve?"],
      [["solve", "--tiem", "5"], "did you mean --time?"],
      [["solve", "--time", "soon"], "--time: expected a time above 0"],
      [["solve", "--time"], "--time needs a value"],
      [["solve", "--seed", "-1"], "--seed: expected a whole number"],
      [["solve", "--threads", "2000"], "from 1 to 1,024"],
      [["solve", "--algorithm", "mgd"], "did you mean mdg?"],
      [["solve", "--json=yes"], "takes no value"],
      [["solve", "--seed", "1", "--seed", "2"], "given twice"],
      [["solve", "a", "b"], 'unexpected argument "b"'],
      [["solve", "--population", "9"], "anneal has no population"],
      [["solve", "--output", `${folder}/none/best`], "cannot write"],
      [["verify", KARATE], "SET is missing"],
    ] as const;
    await Promise.all(cases.map(async ([args, expected]) => {
      const { code, stdout, stderr } = await tss([...args]);
      assertEquals([code, stdout], [2, ""]);
      assertMatch(stderr, /^tss: .*\n$/);
      assert(stderr.includes(expected), stderr);
    }));
  },
);
