// What the SVG plots share.
import { PAINT } from "../chart.ts";
import { escapeHtml } from "../html.ts";
import type { Look } from "./looks.ts";

/** About the mean width of a character at the plots' font size of 12. */
export const CHARACTER_WIDTH = 7;
/** The width that fits a phone. */
export const NARROW_WIDTH = 340;
const LINE_WIDTH = 1.6;

/** Each mark is a regular polygon, whose first corner is turned from the top by part of a side. */
const POLYGONS = {
  square: { corners: 4, radius: 4.6, turn: 0.5 },
  triangle: { corners: 3, radius: 5.2, turn: 0 },
  diamond: { corners: 4, radius: 4.8, turn: 0 },
  pentagon: { corners: 5, radius: 4.4, turn: 0 },
  circle: { corners: 16, radius: 3.8, turn: 0 },
};

/** A picture in a box of its own. */
export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly parts: readonly string[];
}

export function svgLine(path: string, { colour, dashes }: Look, width = LINE_WIDTH): string {
  const pattern = dashes.map((length) => (LINE_WIDTH * length).toFixed(1)).join(" ");
  return `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${width}"` +
    `${pattern && ` stroke-dasharray="${pattern}"`}/>`;
}

export function svgMark(x: number, y: number, { colour, mark }: Look): string {
  if (!mark) return "";
  const { corners, radius, turn } = POLYGONS[mark.shape];
  const points = Array.from({ length: corners }, (_, i) => {
    const angle = 2 * Math.PI * (i + turn) / corners;
    return `${(x + radius * Math.sin(angle)).toFixed(1)},${
      (y - radius * Math.cos(angle)).toFixed(1)
    }`;
  });
  const fill = mark.isHollow ? PAINT.hollow : `fill="${colour}"`;
  return `<polygon points="${points.join(" ")}" ${fill} stroke="${colour}" stroke-width="1.3"/>`;
}

/** An image that scales to its place and says what it shows. ImageMagick would outline all by default. */
export function svgImage({ width, height, parts }: Drawing, description: string): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" ` +
    `width="${width}" height="${height}" role="img" aria-label="${escapeHtml(description)}" ` +
    `font-family="sans-serif" font-size="12">\n<g stroke="none">\n${
      parts.join("\n")
    }\n</g>\n</svg>`;
}
