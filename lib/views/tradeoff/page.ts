import { formatCount, formatShare, printable } from "../../base/text.ts";
import type { Instance } from "../../model/instance.ts";
import type { TradeoffPoint, TradeoffResult } from "../../solver/tradeoff.ts";
import { axesSvg, linearScale, linePath } from "../chart.ts";
import { describeOutcome } from "../cost_words.ts";
import { formatCsv } from "../csv.ts";
import { halfInterval } from "../expectation_words.ts";
import { htmlPage, scriptLiteral } from "../page.ts";
import { pageHead, paneChart, scrollingTable } from "../panes.ts";
import { degreeCurve } from "./degree_curve.ts";
import { SCRIPT, STYLE } from "./page_assets.ts";
import { describeTradeoff } from "./text.ts";

/** The curve of the highest degrees is thinned to about this many points. */
const DEGREE_POINTS = 700;

const LEGEND = { curve: "the sets of tss", degrees: "the highest degrees" };

const BAND = "down to the fifth percentile";

type Curve = ReturnType<typeof degreeCurve>;

/** Under uncertainty, the area from the fifth percentile up to the end of the mean's 95% interval. */
function bandOf(
  points: readonly TradeoffPoint[],
  toPixels: (cost: number, reward: number) => number[],
): string {
  if (!points[0].expected) return "";
  const upper = points.map(({ cost, reward, expected }) =>
    toPixels(cost, reward + halfInterval(expected!))
  );
  const lower = points.map(({ cost, reward, expected }) =>
    toPixels(cost, Math.min(expected!.fifthPercentile, reward - halfInterval(expected!)))
  );
  return `<path class="band" d="M${[...upper, ...lower.reverse()].join("L")}Z"/>`;
}

function chart(
  { costs, rewards }: Instance,
  { points, totalReward }: TradeoffResult,
  byDegree: Curve,
  [width, height]: number[],
): string {
  const x = linearScale([0, points.at(-1)!.cost], [56, width - 22], {
    whole: !costs,
    count: width / 90,
  });
  const y = linearScale([0, 100], [height - 42, 12]);
  const percent = (reward: number): number => totalReward > 0 ? 100 * reward / totalReward : 100;
  const line = (curve: Curve, steps: boolean): string =>
    linePath(curve.map(({ cost, reward }) => [cost, percent(reward)]), x, y, { steps });
  const shown = byDegree.filter(({ cost }) => cost <= x.ticks.at(-1)!);
  const stride = Math.ceil(shown.length / DEGREE_POINTS);
  const thinned = shown.filter((_, i) => i % stride === 0 || i === shown.length - 1);
  const dots = points.map(({ cost, reward }) =>
    `<circle cx="${x.at(cost)}" cy="${y.at(percent(reward))}" r="4.5"/>`
  );
  const axes = axesSvg({ scale: x, title: costs ? "cost" : "targets" }, {
    scale: y,
    title: rewards ? "share of the reward" : "share of the vertices",
    format: (tick) => `${tick}%`,
  });
  return `<svg class="chart" viewBox="0 0 ${width} ${height}" role="img" ` +
    `aria-label="What is reached for what cost">${axes}` +
    bandOf(points, (cost, reward) => [x.at(cost), y.at(percent(reward))]) +
    `<path class="degrees" d="${line(thinned, false)}"/><path class="curve" d="${
      line(points, false)
    }"/>` +
    `<g class="points">${dots.join("")}</g></svg>`;
}

/** What the script needs: each label once, its cell in a CSV if that differs, and for each point its sentence and its targets. */
function dataOf(instance: Instance, { points }: TradeoffResult, degreeShares: string[]): object {
  const labels: string[] = [], places = new Int32Array(instance.graph.vertexCount).fill(-1);
  const csvCells: Record<number, string> = {};
  const placeOf = (label: string): number => {
    const vertex = instance.graph.labels.find(label);
    if (places[vertex] >= 0) return places[vertex];
    places[vertex] = labels.push(printable(label)) - 1;
    const cell = formatCsv([[label]]).slice(0, -"\r\n".length);
    if (cell !== labels.at(-1)) csvCells[places[vertex]] = cell;
    return places[vertex];
  };
  return {
    points: points.map((point, i) => ({
      outcome: `${describeOutcome(instance, point)}. For that cost, the highest degrees reach ${
        degreeShares[i]
      }.`,
      targets: point.targetSet.map(placeOf),
    })),
    labels,
    csvCells,
    first: points.length >> 1,
  };
}

/** One self-contained page with the curve, that of the highest degrees, and the targets of any point. */
export function tradeoffPage(instance: Instance, result: TradeoffResult, name: string): string {
  const { points, totalReward } = result, title = `The trade-off in ${name}`;
  // The axis ends at a round number, which is at most twice the last cost.
  const byDegree = degreeCurve(instance, 2 * points.at(-1)!.cost + 1, result.seed);
  const degreeShares = points.map((point) =>
    formatShare(
      point.degreeReward ?? byDegree.findLast(({ cost }) => cost <= point.cost)!.reward,
      totalReward,
    )
  );
  const columns = [
    ...instance.costs ? ["cost" as const] : [],
    "size" as const,
    instance.rewards ? "reward" as const : "active" as const,
  ];
  const table = scrollingTable("figures", [
    [
      ...columns.map((name) => name === "size" ? "targets" : name),
      "share",
      ...points[0].expected ? ["5th percentile"] : [],
      "by degree",
    ],
    ...points.map((point, i) => [
      ...columns.map((name) => formatCount(point[name])),
      formatShare(point.reward, totalReward),
      ...point.expected ? [formatShare(point.expected.fifthPercentile, totalReward)] : [],
      degreeShares[i],
    ]),
  ]);
  const legend = Object.entries(LEGEND).map(([style, meaning]) =>
    `<span><svg width="26" height="12"><path class="${style}" d="M0 6H26"/></svg>${meaning}</span>`
  );
  if (points[0].expected) {
    legend.push(
      `<span><svg width="26" height="12"><path class="band" d="M0 0H26V12H0Z"/></svg>${BAND}</span>`,
    );
  }
  const sentences = describeTradeoff(instance, result).map((line) =>
    line[0].toUpperCase() + line.slice(1)
  );
  const body = `${pageHead(instance, title, sentences.join(". "))}
<div class="panes"><div><h2>What is reached</h2><div class="legend">${legend.join("")}</div>
${paneChart((...size) => chart(instance, result, byDegree, size))}
<div class="controls on-screen"><input id="slider" type="range" min="0" max="${
    points.length - 1
  }" aria-label="Point">
<button id="download" type="button">Download these targets as CSV</button></div>
<output id="outcome"></output><h2>Targets</h2>
<p class="muted">Pick a point on the curve or in the table. Its targets are in colour where the point
before lacks them.</p><ul id="set" class="scroll" tabindex="0"></ul></div>
<div class="pickable"><h2>Points</h2>${table}</div></div>`;
  const script = `const data = ${scriptLiteral(dataOf(instance, result, degreeShares))};${SCRIPT}`;
  return htmlPage({ title, body, style: STYLE, script });
}
