import { assertThrows } from "@std/assert";
import { InputError } from "../../lib/base/errors.ts";
import { checkMemory } from "../../lib/base/system/memory.ts";
import { systemTest } from "../support/system.ts";

systemTest("what no machine can hold is refused", () => {
  checkMemory(2 ** 25, "a little");
  assertThrows(
    () => checkMemory(1e18, "a lot"),
    InputError,
    "not enough memory: a lot needs about",
  );
});
