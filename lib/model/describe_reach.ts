import { formatCount, formatShare, plural } from "../base/text.ts";
import type { Instance } from "./instance.ts";
import { statedReward } from "./rewards.ts";

/** "all 34 vertices", "17 of 34 vertices (50.0%)", "17 of 34 vertices, worth 8 of 10 (80.0%)". */
export function describeReach(
  instance: Instance,
  { active, reward }: { active: number; reward: number },
): string {
  const { graph: { vertexCount }, rewards } = instance;
  const all = plural(vertexCount, "vertex", "vertices");
  if (active === vertexCount) {
    return rewards ? `all ${all}, worth ${formatCount(reward)}` : `all ${all}`;
  }
  const total = statedReward(instance, instance.totalReward);
  const worth = rewards ? `, worth ${formatCount(reward)} of ${formatCount(total)}` : "";
  return `${formatCount(active)} of ${all}${worth} (${formatShare(reward, total)})`;
}
