import { assertAlmostEquals, assertEquals } from "@std/assert";
import { mean, median, standardDeviation } from "../../lib/base/statistics.ts";

Deno.test("the deviation is that of a sample, and one value has none", () => {
  const values = [2, 4, 4, 4, 5, 5, 7, 9];
  assertEquals(mean(values), 5);
  assertAlmostEquals(standardDeviation(values)!, Math.sqrt(32 / 7), 1e-12);
  assertEquals(standardDeviation([3]), null);
});

Deno.test("the median sorts by value", () => {
  assertEquals([median([100, 9, 20]), median([100, 9, 20, 3])], [20, 14.5]);
});
