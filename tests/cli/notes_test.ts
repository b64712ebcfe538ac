import { assertEquals, assertMatch, assertNotMatch, assertStringIncludes } from "@std/assert";
import { Random } from "../../lib/base/random.ts";
import { shellTest } from "../support/shell.ts";
import { projectPath, systemTest, tss } from "../support/system.ts";

const KARATE = projectPath("fixtures/karate.txt");

shellTest("-h asks for help only where it is an option", async (run) => {
  const { stdout } = await run(`echo 1 >./-h; echo 1 >./--help; printf 'a -h\\n' >true
    tss verify -- karate.txt -h >/dev/null; echo $?
    tss verify -- karate.txt --help >/dev/null; echo $?
    echo a | tss spread --quiet true - --explain -h | head -n 1 | cut -d: -f1
    tss verify karate.txt -h | head -n 1 | cut -d: -f1`);
  assertEquals(stdout, '1\n1\n"-h" activates in round 1\nUsage\n');
});

systemTest("a missed --target earns a note, and exits 0", async () => {
  const missed = await tss(["solve", KARATE, "--target", "1", "--algorithm", "mdg+rev"]);
  assertEquals(missed.code, 0);
  assertStringIncludes(missed.stderr, "--target 1 was not reached: missed by 2");
  assertStringIncludes((await tss(["solve", KARATE, "--target", "2"])).stderr, "cannot be reached");
  assertNotMatch((await tss(["solve", KARATE, "--target", "3"])).stderr, /--target/);
});

systemTest("an empty file of vertices earns a note, and exits 0", async () => {
  for (const flag of ["--thresholds", "--require", "--forbid", "--start"]) {
    const { code, stderr } = await tss(["solve", KARATE, flag, "-"], "# nothing\n");
    assertEquals(code, 0);
    assertStringIncludes(stderr, `${flag} - is empty`);
  }
});

shellTest("a results folder without records among several earns a note", async (run) => {
  const { code, stderr } = await run(`mkdir bare
    tss bench karate.txt --results full --algorithms mdg --quiet; tss report full bare`);
  assertEquals(code, 0);
  assertMatch(stderr, /^no stored run in bare\b.*\n$/);
});

shellTest("no control character of a label reaches any output raw", async (run) => {
  const { stdout } = await run(String.raw`printf 'from,to\na,b\033[2J\302\233\n' >$'g\033.csv'
    echo a >set; tss spread g?.csv set --html /dev/stderr 2>&1 | tee all | grep -c '^b\\u001b'
    tss spread g?.csv set >table; tss verify g?.csv <(cut -d, -f1 table) | cut -d: -f2
    tss bench g?.csv --results r --algorithms mdg --require <(cut -d, -f1 table) >>all 2>&1
    for format in csv html json svg set; do tss report r --format $format; done >>all
    cat all r/*/* | grep -c -e $'\033' -e $'\302\233'`);
  assertEquals(stdout, "1\n 2 targets activate all 2 vertices\n0\n");
});

systemTest("exact solving keeps to the iterations", async () => {
  // Each of these components takes about 2 million edge visits to solve.
  const random = new Random(8), rows: string[] = [];
  for (let i = 0; i < 4 * 41; i++) {
    const u = i % 41, v = random.below(41);
    for (let copy = 0; copy < 30; copy++) rows.push(`${copy}_${u} ${copy}_${v}\n`);
  }
  const ending = async (...limits: string[]) =>
    JSON.parse((await tss(["solve", "--json", ...limits], rows.join(""))).stdout).stoppedBy;
  assertEquals(await ending("--iterations", "1"), "iterations");
  assertEquals(await ending("--iterations", "20000"), "optimal");
});
