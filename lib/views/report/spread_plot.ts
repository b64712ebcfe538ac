import { maximum, minimum } from "../../base/statistics.ts";
import { formatCount, plural } from "../../base/text.ts";
import { figureOf } from "../../bench/figure.ts";
import { type Network, type Result, type Summary, valuesOf } from "../../bench/summary.ts";
import { linearScale, type Scale } from "../chart.ts";
import { CHARACTER_WIDTH, colourOf, MUTED, svgImage, svgText } from "./plot.ts";

const PLOT_WIDTH = 280, MARGIN = 24, TOP = 10, BELOW = 42;
/** The rows share the height of the convergence plot, unless that leaves each less than this. */
const PLOT_HEIGHT = 240, LEAST_ROW_HEIGHT = 24;
/** The radius of a dot that stands for one run, and for all runs of an algorithm. */
const SMALLEST_DOT = 2.5, LARGEST_DOT = 8;

/** A dot for each size, whose area grows with its share of the runs, and a bar at the mean. */
function drawRow(result: Result, x: Scale, y: number, colour: string): string {
  const sizes = valuesOf(result);
  const dots = [...Map.groupBy(sizes, (size) => size)].map(([size, { length }]) => {
    const share = (length - 1) / Math.max(1, sizes.length - 1);
    const radius = Math.sqrt(SMALLEST_DOT ** 2 + share * (LARGEST_DOT ** 2 - SMALLEST_DOT ** 2));
    return `<circle cx="${x.at(size)}" cy="${y}" r="${(radius + 1).toFixed(1)}">` +
      `<title>${formatCount(size)}: ${plural(length, "run")}</title></circle>`;
  });
  return `<g fill="${colour}" fill-opacity=".55">${dots.join("")}</g>` +
    `<path d="M${x.at(minimum(sizes))} ${y}H${x.at(maximum(sizes))}M${x.at(result.mean)} ${
      y - 11
    }v22" ` +
    `stroke="${colour}" stroke-width="1.5"/>`;
}

function drawAxis(x: Scale, bottom: number, figure: string): string[] {
  const lines = x.ticks.map((tick) => `M${x.at(tick)} ${TOP}V${bottom + 5}`);
  return [
    `<path d="${lines.join("")}" style="stroke:var(--grid)"/>`,
    ...x.ticks.map((tick) => svgText(x.at(tick), bottom + 14, formatCount(tick), MUTED, "middle")),
    svgText((x.from + x.to) / 2, bottom + 31, `${figure} of the final set`, MUTED, "middle"),
  ];
}

/** The final sizes of all runs, with a row for each algorithm. */
export function spreadPlot(
  { label, results, published, instance }: Network,
  summary: Summary,
): string {
  const left = Math.ceil(CHARACTER_WIDTH * maximum(results.map(({ label }) => label.length))) +
    MARGIN;
  const rowHeight = Math.max(LEAST_ROW_HEIGHT, PLOT_HEIGHT / results.length);
  const bottom = TOP + rowHeight * results.length;
  const sizes = [...results.flatMap(valuesOf), ...(published ? [published.best] : [])];
  const x = linearScale([minimum(sizes), maximum(sizes)], [left, left + PLOT_WIDTH], {
    count: 4,
    whole: sizes.every(Number.isInteger),
  });
  const rows = results.map((result, row) => {
    const y = Math.round(TOP + rowHeight * (row + 0.5)), colour = colourOf(summary, result.label);
    return svgText(left - 14, y, result.label, colour, "end") + drawRow(result, x, y, colour);
  });
  const mark = published
    ? `<path d="M${
      x.at(published.best)
    } ${TOP}V${bottom}" stroke-dasharray="7 4" style="stroke:${MUTED}"/>`
    : "";
  const size = { width: x.to + MARGIN, height: bottom + BELOW };
  const figure = figureOf({ instance }).name;
  return svgImage(size, `Final ${figure}s of all runs on ${label}`, [
    ...drawAxis(x, bottom, figure),
    mark,
    ...rows,
  ]);
}
