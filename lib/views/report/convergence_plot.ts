import { withoutNoise } from "../../base/decimals.ts";
import { maximum } from "../../base/statistics.ts";
import { formatCount } from "../../base/text.ts";
import { wrap } from "../../base/wrap.ts";
import { describeGraph } from "../../bench/describe.ts";
import type { Network, Summary } from "../../bench/summary.ts";
import { axesSvg, linePath, PAINT, type Scale, svgText, tickScale } from "../chart.ts";
import { escapeHtml } from "../html.ts";
import { inTwoSizes } from "../page.ts";
import { type Convergence, convergenceOf, type Series } from "./convergence.ts";
import { BAND_OPACITY, channelsOf, type Look } from "./looks.ts";
import { CHARACTER_WIDTH, type Drawing, NARROW_WIDTH, svgImage, svgLine, svgMark } from "./plot.ts";
import { describeConditions } from "./protocol.ts";
import { timeScale } from "./time_scale.ts";

const LEFT = 68, BELOW = 42, MARGIN = 12, LINE_HEIGHT = 16;
/** The line from the plot to a name, and the sample of the look before it. */
const LEADER = 16, SAMPLE = 30;

/** The place of the axes. The names stand at the right, or below. */
interface Frame {
  readonly width: number;
  readonly height: number;
  readonly top: number;
  readonly hasNamesBelow?: boolean;
  readonly isOnWhite?: boolean;
}

/**
 * ImageMagick ignores opacity, so on white the colours are mixed beforehand. One band can then hide
 * another, whose outline still shows.
 */
function drawBands(series: readonly Series[], x: Scale, y: Scale, { isOnWhite }: Frame): string[] {
  const each = (paint: (look: Look) => string): string[] =>
    series.filter(({ band }) => band.length > 0)
      .map(({ band, look }) => `<path d="${linePath(band, x, y)}Z" ${paint(look)}/>`);
  if (!isOnWhite) return each(({ colour }) => `fill="${colour}" fill-opacity="${BAND_OPACITY}"`);
  return [
    ...each((look) => `fill="rgb(${channelsOf(look, BAND_OPACITY)})"`),
    ...each((look) =>
      `fill="none" stroke="rgb(${channelsOf(look, 3 * BAND_OPACITY)})" stroke-width="0.5"`
    ),
  ];
}

function drawSeries({ look, line, bar, rest }: Series, x: Scale, y: Scale): string {
  return [
    rest.length > 0 && svgLine(linePath(rest, x, y), { ...look, dashes: [0.6, 1.8] }, 1),
    bar.length > 0 && svgLine(linePath(bar, x, y), { ...look, dashes: [] }),
    line.length > 1 && svgLine(linePath(line, x, y), look),
  ].filter(Boolean).join("");
}

function nameOf({ label, final }: Series): string {
  return `${formatCount(withoutNoise(final))} ${label}`;
}

function drawName(series: Series, left: number, height: number): string {
  return svgLine(`M${left} ${height}H${left + SAMPLE}`, series.look) +
    svgMark(left + SAMPLE / 2, height, series.look) +
    svgText(left + SAMPLE + 5, height, nameOf(series), PAINT.text);
}

/** Each name at the height of its line, or as near to it as the other names allow. */
function drawNamesBeside(sorted: readonly Series[], x: Scale, y: Scale): string[] {
  const heights = sorted.map(({ final }) => y.at(final));
  for (let i = 1; i < heights.length; i++) {
    heights[i] = Math.max(heights[i], heights[i - 1] + LINE_HEIGHT);
  }
  for (let i = heights.length - 1; i >= 0; i--) {
    heights[i] = Math.round(
      Math.min(heights[i], (heights[i + 1] ?? y.from + LINE_HEIGHT) - LINE_HEIGHT),
    );
  }
  return sorted.map((one, i) =>
    svgLine(`M${x.to} ${y.at(one.final)}L${x.to + LEADER - 3} ${heights[i]}`, {
      ...one.look,
      dashes: [],
    }, 0.6) +
    drawName(one, x.to + LEADER, heights[i])
  );
}

