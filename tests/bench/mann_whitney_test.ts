import { assertAlmostEquals, assertEquals } from "@std/assert";
import { Random } from "../../lib/base/random.ts";
import { mannWhitneyP } from "../../lib/bench/mann_whitney.ts";

// Each p-value is scipy.stats.mannwhitneyu(first, second).pvalue in SciPy 1.10.1.
// deno-fmt-ignore
const SCIPY: [string, number[], number[], number][] = [
  ["ties", [928, 931, 930, 930, 933, 929, 931, 931, 932, 932],
    [924, 931, 930, 933, 929, 930, 932, 935, 930, 932], 0.938770319552703],
  ["ties, far apart", [875, 875, 876, 875, 877, 876, 875, 875, 876, 878],
    [892, 897, 899, 895, 897, 901, 896, 898, 897, 898], 0.00015474878320672315],
  ["ties, three runs", [21, 22, 22], [22, 23, 24], 0.16415972847851523],
  ["ties, each sample constant", [6, 6, 6, 6, 6, 6, 6, 6, 6, 6],
    [7, 7, 7, 7, 7, 7, 7, 7, 7, 7], 1.5937911688066244e-05],
  ["ties, one run against ten", [28],
    [22, 23, 24, 23, 24, 23, 24, 24, 25, 23], 0.13557305375093767],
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

Deno.test("the exact p-value is the share of all splits that are as extreme", () => {
  const random = new Random(1);
  for (let round = 0; round < 100; round++) {
    const values = Array.from({ length: 2 + random.below(9) }, (_, i) => i);
    const split = (mask: number) =>
      [1, 0].map((bit) => values.filter((i) => (mask >> i & 1) === bit));
    const distance = ([first, second]: number[][]) =>
      Math.abs(
        first.flatMap((a) => second.filter((b) => a > b)).length - first.length * second.length / 2,
      );
    const [first, second] = split(1 + random.below(2 ** values.length - 2));
    const all = Array.from({ length: 2 ** values.length }, (_, mask) => split(mask))
      .filter(([other]) => other.length === first.length);
    const extreme = all.filter((other) => distance(other) >= distance([first, second]));
    assertAlmostEquals(mannWhitneyP(first, second), extreme.length / all.length, 1e-12);
  }
});
