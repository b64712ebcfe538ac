import { formatCount } from "../base/text.ts";
import { escapeHtml } from "./html.ts";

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

function scaleOver(ticks: number[], from: number, to: number, warp: (x: number) => number): Scale {
  const start = warp(ticks[0]), length = warp(ticks.at(-1)!) - start;
  const at = (value: number): number =>
    Math.round(10 * (from + (to - from) * (warp(value) - start) / length)) / 10;
  return { from, to, ticks, at };
}

/** A linear scale that covers `least..most`. With `whole`, its ticks are whole numbers. */
export function linearScale(
  [least, most]: readonly [number, number],
  [from, to]: readonly [number, number],
  { count = 5, whole = false }: { count?: number; whole?: boolean } = {},
): Scale {
  return scaleOver(niceTicks(least, most, count, whole ? 1 : 0), from, to, (value) => value);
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
  return escapeHtml(format?.(value) ?? (Number.isInteger(value) ? formatCount(value) : `${value}`));
}

/**
 * The grid, tick labels and titles of a chart, as SVG elements in the page's theme. `y` runs from
 * the bottom pixel to the top one. Leave 40 pixels below the plot, and 64 to its left.
 */
export function axesSvg(x: Axis, y: Axis): string {
  const { from: left, to: right } = x.scale, { from: bottom, to: top } = y.scale;
  const lines = [
    ...y.scale.ticks.map((tick) => `M${left} ${y.scale.at(tick)}H${right}`),
    ...x.scale.ticks.map((tick) => `M${x.scale.at(tick)} ${bottom}v5`),
  ];
  const texts = [
    ...x.scale.ticks.map((tick) =>
      `<text x="${x.scale.at(tick)}" y="${bottom + 18}">${tickText(x, tick)}</text>`
    ),
    ...y.scale.ticks.map((tick) =>
      `<text x="${left - 6}" y="${y.scale.at(tick)}" dy="4" text-anchor="end">` +
      `${tickText(y, tick)}</text>`
    ),
    `<text x="${(left + right) / 2}" y="${bottom + 35}">${escapeHtml(x.title ?? "")}</text>`,
    `<text transform="translate(12 ${(bottom + top) / 2}) rotate(-90)">` +
    `${escapeHtml(y.title ?? "")}</text>`,
  ];
  return `<path d="${lines.join("")}" fill="none" style="stroke:var(--grid,#dfe3e8)"/>` +
    `<g font-size="12" text-anchor="middle" style="fill:var(--muted,#5d6673)">` +
    `${texts.join("")}</g>`;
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
