import { Cascade } from "../model/cascade.ts";
import { byFallingMerit } from "../model/merit.ts";
import { isPartial } from "../model/partial_problem.ts";
import type { Problem } from "../model/problem.ts";
import { solutionOf } from "../model/solution.ts";
import type { Algorithm } from "../search/algorithm.ts";
import { partialMdg } from "./partial_greedy.ts";

/** Targets the still inactive vertices of `order` one by one. Returns those that it targeted. */
export function targetInOrder(problem: Problem, cascade: Cascade, order: Int32Array): number[] {
  const targets: number[] = [];
  for (let i = 0; i < order.length && !cascade.isComplete; i++) {
    if (!problem.forbidden[order[i]] && cascade.activate(order[i])) targets.push(order[i]);
  }
  return targets;
}

/**
 * Algorithm 1, the maximum-degree heuristic, begun from the allowed vertices of `start`. Merits
 * do not change, so one walk by falling merit replaces the repeated argmax.
 */
export function mdg(problem: Problem, start: Iterable<number> = []): Int32Array {
  if (isPartial(problem)) return partialMdg(problem, start);
  const kept = [...start].filter((v) => !problem.forbidden[v] && problem.thresholds[v] > 0);
  const cascade = new Cascade(problem);
  cascade.activateAll(kept);
  const added = cascade.isComplete ? [] : targetInOrder(problem, cascade, byFallingMerit(problem));
  return Int32Array.from(kept.concat(added));
}

export const MDG: Algorithm<"mdg"> = {
  name: "mdg",
  deterministic: true,
  scope: "partial",
  defaults: {},
  defaultIterations: () => 1,
  run(search) {
    search.count(1, 1);
    search.offer(search.start ?? solutionOf(search.problem, mdg(search.problem)));
    return Promise.resolve("finished");
  },
};
