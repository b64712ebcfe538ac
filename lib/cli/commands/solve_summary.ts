import { differenceOf } from "../../base/decimals.ts";
import {
  formatCount,
  formatDuration,
  formatPercent,
  formatShare,
  plural,
} from "../../base/text.ts";
import type { Costs } from "../../model/costs.ts";
import type { Instance } from "../../model/instance.ts";
import { hasObjectiveOptions, statedObjective } from "../../model/objective_options.ts";
import type { StopReason } from "../../search/limits.ts";
import type { Progress, SolveResult } from "../../solver/result.ts";
import { describeBound, describeOutcome, describeTargets } from "../../views/cost_words.ts";
import { threadNotes } from "../search_flags.ts";

const ENDINGS: Record<StopReason, string> = {
  time: "reached the time limit",
  iterations: "reached the iteration limit",
  target: "reached the target",
  optimal: "proved the optimum",
  signal: "was interrupted",
  finished: "finished",
};

function withBound(costs: Costs, set: string, lowerBound: number | null, optimal: boolean): string {
  if (optimal) return `${set}; the set is optimal`;
  return lowerBound ? `${set}; ${describeBound(costs, lowerBound)}` : set;
}

/** "875 targets; no set is smaller than 696", or "50 targets activate 576 of 5,242 vertices". */
export function describeSet(instance: Instance, result: SolveResult): string {
  const set = (hasObjectiveOptions(instance) ? describeOutcome : describeTargets)(instance, result);
  const { approximation, upperBound } = result;
  if (approximation && upperBound) {
    return `${set}; with 99% confidence that is at least ${
      formatPercent(approximation)
    } of the optimum, and no set can expect more than ${formatCount(upperBound)}`;
  }
  return withBound(instance, set, result.lowerBound, result.optimal);
}

/** The status line of a running search. */
export function describeProgress(instance: Instance, progress: Progress): string {
  const { phase, fraction, seconds, cost, reward, lowerBound, leastShare } = progress;
  const stage = phase === "prune" ? "pruning" : `${Math.floor(100 * fraction)}%`;
  const amount = instance.uncertainty
    ? `about ${formatCount(Number(reward.toPrecision(3)))}`
    : formatCount(reward);
  const gain = instance.rewards ? `, a reward of ${amount}` : `, ${amount} active`;
  const fairness = leastShare === undefined
    ? ""
    : `, each group ${formatShare(leastShare, 1)} or more`;
  const set = describeTargets(instance, progress) +
    (statedObjective(instance).kind === "full" ? "" : gain + fairness);
  return `${formatDuration(seconds)}, ${stage}: ${
    withBound(instance, set, lowerBound, lowerBound === cost)
  }`;
}

type Effort = "stoppedBy" | "searchSeconds" | "iterations" | "evaluations" | "seed" | "threads";

/** "anneal reached the time limit after 5.00 s (...)". */
export function describeEffort(subject: string, run: Pick<SolveResult, Effort>): string {
  const work = `${plural(run.iterations, "iteration")}, ${plural(run.evaluations, "evaluation")}`;
  return `${subject} ${ENDINGS[run.stoppedBy]} after ${formatDuration(run.searchSeconds)} ` +
    `(${work}, seed ${run.seed}, ${plural(run.threads, "thread")})`;
}

/** The lines on how a search went. */
export function describeRun(result: SolveResult, target = Infinity): string[] {
  const { sizeBeforePrune, pruneSeconds } = result,
    lines = [...threadNotes(result.threads), describeEffort(result.algorithm, result)];
  if (sizeBeforePrune !== null) {
    lines.push(
      `reverseMDG then dropped ${formatCount(sizeBeforePrune - result.size)} of ` +
        `${plural(sizeBeforePrune, "target")} in ${formatDuration(pruneSeconds)}`,
    );
  }
  if (result.cost > target) {
    const verdict = (result.lowerBound ?? 0) > target ? "cannot be reached" : "was not reached";
    lines.push(
      `--target ${target} ${verdict}: missed by ${formatCount(differenceOf(result.cost, target))}`,
    );
  }
  return lines;
}
