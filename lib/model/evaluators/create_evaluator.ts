import type { ReachProblem } from "../partial_problem.ts";
import { CascadeEvaluator } from "./cascade_evaluator.ts";
import { DeadlineEvaluator } from "./deadline_evaluator.ts";

/** An evaluator that starts with no targets. */
export function createEvaluator(problem: ReachProblem): CascadeEvaluator | DeadlineEvaluator {
  const { deadline } = problem;
  return deadline === undefined
    ? new CascadeEvaluator(problem)
    : new DeadlineEvaluator(problem, deadline);
}
