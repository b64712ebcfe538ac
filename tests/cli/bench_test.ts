import { assert, assertEquals, assertMatch, assertStringIncludes, assertThrows } from "@std/assert";
import { filesBelow } from "../../lib/base/system/folders.ts";
import { isFolder } from "../../lib/base/system/paths.ts";
import { ownOnly } from "../../lib/bench/record.ts";
import { readRecord, storeRecord } from "../../lib/bench/store.ts";
import { outcomeOf, projectPath, spawnTss, systemTest, tss } from "../support/system.ts";

const ownRecord = (path: string) => ownOnly([readRecord(path)])[0];
const KARATE = projectPath("fixtures/karate.txt");
const HEAVY_TAILED = projectPath("fixtures/heavy_tailed.dimacs");
const EXPERIMENT = [
  KARATE,
  HEAVY_TAILED,
  "--algorithms",
  "mdg+rev,brkga,mmas",
  "--runs",
  "2",
  "--iterations",
  "5",
];
const ONE_RUN = ["--algorithms", "mdg"];

function bench(results: string, args: string[], input?: string) {
  return tss(["bench", ...args, "--results", results], input);
}

function recordPaths(results: string) {
  if (!isFolder(results)) return [];
  return filesBelow(results, console.error).map(({ path }) => path).filter((path) =>
    path.endsWith(".run.json")
  );
}

function storedSets(results: string) {
  return recordPaths(results).map(ownRecord).map(({ seed, targetSet }) => ({ seed, targetSet }));
}

