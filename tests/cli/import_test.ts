import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { shellTest } from "../support/shell.ts";

const SETS = `printf '1\\n34\\n6\\n' >a.txt; printf '1\\n34\\n6\\n7\\n' >b.txt; echo 1 >poor.txt
  add() { tss import karate.txt "$@" --results r --quiet; }
  count() { find . -name '*.run.json' | wc -l; }
`;

shellTest("a run is its instance, its name, and its file's name and content", async (run) => {
  const { stdout, stderr } = await run(`${SETS}
    add a.txt b.txt ./a.txt a.txt --name mine; count
    mkdir other; cp a.txt other; add other/a.txt --name mine --seconds 5; count
    cp a.txt c.txt; echo '# seed 2' >>a.txt; add a.txt c.txt --name mine; count
    cat a.txt b.txt | tss import karate.txt - --results r --name ../yours; add b.txt --name mine --threshold fraction:0.4; count; ls r | wc -l`);
  assertEquals(stdout, "2\n2\n4\n6\n2\n");
  assertMatch(
    stderr,
    /^.\/a.txt has the name and content of a.txt.*\nother\/a.txt keeps its stored limit \(none\)/,
  );
  assertMatch(
    stderr,
    /stdin: dropped 3 repeated labels[^]*karate have other options \(majority thresholds\).*\n$/,
  );
});

shellTest("an invalid set, an unknown label or a built-in name stores nothing", async (run) => {
  const { stdout, stderr } = await run(`${SETS} echo 99 >odd.txt; echo 6 >forbid.txt
    add a.txt poor.txt --name mine; echo $?
    add a.txt --name mine --forbid forbid.txt; echo $?
    add a.txt odd.txt --name mine; echo $?
    add a.txt --name MDG+rev; echo $?
    add a.txt; echo $?; count`);
  assertEquals(stdout, "1\n1\n2\n2\n2\n0\n");
  for (
    const words of [
      "poor.txt: not valid: ",
      "1 forbidden vertex",
      "odd.txt:1:",
      "is an algorithm of tss",
      "--name NAME",
    ]
  ) {
    assertStringIncludes(stderr, words);
  }
});

shellTest(
  "imported runs join a benchmark, and a report can choose among them",
  async (run, folder) => {
    const { stdout, stderr } = await run(`${SETS} set -e
    add a.txt b.txt --name 'My, Own' --seconds 1m; add b.txt --name third
    tss bench karate.txt hard.txt --results r --algorithms mdg,mts --quiet >/dev/null
    tss report r --graph karate,hard.txt --algorithms 'my, own' --algorithms mdg,mts --baseline 'my, own' --output r.json
    tss report r --graph karate --algorithms third --format set | tss verify karate.txt - --quiet
    tss report r --algorithms thirt || tss report r --graph karate,none || tss report r --format csv --tables best || true`);
    const { formatVersion, baseline, networks } = JSON.parse(
      Deno.readTextFileSync(`${folder}/r.json`),
    );
    const { label, imported, files, sizes, budget, secondsToBest } = networks[0].results[2];
    assertEquals([formatVersion, baseline, networks.length, networks[0].results.length], [
      4,
      "My, Own",
      2,
      3,
    ]);
    assertEquals(
      [label, imported, files, sizes, budget.time, secondsToBest],
      ["My, Own (imported)", true, ["a.txt", "b.txt"], [3, 4], 60, null],
    );
    assertMatch(stdout, /^valid: 4 targets/);
    assertMatch(stderr, /did you mean third\?\n.*no run is on "none".*\n.*--tables is not for csv/);
  },
);

shellTest("a report names the files of a contradiction", async (run) => {
  const { stdout, stderr } = await run(`${SETS} add a.txt --name mine
    tss bench karate.txt --results r --algorithms anneal --runs 2 --time 5 --quiet >/dev/null
    forge() { sed -i 's/"size": 3/"size": 1/; s/"cost": 3/"cost": 1/; s/"targetSet": .*/"targetSet": ["1"]/' "$1"; }
    forge r/*/imported*; forge r/*/anneal*-2.run.json; tss report r
    tss report r --format set; echo "exit $?"`);
  assertMatch(stdout, /\n[^\n]*\.\nexit 2\n$/);
  assertMatch(
    stderr,
    /anneal\S*-2.run.json is damaged and left out: its set, at 1, beats its own lower bound of 3/,
  );
  assertMatch(
    stderr,
    /the set of \S*imported\S*, at 1, beats the lower bound 3 of \S*anneal\S*-1.run.json/,
  );
  assertMatch(stdout, /anneal +1 +3 .*\nmine \(imported\) +1 +1\*/);
});
