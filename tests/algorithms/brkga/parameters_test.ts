import { assertAlmostEquals, assertEquals } from "@std/assert";
import { allocateKeys, crossover, individualOf } from "../../../lib/algorithms/brkga/keys.ts";
import { powerLawParameters, shareOf } from "../../../lib/algorithms/brkga/parameters.ts";
import { Random } from "../../../lib/base/random.ts";
import { SETTINGS } from "../../../lib/search/settings.ts";

const TABLE_1 = [
  { name: "eliteShare", support: 15, convert: (x: number) => 0.1 + 0.01 * (15 - x) },
  { name: "mutantShare", support: 20, convert: (x: number) => 0.1 + 0.01 * x },
  { name: "eliteBias", support: 30, convert: (x: number) => 0.5 + 0.01 * x },
] as const;

Deno.test("the parameters of fastBRKGA follow the power laws of Table 1", () => {
  const random = new Random(7),
    draw = powerLawParameters(SETTINGS.exponent.default),
    count = 100_000;
  const draws = Array.from({ length: count }, () => draw(random));
  for (const { name, support, convert } of TABLE_1) {
    const groups = Map.groupBy(draws, (parameters) => parameters[name].toFixed(6));
    const weights = Array.from({ length: support }, (_, i) => (i + 1) ** -1.5);
    const total = weights.reduce((sum, weight) => sum + weight);
    assertEquals(groups.size, support);
    weights.forEach((weight, i) => {
      const expected = count * weight / total;
      assertAlmostEquals(
        groups.get(convert(i + 1).toFixed(6))!.length,
        expected,
        4 * expected ** 0.5,
      );
    });
  }
});

Deno.test("a share is rounded up, but not by a floating-point error", () => {
  assertEquals([shareOf(46, 0.24), shareOf(46, 0.13), shareOf(100, 0.07)], [12, 6, 7]);
});

Deno.test("crossover takes each key whole, from the elite with the bias, independently", () => {
  const [child, elite, other] = [0, 1, 2].map(() => individualOf(allocateKeys(100_000)));
  elite.keys.fill(0xf0f1);
  other.keys.fill(0x0f0e);
  for (const bias of [0, 0.51, 0.69, 1]) {
    crossover(child.words, elite.words, other.words, bias, new Random(8));
    const share = (test: (key: number, i: number) => boolean) =>
      child.keys.filter(test).length / 1e5;
    assertEquals(share((key) => key === 0xf0f1 || key === 0x0f0e), 1);
    assertAlmostEquals(share((key) => key === 0xf0f1), bias, 0.006);
    assertAlmostEquals(
      share((key, i) => key === 0xf0f1 && child.keys[i ^ 1] === key),
      bias ** 2,
      0.008,
    );
  }
});
