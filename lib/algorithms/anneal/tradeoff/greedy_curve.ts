import { createEvaluator } from "../../../model/evaluators/create_evaluator.ts";
import type { PartialProblem } from "../../../model/partial_problem.ts";
import { solutionOf } from "../../../model/solution.ts";
import { mdg } from "../../mdg.ts";
import { ParetoArchive } from "../partial/pareto_archive.ts";

/** Offers the first 1, 2, ... targets of a greedy set. The sets are views of its array, and not copies. */
export function offerGreedyPrefixes(
  archive: ParetoArchive,
  problem: PartialProblem,
  targets: Int32Array,
): void {
  const evaluator = createEvaluator(problem);
  targets.forEach((target, i) => {
    evaluator.add(target);
    const { cost, missed } = evaluator;
    archive.offer(evaluator, () => ({ cost, missed, targets: targets.subarray(0, i + 1) }));
  });
}

/** The curve of MDG's first 0, 1, 2, ... targets. */
export function greedyCurve(problem: PartialProblem): ParetoArchive {
  const targets = mdg(problem);
  const archive = new ParetoArchive(
    solutionOf(problem, new Int32Array(0)),
    solutionOf(problem, targets),
  );
  offerGreedyPrefixes(archive, problem, targets);
  return archive;
}
