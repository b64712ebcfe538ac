// Whether an outcome meets a coverage: of all reward, or under fairness of each group.
import { withoutNoise } from "../../base/decimals.ts";
import { Z_95 } from "../../base/normal.ts";
import { countedGroups } from "../groups.ts";
import type { Instance } from "../instance.ts";
import { rewardNeeded } from "../objective_options.ts";
import { groupEstimate } from "./group_tally.ts";
import type { Estimate } from "./sample.ts";

/** A reward that has to meet the coverage, with its estimate. Amounts are in units. */
export interface Requirement {
  /** The number of its group, under fairness. */
  readonly group?: number;
  readonly total: number;
  readonly needed: number;
  readonly mean: number;
  readonly standardError: number;
}

type Outcome = Pick<Estimate, "mean" | "standardError" | "groups">;

/** Those of an instance with a coverage. */
export function requirementsOf(instance: Instance, outcome: Outcome): Requirement[] {
  const { groups, fair, totalReward } = instance;
  const { mean, standardError } = outcome;
  if (!fair) return [{ total: totalReward, needed: rewardNeeded(instance), mean, standardError }];
  return Array.from(countedGroups(groups!), (group) => {
    const total = groups!.totals[group];
    const needed = rewardNeeded(instance, total);
    return { group, total, needed, ...groupEstimate(outcome.groups!, group) };
  });
}

/**
 * The requirements whose whole 95% interval lies below what they need. By Markov's inequality the true
 * miss is at least 2.5% of the mean one, so a single miss refutes a coverage of 100%.
 */
export function unmetRequirements(instance: Instance, outcome: Outcome): Requirement[] {
  if (instance.coverage === undefined) return [];
  return requirementsOf(instance, outcome).filter(({ total, needed, mean, standardError }) =>
    Math.max(mean, withoutNoise(mean + Z_95 * standardError)) < needed ||
    0.025 * (total - mean) > total - needed
  );
}
