// The objective as a user states it.
import { LARGEST_AMOUNT, Scale, unitsWithin, withoutNoise } from "../base/decimals.ts";
import { InputError } from "../base/errors.ts";
import { expect } from "../base/expect.ts";
import { sum } from "../base/statistics.ts";
import type { Costs } from "./costs.ts";
import { countedGroups, type Groups } from "./groups.ts";
import { budgetObjective, coverageObjective, FULL_OBJECTIVE, type Objective } from "./objective.ts";
import type { Rewards } from "./rewards.ts";
import { isRandom, type Uncertainty } from "./uncertainty.ts";

/** With none of these, a set has to activate every vertex, in any number of rounds. */
export interface ObjectiveOptions {
  /** Spend at most this, required vertices included, and gain the most reward. */
  readonly budget?: number;
  /** Gain this share of all reward, from 0 to 1, at the least cost. */
  readonly coverage?: number;
  /** Only what is active after this many rounds counts. */
  readonly deadline?: number;
  /** Under a budget, the least share of any group counts first. A coverage is for every group. */
  readonly fair?: boolean;
}

type Stated = ObjectiveOptions & Rewards & { uncertainty?: Uncertainty; groups?: Groups };

/** Checks these options, and gives those of them that are present. */
export function objectiveOptionsOf(
  { budget, coverage, deadline, fair }: ObjectiveOptions,
): ObjectiveOptions {
  const check = (name: string, value: unknown, most: number, expected: string): void =>
    expect(typeof value === "number" && value >= 0 && value <= most, name, expected, value);
  check("budget", budget ?? 0, LARGEST_AMOUNT, "a number of 0 or more");
  check("coverage", coverage ?? 0, 1, "a share from 0 to 1");
  const isRounds = Number.isSafeInteger(deadline ?? 0) && (deadline ?? 0) >= 0;
  expect(isRounds, "deadline", "a whole number of 0 or more", deadline);
  const entries = Object.entries({ budget, coverage, deadline });
  const present = Object.fromEntries(entries.filter(([, value]) => typeof value === "number"));
  if ("budget" in present && "coverage" in present) {
    throw new InputError(
      "a budget and a coverage are two objectives; give one, or use tss tradeoff",
    );
  }
  if (!fair) return present;
  if ("budget" in present || "coverage" in present) return { ...present, fair };
  throw new InputError("--fair needs a --budget, or a --coverage that every group has to meet");
}

/** Whether a budget, a coverage or a deadline is given. */
export function hasObjectiveOptions({ budget, coverage, deadline }: ObjectiveOptions): boolean {
  return (budget ?? coverage ?? deadline) !== undefined;
}

/**
 * The objective of an instance, in its units. A coverage that needs every vertex is `full`. A fair
 * coverage is the sum of what the groups need, which a set must gain in the right groups too.
 *
 * @throws {InputError} If the data is uncertain, and there is neither a budget nor a coverage.
 */
export function statedObjective(
  instance: Stated & Costs,
): Objective {
  const { budget, coverage, costDigits, rewards, totalReward } = instance;
  if (budget !== undefined) return budgetObjective(unitsWithin(budget, costDigits));
  if (coverage === undefined && instance.uncertainty) {
    throw new InputError(
      "with uncertain data no set is sure to activate every vertex; give a --budget, or a --coverage for the expected share",
    );
  }
  if (coverage === undefined) return FULL_OBJECTIVE;
  if (instance.fair) {
    const { groups } = instance;
    const needs = Array.from(
      countedGroups(groups!),
      (g) => rewardNeeded(instance, groups!.totals[g]),
    );
    return coverageObjective(totalReward - sum(needs));
  }
  const mostMissed = totalReward - rewardNeeded(instance);
  const needsAll = mostMissed === 0 && !rewards?.includes(0) && !isRandom(instance.uncertainty);
  return needsAll ? FULL_OBJECTIVE : coverageObjective(mostMissed);
}

/** The fewest units that make up the coverage of all reward, or of a group's. */
export function rewardNeeded(instance: Stated, totalReward = instance.totalReward): number {
  const { coverage = 1 } = instance;
  // A mean need not be whole, so its need is not rounded up.
  if (isRandom(instance.uncertainty)) return withoutNoise(coverage * totalReward);
  // The product can be too long for floating point.
  const scale = new Scale();
  scale.admit(coverage);
  const whole = 10n ** BigInt(scale.digits);
  const part = BigInt(scale.unitsOf(coverage));
  return Math.min(totalReward, Number((part * BigInt(totalReward) + whole - 1n) / whole));
}
