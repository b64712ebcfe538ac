import { assertEquals } from "@std/assert";
import { CurveHistory } from "../../../../lib/algorithms/anneal/tradeoff/curve_history.ts";

/** Whether the one point is still improving, after each of the steps that give it these rewards. */
function verdicts(rewards: number[], fewestSteps: number) {
  const history = new CurveHistory(1000, fewestSteps);
  return rewards.map((reward) => {
    const point = { cost: 10, missed: 1000 - reward };
    history.add([{ cost: 0, missed: 1000 }, point]);
    return +history.isStillImproving(point);
  });
}

Deno.test("a point is still improving until a third of the search has gained it less than 2%", () => {
  assertEquals(verdicts([100, 100, 100, 200, 200, 201, 202, 203], 2), [1, 0, 0, 1, 1, 0, 0, 0]);
});

Deno.test("no point settles in a search of very few steps", () => {
  assertEquals(verdicts([100, 100, 100, 100], 4), [1, 1, 1, 0]);
});
