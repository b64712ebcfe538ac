import { formatCount } from "../base/text.ts";
import { escapeHtml } from "./html.ts";

/**
 * SVG attributes for what is not data. The colours are for white paper, and a page replaces them by
 * their classes. Converters and LaTeX know neither CSS variables nor much else of CSS.
 */
export const PAINT = {
  text: 'class="ink" fill="#1c2128"',
  label: 'class="label" fill="#454c56"',
  rule: 'class="rule" fill="none" stroke="#454c56"',
  grid: 'class="grid" fill="none" stroke="#dfe3e8"',
  hollow: 'class="hollow" fill="#ffffff"',
};

/** Maps values to the pixels `from..to` of one axis. */
export interface Scale {
  readonly from: number;
  readonly to: number;
  /** Round values, in rising order. The first and the last are the ends of the axis. */
  readonly ticks: readonly number[];
  /** The pixel of a value, to one decimal. */
  at(value: number): number;
}

/** An axis: its scale, what it shows, and how a tick is written. */
export interface Axis {
  readonly scale: Scale;
  readonly title?: string;
  format?(value: number): string;
}

/** Removes the noise of floating point: 0.30000000000000004 becomes 0.3. */
function tidy(value: number): number {
  return Number(value.toPrecision(12));
}

/** About `count` multiples of 1, 2 or 5 times a power of ten that together cover `least..most`. */
export function niceTicks(least: number, most: number, count = 5, leastStep = 0): number[] {
  if (most <= least) [least, most] = [least === 0 ? 0 : least - 1, least + 1];
  const rough = Math.max((most - least) / count, leastStep);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => tidy(factor * power) >= tidy(rough))!;
  const first = Math.floor(tidy(least / step)), last = Math.ceil(tidy(most / step));
  return Array.from({ length: last - first + 1 }, (_, i) => tidy((first + i) * step));
}

function scaleOver(
  ticks: readonly number[],
  from: number,
  to: number,
  warp: (x: number) => number,
): Scale {
  const start = warp(ticks[0]), length = warp(ticks.at(-1)!) - start;
  const at = (value: number): number =>
    Math.round(10 * (from + (to - from) * (warp(value) - start) / length)) / 10;
  return { from, to, ticks, at };
}

/** A linear scale from the first of some ticks to the last. */
export function tickScale(ticks: readonly number[], [from, to]: readonly [number, number]): Scale {
  return scaleOver(ticks, from, to, (value) => value);
}

/** A linear scale that covers `least..most`. With `whole`, its ticks are whole numbers. */
export function linearScale(
  [least, most]: readonly [number, number],
  [from, to]: readonly [number, number],
  { count = 5, whole = false }: { count?: number; whole?: boolean } = {},
): Scale {
  return tickScale(niceTicks(least, most, count, whole ? 1 : 0), [from, to]);
}

/** A logarithmic scale that covers `least..most`, both above 0, with a tick at each power of ten. */
export function logScale(
  [least, most]: readonly [number, number],
  [from, to]: readonly [number, number],
): Scale {
  const first = Math.floor(Math.log10(least));
  const last = Math.max(first + 1, Math.ceil(Math.log10(most)));
  const ticks = Array.from({ length: last - first + 1 }, (_, i) => tidy(10 ** (first + i)));
  return scaleOver(ticks, from, to, Math.log10);
}

function tickText({ format }: Axis, value: number): string {
  return format?.(value) ?? (Number.isInteger(value) ? formatCount(value) : `${value}`);
}

/** Text whose middle is at the height `y`. */
export function svgText(
  x: number,
  y: number,
  text: string,
  paint: string,
  anchor = "start",
): string {
  return `<text x="${x}" y="${tidy(y + 4)}" text-anchor="${anchor}" ${paint}>${
    escapeHtml(text)
  }</text>`;
}

/**
 * The grid, tick labels and titles of a chart, as SVG elements. `y` runs from
 * the bottom pixel to the top one. Leave 40 pixels below the plot, and 64 to its left.
 */
export function axesSvg(x: Axis, y: Axis): string {
  const { from: left, to: right } = x.scale, { from: bottom, to: top } = y.scale;
  const grid = y.scale.ticks.map((tick) => `M${left} ${y.scale.at(tick)}H${right}`);
  const marks = x.scale.ticks.map((tick) => `M${x.scale.at(tick)} ${bottom}v5`);
  const label = (across: number, down: number, text: string, anchor = "middle"): string =>
    svgText(across, down, text, PAINT.label, anchor);
  return [
    `<path d="${grid.join("")}" ${PAINT.grid}/>`,
    `<path d="M${left} ${top}V${bottom}H${right}${marks.join("")}" ${PAINT.rule}/>`,
    '<g font-size="12">',
    ...x.scale.ticks.map((tick) => label(x.scale.at(tick), bottom + 14, tickText(x, tick))),
    ...y.scale.ticks.map((tick) => label(left - 6, y.scale.at(tick), tickText(y, tick), "end")),
    label((left + right) / 2, bottom + 31, x.title ?? ""),
    // ImageMagick loses text in a group that is rotated.
    svgText(
      -(bottom + top) / 2,
      9,
      y.title ?? "",
      `${PAINT.label} transform="rotate(-90)"`,
      "middle",
    ),
    "</g>",
  ].join("");
}

/** The `d` of an SVG path through points given as values. With `steps`, each holds until the next. */
export function linePath(
  points: readonly (readonly [x: number, y: number])[],
  x: Scale,
  y: Scale,
  { steps = false }: { steps?: boolean } = {},
): string {
  return points.map(([across, up], i) =>
    i > 0 && steps
      ? `H${x.at(across)}V${y.at(up)}`
      : `${i === 0 ? "M" : "L"}${x.at(across)} ${y.at(up)}`
  ).join("");
}
