// Seeded random instances with a budget, a coverage or a deadline, and their naive answers.
import { InfeasibleError } from "../../lib/base/errors.ts";
import type { Random } from "../../lib/base/random.ts";
import type { Instance } from "../../lib/model/instance.ts";
import { isPartial, type PartialProblem } from "../../lib/model/partial_problem.ts";
import { problemOf } from "../../lib/model/problem_of.ts";
import { generalInstance } from "./general.ts";
import { arcsOf, verticesOf } from "./naive.ts";

/** Every mix of features, on 1 to `most` vertices. It need not be feasible. */
export function partialInstance(
  random: Random,
  most: number,
  kinds = ["budget", "coverage", "all"],
) {
  const pick = <T>(values: T[]) => values[random.below(values.length)];
  return generalInstance(random, most, (vertexCount) => {
    const kind = pick(kinds), worth = () => pick([0, 0.5, 1, 1, 2, 9]);
    return {
      rewards: pick([[], verticesOf({ vertexCount })]).map((v) => [`${v}`, worth()] as const),
      deadline: kind === "all" || random.below(2) ? pick([0, 1, 1, 2, 2, 3, 5, 40]) : undefined,
      budget: kind === "budget" ? pick([0, 1, 1, 2, 2, 2.5, 3, 4, 8, 30]) : undefined,
      coverage: kind === "coverage" ? pick([0, 0.25, 0.5, 0.5, 0.75, 0.75, 0.875, 1]) : undefined,
    };
  });
}

/** A feasible one, as the algorithms see it. */
export function partialProblem(random: Random, most: number): PartialProblem {
  for (;;) {
    try {
      const problem = problemOf(partialInstance(random, most));
      if (isPartial(problem)) return problem;
    } catch (error) {
      if (!(error instanceof InfeasibleError)) throw error;
    }
  }
}

type Cascades = Pick<Instance, "graph" | "thresholds" | "deadline">;

/** A function from a set to what is active by the deadline, both as masks. Up to 30 vertices. */
export function naiveCascade({ graph, thresholds, deadline = Infinity }: Cascades) {
  const arcs = arcsOf(graph), support = new Float64Array(graph.vertexCount);
  return (active: number) => {
    for (let round = 1, before = -1; round <= deadline && active !== before; round++) {
      before = active;
      support.fill(0);
      for (const arc of arcs) support[arc[1]] += ((before >> arc[0]) & 1) * arc[2];
      for (let v = 0; v < support.length; v++) if (support[v] >= thresholds[v]) active |= 1 << v;
    }
    return active;
  };
}

export function maskOf(vertices: Iterable<number | string>) {
  return [...vertices].reduce((mask: number, vertex) => mask | (1 << Number(vertex)), 0);
}

/** The sum over a mask. Absent amounts are 1. */
export function sumOver(mask: number, amounts: Float64Array | undefined) {
  let sum = 0;
  for (let v = 0; mask >> v > 0; v++) sum += ((mask >> v) & 1) * (amounts?.[v] ?? 1);
  return sum;
}

/** The cost and the reward, as a user reads them, of every set that keeps the constraints. */
export function allSets(instance: Instance) {
  const { graph, forbidden, costs, rewards } = instance, cascade = naiveCascade(instance);
  const required = maskOf(instance.required), all = 2 ** graph.vertexCount - 1, sets = [];
  const barred = maskOf(verticesOf(graph).filter((v) => forbidden[v]));
  for (let set = 0; set <= all; set++) {
    if ((set & required) !== required || (set & barred) !== 0) continue;
    const active = cascade(set);
    sets.push({
      cost: sumOver(set, costs) / 10 ** instance.costDigits,
      reward: sumOver(active, rewards) / 10 ** instance.rewardDigits,
      isFull: active === all,
    });
  }
  return sets;
}

/** The figures of a best set, if any set is valid. */
export function bruteForceBest(instance: Instance) {
  const { budget, coverage } = instance, whole = instance.totalReward / 10 ** instance.rewardDigits;
  const valid = allSets(instance).filter(({ cost, reward, isFull }) =>
    budget !== undefined
      ? cost <= budget
      : coverage !== undefined
      ? reward >= coverage * whole
      : isFull
  );
  return valid.sort((a, b) => (budget === undefined ? 0 : b.reward - a.reward) || a.cost - b.cost)
    .at(0);
}
