import { InfeasibleError } from "../../base/errors.ts";
import { formatPercent, formatShare } from "../../base/text.ts";
import type { Instance } from "../instance.ts";
import { statedObjective } from "../objective_options.ts";
import { allowedVertices } from "../problem.ts";
import { isRandom } from "../uncertainty.ts";
import { leastLikelyMissed } from "./expectation.ts";
import { createSample, type Estimate, estimatesOf, runSample } from "./sample.ts";

/** The check ends once the coverage lies this many standard errors below the mean, or after this work. */
const CLEAR_ERRORS = 4, MOST_WORK = 1e8;
/** Otherwise it ends after this many scenarios, which also show rare outcomes. */
const MOST_SCENARIOS = 2 ** 17;
/** It looks at the outcomes after this many scenarios, and then whenever they have doubled. */
const FIRST_LOOK = 8;

/**
 * Refuses a coverage that not even all allowed vertices together can be expected to meet.
 *
 * @throws {InfeasibleError} With the most that can be expected.
 */
export function checkExpectedCoverage(instance: Instance): void {
  const objective = statedObjective(instance);
  if (objective.kind !== "coverage" || !isRandom(instance.uncertainty)) return;
  const { mostMissed } = objective;
  const { totalReward } = instance;
  const sample = createSample(instance, [allowedVertices(instance)], { scenarios: MOST_SCENARIOS });
  const needed = totalReward - mostMissed;
  let work = 0;
  const count = runSample(sample, (cascade, done) => {
    work += cascade.work;
    if (done < FIRST_LOOK || !Number.isInteger(Math.log2(done))) {
      return work > MOST_WORK && done > 1;
    }
    const [{ mean, standardError }] = estimatesOf(sample, done);
    // A few equal outcomes just at the coverage do not show that all are.
    return mean - CLEAR_ERRORS * standardError > needed && done >= FIRST_LOOK ** 2;
  });
  const [estimate] = estimatesOf(sample, count);
  if (leastLikelyMissed(instance, estimate) > mostMissed) {
    throw unreachableCoverage(instance, estimate);
  }
}

/** The error for a coverage that all allowed vertices miss, with their `estimate`. */
export function unreachableCoverage(
  { coverage = 1, totalReward }: Instance,
  { mean }: Estimate,
): InfeasibleError {
  const share = mean / totalReward;
  const most = share < 0.01
    ? formatPercent(Number(share.toPrecision(2)))
    : formatShare(mean, totalReward);
  return new InfeasibleError(
    `no set can expect to reach ${formatPercent(coverage)}: even with every allowed vertex as a ` +
      `target, the most that can be reached is ${most} on average`,
    [],
  );
}
