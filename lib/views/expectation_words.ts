// Expectations and errors in words.
import { withoutNoise } from "../base/decimals.ts";
import { Z_95 } from "../base/normal.ts";
import { formatCount, formatPercent, formatShare, plural } from "../base/text.ts";
import type { Instance } from "../model/instance.ts";
import { statedReward } from "../model/rewards.ts";
import type { Expectation } from "../model/scenarios/expectation.ts";

/** With fewer scenarios, an interval from the normal distribution is too narrow. */
const FEW_SCENARIOS = 30;

/** Half of the 95% interval, to two digits. */
export function halfInterval({ standardError }: Expectation): number {
  return Number((Z_95 * standardError).toPrecision(2));
}

/** "2,391.2 ± 6.3", or just the mean if every scenario has given it. */
function formatInterval(expected: Expectation): string {
  const margin = expected.standardError > 0 ? ` ± ${formatCount(halfInterval(expected))}` : "";
  return formatCount(expected.reward) + margin;
}

/** "2,391.2 ± 6.3 of 5,242 vertices (45.6%) on average", or a reward in place of the vertices. */
export function describeExpectedReach(instance: Instance, expected: Expectation): string {
  const total = statedReward(instance, instance.totalReward);
  const amount = instance.rewards
    ? `vertices worth ${formatInterval(expected)} of ${formatCount(total)}`
    : `${formatInterval(expected)} of ${plural(total, "vertex", "vertices")}`;
  return `${amount} (${formatShare(expected.reward, total)}) on average`;
}

/** The line that says what a mean and its interval rest on. */
function describeScenarios({ scenarios, fifthPercentile }: Expectation): string {
  if (scenarios === 1) return "nothing is random here, so the figure is exact";
  const warning = scenarios < FEW_SCENARIOS ? ", too few to rely on" : "";
  return `the mean and its 95% interval are from ${plural(scenarios, "scenario")}${warning}; ` +
    `in 19 of 20 the reach is at least ${formatCount(fifthPercentile)}`;
}

/** The lines that follow an expected outcome: what it rests on, and whether it is short of a coverage. */
export function expectationNotes(instance: Instance, expected: Expectation | undefined): string[] {
  if (!expected) return [];
  const { coverage = 0, totalReward, fair } = instance;
  const needed = fair ? 0 : withoutNoise(coverage * statedReward(instance, totalReward));
  const isWithinError = expected.reward + Z_95 * expected.standardError >= needed;
  const shortfall = `the mean is below the ${formatPercent(coverage)} that were asked for`;
  return [
    describeScenarios(expected),
    ...expected.reward >= needed
      ? []
      : [shortfall + (isWithinError ? ", but within its interval" : "")],
  ];
}
