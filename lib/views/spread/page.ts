import { formatCount, plural, printable } from "../../base/text.ts";
import type { Instance } from "../../model/instance.ts";
import type { Spread } from "../../model/outcomes/spread.ts";
import { axesSvg, linearScale, linePath, type Scale } from "../chart.ts";
import { htmlPage, type Page, scriptLiteral } from "../page.ts";
import { pageHead, paneChart, scrollingTable } from "../panes.ts";
import { drawnEdges, MOST_DRAWN_EDGES, namesInOrder, networkSvg } from "./network_svg.ts";
import { SCRIPT } from "./page_script.ts";
import { STYLE } from "./page_style.ts";
import { lacksLoss, type Target, targetsOf, targetTable } from "./target_table.ts";
import { describeFailing, describeSpread, roundsTable } from "./text.ts";

/** A larger network is not drawn: the layout is quadratic, and the picture would be a blot. */
export const MOST_DRAWN_VERTICES = 2500;
/** A longer curve is thinned to about this many points. */
const CURVE_POINTS = 1000;

const LEGEND = {
  target: "target",
  fresh: "activates in this round",
  earlier: "active earlier",
  waiting: "not yet active",
  never: "not reached",
};

function curve(spread: Spread, width: number, height: number): { svg: string; x: Scale } {
  const { rounds, active, inactive } = spread, last = rounds.length - 1, all = active + inactive;
  const x = linearScale([0, last], [64, width - 18], { whole: true, count: width / 80 });
  const y = linearScale([0, all], [height - 42, 12], { whole: true });
  const stride = Math.ceil(rounds.length / CURVE_POINTS);
  const points = rounds.filter(({ round }) => round % stride === 0 || round === last)
    .map(({ round, active }) => [round, active] as const);
  const line = linePath(points, x, y);
  const svg =
    `<svg viewBox="0 0 ${width} ${height}" role="img" aria-label="The activation curve">` +
    axesSvg({ scale: x, title: "round" }, { scale: y, title: "active vertices" }) +
    `<path class="area" d="${line}V${y.from}H${x.from}Z"/><path class="curve" d="${line}"/>` +
    `<path class="all" d="M${x.from} ${y.at(all)}H${x.to}"/>` +
    `<circle class="earlier" cx="${x.at(last)}" cy="${y.at(active)}" r="4"/>` +
    `<path class="marker" d="M0 ${y.from}V${y.to}" transform="translate(-9)"/></svg>`;
  return { svg, x };
}

function tableOfRounds(spread: Spread): string {
  return `<h2>Rounds</h2>${scrollingTable("rounds", roundsTable(spread))}`;
}

type Content = Pick<Page, "body" | "script">;

function withNetwork(instance: Instance, spread: Spread, targets: readonly Target[]): Content {
  const { graph } = instance, { rounds } = spread, last = rounds.length - 1;
  const vertices = [...spread.vertices()].map((row) => ({ ...row, label: printable(row.label) }));
  for (const { vertex, loss } of targets) vertices[vertex].loss = loss;
  const { svg, x } = curve(spread, 350, 240);
  const legend = Object.entries(LEGEND).filter(([state]) =>
    state !== "never" || spread.inactive > 0
  )
    .map(([state, meaning]) =>
      `<span><svg width="12" height="12"><circle class="${state}" cx="6" cy="6" r="5.5"/></svg>` +
      `${meaning}</span>`
    );
  const sample = graph.edgeCount > MOST_DRAWN_EDGES
    ? `<span class="muted">${formatCount(MOST_DRAWN_EDGES)} of the edges are drawn</span>`
    : "";
  const body = `<div class="controls"><button id="play" type="button">Play</button>
<input id="slider" type="range" min="0" max="${last}" value="0" aria-label="Round">
<output id="state"></output></div>
<div class="panes"><div><div class="legend">${legend.join("")}${sample}</div>
${networkSvg(graph)}
<div class="tools"><button id="closer" type="button" aria-label="Zoom in">+</button>
<button id="farther" type="button" aria-label="Zoom out">−</button>
<button id="whole" type="button">Show all</button>
<label><input id="naming" type="checkbox" checked> Names</label></div>
<p id="detail" class="muted">Point at a vertex, or tap it, to see what activates it. Zoom in for more
names, and drag to move.</p></div>
<div><div class="pickable">${targetTable(instance, targets)}</div>
<h2>Activation curve</h2>${svg}${tableOfRounds(spread)}</div></div>`;
  const targetVertices = targets.map(({ vertex }) => vertex);
  const data = scriptLiteral({
    vertices,
    ends: drawnEdges(graph),
    rounds,
    names: namesInOrder(graph, targetVertices),
    targets: targetVertices,
    plot: { from: x.from, perRound: (x.to - x.from) / x.ticks.at(-1)! },
    isDirected: !!graph.isDirected,
    failing: describeFailing(instance.deadline),
  });
  return { body, script: `const data = ${data};${SCRIPT}` };
}

function withoutNetwork(instance: Instance, spread: Spread, targets: readonly Target[]): Content {
  const body = `<div class="panes"><div><h2>Activation curve</h2>
${paneChart((width, height) => curve(spread, width, height).svg)}
<p class="muted">The network is drawn for up to ${
    formatCount(MOST_DRAWN_VERTICES)
  } vertices.</p></div>
<div>${targetTable(instance, targets)}${tableOfRounds(spread)}</div></div>`;
  return { body };
}

/**
 * One self-contained page on a cascade: its curve, its targets, and a small network with a slider.
 * `lacks` has a line for each thing that the graph is too large for.
 */
export function spreadPage(
  instance: Instance,
  spread: Spread,
  name: string,
): { html: string; lacks: string[] } {
  const { vertexCount } = instance.graph, isTooLarge = vertexCount > MOST_DRAWN_VERTICES;
  const targets = targetsOf(instance, spread), title = `The cascade in ${name}`;
  const { body, script } = (isTooLarge || vertexCount === 0 ? withoutNetwork : withNetwork)(
    instance,
    spread,
    targets,
  );
  const head = pageHead(instance, title, describeSpread(instance, spread));
  const lacks = [
    isTooLarge &&
    `the network is too large to draw, with ${plural(vertexCount, "vertex", "vertices")}; ` +
      `the limit is ${formatCount(MOST_DRAWN_VERTICES)}`,
    lacksLoss(targets) &&
    "left out the targets' losses, which take long here; add --loss to wait for them",
  ].filter((line) => line !== false);
  return { html: htmlPage({ title, body: `${head}\n${body}`, style: STYLE, script }), lacks };
}
