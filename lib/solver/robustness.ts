// How sets hold up as the errors in the data grow.
import { withoutNoise } from "../base/decimals.ts";
import { sum } from "../base/statistics.ts";
import { type Instance, withErrors } from "../model/instance.ts";
import { UNCERTAINTY_NAMES, type UncertaintyOptions } from "../model/uncertainty.ts";
import {
  type Candidate,
  evaluateCandidates,
  type EvaluateOptions,
  type Evaluation,
} from "./evaluate.ts";

export type ErrorName = typeof UNCERTAINTY_NAMES[number];

/** No error, and a small and a larger one of each kind. */
export const USUAL_ERRORS: readonly UncertaintyOptions[] = [
  {},
  { acceptance: 0.95 },
  { acceptance: 0.8 },
  { noise: 0.02 },
  { noise: 0.1 },
  { transmission: 0.95 },
  { transmission: 0.8 },
];

/** The values that a sweep tries, from no error to a large one. */
const LEVELS: Record<ErrorName, number[]> = {
  acceptance: [1, 0.95, 0.9, 0.8, 0.7, 0.6],
  noise: [0, 0.02, 0.05, 0.1, 0.15, 0.2],
  transmission: [1, 0.95, 0.9, 0.8, 0.7, 0.6],
};
/** Each value gets as many scenarios as take this many edge visits, within bounds. */
const SCENARIOS = { work: 3e8, least: 20, most: 500 };

/** One kind of error at several values, while the others stay as they are stated. */
export interface ErrorSweep {
  readonly name: ErrorName;
  /** By growing error. Each has an evaluation for each candidate. */
  readonly points: readonly { value: number; evaluations: Evaluation[] }[];
}

/** Independent cascades have no thresholds, and their transmission is the model and not an error. */
function kindsFor({ thresholdRule }: Instance): readonly ErrorName[] {
  return thresholdRule === "ic" ? ["acceptance"] : UNCERTAINTY_NAMES;
}

/**
 * A sweep for each kind of error. After an abort, some points are missing.
 *
 * @param stated The evaluations under the instance's own errors, which show how long a cascade takes.
 */
export async function sweepErrors(
  instance: Instance,
  candidates: readonly Candidate[],
  stated: readonly Evaluation[],
  options: EvaluateOptions & { onErrors(errors: UncertaintyOptions): void },
): Promise<ErrorSweep[]> {
  const { vertexCount, neighbours } = instance.graph;
  const work = sum(
    stated.map(({ active }) => vertexCount + active * (10 + 3 * neighbours.length / vertexCount)),
  );
  const affordable = Math.max(SCENARIOS.least, Math.floor(SCENARIOS.work / work));
  const scenarios = Math.min(affordable, options.scenarios ?? SCENARIOS.most);
  const sweeps: ErrorSweep[] = [];
  for (const name of kindsFor(instance)) {
    const own = instance[name];
    const values = [...new Set([...LEVELS[name], ...typeof own === "number" ? [own] : []])];
    const points = [];
    for (const value of values.sort((a, b) => errorSize(name, a) - errorSize(name, b))) {
      if (options.signal?.aborted) break;
      options.onErrors({ [name]: value });
      const variant = withErrors(instance, { [name]: value });
      points.push({
        value,
        evaluations: await evaluateCandidates(variant, candidates, { ...options, scenarios }),
      });
    }
    if (points.length > 1) sweeps.push({ name, points });
  }
  return sweeps;
}

/** How large an error is, from 0 for none. */
export function errorSize(name: ErrorName, value: number): number {
  return name === "noise" ? value : withoutNoise(1 - value);
}
