import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { projectPath, systemTest, tss } from "../support/system.ts";

const SCHOOLS = [
  projectPath("fixtures/friendships.csv"),
  ...["--vertices", projectPath("fixtures/pupils.csv"), "--group", "school"],
];

systemTest("solve points out a group that gets nothing, and --fair gives each a part", async () => {
  const words = ["solve", ...SCHOOLS, "--budget", "8", "--iterations", "200"];
  assertMatch(
    (await tss(words)).stderr,
    /\nschool +vertices +targets +active +share\n[^]* of 4 groups gets? nothing.*--fair/,
  );
  const { groups, leastShare } = JSON.parse((await tss([...words, "--fair", "--json"])).stdout);
  assertEquals([groups.length, groups[3].group, leastShare > 0.05], [4, "Dale", true]);
  const { code, stdout } = await tss([
    "verify",
    SCHOOLS[0],
    "-",
    ...SCHOOLS.slice(1),
    "--fair",
    "--coverage",
    "0.1",
  ], "p001\n");
  assertEquals(code, 1);
  assertStringIncludes(
    stdout,
    'every group needs 10%, but the least share of any group is 0.0%, in "Birch"',
  );
});

systemTest("a group's name stays text, and the vertices without one come last", async (folder) => {
  Deno.writeTextFileSync(`${folder}/people.csv`, "id,team\na,=1+1\nb,\u001b[2J\nc,NA\nd,\n");
  Deno.writeTextFileSync(`${folder}/set.txt`, "a\n");
  const run = (command: string, ...more: string[]) =>
    tss([
      command,
      "-",
      `${folder}/set.txt`,
      "--vertices",
      `${folder}/people.csv`,
      "--group",
      "team",
      ...more,
    ], "a b\nc d\n");
  const table = await run("evaluate", "--acceptance", "1", "--csv", "--baselines");
  assertMatch(table.stdout, /,baseline,budget,leastShare,scope,group,vertices,shareError\r\n/);
  assertMatch(table.stdout, /,group,'=1\+1,1,\r\n.*,ungrouped,,2,\r\ndegree,/);
  const { stdout, stderr } = await run("spread");
  assertStringIncludes(stdout, ",'=1+1\r\n");
  assertEquals([table.stdout, stdout, stderr].some((text) => text.includes("\u001b")), false);
  assertMatch(stderr, /\n\(no value\) +2 +0 +0 +0.0%\n/);
});

systemTest("bench ranks fair runs by their least share, beside the baselines", async (results) => {
  const flags = [
    "--budget",
    "12",
    "--fair",
    "--algorithms",
    "anneal,degree,random",
    "--runs",
    "2",
    "--iterations",
    "100",
  ];
  assertEquals((await tss(["bench", ...SCHOOLS, "--results", results, ...flags])).code, 0);
  const { formatVersion, networks: [{ results: rows }] } = JSON.parse(
    (await tss(["report", results, "--format", "json"])).stdout,
  );
  const winners = rows.filter(({ hasSmallestMean }: { hasSmallestMean: boolean }) =>
    hasSmallestMean
  );
  assertEquals([formatVersion, rows.length, winners[0].label], [6, 3, "anneal"]);
  assertEquals(winners[0].best, Math.max(...winners[0].leastPercentages));
});
