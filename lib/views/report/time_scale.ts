import { logScale, type Scale } from "../chart.ts";

/** Over a larger ratio of times, ticks at 2 and 5 would crowd those at the powers of ten. */
const WIDEST_FOR_FINE_TICKS = 100;

/** A logarithmic axis of time, in seconds. */
export interface TimeAxis {
  readonly least: number;
  readonly most: number;
  readonly ticks: readonly number[];
}

/** It spans just the times of the runs, and at least a factor of ten. */
export function timeAxis(first: number, last: number): TimeAxis {
  const least = Math.min(first, last / 10) / 1.1, most = last * 1.1;
  const factors = most / least < WIDEST_FOR_FINE_TICKS ? [1, 2, 5] : [1];
  const ticks = logScale([least, most], [0, 1]).ticks.flatMap((power) =>
    factors.map((factor) => Number((factor * power).toPrecision(1)))
  );
  return { least, most, ticks: ticks.filter((tick) => tick >= least && tick <= most) };
}

export function timeScale({ least, most, ticks }: TimeAxis, [from, to]: [number, number]): Scale {
  const at = (seconds: number): number =>
    Math.round(10 * (from + (to - from) * Math.log(seconds / least) / Math.log(most / least))) / 10;
  return { from, to, at, ticks };
}
