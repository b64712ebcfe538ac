import { assertAlmostEquals, assertEquals } from "@std/assert";
import { Random } from "../../lib/base/random.ts";
import { sum } from "../../lib/base/statistics.ts";
import { mannWhitneyTest, signTest, wilcoxonTest } from "../../lib/bench/rank_tests.ts";
import { canRun, PYTHON, shellTest } from "../support/shell.ts";

const mannWhitneyP = (first: number[], second: number[]) => mannWhitneyTest(first, second).pValue;

// Each p-value is scipy.stats.mannwhitneyu(first, second).pvalue in SciPy 1.10.1.
// deno-fmt-ignore
const SCIPY: [string, number[], number[], number][] = [
  ["ties", [928, 931, 930, 930, 933, 929, 931, 931, 932, 932],
    [924, 931, 930, 933, 929, 930, 932, 935, 930, 932], 0.938770319552703],
  ["ties, far apart", [875, 875, 876, 875, 877, 876, 875, 875, 876, 878],
    [892, 897, 899, 895, 897, 901, 896, 898, 897, 898], 0.00015474878320672315],
  ["ties, each sample constant", [6, 6, 6, 6, 6, 6, 6, 6, 6, 6],
    [7, 7, 7, 7, 7, 7, 7, 7, 7, 7], 1.5937911688066244e-05],
  ["no ties, three runs", [1, 2, 3], [4, 5, 6], 0.1],
  ["no ties, eight against twelve", [3, 9, 14, 20, 21, 27, 30, 41],
    [8, 15, 22, 25, 31, 33, 36, 38, 44, 45, 47, 50], 0.04734460585853775],
  ["no ties, nine against nine", [1, 4, 6, 7, 10, 12, 13, 17, 19],
    [5, 9, 11, 14, 15, 16, 18, 20, 21], 0.1333202155896274],
  ["no ties, U at its mean", [1, 4], [2, 3], 1.0],
  ["no ties, one run each", [5], [7], 1.0],
  ["all equal", [3, 3, 3, 3, 3, 3, 3, 3, 3, 3], [3, 3, 3, 3, 3, 3, 3, 3, 3, 3], 1.0],
  ["all equal, one run each", [3], [3], 1.0],
];

for (const [name, first, second, expected] of SCIPY) {
  Deno.test(`the p-value is SciPy's: ${name}`, () => {
    assertAlmostEquals(mannWhitneyP(first, second) / expected, 1, 1e-9);
    assertEquals(mannWhitneyP(second, first), mannWhitneyP(first, second));
  });
}

Deno.test("a tiny p-value keeps its digits", () => {
  const first = Array.from({ length: 100 }, (_, i) => i);
  assertAlmostEquals(
    mannWhitneyP(first, first.map((i) => i + 100)) / 2.562143669163401e-34,
    1,
    1e-9,
  );
});

/** Twice the smaller share of the outcomes on either side of the observed one. */
function twoSided(outcomes: number[], observed: number) {
  const tails = [1, -1].map((sign) =>
    outcomes.filter((one) => sign * one >= sign * observed).length
  );
  return Math.min(1, 2 * Math.min(...tails) / outcomes.length);
}

const masksOf = (count: number) => Array.from({ length: 2 ** count }, (_, mask) => mask);

Deno.test("with ties, the exact U test is the share of all splits that are as extreme", () => {
  const random = new Random(1);
  for (let round = 0; round < 1000; round++) {
    const range = 2 + random.below(6),
      values = Array.from({ length: 2 + random.below(9) }, () => random.below(range));
    const split = (mask: number) =>
      [1, 0].map((bit) => values.filter((_, i) => (mask >> i & 1) === bit));
    const statistic = ([first, second]: number[][]) =>
      sum(first.flatMap((a) => second.map((b) => Math.sign(a - b))));
    const [first, second] = split(1 + random.below(2 ** values.length - 2));
    const all = masksOf(values.length).map(split).filter(([other]) =>
      other.length === first.length
    );
    const { pValue, isLower } = mannWhitneyTest(first, second),
      observed = statistic([first, second]);
    assertAlmostEquals(pValue, twoSided(all.map(statistic), observed), 1e-12);
    assertEquals(isLower, observed < 0);
  }
});

Deno.test("with ties and zeroes, the two tests of differences are the share of all signs that are as extreme", () => {
  const random = new Random(2);
  for (let round = 0; round < 1000; round++) {
    const differences = Array.from({ length: 1 + random.below(10) }, () => random.below(8) - 3);
    const others = differences.filter(Boolean), sizes = others.map(Math.abs);
    const ranks = sizes.map((size) =>
      sum(sizes.map((other) => (1 + Math.sign(size - other)) / 2)) + 0.5
    );
    for (
      const [test, weights] of [[signTest, sizes.map(() => 1)], [wilcoxonTest, ranks]] as const
    ) {
      const all = masksOf(others.length).map((mask) =>
        sum(weights.filter((_, i) => mask >> i & 1))
      );
      const observed = sum(weights.filter((_, i) => others[i] > 0));
      assertAlmostEquals(test(differences).pValue, twoSided(all, observed), 1e-12);
      assertEquals(test(differences).isLower, observed < sum(weights) / 2);
    }
  }
});

const SCIPY_SCRIPT = `import json; from scipy import stats
for a, b in json.load(open("samples.json")):
    d = [x - y for x, y in zip(a, b) if x != y]
    print(stats.mannwhitneyu(a, b).pvalue, stats.binomtest(sum(x > 0 for x in d), len(d)).pvalue, stats.wilcoxon(d).pvalue)`;

shellTest("on large samples with ties, all three tests are SciPy's", async (run, folder) => {
  const random = new Random(3),
    sample = (length: number) => Array.from({ length }, () => random.below(12));
  const samples = Array.from({ length: 100 }, (_, i) => [sample(70 + i), sample(70 + i)]);
  Deno.writeTextFileSync(`${folder}/samples.json`, JSON.stringify(samples));
  const lines = (await run(`${PYTHON} -c '${SCIPY_SCRIPT}'`)).stdout.split("\n");
  samples.forEach(([first, second], i) => {
    const differences = first.map((value, j) => value - second[j]),
      theirs = lines[i].split(" ").map(Number);
    [mannWhitneyTest(first, second), signTest(differences), wilcoxonTest(differences)]
      .forEach(({ pValue }, which) => assertAlmostEquals(pValue / theirs[which], 1, 1e-8));
  });
}, () => canRun(`${PYTHON} -c 'import scipy'`));
