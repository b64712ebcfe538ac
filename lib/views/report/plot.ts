// What the plots share.
import type { Summary } from "../../bench/summary.ts";
import { ALGORITHM_NAMES } from "../../solver/algorithms.ts";
import { escapeHtml } from "../html.ts";

/** Each has a contrast of at least 3 to 1 on white and on near black. */
const COLOURS = [
  "#8b6fd6",
  "#3b8eda",
  "#1a9c8f",
  "#b88700",
  "#5c9e31",
  "#d4569f",
  "#a9744f",
  "#7a8fa6",
  "#8f9426",
];

/** The colour of the default solver. */
const OWN_COLOUR = "#e5484d";

/** The colour of the lines and words that are not data. */
export const MUTED = "var(--muted)";

/** About the mean width of a character at the plots' font size of 12. */
export const CHARACTER_WIDTH = 6.8;

/** An algorithm has one colour throughout a report. */
export function colourOf({ labels }: Summary, label: string): string {
  return label === ALGORITHM_NAMES[0]
    ? OWN_COLOUR
    : COLOURS[labels.indexOf(label) % COLOURS.length];
}

/** Text whose middle is at the height `y`. */
export function svgText(
  x: number,
  y: number,
  text: string,
  colour: string,
  anchor = "start",
): string {
  return `<text x="${x}" y="${y}" dy="4" text-anchor="${anchor}" style="fill:${colour}">` +
    `${escapeHtml(text)}</text>`;
}

/** An image that scales to its place and says what it shows. */
export function svgImage(
  { width, height }: { width: number; height: number },
  description: string,
  parts: readonly string[],
): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" ` +
    `width="${width}" height="${height}" role="img" aria-label="${escapeHtml(description)}" ` +
    `font-family="system-ui, sans-serif" font-size="12">\n${parts.join("\n")}\n</svg>`;
}
