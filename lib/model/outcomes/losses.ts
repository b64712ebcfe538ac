import { createEvaluator } from "../evaluators/create_evaluator.ts";
import { leaveEachOut } from "../evaluators/leave_each_out.ts";
import type { Instance } from "../instance.ts";
import { reachProblemOf } from "../problem_of.ts";
import { statedReward } from "../rewards.ts";

/** The first loss needs a whole cascade, so it gets this share of the work in advance. */
const HEAD_START = 0.2;

/**
 * For each of some distinct targets, the reward that the others do not reach without it. There is no
 * answer if that would take more than about `mostWork` edge visits, which shows early on.
 */
export function lossesOf(
  instance: Instance,
  targets: Int32Array,
  mostWork = Infinity,
): Float64Array | undefined {
  const evaluator = createEvaluator(reachProblemOf(instance));
  const losses = new Float64Array(targets.length);
  evaluator.reset(targets);
  const missedByAll = evaluator.missed;
  evaluator.reset();
  let left = targets.length;
  leaveEachOut(evaluator, targets, (index) => {
    losses[index] = statedReward(instance, evaluator.missed - missedByAll);
    const shareDone = 1 - --left / targets.length;
    return left === 0 || evaluator.work <= mostWork * (HEAD_START + shareDone) || undefined;
  });
  return left === 0 ? losses : undefined;
}
