import { maximum, minimum } from "../../base/statistics.ts";
import { formatCount, plural } from "../../base/text.ts";
import { figureOf } from "../../bench/figure.ts";
import { type Network, type Result, type Summary, valuesOf } from "../../bench/summary.ts";
import { linearScale, PAINT, type Scale, svgText } from "../chart.ts";
import { lookOf, PUBLISHED_LOOK } from "./looks.ts";
import { CHARACTER_WIDTH, NARROW_WIDTH, svgImage, svgLine } from "./plot.ts";

const MARGIN = 26, TOP = 2, BELOW = 42;
/** The rows share the height of the convergence plot, unless that leaves each less than this. */
const PLOT_HEIGHT = 248, LEAST_ROW_HEIGHT = 40;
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
      y - 9
    }v18" ` +
    `stroke="${colour}" stroke-width="1.5"/>`;
}

function drawAxis(x: Scale, bottom: number, figure: string): string[] {
  const lines = x.ticks.map((tick) => `M${x.at(tick)} ${TOP}V${bottom + 5}`);
  return [
    `<path d="${lines.join("")}" ${PAINT.grid}/>`,
    ...x.ticks.map((tick) =>
      svgText(x.at(tick), bottom + 14, formatCount(tick), PAINT.label, "middle")
    ),
    svgText((x.from + x.to) / 2, bottom + 31, `${figure} of the final set`, PAINT.label, "middle"),
  ];
}

/** The final sizes of all runs, with a row for each algorithm. */
export function spreadPlot(
  { label, results, published, instance }: Network,
  summary: Summary,
): string {
  const width = Math.max(
    NARROW_WIDTH,
    CHARACTER_WIDTH * maximum(results.map(({ label }) => label.length)),
  );
  const rowHeight = Math.max(LEAST_ROW_HEIGHT, PLOT_HEIGHT / results.length);
  const bottom = TOP + rowHeight * results.length;
  const sizes = [...results.flatMap(valuesOf), ...(published ? [published.best] : [])];
  const x = linearScale([minimum(sizes), maximum(sizes)], [MARGIN, width - MARGIN], {
    count: 4,
    whole: sizes.every(Number.isInteger),
  });
  const rows = results.map((result, row) => {
    const y = Math.round(TOP + rowHeight * (row + 0.5)), { colour } = lookOf(summary, result.label);
    return svgText(2, y - 10, result.label, PAINT.text) + drawRow(result, x, y + 9, colour);
  });
  const mark = published
    ? svgLine(`M${x.at(published.best)} ${TOP}V${bottom}`, PUBLISHED_LOOK, 1)
    : "";
  const figure = figureOf({ instance }).name,
    parts = [...drawAxis(x, bottom, figure), mark, ...rows];
  return svgImage(
    { width, height: bottom + BELOW, parts },
    `Final ${figure}s of all runs on ${label}`,
  );
}
