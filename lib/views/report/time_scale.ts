import { logScale, type Scale } from "../chart.ts";

/** Over a larger ratio of times, ticks at 2 and 5 would crowd those at the powers of ten. */
const WIDEST_FOR_FINE_TICKS = 300;

/** A logarithmic axis that spans just the times of the runs, and at least a factor of ten. */
export function timeScale([first, last]: [number, number], [from, to]: [number, number]): Scale {
  const least = Math.min(first, last / 10) / 1.1, most = last * 1.1;
  const powers = logScale([least, most], [from, to]).ticks;
  const factors = most / least < WIDEST_FOR_FINE_TICKS ? [1, 2, 5] : [1];
  const ticks = powers.flatMap((power) =>
    factors.map((factor) => Number((factor * power).toPrecision(1)))
  );
  const at = (seconds: number): number =>
    Math.round(10 * (from + (to - from) * Math.log(seconds / least) / Math.log(most / least))) / 10;
  return { from, to, at, ticks: ticks.filter((tick) => tick >= least && tick <= most) };
}
