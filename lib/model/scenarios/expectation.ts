// Estimates in the user's terms.
import { withoutNoise } from "../../base/decimals.ts";
import { checkInRange, checkOptions } from "../../base/expect.ts";
import { Z_95 } from "../../base/normal.ts";
import type { Instance } from "../instance.ts";
import { type Rewards, statedReward } from "../rewards.ts";
import {
  createSample,
  type Estimate,
  estimatesOf,
  runSample,
  SCENARIO_RANGES,
  type ScenarioOptions,
} from "./sample.ts";

/** What a set gains over many scenarios. Without rewards, a reward is a number of vertices. */
export interface Expectation {
  /** The mean. */
  reward: number;
  /** The true expectation lies within 1.96 of these from the mean, with 95% confidence. */
  standardError: number;
  /** One scenario in twenty gives less than this. */
  fifthPercentile: number;
  /** How many scenarios these figures rest on. */
  scenarios: number;
}

/** Rounds to the second digit of half the 95% interval, beyond which a mean says nothing. */
function roundedBy(standardError: number, value: number): number {
  if (standardError === 0) return withoutNoise(value);
  const unit = 10 ** (Math.floor(Math.log10(Z_95 * standardError)) - 1);
  return withoutNoise(Math.round(value / unit) * unit);
}

/** The figures of a set under uncertainty, in which `active` and `reward` are means. */
export function expectedFigures(
  instance: Rewards,
  { mean, standardError, fifthPercentile, meanActive, lastRound, scenarios }: Estimate,
): { rounds: number; active: number; reward: number; expected: Expectation } {
  const error = statedReward(instance, standardError);
  const reward = roundedBy(error, statedReward(instance, mean));
  const active = instance.rewards ? Number(meanActive.toFixed(2)) : reward;
  const expected = {
    reward,
    standardError: Number(error.toPrecision(3)),
    fifthPercentile: statedReward(instance, fifthPercentile),
    scenarios,
  };
  return { rounds: lastRound, active, reward, expected };
}

/** The estimate of one set, with each vertex's chance of being active in time. It runs on this thread. */
export function estimateWithChances(
  instance: Instance,
  targets: Int32Array,
  options: ScenarioOptions,
): { estimate: Estimate; chances: Float64Array } {
  const sample = createSample(instance, [targets], options);
  const counts = new Float64Array(instance.graph.vertexCount);
  const count = runSample(sample, ({ active, activeCount }) => {
    for (let i = 0; i < activeCount; i++) counts[active[i]]++;
    return false;
  });
  const [estimate] = estimatesOf(sample, count);
  return { estimate, chances: counts.map((times) => Number((times / count).toPrecision(6))) };
}

/** Checks the options that choose the scenarios. */
export function checkScenarioOptions(options: ScenarioOptions): void {
  checkOptions(options, {});
  checkInRange("scenarios", options.scenarios, SCENARIO_RANGES.scenarios);
  checkInRange("seed", options.seed, SCENARIO_RANGES.seed);
}
