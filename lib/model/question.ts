import { LARGEST_AMOUNT, Scale } from "../base/decimals.ts";
import { InputError } from "../base/errors.ts";
import { expect } from "../base/expect.ts";
import type { Rewards } from "./rewards.ts";

/** What is asked of a set. With none of these, it has to activate every vertex, in any time. */
export interface Question {
  /** Spend at most this, required vertices included, and gain the most reward. */
  readonly budget?: number;
  /** Gain this share of all reward, from 0 to 1, at the least cost. */
  readonly coverage?: number;
  /** Only what is active after this many rounds counts. */
  readonly deadline?: number;
}

/** Checks a question, and gives those of its parts that are present. */
export function questionOf({ budget, coverage, deadline }: Question): Question {
  const check = (name: string, value: unknown, most: number, expected: string): void =>
    expect(typeof value === "number" && value >= 0 && value <= most, name, expected, value);
  check("budget", budget ?? 0, LARGEST_AMOUNT, "a number of 0 or more");
  check("coverage", coverage ?? 0, 1, "a share from 0 to 1");
  const isRounds = Number.isSafeInteger(deadline ?? 0) && (deadline ?? 0) >= 0;
  expect(isRounds, "deadline", "a whole number of 0 or more", deadline);
  const parts = Object.entries({ budget, coverage, deadline });
  const question: Question = Object.fromEntries(
    parts.filter(([, part]) => typeof part === "number"),
  );
  if ("budget" in question && "coverage" in question) {
    throw new InputError("a budget and a coverage are two goals; give one, or use tss tradeoff");
  }
  return question;
}

/** Whether anything else is asked than every vertex in any time. */
export function hasQuestion({ budget, coverage, deadline }: Question): boolean {
  return (budget ?? coverage ?? deadline) !== undefined;
}

/** Whether a set is valid only if it activates every vertex. */
export function needsEveryVertex(instance: Question & Rewards): boolean {
  const { budget, coverage, rewards, totalReward } = instance;
  if (coverage === undefined) return budget === undefined;
  return rewardNeeded(instance) === totalReward && !rewards?.includes(0);
}

/** The fewest units that make up the coverage. Their product can be too long for floating point. */
export function rewardNeeded({ coverage = 1, totalReward }: Question & Rewards): number {
  const scale = new Scale();
  scale.admit(coverage);
  const whole = 10n ** BigInt(scale.digits), part = BigInt(scale.unitsOf(coverage));
  return Math.min(totalReward, Number((part * BigInt(totalReward) + whole - 1n) / whole));
}
