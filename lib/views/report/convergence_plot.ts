import { withoutNoise } from "../../base/decimals.ts";
import { maximum, minimum } from "../../base/statistics.ts";
import { formatCount } from "../../base/text.ts";
import { describeGraph } from "../../bench/describe.ts";
import { type Figure, figureOf } from "../../bench/figure.ts";
import type { Network, Summary } from "../../bench/summary.ts";
import { axesSvg, linearScale, linePath, type Scale } from "../chart.ts";
import { escapeHtml } from "../html.ts";
import { curveOf, type Step } from "./curves.ts";
import { CHARACTER_WIDTH, colourOf, MUTED, svgImage, svgText } from "./plot.ts";
import { describeConditions } from "./protocol.ts";
import { timeScale } from "./time_scale.ts";

const LEFT = 64, BELOW = 42, LINE_HEIGHT = 15, LABEL_GAP = 16;

/** A grey that reads on white and on near black: an image cannot know the page that shows it. */
const FILE_THEME = "<style>svg{--muted:#79828d;--grid:#79828d48}</style>";

/** A line of the plot, with its name at the right. */
interface Series {
  readonly label: string;
  readonly colour: string;
  readonly finalSize: number;
  /** None for a mark that spans the plot. */
  readonly steps?: readonly Step[];
}

function seriesOf(network: Network, summary: Summary): Series[] {
  const { results, published } = network;
  const measured = results.map(({ label, runs }) => {
    const steps = curveOf(runs, figureOf(network).of);
    return { label, colour: colourOf(summary, label), finalSize: steps.at(-1)!.median, steps };
  });
  if (!published) return measured;
  return [...measured, { label: "best published", colour: MUTED, finalSize: published.best }];
}

/** First sets can be far worse than final ones. The axis ends where that would flatten the rest. */
function sizeRange(series: readonly Series[], { sign }: Figure): [number, number] {
  const finals = series.flatMap(({ steps, finalSize }) =>
    steps ? [steps.at(-1)!.lowest, steps.at(-1)!.highest] : [finalSize]
  );
  const least = minimum(finals), most = maximum(finals);
  const firsts = series.flatMap(({ steps }) => steps ? [steps[0].lowest, steps[0].highest] : []);
  const margin = Math.max(most - least, 0.05 * least, Math.min(4, 2 * least));
  return sign > 0
    ? [least, Math.min(maximum([most, ...firsts]), most + margin)]
    : [Math.max(minimum([least, ...firsts]), least - margin), most];
}

/** A band from the best run to the worst, and the median. Past the last run's end it is dashed. */
function drawSeries({ steps, colour, finalSize }: Series, x: Scale, y: Scale): string {
  const rest = `M${steps ? x.at(steps.at(-1)!.seconds) : x.from} ${y.at(finalSize)}H${x.to}`;
  const dashed = `<path d="${rest}" stroke-dasharray="${
    steps ? "2 4" : "7 4"
  }" style="stroke:${colour}"/>`;
  if (!steps) return dashed;
  const line = (name: keyof Step): string =>
    linePath(steps.map((step) => [step.seconds, step[name]]), x, y, { steps: true });
  const back = steps.toReversed().map(({ seconds, lowest }) => `V${y.at(lowest)}H${x.at(seconds)}`);
  return `<path d="${line("highest")}${back.join("")}Z" fill="${colour}" opacity=".16"/>${dashed}` +
    `<path d="${line("median")}" stroke="${colour}" stroke-width="2" stroke-linejoin="round"/>` +
    `<circle cx="${x.at(steps.at(-1)!.seconds)}" cy="${y.at(finalSize)}" r="3" fill="${colour}"/>`;
}

function nameOf({ label, finalSize }: Series): string {
  return `${formatCount(withoutNoise(finalSize))} ${label}`;
}

/** Each name at the height of its line, or as near to it as the other names allow. */
function drawNames(series: readonly Series[], x: Scale, y: Scale): string[] {
  const sorted = series.toSorted((a, b) => b.finalSize - a.finalSize);
  const heights = sorted.map(({ finalSize }) => y.at(finalSize));
  for (let i = 1; i < heights.length; i++) {
    heights[i] = Math.max(heights[i], heights[i - 1] + LINE_HEIGHT);
  }
  for (let i = heights.length - 1; i >= 0; i--) {
    heights[i] = Math.round(
      Math.min(heights[i], (heights[i + 1] ?? y.from + LINE_HEIGHT) - LINE_HEIGHT),
    );
  }
  return sorted.map((one, i) =>
    `<path d="M${x.to} ${y.at(one.finalSize)}L${x.to + LABEL_GAP - 3} ${heights[i]}" ` +
    `opacity=".6" style="stroke:${one.colour}"/>` +
    svgText(x.to + LABEL_GAP, heights[i], nameOf(one), one.colour)
  );
}

function draw(
  network: Network,
  summary: Summary,
  frame: { width: number; height: number; top: number },
  heading: readonly string[] = [],
): string {
  const series = seriesOf(network, summary), figure = figureOf(network);
  const times = series.flatMap(({ steps = [] }) => steps.map(({ seconds }) => seconds));
  const right = LEFT + frame.width;
  const bottom = frame.top + Math.max(frame.height, LINE_HEIGHT * series.length);
  const x = timeScale([minimum(times), maximum(times)], [LEFT, right]);
  const y = linearScale(sizeRange(series, figure), [bottom, frame.top], {
    whole: Number.isInteger(network.best),
  });
  const namesWidth = Math.ceil(CHARACTER_WIDTH * maximum(series.map((one) => nameOf(one).length)));
  const clip = `below-${escapeHtml(network.instance.fingerprint)}`;
  const size = { width: right + LABEL_GAP + namesWidth, height: bottom + BELOW };
  const inside = `M0 ${frame.top - 4}H${size.width}V${bottom + 4}H0Z`;
  return svgImage(size, `The ${figure.name} of the best set over time on ${network.label}`, [
    ...heading,
    axesSvg({ scale: x, title: "seconds" }, { scale: y, title: `${figure.name} of the best set` }),
    `<clipPath id="${clip}"><path d="${inside}"/></clipPath>`,
    `<g clip-path="url(#${clip})" fill="none">`,
    ...series.map((one) => drawSeries(one, x, y)),
    "</g>",
    ...drawNames(series, x, y),
  ]);
}

/** How the best set improves over time for each algorithm, in the theme of the page around it. */
export function convergencePlot(network: Network, summary: Summary): string {
  return draw(network, summary, { width: 400, height: 240, top: 10 });
}

/** The same as a file of its own, with a heading, for a light or a dark page. */
export function convergenceFile(network: Network, summary: Summary): string {
  const title = `${network.label}: ${describeGraph(network.graph)}`;
  return draw(network, summary, { width: 580, height: 290, top: 56 }, [
    `<title>${escapeHtml(title)}</title>${FILE_THEME}`,
    `<g font-size="15" font-weight="600">${svgText(LEFT, 14, title, MUTED)}</g>`,
    svgText(LEFT, 34, describeConditions(network), MUTED),
  ]) + "\n";
}
