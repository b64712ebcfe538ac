// The objective as a user states it.
import { LARGEST_AMOUNT, Scale, unitsWithin, withoutNoise } from "../base/decimals.ts";
import { InputError } from "../base/errors.ts";
import { expect } from "../base/expect.ts";
import type { Costs } from "./costs.ts";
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
}

/** Checks these options, and gives those of them that are present. */
export function objectiveOptionsOf(
  { budget, coverage, deadline }: ObjectiveOptions,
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
  return present;
}

/** Whether a budget, a coverage or a deadline is given. */
export function hasObjectiveOptions({ budget, coverage, deadline }: ObjectiveOptions): boolean {
  return (budget ?? coverage ?? deadline) !== undefined;
}

/**
 * The objective of an instance, in its units. A coverage that needs every vertex is `full`.
 *
 * @throws {InputError} If the data is uncertain, and there is neither a budget nor a coverage.
 */
export function statedObjective(
  instance: ObjectiveOptions & Costs & Rewards & { uncertainty?: Uncertainty },
): Objective {
  const { budget, coverage, costDigits, rewards, totalReward } = instance;
  if (budget !== undefined) return budgetObjective(unitsWithin(budget, costDigits));
  if (coverage === undefined && instance.uncertainty) {
    throw new InputError(
      "with uncertain data no set is sure to activate every vertex; give a --budget, or a --coverage for the expected share",
    );
  }
  if (coverage === undefined) return FULL_OBJECTIVE;
  // A mean need not be whole, so the need is not rounded up.
  if (isRandom(instance.uncertainty)) {
    return coverageObjective(totalReward - withoutNoise(coverage * totalReward));
  }
  const mostMissed = totalReward - rewardNeeded(instance);
  return mostMissed === 0 && !rewards?.includes(0) ? FULL_OBJECTIVE : coverageObjective(mostMissed);
}

/** The fewest units that make up the coverage. Their product can be too long for floating point. */
export function rewardNeeded({ coverage = 1, totalReward }: ObjectiveOptions & Rewards): number {
  const scale = new Scale();
  scale.admit(coverage);
  const whole = 10n ** BigInt(scale.digits);
  const part = BigInt(scale.unitsOf(coverage));
  return Math.min(totalReward, Number((part * BigInt(totalReward) + whole - 1n) / whole));
}
