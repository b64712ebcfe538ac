// tss bench --instances, and the measured times of tss import.
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { shellTest } from "../support/shell.ts";

const GRAPHS =
  `mkdir data; cp karate.txt data/a.txt; head -n 40 karate.txt >data/b.txt; echo "1,3" >data/a.csv`;
const BENCH = "tss bench --instances data/table.csv --results out --algorithms mdg,degree --quiet";

shellTest(
  "each row has its own flags and files, and a changed family reaches the stored runs",
  async (run) => {
    const { stdout, stderr } = await run(`${GRAPHS}
    printf 'graph;family;parameter;thresholds;--directed;replicate\\na.txt;x;1;a.csv;;1\\nb.txt;x;2,5;;yes;2\\n' >data/table.csv
    ${BENCH} --shard 1/2 >/dev/null; ${BENCH} >/dev/null 2>&1
    sed -i 's/;x;/;y;/' data/table.csv; ${BENCH} >/dev/null 2>&1; tss report out --format json`);
    const { networks, families } = JSON.parse(stdout);
    assertEquals(
      networks.map((
        { family, instance }: Record<string, Record<string, unknown>>,
      ) => [family, instance.customThresholds, instance.directed]),
      [[{ name: "y", parameter: 1 }, 1, undefined], [{ name: "y", parameter: 2.5 }, 0, true]],
    );
    assertEquals([families.length, families[0].results.length], [1, 2]);
    assertStringIncludes(
      stderr,
      'ignored the columns that are no flags of an instance: "replicate"',
    );
  },
);

shellTest("every bad row is named with its line, and no run starts", async (run) => {
  const { code, stdout, stderr } = await run(`${GRAPHS}
    printf 'graph,family,parameter,budget\\na.txt,x,1,\\nnone.txt,x,2,\\nb.txt,x,big,\\n\\nb.txt,x,4,-1\\n' >data/table.csv
    ${BENCH} || { test -e out || echo 'graph,remarks,treshold
a.txt,fine,majority' | tss bench --instances - --results out; }`);
  assertEquals([code, stdout], [2, ""]);
  assertMatch(
    stderr,
    /table.csv:4: parameter: .*\n.*table.csv:6: budget: .*\n.*table.csv:3: data\/none.txt: cannot read/,
  );
  assertMatch(
    stderr,
    /has 3 bad rows\ntss: stdin: unknown column "treshold"; did you mean threshold\?\n$/,
  );
});

shellTest("a file of vertices for several graphs earns a warning", async (run) => {
  const { stderr } = await run(
    `${GRAPHS}; tss bench data/?.txt --thresholds data/a.csv --results out --dry-run`,
  );
  assertStringIncludes(stderr, "data/a.csv describes the vertices of 2 different graphs");
});

shellTest(
  "imported runs with measured times or traces are one algorithm, with its time",
  async (run) => {
    const { stdout, stderr } = await run(`printf '1\\n6\\n34\\n' | tee a.txt b.txt c.txt >d.txt
    import() { tss import karate.txt --results out --name mine --quiet "$@"; }
    import a.txt b.txt --measured 1,2; import c.txt
    printf 'set,seconds,size\\nc.txt,9,3\\nc.txt,0.5,7\\nc.txt,6,3\\nd.txt,1,9\\nd.txt,2,4\\n' >times.csv
    import c.txt --times times.csv; import d.txt --times times.csv; import a.txt --measured 1,2
    tss report out --format json`);
    const [{ results }] = JSON.parse(stdout).networks;
    assertEquals([results.length, results[0].runs, results[0].secondsToBest], [1, 3, 3]);
    assertEquals(stderr.trim().split("\n"), [
      "c.txt was stored already, and now has its time",
      "tss: times.csv:6: the best size of this trace is 4, but that of its set is 3",
      "tss: --measured has 2 times for 1 set",
    ]);
  },
);
