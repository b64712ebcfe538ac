import { assertEquals } from "@std/assert";
import { sweepWork } from "../../../../lib/algorithms/anneal/core/clock.ts";
import { PARTIAL_PARAMETERS } from "../../../../lib/algorithms/anneal/partial/parameters.ts";
import { ParetoArchive } from "../../../../lib/algorithms/anneal/partial/pareto_archive.ts";
import { Recombination } from "../../../../lib/algorithms/anneal/partial/recombination.ts";
import { createInstance } from "../../../../lib/model/instance.ts";
import { allRewardProblemOf } from "../../../../lib/model/problem_of.ts";
import { solutionOf } from "../../../../lib/model/solution.ts";
import { cliques } from "../../../support/large_graphs.ts";
import { verticesOf } from "../../../support/naive.ts";
import { stateAlone } from "../../../support/orders.ts";

Deno.test("two sets that waste targets in different communities give one that wastes none", async () => {
  const problem = allRewardProblemOf(createInstance(cliques(400, 3)));
  // One target activates a triangle. These sets have a second one in every other triangle.
  const [first, second] = [1, 4].map((extra) =>
    solutionOf(
      problem,
      Int32Array.from(verticesOf(problem).filter((v) => v % 3 === 0 || v % 6 === extra)),
    )
  );
  for (let seed = 1; seed <= 10; seed++) {
    const state = await stateAlone(problem, first.targets, seed);
    const archive = new ParetoArchive(solutionOf(problem, new Int32Array(0)), first);
    const recombination = new Recombination(
      state,
      problem,
      PARTIAL_PARAMETERS.recombination,
      (score, solution) => archive.offer(score, solution),
    );
    const population = { archive, recentSets: [second] };
    const best = recombination.run(population, problem.objective, first, 100 * sweepWork(problem));
    assertEquals([best.cost, best.missed], [400, 0], `seed ${seed}`);
  }
});
