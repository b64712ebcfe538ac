import type { ColumnRule } from "../../model/column_options.ts";
import type { Instance } from "../../model/instance.ts";
import { statedReward } from "../../model/rewards.ts";
import type { Evaluation } from "../../solver/evaluate.ts";

/** One set under one choice of errors. */
export interface EvaluationRow extends Evaluation {
  /** The set's file, or the name of a baseline. */
  readonly set: string;
  /** The threshold rule, or the model. */
  readonly threshold: string;
  readonly acceptance: number | ColumnRule;
  readonly noise: number;
  /** Null where each arc has a chance of its own. */
  readonly transmission: number | null;
  /** The mean as a share of all reward, from 0 to 1. */
  readonly share: number;
}

export function rowOf(instance: Instance, set: string, evaluation: Evaluation): EvaluationRow {
  const { thresholdRule: threshold, acceptance = 1, noise = 0, uncertainty } = instance;
  const transmission = uncertainty?.arcChances ? null : instance.transmission ?? 1;
  const share = shareOf(instance, evaluation);
  return { set, threshold, acceptance, noise, transmission, ...evaluation, share };
}

export function shareOf(instance: Instance, { expected }: Evaluation): number {
  const total = statedReward(instance, instance.totalReward);
  return total > 0 ? Number((expected.reward / total).toPrecision(6)) : 1;
}
