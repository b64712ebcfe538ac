import type { Instance } from "../instance.ts";
import { cascadeProblem } from "../problem_of.ts";
import { statedReward } from "../rewards.ts";
import { createReach } from "./create_reach.ts";
import { leaveEachOut } from "./leave_each_out.ts";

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
  const reach = createReach(cascadeProblem(instance)), losses = new Float64Array(targets.length);
  reach.reset(targets);
  const missedByAll = reach.missed;
  reach.reset();
  let left = targets.length;
  leaveEachOut(reach, targets, (index) => {
    losses[index] = statedReward(instance, reach.missed - missedByAll);
    const shareDone = 1 - --left / targets.length;
    return left === 0 || reach.work <= mostWork * (HEAD_START + shareDone) || undefined;
  });
  return left === 0 ? losses : undefined;
}
