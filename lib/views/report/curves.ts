import { maximum, median, minimum } from "../../base/statistics.ts";
import { costIn, type Outcome } from "../../bench/figure.ts";
import type { OwnRun } from "../../bench/record.ts";

/** A curve is sampled at this many times, evenly on a logarithmic axis: a few pixels apart. */
const SAMPLES = 120;
/** The earliest time on that axis. */
export const EARLIEST_SECONDS = 0.001;

/** The figures of the best sets that the runs of an algorithm hold at one time. */
export interface Step {
  readonly seconds: number;
  readonly lowest: number;
  readonly median: number;
  readonly highest: number;
}

/** The figure of a run's best set over time, and when the run ended. */
export interface RunCourse {
  readonly progress: readonly { seconds: number; figure: number }[];
  readonly final: number;
  readonly end: number;
}

export function courseOf(
  run: Outcome & Pick<OwnRun, "trace" | "searchSeconds" | "pruneSeconds">,
  valueOf = costIn,
): RunCourse {
  const progress = run.trace.map((step) => ({ seconds: step.seconds, figure: valueOf(step) }));
  return { progress, final: valueOf(run), end: run.searchSeconds + run.pruneSeconds };
}

export function stepOf(seconds: number, values: readonly number[]): Step {
  return { seconds, lowest: minimum(values), median: median(values), highest: maximum(values) };
}

/** From when every run has a set until the last run ends. It leaves out steps that change nothing. */
export function curveOf(runs: readonly RunCourse[]): Step[] {
  const first = maximum([
    EARLIEST_SECONDS,
    ...runs.map(({ progress }) => progress.at(0)?.seconds ?? 0),
  ]);
  const ends = runs.flatMap(({ progress, end }) => [end, progress.at(-1)?.seconds ?? 0]);
  const last = maximum([first, ...ends]);
  const times = Array.from({ length: SAMPLES }, (_, i) => first * (last / first) ** (i / SAMPLES));
  return [...times, last].map((seconds) => {
    const values = runs.map(({ progress, final }) =>
      progress.findLast((step) => step.seconds <= seconds)?.figure ?? final
    );
    return stepOf(seconds, values);
  }).filter((step, i, steps) =>
    i === 0 || i === SAMPLES ||
    (["lowest", "median", "highest"] as const).some((name) => step[name] !== steps[i - 1][name])
  );
}