/** Starts an experiment, and sends it a signal once it has stored a run. */
async function interrupt(results: string, args: string[], signal: Deno.Signal) {
  const child = spawnTss(["bench", ...args, "--results", results, "--jobs", "1"]);
  let hasEnded = false;
  const outcome = outcomeOf(child).finally(() => hasEnded = true);
  while (!hasEnded && recordPaths(results).length === 0) {
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  if (!hasEnded) child.kill(signal);
  return await outcome;
}

systemTest(
  "shards at once, and a killed and resumed run, give the sets of a plain run",
  async (folder) => {
    const plain = await bench(`${folder}/plain`, EXPERIMENT);
    assertEquals([plain.code, storedSets(`${folder}/plain`).length], [0, 10]);
    assertMatch(plain.stderr, /10 runs to do on 2 graphs[^]*this will take/);
    assertEquals(plain.stdout, (await tss(["report", `${folder}/plain`])).stdout);

    await Promise.all(
      [1, 2, 3].map((i) => bench(`${folder}/shards`, [...EXPERIMENT, "--shard", `${i}/3`])),
    );
    assertEquals(storedSets(`${folder}/shards`), storedSets(`${folder}/plain`));

    await interrupt(`${folder}/killed`, EXPERIMENT, "SIGKILL");
    assertMatch(
      (await bench(`${folder}/killed`, EXPERIMENT)).stderr,
      /holds \d+ of 10 runs already/,
    );
    assertEquals(storedSets(`${folder}/killed`), storedSets(`${folder}/plain`));
  },
);

systemTest(
  "a second command redoes only a damaged run, which tss solve can repeat",
  async (folder) => {
    const args = [HEAVY_TAILED, "--algorithms", "fastbrkga", "--runs", "2", "--iterations", "5"];
    await bench(folder, args);
    const [damaged, sound] = recordPaths(folder), before = [damaged, sound].map(ownRecord);
    Deno.truncateSync(damaged, 300);
    assertMatch((await bench(folder, args)).stderr, /is damaged[^]*1 run to do/);
    assertEquals([ownRecord(damaged).targetSet, readRecord(sound)], [
      before[0].targetSet,
      before[1],
    ]);

    const again = ["--algorithm", "fastbrkga", "--iterations", "5", "--seed", `${before[1].seed}`];
    const { stdout } = await tss(["solve", HEAVY_TAILED, ...again, "--json"]);
    assertEquals(JSON.parse(stdout).targetSet, before[1].targetSet);
  },
);

systemTest("a signal stores no unfinished run", async (folder) => {
  const args = [KARATE, "--algorithms", "mdg,brkga", "--time", "10m"];
  const { code, stderr } = await interrupt(folder, args, "SIGTERM");
  assertEquals([code, recordPaths(folder).length], [143, 1]);
  assertStringIncludes(stderr, "stopped with 1 of 11 runs stored");
});

systemTest("a run that cannot be stored is kept elsewhere", async (folder) => {
  const results = `${folder}/results`, spare = `${folder}/spare`;
  await bench(results, [KARATE, ...ONE_RUN]);
  const [path] = recordPaths(results);
  Deno.removeSync(path);
  Deno.mkdirSync(path);
  Deno.mkdirSync(spare);
  const run = () =>
    outcomeOf(
      spawnTss(["bench", KARATE, ...ONE_RUN, "--results", results], { env: { TMPDIR: spare } }),
    );
  const { code, stderr } = await run();
  assertEquals([code, storedSets(spare).length], [2, 1]);
  assertStringIncludes(stderr, `kept as ${recordPaths(spare)[0]}`);

  Deno.removeSync(spare, { recursive: true });
  assertEquals(JSON.parse((await run()).stdout).graph.name, "karate");
});

systemTest(
  "a folder and stdin are read, and a bad graph does not stop the rest",
  async (folder) => {
    Deno.writeTextFileSync(`${folder}/README.md`, "# Graphs");
    Deno.writeTextFileSync(`${folder}/bad.dimacs`, "p edge 2 1\ne 1 9\n");
    for (const name of ["a.txt", "copy.txt"]) Deno.copyFileSync(KARATE, `${folder}/${name}`);
    const args = [folder, `${folder}/absent.txt`, "-", ...ONE_RUN, "--quiet"];
    const { code, stdout, stderr } = await bench(`${folder}/results`, args, "1 2\n2 3\n");
    assertEquals(code, 2);
    assertMatch(
      stderr,
      /^tss: \S+bad.dimacs:2: .*\n\S+copy.txt repeats .*\ntss: \S+absent.txt: .*\n.*2 errors above\n$/,
    );
    assertMatch(stdout, /^stdin\n3 vertices[^]*^a\n34 vertices/m);
  },
);

systemTest(
  "the constraints hold in every run, and the best set is ready for verify",
  async (folder) => {
    const results = `${folder}/results`;
    Deno.writeTextFileSync(`${folder}/in`, "12\n");
    Deno.writeTextFileSync(`${folder}/out`, "1\n34\n");
    const constraints = ["--require", `${folder}/in`, "--forbid", `${folder}/out`];
    const args = [KARATE, "--algorithms", "mts,mmas+rev", "--runs", "1", "--iterations", "50"];
    assertStringIncludes(
      (await bench(results, [...args, ...constraints])).stdout,
      "1 required, 2 forbidden",
    );
    const sets = storedSets(results).map(({ targetSet }) => targetSet);
    assert(sets.every((set) => set.includes("12") && !set.includes("1") && !set.includes("34")));

    const best = (await tss(["report", results, "--graph", KARATE, "--format", "set"])).stdout;
    assertEquals(best.trim().split("\n").length, Math.min(...sets.map(({ length }) => length)));
    assertEquals((await tss(["verify", KARATE, "-", ...constraints], best)).code, 0);

    const infeasible = await bench(results, [
      ...args,
      "--threshold",
      "bootstrap:2",
      "--forbid",
      `${folder}/in`,
    ]);
    assertEquals(infeasible.code, 1);
    assertStringIncludes(infeasible.stderr, 'can never activate ("12")');
  },
);

systemTest("a dry run announces the paper's protocol, and writes nothing", async (folder) => {
  const { code, stdout, stderr } = await bench(`${folder}/new`, [
    KARATE,
    "--dry-run",
    "--jobs",
    "1",
  ]);
  assertEquals([code, stdout], [0, ""]);
  assertMatch(
    stderr,
    /mdg\+rev, brkga, brkga\+rev, fastbrkga, fastbrkga\+rev, \w+\n.*about 1 h \d+ min/,
  );
  assertThrows(() => Deno.statSync(`${folder}/new`));
});

systemTest(
  "report writes a file in the format of its extension, for one graph if need be",
  async (folder) => {
    await bench(folder, [KARATE, HEAVY_TAILED, ...ONE_RUN]);
    const plot = ["report", folder, "--output", `${folder}/plot.svg`];
    assertStringIncludes(
      (await tss([...plot, "--format", "set"])).stderr,
      "add --graph with one of karate, heavy_tailed",
    );
    assertStringIncludes((await tss([...plot, "--graph", "karat"])).stderr, "did you mean karate?");
    assertEquals((await tss([...plot, "--graph", "Karate"])).code, 0);
    assertMatch(Deno.readTextFileSync(`${folder}/plot.svg`), /^<svg [^]*karate: 34 vertices/);
  },
);

systemTest("a wrong command line exits 2 with one line", async (folder) => {
  const start = ["bench", KARATE, "--results", folder];
  const cases: [string[], string][] = [
    [["bench", KARATE], "--results DIR is missing"],
    [[...start, "--shard", "0/3"], "I from 1 to N"],
    [[...start, "--algorithms", "brkga,mmaz"], "did you mean mmas?"],
    [[...start, "--time", "1", "--iterations", "1"], "give one of them"],
    [[...start, HEAVY_TAILED, "--forbid", "-"], "only once"],
    [["bench", folder, "--results", `${folder}/results`], "holds no graph file"],
    [["report", folder], "no stored run"],
    [["report", `${folder}/absent`], "cannot read the folder"],
  ];
  for (const [args, message] of cases) {
    const { code, stdout, stderr } = await tss(args);
    assertEquals([code, stdout, stderr.split("\n").length], [2, "", 2], stderr);
    assertStringIncludes(stderr, message);
  }
});

systemTest("the runs of two commits of one version stay apart", async (folder) => {
  await bench(folder, [KARATE, ...ONE_RUN]);
  const [path] = recordPaths(folder), record = ownRecord(path);
  assertMatch(record.build!, /^[\da-f]{8}$/);
  Deno.removeSync(path);
  storeRecord(folder, { ...record, build: "00000000" });
  const { stdout, stderr } = await bench(folder, [KARATE, ...ONE_RUN]);
  assertStringIncludes(stderr, "1 run to do");
  for (const build of [record.build, "00000000"]) {
    assertStringIncludes(stdout, `mdg (tss ${record.version}+${build})`);
  }
});
