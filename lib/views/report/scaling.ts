// What the scaling plots show: quality and time against the parameter of a family. SVG and pgfplots only draw it.
import { maximum, minimum } from "../../base/statistics.ts";
import { distinct } from "../../bench/describe.ts";
import { familiesOf, type Family, type Means } from "../../bench/families.ts";
import type { Summary } from "../../bench/summary.ts";
import { niceTicks } from "../chart.ts";
import type { Point } from "./convergence.ts";
import { EARLIEST_SECONDS } from "./curves.ts";
import { type Look, lookOf } from "./looks.ts";
import { timeAxis } from "./time_scale.ts";

/** Parameters above 0 get a logarithmic axis if their median is below this share of the way to the largest. */
const SKEWED = 0.42;
/** Up to this many values of the parameter are the ticks themselves. */
const MOST_TICKS = 6;

export const SCALING_CAPTION =
  "Quality and time against the parameter of each family. A point is " +
  "the mean over the instances with that parameter. Excess is how far an algorithm's mean figure " +
  "lies from the best set found here. Lower is better in both. A time below a millisecond is drawn as one.";

export interface PlotAxis {
  readonly title: string;
  readonly least: number;
  readonly most: number;
  readonly ticks: readonly number[];
  readonly isLogarithmic: boolean;
}

export interface ScalingPanel {
  readonly family: string;
  readonly x: PlotAxis;
  readonly y: PlotAxis;
  readonly lines: readonly { label: string; look: Look; points: readonly Point[] }[];
}

function parameterAxis(values: readonly number[]): PlotAxis {
  const least = values[0], most = values.at(-1)!;
  const middle = (values[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;
  const isLogarithmic = least > 0 && middle - least < SKEWED * (most - least);
  const stride = Math.ceil(values.length / MOST_TICKS);
  return {
    title: "parameter",
    least,
    most,
    ticks: values.filter((_, i) => i % stride === 0),
    isLogarithmic,
  };
}

function panelsOf(summary: Summary, { name, results }: Family): ScalingPanel[] {
  const parameters = distinct(
    results.flatMap(({ byParameter }) => byParameter.map(({ parameter }) => parameter)),
  );
  if (parameters.length < 2) return [];
  const x = parameterAxis(parameters.sort((a, b) => a - b));
  const panel = (
    valueOf: (means: Means) => number | null,
    axisFor: (values: number[]) => PlotAxis,
  ): ScalingPanel[] => {
    const lines = results.map(({ label, byParameter }) => ({
      label,
      look: lookOf(summary, label),
      points: byParameter.filter((means) => valueOf(means) !== null).map((
        means,
      ): Point => [means.parameter, valueOf(means)!]),
    })).filter(({ points }) => points.length > 0);
    const values = lines.flatMap(({ points }) => points.map(([, value]) => value));
    return lines.length > 0 ? [{ family: name!, x, y: axisFor(values), lines }] : [];
  };
  return [
    ...panel(({ excess }) => Number((100 * excess).toPrecision(4)), (values) => {
      const ticks = niceTicks(0, maximum(values));
      return { title: "excess in %", least: 0, most: ticks.at(-1)!, ticks, isLogarithmic: false };
    }),
    ...panel(
      ({ secondsToBest }) =>
        secondsToBest === null
          ? null
          : Math.max(EARLIEST_SECONDS, Number(secondsToBest.toPrecision(4))),
      (values) => ({
        title: "seconds to the best",
        ...timeAxis(minimum(values), maximum(values)),
        isLogarithmic: true,
      }),
    ),
  ];
}

/** Two panels for each family that has several values of its parameter. */
export function scalingPanels(summary: Summary): ScalingPanel[] {
  return familiesOf(summary).flatMap((family) => panelsOf(summary, family));
}
