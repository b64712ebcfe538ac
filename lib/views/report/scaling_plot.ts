import { InputError } from "../../base/errors.ts";
import { formatCount } from "../../base/text.ts";
import type { Summary } from "../../bench/summary.ts";
import { axesSvg, linePath, PAINT, type Scale, svgText, tickScale } from "../chart.ts";
import { type Drawing, NARROW_WIDTH, svgImage, svgLine, svgMark } from "./plot.ts";
import { type PlotAxis, type ScalingPanel, scalingPanels } from "./scaling.ts";
import { timeScale } from "./time_scale.ts";

const LEFT = 68, RIGHT = 24, TOP = 30, BOTTOM = 220, BELOW = 54, LINE_HEIGHT = 16, SAMPLE = 30;

function scaleOf(axis: PlotAxis, pixels: [number, number]): Scale {
  return axis.isLogarithmic
    ? timeScale(axis, pixels)
    : { ...tickScale([axis.least, axis.most], pixels), ticks: axis.ticks };
}

function draw(panel: ScalingPanel): Drawing {
  const x = scaleOf(panel.x, [LEFT, NARROW_WIDTH - RIGHT]), y = scaleOf(panel.y, [BOTTOM, TOP]);
  const legend = panel.lines.map(({ label, look }, i) => {
    const height = BOTTOM + BELOW + LINE_HEIGHT * i;
    return svgLine(`M${LEFT} ${height}h${SAMPLE}`, look) +
      svgMark(LEFT + SAMPLE / 2, height, look) +
      svgText(LEFT + SAMPLE + 5, height, label, PAINT.text);
  });
  return {
    width: NARROW_WIDTH,
    height: BOTTOM + BELOW + LINE_HEIGHT * legend.length,
    parts: [
      `<g font-weight="bold">${svgText(LEFT, 12, panel.family, PAINT.text)}</g>`,
      axesSvg({ scale: x, title: panel.x.title, format: formatCount }, {
        scale: y,
        title: panel.y.title,
      }),
      ...panel.lines.map(({ points, look }) => svgLine(linePath(points, x, y), look)),
      ...panel.lines.flatMap(({ points, look }) =>
        points.map(([at, value]) => svgMark(x.at(at), y.at(value), look))
      ),
      ...legend,
    ],
  };
}

/** The panels for a page, which gives them its theme. */
export function scalingPlots(summary: Summary): string[] {
  return scalingPanels(summary).map((panel) =>
    svgImage(draw(panel), `${panel.family}: ${panel.y.title} against the parameter`)
  );
}

/** The panels in two columns, as a file on white. */
export function scalingFile(summary: Summary): string {
  const drawings = scalingPanels(summary).map(draw);
  if (drawings.length === 0) {
    throw new InputError(
      "no family has two values of its parameter; tss bench --instances gives them those",
    );
  }
  const rowHeight = Math.max(...drawings.map(({ height }) => height)) + LINE_HEIGHT;
  const width = 2 * NARROW_WIDTH, height = rowHeight * Math.ceil(drawings.length / 2);
  const groups = drawings.map(({ parts }, i) =>
    `<g transform="translate(${NARROW_WIDTH * (i % 2)} ${rowHeight * (i >> 1)})">\n${
      parts.join("\n")
    }\n</g>`
  );
  const parts = [`<rect width="${width}" height="${height}" fill="#ffffff"/>`, ...groups];
  return `${svgImage({ width, height, parts }, "Quality and time against the parameter")}\n`;
}
