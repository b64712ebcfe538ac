// Without costs, a set's cost is its size, and people are told of that.
import { formatCount, plural } from "../base/text.ts";
import type { Costs } from "../model/costs.ts";
import { describeReach } from "../model/describe_reach.ts";
import type { Instance } from "../model/instance.ts";
import type { ObjectiveOptions } from "../model/objective_options.ts";
import type { Expectation } from "../model/scenarios/expectation.ts";
import { describeExpectedReach } from "./expectation_words.ts";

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

/** "3 targets activate 30 of 34 vertices (88.2%) within 2 rounds". */
export function describeOutcome(
  instance: Instance,
  set: { size: number; cost: number; active: number; reward: number; expected?: Expectation },
): string {
  return `${describeTargets(instance, set)} ${set.size === 1 ? "activates" : "activate"} ` +
    (set.expected ? describeExpectedReach(instance, set.expected) : describeReach(instance, set)) +
    describeDeadline(instance);
}

/** " within 2 rounds", or nothing. */
export function describeDeadline({ deadline }: ObjectiveOptions): string {
  return deadline === undefined ? "" : ` within ${plural(deadline, "round")}`;
}
