import { assert, assertEquals, assertRejects } from "@std/assert";
import { InputError } from "../../lib/base/errors.ts";
import { Random } from "../../lib/base/random.ts";
import { readGraph } from "../../lib/formats/read_graph.ts";
import { createInstance } from "../../lib/model/instance.ts";
import { verify } from "../../lib/model/outcomes/verify.ts";
import { tradeoff } from "../../lib/solver/tradeoff.ts";
import { degreeCurve } from "../../lib/views/tradeoff/degree_curve.ts";
import { graphOf } from "../support/graphs.ts";
import { allSets, partialInstance } from "../support/objectives.ts";
import { projectPath, systemTest } from "../support/system.ts";

systemTest("on small instances the curve is that of all sets", async () => {
  const random = new Random(1);
  for (let i = 0; i < 25; i++) {
    const instance = { ...partialInstance(random, 10, ["coverage"]), coverage: undefined };
    let most = -1;
    const best = allSets(instance).sort((a, b) => a.cost - b.cost || b.reward - a.reward)
      .filter(({ reward }) => reward > most && (most = reward) >= 0);
    const { points } = await tradeoff(instance, { iterations: 100, threads: 1, points: 200 });
    const figures = (sets: { cost: number; reward: number }[]) =>
      sets.map(({ cost, reward }) => [cost, reward]);
    assertEquals(figures(points), figures(best), `instance ${i}`);
    assertEquals(
      figures(points.map(({ targetSet }) => verify(instance, targetSet))),
      figures(best),
    );
  }
});

systemTest("a curve is repeatable on several threads, and an abort still gives one", async () => {
  const instance = createInstance(await readGraph(projectPath("fixtures/heavy_tailed.dimacs")));
  const run = () => tradeoff(instance, { iterations: 600, threads: 3, points: 8 });
  const [first, second] = [await run(), await run()];
  assertEquals([first.points, first.points.length, first.stoppedBy], [
    second.points,
    8,
    "iterations",
  ]);
  for (const signal of [AbortSignal.abort(), AbortSignal.timeout(300)]) {
    const { points, stoppedBy } = await tradeoff(instance, { time: 600, signal });
    assertEquals([stoppedBy, points[0].cost, points.at(-1)!.share], ["signal", 0, 1]);
    assert(points.length <= 20);
  }
});

Deno.test("a trade-off refuses an objective, and too few points", async () => {
  const graph = graphOf(2, [[0, 1]]);
  await assertRejects(
    () => tradeoff(createInstance(graph, { budget: 1 })),
    InputError,
    "every budget",
  );
  await assertRejects(() => tradeoff(createInstance(graph), { points: 1 }), InputError, "points");
});

Deno.test("the curve of the highest degrees keeps the constraints", () => {
  const graph = graphOf(9, [[0, 1], [0, 2], [0, 3], [4, 5], [4, 6], [7, 8]]);
  const rewardsUnder = (options: object) =>
    degreeCurve(createInstance(graph, options), 2).map(({ reward }) => reward);
  assertEquals(rewardsUnder({}), [0, 4, 7, 7]);
  assertEquals(rewardsUnder({ require: ["7"], forbid: ["0"] }), [2, 5, 6]);
});
