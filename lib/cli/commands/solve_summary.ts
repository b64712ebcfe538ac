import { differenceOf } from "../../base/decimals.ts";
import { formatCount, formatDuration, plural } from "../../base/text.ts";
import type { Costs } from "../../model/costs.ts";
import type { StopReason } from "../../search/limits.ts";
import type { Progress, SolveResult } from "../../solver/result.ts";
import { describeBound, describeTargets } from "../../views/cost_words.ts";

const ENDINGS: Record<StopReason, string> = {
  time: "reached the time limit",
  iterations: "reached the iteration limit",
  target: "reached the target",
  optimal: "proved the optimum",
  signal: "was interrupted",
  finished: "finished",
};

/** "875 targets; no set is smaller than 696". */
export function describeSet(
  costs: Costs,
  set: Pick<Progress, "size" | "cost" | "lowerBound">,
): string {
  const targets = describeTargets(costs, set), { cost, lowerBound } = set;
  if (lowerBound === cost) return `${targets}; the set is optimal`;
  return lowerBound ? `${targets}; ${describeBound(costs, lowerBound)}` : targets;
}

/** The status line of a running search. */
export function describeProgress(costs: Costs, progress: Progress): string {
  const { phase, fraction, seconds } = progress;
  const stage = phase === "prune" ? "pruning" : `${Math.floor(100 * fraction)}%`;
  return `${formatDuration(seconds)}, ${stage}: ${describeSet(costs, progress)}`;
}

/** The lines on how a search went. */
export function describeRun(result: SolveResult, target = Infinity): string[] {
  const { algorithm, stoppedBy, searchSeconds, sizeBeforePrune, pruneSeconds } = result;
  const effort = `${plural(result.iterations, "iteration")}, ${
    plural(result.evaluations, "evaluation")
  }`;
  const lines = [
    `${algorithm} ${ENDINGS[stoppedBy]} after ${formatDuration(searchSeconds)} ` +
    `(${effort}, seed ${result.seed}, ${plural(result.threads, "thread")})`,
  ];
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
