import { assert, assertEquals } from "@std/assert";
import { CommunityCrossover } from "../../../../lib/algorithms/anneal/partial/community_crossover.ts";
import { Random } from "../../../../lib/base/random.ts";
import { connectedComponents } from "../../../../lib/graph/components.ts";
import { createInstance } from "../../../../lib/model/instance.ts";
import { allRewardProblemOf } from "../../../../lib/model/problem_of.ts";
import { solutionOf } from "../../../../lib/model/solution.ts";
import { cliques, disjointUnion } from "../../../support/large_graphs.ts";
import { verticesOf } from "../../../support/naive.ts";
import { partialProblem } from "../../../support/objectives.ts";

Deno.test("a child takes the communities in which the donor pays off", () => {
  // One target activates a triangle, and ten activate a clique of 21.
  const problem = allRewardProblemOf(createInstance(disjointUnion(cliques(5, 3), cliques(1, 21))));
  const { count, componentOf: partOf } = connectedComponents(problem);
  const crossover = new CommunityCrossover(problem, () => {});
  const inClique = Array.from({ length: 10 }, (_, i) => 15 + i);
  const base = solutionOf(problem, Int32Array.of(0, 1, 3));
  const donor = solutionOf(problem, Int32Array.of(2, 6, ...inClique));
  const targetsAt = (price: number) => {
    const child = crossover.cross(base, donor, { count, partOf }, (c, r) => r > price * c);
    const { targets, ...score } = crossover.evaluate(child);
    assertEquals(child.estimate, score);
    return [...targets];
  };
  assertEquals(targetsAt(2), [3, 2, 6, ...inClique]);
  assertEquals(targetsAt(2.5), [3, 2, 6]);
  assertEquals(targetsAt(4), [2]);
});

Deno.test("a child has its real score, which is its estimate if no edge joins two communities", () => {
  const random = new Random(1);
  let wrongEstimates = 0;
  for (let i = 0; i < 1000; i++) {
    const problem = partialProblem(random, 12), areComponents = i % 2 === 0;
    const { count, componentOf } = connectedComponents(problem);
    const communities = areComponents
      ? { count, partOf: componentOf }
      : { count: 3, partOf: componentOf.map(() => random.below(3)) };
    const [base, donor] = [0, 1].map(() =>
      solutionOf(problem, Int32Array.from(verticesOf(problem).filter(() => random.below(4) === 0)))
    );
    const crossover = new CommunityCrossover(problem, () => {});
    const child = crossover.cross(base, donor, communities, () => random.coin());
    const solution = crossover.evaluate(child), { cost, missed, targets } = solution;
    assertEquals(solution, solutionOf(problem, targets));
    assertEquals(new Set(targets).size, targets.length);
    assertEquals(child.estimate.cost, cost);
    if (areComponents) assertEquals(child.estimate.missed, missed);
    else wrongEstimates += Number(child.estimate.missed !== missed);
  }
  assert(wrongEstimates > 0);
});
