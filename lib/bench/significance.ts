// What a report concludes from a test.
import { differenceOf } from "../base/decimals.ts";
import { runsOnce } from "./describe.ts";
import type { Figure } from "./figure.ts";
import { mannWhitneyTest, signTest, type TestOutcome } from "./rank_tests.ts";
import type { Setup } from "./record.ts";

/** The paper's level of significance. */
export const SIGNIFICANCE = 0.05;

/** The outcome of a comparison with the baseline. All is null where there was none. */
export interface Significance {
  readonly pValue: number | null;
  /** Where the test is significant, how the sets, or the rewards, compare with the baseline's. */
  readonly verdict: "smaller" | "larger" | "higher" | "lower" | null;
  readonly test: "mann-whitney" | "sign" | "wilcoxon" | null;
  /** Whether so few values could not have given a significant p, whatever they were. */
  readonly tooFew: boolean | null;
}

export const UNTESTED: Significance = { pValue: null, verdict: null, test: null, tooFew: null };

/** Whether a verdict is in the favour of what was tested. */
export function isGain({ verdict }: Significance): boolean {
  return verdict === "smaller" || verdict === "higher";
}

export function significanceOf(
  test: Significance["test"],
  { pValue, isLower, leastPValue }: TestOutcome,
  sign: Figure["sign"],
): Significance {
  const [below, above] = sign > 0 ? ["smaller", "larger"] as const : ["lower", "higher"] as const;
  const verdict = pValue > SIGNIFICANCE ? null : isLower ? below : above;
  return { pValue, verdict, test, tooFew: leastPValue > SIGNIFICANCE };
}

/** The figures of some runs, and how they were made. */
interface Runs {
  readonly setup: Setup;
  readonly values: readonly number[];
}

/** The one figure of a deterministic algorithm is no sample, so the other runs are counted above and below it. */
export function compareRuns(own: Runs, baseline: Runs, { sign }: Figure): Significance {
  if (!runsOnce(own.setup) && !runsOnce(baseline.setup)) {
    return significanceOf("mann-whitney", mannWhitneyTest(own.values, baseline.values), sign);
  }
  const differences = runsOnce(baseline.setup)
    ? own.values.map((value) => differenceOf(value, baseline.values[0]))
    : baseline.values.map((value) => differenceOf(own.values[0], value));
  return significanceOf("sign", signTest(differences), sign);
}
