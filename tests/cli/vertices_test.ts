// A table of vertices, through the commands.
import { assertEquals, assertMatch } from "@std/assert";
import { projectPath, systemTest, tss } from "../support/system.ts";

const GRAPH = projectPath("fixtures/les_miserables.csv");
const PEOPLE = "Who,Fee,Worth,Keen\nValjean,9,1,50%\nMyriel,0.5,1,1\nHugo,0.5,100,1\n";

systemTest("info lists the columns of a table, and solve reads them", async () => {
  const info = await tss(["info", GRAPH, "--vertices", "-"], PEOPLE);
  assertMatch(info.stdout, /vertices +78\n[^]*columns +"Who", "Fee", "Worth", "Keen"\n/);
  const flags = [
    "--cost=column:Fee",
    "--reward=column:Worth",
    "--budget=1",
    "--no-self-activation",
  ];
  const solved = await tss(
    ["solve", GRAPH, "--vertices=-", ...flags, "--acceptance=column:Keen", "--iterations=20"],
    PEOPLE,
  );
  assertEquals(solved.stdout, "Myriel\nHugo\n");
  assertMatch(solved.stderr, /stdin: took the costs of 3 vertices from column "Fee"/);
});

systemTest("an unknown rule gets all the choices, also that of a column", async () => {
  for (const flag of ["--cost=price", "--threshold=grit"]) {
    assertMatch((await tss(["solve", GRAPH, flag])).stderr, /choose from .*, column:NAME$/m);
  }
});
