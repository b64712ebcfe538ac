import { assertEquals, assertThrows } from "@std/assert";
import { InputError } from "../../lib/base/errors.ts";
import { type Overrides, withOverrides } from "../../lib/search/overrides.ts";

const DEFAULTS = { swaps: { share: 0.5, batch: { most: 8 } }, order: ["a", "b"] };

Deno.test("overrides replace single parameters, and leave the defaults as they are", () => {
  const changed = withOverrides(DEFAULTS, { "swaps.batch.most": 2, order: ["b"] });
  assertEquals(changed, { swaps: { share: 0.5, batch: { most: 2 } }, order: ["b"] });
  assertEquals([DEFAULTS.swaps.batch.most, DEFAULTS.order], [8, ["a", "b"]]);
});

Deno.test("an override with a wrong path or type is refused", () => {
  const cases: [Overrides, string][] = [
    [{ "swaps.shares": 1 }, "did you mean share?"],
    [{ "swaps.share.most": 1 }, "unknown parameter"],
    [{ "swaps.share": "1" }, "must be like 0.5"],
    [{ "swaps.batch": {} }, "must be like"],
    [{ order: [1] }, "must be like"],
  ];
  for (const [overrides, message] of cases) {
    assertThrows(() => withOverrides(DEFAULTS, overrides), InputError, message);
  }
});
