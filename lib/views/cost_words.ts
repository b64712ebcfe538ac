// Without costs, a set's cost is its size, and people are told of that.
import { formatCount, plural } from "../base/text.ts";
import type { Costs } from "../model/costs.ts";

/** "3 targets", or "3 targets at a cost of 12.5". */
export function describeTargets(
  { costs }: Costs,
  { size, cost }: { size: number; cost: number },
): string {
  return plural(size, "target") + (costs ? ` at a cost of ${formatCount(cost)}` : "");
}

/** "no set is smaller than 3", or "no set costs less than 12.5". */
export function describeBound({ costs }: Costs, lowerBound: number): string {
  return `no set ${costs ? "costs less" : "is smaller"} than ${formatCount(lowerBound)}`;
}
