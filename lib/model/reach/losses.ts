import type { Instance } from "../instance.ts";
import { cascadeProblem } from "../problem_of.ts";
import { statedReward } from "../rewards.ts";
import { createReach } from "./create_reach.ts";
import { leaveEachOut } from "./leave_each_out.ts";

/**
 * For each of some distinct targets, the reward that the others do not reach without it. There is no
 * answer if that takes more than `mostWork` edge visits.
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
    return --left === 0 || reach.work <= mostWork || undefined;
  });
  return left === 0 ? losses : undefined;
}
