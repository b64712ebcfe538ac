import { formatCount, formatDuration, plural } from "../../base/text.ts";
import type { StopReason } from "../../search/limits.ts";
import type { Progress, SolveResult } from "../../solver/result.ts";

const ENDINGS: Record<StopReason, string> = {
  time: "reached the time limit",
  iterations: "reached the iteration limit",
  target: "reached the target size",
  optimal: "proved the optimum",
  signal: "was interrupted",
  finished: "finished",
};

/** "875 targets; no set is smaller than 696". */
export function describeSize(size: number, lowerBound: number | null): string {
  const targets = plural(size, "target");
  if (lowerBound === size) return `${targets}; the set is optimal`;
  return lowerBound ? `${targets}; no set is smaller than ${formatCount(lowerBound)}` : targets;
}

/** The status line of a running search. */
export function describeProgress({ size, lowerBound, phase, fraction, seconds }: Progress): string {
  const stage = phase === "prune" ? "pruning" : `${Math.floor(100 * fraction)}%`;
  return `${formatDuration(seconds)}, ${stage}: ${describeSize(size, lowerBound)}`;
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
  if (result.size > target) {
    const verdict = (result.lowerBound ?? 0) > target ? "cannot be reached" : "was not reached";
    lines.push(`--target ${target} ${verdict}: missed by ${formatCount(result.size - target)}`);
  }
  return lines;
}
