// What a convergence plot shows, in seconds and figures. SVG and pgfplots only draw it.
import { maximum, median, minimum } from "../../base/statistics.ts";
import { type Figure, figureOf } from "../../bench/figure.ts";
import { type Network, type Result, type Summary, valuesOf } from "../../bench/summary.ts";
import { secondsOf } from "../../search/limits.ts";
import { niceTicks } from "../chart.ts";
import { courseOf, curveOf, EARLIEST_SECONDS, type Step, stepOf } from "./curves.ts";
import { type Look, lookOf, PUBLISHED_LOOK } from "./looks.ts";
import { type TimeAxis, timeAxis } from "./time_scale.ts";

/** The marks on a line that spans the plot. Those of different lines take turns. */
const MARKS = 3;

export type Point = readonly [seconds: number, value: number];

/** All points lie within the axes. A list may be empty. */
export interface Series {
  readonly label: string;
  readonly look: Look;
  /** The median of the final sets. */
  readonly final: number;
  /** The median over time. */
  readonly line: readonly Point[];
  /** The outline from the best run to the worst. */
  readonly band: readonly Point[];
  /** That range, where only one moment is known. */
  readonly bar: readonly Point[];
  /** The final median, from the end of the runs to that of the axis. */
  readonly rest: readonly Point[];
  readonly marks: readonly Point[];
}

export interface Convergence {
  readonly time: TimeAxis;
  /** The first and the last are the ends of the axis. */
  readonly valueTicks: readonly number[];
  readonly valueTitle: string;
  readonly series: readonly Series[];
}

/** A step whose time is not known has NaN, and is drawn across the plot. */
interface Course {
  readonly label: string;
  readonly look: Look;
  readonly steps: readonly Step[];
}

/** Imported runs without traces are one step: at the median of their times, or else at their limit. */
function stepsOf(result: Result, network: Network): Step[] {
  const { runs, setup: { budget } } = result, { of } = figureOf(network);
  const courses = runs.flatMap((run) => {
    if (!run.imported) return courseOf(run, of);
    return run.progress ? { progress: run.progress, final: of(run), end: 0 } : [];
  });
  if (courses.length === runs.length) return curveOf(courses);
  const seconds = result.secondsToBest === null
    ? secondsOf(budget.time, network.graph.vertices) ?? NaN
    : Math.max(EARLIEST_SECONDS, median(runs.map(({ bestSeconds }) => bestSeconds!)));
  return [stepOf(seconds, valuesOf(result))];
}

/** First sets can be far worse than final ones. The axis ends where that would flatten the rest. */
function valueRange(courses: readonly Course[], { sign }: Figure): [number, number] {
  const [firsts, finals] = [0, -1].map((index) =>
    courses.flatMap(({ steps }) => [steps.at(index)!.lowest, steps.at(index)!.highest])
  );
  const least = minimum(finals), most = maximum(finals);
  const margin = Math.max(most - least, 0.05 * least, Math.min(4, 2 * least));
  // A line at the lowest value would lie on the axis of time.
  return sign > 0
    ? [Math.max(0, least - margin / 50), Math.min(maximum([most, ...firsts]), most + margin)]
    : [Math.max(minimum([least, ...firsts]), least - margin), most];
}

/** The corners of a line on which each value holds until the next. */
function corners(steps: readonly Step[], name: keyof Step): Point[] {
  return steps.flatMap((step, i): Point[] => {
    const corner = [step.seconds, step[name]] as const;
    if (i === 0) return [corner];
    if (step[name] !== steps[i - 1][name]) return [[step.seconds, steps[i - 1][name]], corner];
    return i === steps.length - 1 ? [corner] : [];
  });
}

/** @param phase Where between two marks of the first line this one's lie, from 0 to 1. */
function seriesOf(course: Course, time: TimeAxis, ticks: readonly number[], phase: number): Series {
  const last = course.steps.at(-1)!, isTimed = !Number.isNaN(last.seconds);
  const steps = isTimed
    ? course.steps
    : [time.least, time.most].map((seconds) => ({ ...last, seconds }));
  const inside = (value: number): number => Math.min(Math.max(value, ticks[0]), ticks.at(-1)!);
  const clamped = (points: Point[]): Point[] => points.map(([x, y]) => [x, inside(y)]);
  const medians = corners(steps, "median"), entry = medians.findIndex(([, y]) => y === inside(y));
  const line = clamped(medians.slice(Math.max(0, entry - 1)));
  const marks = Array.from(
    { length: MARKS },
    (_, i) => time.least * (time.most / time.least) ** ((i + phase) / MARKS),
  )
    .filter((seconds) => seconds > line[0][0] && seconds < line.at(-1)![0])
    .map((seconds): Point => [seconds, line.findLast(([x]) => x <= seconds)![1]]);
  const hasRange = steps.some(({ lowest, highest }) => lowest < highest);
  const outline = hasRange
    ? clamped([...corners(steps, "highest"), ...corners(steps, "lowest").reverse()])
    : [];
  const end: Point = [last.seconds, last.median],
    isMoment = steps[0].seconds === steps.at(-1)!.seconds;
  return {
    label: course.label,
    look: course.look,
    final: last.median,
    line,
    band: isMoment ? [] : outline,
    bar: isMoment ? outline : [],
    rest: isTimed ? [end, [time.most, last.median]] : [],
    marks: isTimed ? [...marks, end] : marks,
  };
}

/** How the best set improves over time for each algorithm. */
export function convergenceOf(network: Network, summary: Summary): Convergence {
  const { results, published } = network, figure = figureOf(network);
  const courses: Course[] = [
    ...results.map((result) => ({
      label: result.label,
      look: lookOf(summary, result.label),
      steps: stepsOf(result, network),
    })),
    ...published
      ? [{ label: "best published", look: PUBLISHED_LOOK, steps: [stepOf(NaN, [published.best])] }]
      : [],
  ];
  const times = courses.flatMap(({ steps }) => steps.map(({ seconds }) => seconds)).filter(
    Number.isFinite,
  );
  const time = times.length > 0 ? timeAxis(minimum(times), maximum(times)) : timeAxis(1, 10);
  const valueTicks = niceTicks(
    ...valueRange(courses, figure),
    5,
    Number.isInteger(network.best) ? 1 : 0,
  );
  return {
    time,
    valueTicks,
    valueTitle: `${figure.name} of the best set`,
    series: courses.map((course, i) =>
      seriesOf(course, time, valueTicks, (i + 0.5) / courses.length)
    ),
  };
}
