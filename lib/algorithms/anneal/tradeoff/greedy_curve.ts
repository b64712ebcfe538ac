import { createEvaluator } from "../../../model/evaluators/create_evaluator.ts";
import type { PartialProblem } from "../../../model/partial_problem.ts";
import { type Solution, solutionOf } from "../../../model/solution.ts";
import { mdg } from "../../mdg.ts";
import { ParetoArchive } from "./pareto_archive.ts";

/** The curve of MDG's first 0, 1, 2, ... targets. Its sets are views of one array, and not copies. */
export function greedyCurve(problem: PartialProblem): ParetoArchive {
  const targets = mdg(problem);
  const evaluator = createEvaluator(problem);
  const prefix = (size: number): Solution => ({
    cost: evaluator.cost,
    missed: evaluator.missed,
    targets: targets.subarray(0, size),
  });
  const archive = new ParetoArchive(prefix(0), solutionOf(problem, targets));
  targets.forEach((target, i) => {
    evaluator.add(target);
    archive.offer(evaluator, () => prefix(i + 1));
  });
  return archive;
}
