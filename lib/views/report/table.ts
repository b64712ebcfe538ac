import { formatCount } from "../../base/text.ts";
import { isGain, type Significance } from "../../bench/significance.ts";
import { type Network, type Result, winsByMean } from "../../bench/summary.ts";
import { secondsOf } from "../../search/limits.ts";

/** Plain text, which each format escapes. A strong cell is a winner, or is significant. */
export interface Cell {
  readonly text: string;
  readonly strong?: boolean;
  /** Strong for a bad reason. */
  readonly isSetback?: boolean;
}

/** A table that any format can draw. The first column holds names, the others figures. */
export interface Table {
  readonly title: string;
  /** For links and references, where the title is a user's text. */
  readonly id?: string;
  readonly caption: string;
  readonly header: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
}

/** Where there is no figure. */
export const BLANK: Cell = { text: "-" };

/** "1,438.0". A small cost keeps three digits. */
export function formatMean(value: number): string {
  if (value > 0 && value < 0.1) return value.toPrecision(3);
  const [whole, tenths] = value.toFixed(1).split(".");
  return `${formatCount(Number(whole))}.${tenths}`;
}

/** A whole number, or a blank. */
export function countCell(count: number | null | undefined, strong = false): Cell {
  return typeof count === "number" ? { text: formatCount(count), strong } : BLANK;
}

/** "930.7 ± 1.5"; a single run has no deviation. */
export function meanCell(result: Result): Cell {
  const { mean, deviation } = result;
  const spread = deviation === null ? "" : ` ± ${formatMean(deviation)}`;
  return { text: formatMean(mean) + spread, strong: winsByMean(result) };
}

/** The time to the best, in seconds. Of imported runs, only the limit may be known. */
export function secondsCell({ secondsToBest: seconds, setup }: Result, { graph }: Network): Cell {
  if (seconds === null) {
    const limit = secondsOf(setup.budget.time, graph.vertices);
    return { text: limit === undefined ? "unknown" : `≤ ${formatCount(limit)}` };
  }
  return { text: formatSeconds(seconds) };
}

export function formatSeconds(seconds: number): string {
  if (seconds < 0.01) return "< 0.01";
  return seconds < 10 ? seconds.toFixed(2) : formatMean(seconds);
}

/** "0.53%". */
export function formatExcess(excess: number): string {
  return `${(100 * excess).toFixed(2)}%`;
}

/** A p-value. A significant one has an arrow, which points down if the figures are smaller. */
export function pValueCell(result: Significance): Cell {
  const { pValue, verdict, tooFew } = result;
  if (pValue === null) return BLANK;
  if (tooFew) return { text: "too few" };
  const figure = pValue < 0.001 ? "< 0.001" : pValue.toFixed(pValue < 0.1 ? 3 : 2);
  if (verdict === null) return { text: figure };
  const arrow = verdict === "larger" || verdict === "higher" ? "↑" : "↓";
  return { text: `${figure} ${arrow}`, strong: true, isSetback: !isGain(result) };
}

/** What a link or a reference to a table calls it. */
export function anchorOf({ id, title }: Pick<Table, "id" | "title">): string {
  return id ?? title.toLowerCase().replaceAll(" ", "-");
}
