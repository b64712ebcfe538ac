import { assert, assertEquals } from "@std/assert";
import { Random } from "../../lib/base/random.ts";
import { linearScale, linePath, logScale, niceTicks } from "../../lib/views/chart.ts";

Deno.test("ticks are round, few, and cover the range", () => {
  assertEquals(niceTicks(0, 0.5), [0, 0.1, 0.2, 0.3, 0.4, 0.5]);
  assertEquals(linearScale([7, 7], [0, 1], { whole: true }).ticks, [6, 7, 8]);
  const random = new Random(1);
  for (let i = 0; i < 500; i++) {
    const least = 1000 * random.fraction(), most = least + 10 ** (8 * random.fraction() - 3);
    const ticks = niceTicks(least, most);
    assert(ticks[0] <= least && ticks.at(-1)! >= most && ticks.length <= 7);
  }
});

Deno.test("a path maps values to pixels, straight or in steps", () => {
  const x = logScale([1, 100], [0, 200]), y = linearScale([0, 10], [50, 0]);
  assertEquals(linePath([[1, 0], [10, 10]], x, y), "M0 50L100 0");
  assertEquals(linePath([[1, 0], [10, 10]], x, y, { steps: true }), "M0 50H100V0");
});