function draw({ time, valueTicks, valueTitle, series }: Convergence, frame: Frame): Drawing {
  const { top, hasNamesBelow } = frame, namesHeight = LINE_HEIGHT * series.length;
  const bottom = top + Math.max(frame.height, hasNamesBelow ? 0 : namesHeight);
  const x = timeScale(time, [LEFT, LEFT + frame.width]), y = tickScale(valueTicks, [bottom, top]);
  const sorted = series.toSorted((a, b) => b.final - a.final);
  const namesWidth = SAMPLE + MARGIN +
    CHARACTER_WIDTH * maximum(series.map((one) => nameOf(one).length));
  return {
    width: hasNamesBelow ? Math.max(x.to + MARGIN, namesWidth) : x.to + LEADER + namesWidth,
    height: bottom + BELOW + (hasNamesBelow ? namesHeight + MARGIN : 0),
    parts: [
      ...drawBands(series, x, y, frame),
      axesSvg({ scale: x, title: "seconds" }, { scale: y, title: valueTitle }),
      ...series.map((one) => drawSeries(one, x, y)),
      ...series.flatMap(({ marks, look }) =>
        marks.map(([at, value]) => svgMark(x.at(at), y.at(value), look))
      ),
      ...hasNamesBelow
        ? sorted.map((one, i) => drawName(one, 2, bottom + BELOW + MARGIN + LINE_HEIGHT * i))
        : drawNamesBeside(sorted, x, y),
    ],
  };
}

function describe(networks: readonly Network[]): string {
  return `The best set over time on ${networks.map(({ label }) => label).join(", ")}`;
}

/** The plot for a page, which gives it its theme. */
export function convergencePlot(network: Network, summary: Summary): string {
  const convergence = convergenceOf(network, summary);
  const image = (frame: Frame): string => svgImage(draw(convergence, frame), describe([network]));
  return inTwoSizes(
    image({ width: 400, height: 240, top: 10 }),
    image({ width: NARROW_WIDTH - LEFT - MARGIN, height: 220, top: 10, hasNamesBelow: true }),
  );
}

/** A plot under its title and conditions. */
function drawPanel(network: Network, summary: Summary): Drawing {
  const title = `${network.label}: ${describeGraph(network.graph)}`, width = 520;
  const conditions = wrap(describeConditions([network]), Math.floor(width / CHARACTER_WIDTH) + 20);
  const top = 44 + LINE_HEIGHT * conditions.length;
  const plot = draw(convergenceOf(network, summary), { width, height: 290, top, isOnWhite: true });
  return {
    width: Math.ceil(Math.max(plot.width, LEFT + 1.35 * CHARACTER_WIDTH * title.length)),
    height: plot.height + MARGIN,
    parts: [
      `<g font-size="15" font-weight="bold">${svgText(LEFT, 16, title, PAINT.text)}</g>`,
      ...conditions.map((line, i) => svgText(LEFT, 36 + LINE_HEIGHT * i, line, PAINT.label)),
      ...plot.parts,
    ],
  };
}

/** The plots of all networks, one below the other, as a file on white. */
export function convergenceFile(summary: Summary): string {
  const panels = summary.networks.map((network) => drawPanel(network, summary));
  const width = MARGIN + maximum(panels.map(({ width }) => width)),
    description = describe(summary.networks);
  let height = 0;
  const groups = panels.map((panel) => {
    const group = `<g transform="translate(6 ${height})">\n${panel.parts.join("\n")}\n</g>`;
    height += panel.height;
    return group;
  });
  const parts = [
    `<title>${escapeHtml(description)}</title>`,
    `<rect width="${width}" height="${height}" fill="#ffffff"/>`,
    ...groups,
  ];
  return `${svgImage({ width, height, parts }, description)}\n`;
}
