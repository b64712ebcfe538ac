import { InfeasibleError } from "../../base/errors.ts";
import { formatPercent, formatShare, quote } from "../../base/text.ts";
import type { Instance } from "../instance.ts";
import { allowedVertices } from "../problem.ts";
import { isRandom } from "../uncertainty.ts";
import { type Requirement, requirementsOf, unmetRequirements } from "./coverage.ts";
import { createSample, estimatesOf, runSample } from "./sample.ts";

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
  const { coverage, fair, uncertainty } = instance;
  if (coverage === undefined || !(fair || isRandom(uncertainty))) return;
  const sample = createSample(instance, [allowedVertices(instance)], { scenarios: MOST_SCENARIOS });
  let work = 0;
  const count = runSample(sample, (cascade, done) => {
    work += cascade.work;
    if (done < FIRST_LOOK || !Number.isInteger(Math.log2(done))) {
      return work > MOST_WORK && done > 1;
    }
    const isClear = requirementsOf(instance, estimatesOf(sample, done)[0])
      .every(({ mean, standardError, needed }) => mean - CLEAR_ERRORS * standardError > needed);
    // A few equal outcomes just at the coverage do not show that all are.
    return isClear && done >= FIRST_LOOK ** 2;
  });
  const [unmet] = unmetRequirements(instance, estimatesOf(sample, count)[0]);
  if (unmet) throw unreachableCoverage(instance, unmet);
}

/** The error for a requirement that all allowed vertices together miss. */
export function unreachableCoverage(
  { coverage = 1, groups, uncertainty }: Instance,
  { group, mean, total }: Requirement,
): InfeasibleError {
  const share = mean / total;
  const most = share < 0.01
    ? formatPercent(Number(share.toPrecision(2)))
    : formatShare(mean, total);
  const part = group === undefined ? "" : ` of the group ${quote(groups!.names[group])}`;
  const [verb, ending] = isRandom(uncertainty)
    ? ["can expect to reach", " on average"]
    : ["reaches", ""];
  return new InfeasibleError(
    `no set ${verb} ${formatPercent(coverage)}${part}: even with every allowed vertex as a ` +
      `target, the most that can be reached is ${most}${ending}`,
    [],
  );
}
