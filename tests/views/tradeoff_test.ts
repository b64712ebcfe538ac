import { assert, assertEquals } from "@std/assert";
import { createGraph } from "../../lib/graph/create_graph.ts";
import { createInstance } from "../../lib/model/instance.ts";
import type { TradeoffResult } from "../../lib/solver/tradeoff.ts";
import { tradeoffPage } from "../../lib/views/tradeoff/page.ts";
import { describeTradeoff } from "../../lib/views/tradeoff/text.ts";

const LABEL = "</script><b>";
const STAR = createInstance(
  createGraph(Array.from({ length: 99 }, (_, leaf) => [LABEL, `${leaf}`])),
);

/** A made-up curve on the star, with what each number of targets reaches. */
function curveOf(rewards: number[], improving: number[] = []) {
  const points = rewards.map((reward, size) => (
    {
      cost: size,
      size,
      active: reward,
      reward,
      share: reward / 100,
      targetSet: size ? [LABEL] : [],
      stillImproving: improving.includes(size),
    }
  ));
  return { points, totalReward: 100 } as TradeoffResult;
}

Deno.test("the summary names a tipping point, and only where there is one", () => {
  assertEquals(describeTradeoff(STAR, curveOf([0, 5, 10, 90, 100])), [
    "5 points; at the last, 4 targets activate all 100 vertices",
    "the curve tips after 2 targets: 1 more takes it from 10.0% to 90.0%",
  ]);
  assertEquals(describeTradeoff(STAR, curveOf([0, 40, 70, 90, 100])).length, 1);
});

Deno.test("a step that an error of the search could explain is no tipping point", () => {
  assertEquals(
    describeTradeoff(STAR, curveOf([0, 4, 8, 12, 16, 20, 24, 28, 32, 46, 50])).filter((line) =>
      line.includes("tips")
    ),
    [],
  );
  assertEquals(describeTradeoff(STAR, curveOf([0, 5, 10, 90, 100], [2, 4])).slice(1), [
    "2 of the points were still improving; a longer run may raise the curve",
  ]);
});

Deno.test("the page sets each point beside the highest degrees, and a label stays text", () => {
  const page = tradeoffPage(STAR, curveOf([0, 40, 100]), "<b>");
  assert(page.includes("<td>1</td><td>40</td><td>40.0%</td><td>100%</td>"));
  assert(!page.includes("<b>"));
  assertEquals(page.split("</script>").length, 2);
});
