import { formatCount, plural } from "../../base/text.ts";
import { VERSION } from "../../base/version.ts";
import type { Instance } from "../../model/instance.ts";
import type { Spread } from "../../model/spread.ts";
import { axesSvg, linearScale, linePath, type Scale } from "../chart.ts";
import { escapeHtml } from "../html.ts";
import { htmlPage, scriptLiteral } from "../page.ts";
import { drawnEdges, MOST_DRAWN_EDGES, networkSvg } from "./network_svg.ts";
import { SCRIPT, STYLE } from "./page_assets.ts";
import { describeSpread, roundsTable } from "./text.ts";

/** A larger network is not drawn: the layout is quadratic, and the picture would be a blot. */
export const MOST_DRAWN_VERTICES = 2500;
/** A longer curve is thinned to about this many points. */
const CURVE_POINTS = 1000;

const LEGEND = {
  target: "target",
  fresh: "activates in this round",
  earlier: "active earlier",
  waiting: "not yet active",
  never: "never active",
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
    `<path id="marker" d="M0 ${y.from}V${y.to}" transform="translate(-9)"/></svg>`;
  return { svg: `<h2>Activation curve</h2>${svg}`, x };
}

function tableOfRounds(spread: Spread): string {
  const rows = roundsTable(spread).map((cells, i) =>
    `<tr>${cells.map((cell) => i === 0 ? `<th>${cell}</th>` : `<td>${cell}</td>`).join("")}</tr>`
  );
  return `<h2>Rounds</h2><div class="scroll" tabindex="0"><table>${rows.join("")}</table></div>`;
}

function withNetwork({ graph }: Instance, spread: Spread): { body: string; script: string } {
  const vertices = [...spread.vertices()], { rounds } = spread, last = rounds.length - 1;
  const { svg, x } = curve(spread, 340, 240);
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
${networkSvg(graph, vertices)}</div>
<div>${svg}<h2>Vertex</h2>
<p id="detail" class="muted">Point at a vertex to see what activates it. Scroll to zoom, and drag to
move.</p>${tableOfRounds(spread)}</div></div>`;
  const plot = { from: x.from, perRound: (x.to - x.from) / x.ticks.at(-1)! };
  const data = scriptLiteral({
    vertices,
    ends: drawnEdges(graph),
    rounds,
    plot,
    isDirected: !!graph.isDirected,
  });
  return { body, script: `const data = ${data};${SCRIPT}` };
}

function withoutNetwork(spread: Spread): { body: string; script?: string } {
  const body = `<div class="panes alone"><div>${curve(spread, 720, 400).svg}</div>
<div>${tableOfRounds(spread)}</div></div>
<p class="muted">The network is drawn for up to ${formatCount(MOST_DRAWN_VERTICES)} vertices.</p>`;
  return { body };
}

/** One self-contained page on a cascade: its curve, and a small network with a slider. */
export function spreadPage(instance: Instance, spread: Spread, name: string): string {
  const { graph: { vertexCount, edgeCount, isDirected }, thresholdRule, customThresholds } =
    instance;
  const isDrawn = vertexCount > 0 && vertexCount <= MOST_DRAWN_VERTICES;
  const { body, script } = isDrawn ? withNetwork(instance, spread) : withoutNetwork(spread);
  const title = `The cascade in ${name}`;
  const custom = customThresholds > 0
    ? `, but for ${formatCount(customThresholds)} from a file`
    : "";
  const facts = `${
    plural(edgeCount, isDirected ? "arc" : "edge")
  } · thresholds: ${thresholdRule}${custom} · tss ${VERSION}`;
  const head = `<h1>${escapeHtml(title)}</h1>
<p>${describeSpread(instance, spread)}. <span class="muted">${escapeHtml(facts)}</span></p>`;
  return htmlPage({ title, body: `${head}\n${body}`, style: STYLE, script });
}
