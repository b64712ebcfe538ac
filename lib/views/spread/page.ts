import { formatCount, plural, printable } from "../../base/text.ts";
import type { Instance } from "../../model/instance.ts";
import type { Spread } from "../../model/outcomes/spread.ts";
import { axesSvg, linearScale, linePath, type Scale } from "../chart.ts";
import { describeLeftOut, groupCells } from "../group_words.ts";
import { escapeHtml } from "../html.ts";
import { htmlPage, type Page, scriptLiteral } from "../page.ts";
import { pageHead, paneChart, scrollingTable } from "../panes.ts";
import { colouringsOf } from "./colourings.ts";
import { canLayOut, LARGEST } from "./layout.ts";
import { drawnEdges, MOST_DRAWN_EDGES, namesInOrder, networkSvg } from "./network_svg.ts";
import { SCRIPT } from "./page_script.ts";
import { STYLE } from "./page_style.ts";
import { lacksLoss, type Target, targetsOf, targetTable } from "./target_table.ts";
import { describeFailing, describeSpread, roundsTable } from "./text.ts";

/** A longer curve is thinned to about this many points. */
const CURVE_POINTS = 1000;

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

function tableOfGroups(instance: Instance, spread: Spread): string {
  if (!spread.groups) return "";
  const cautions = describeLeftOut(spread).map((line) => `<p>${escapeHtml(line)}.</p>`);
  return `<h2>Groups</h2>${scrollingTable("groups", groupCells(instance, spread.groups))}${
    cautions.join("")
  }`;
}

type Content = Pick<Page, "body" | "script">;

function withNetwork(instance: Instance, spread: Spread, targets: readonly Target[]): Content {
  const { graph } = instance, { rounds } = spread, last = rounds.length - 1;
  const vertices = [...spread.vertices()].map((row) => ({ ...row, label: printable(row.label) }));
  for (const { vertex, loss } of targets) vertices[vertex].loss = loss;
  const { svg, x } = curve(spread, 350, 240);
  const colourings = colouringsOf(instance, spread);
  const legends = colourings.map(({ legend }) =>
    `<div class="legend colouring" hidden>${legend}</div>`
  );
  const choices = colourings.map(({ title }) => `<option>${escapeHtml(title)}</option>`);
  const sample = graph.edgeCount > MOST_DRAWN_EDGES
    ? `<p class="muted">${formatCount(MOST_DRAWN_EDGES)} of the edges are drawn.</p>`
    : "";
  const body =
    `<div class="controls"><button id="play" class="on-screen" type="button">Play</button>
<input id="slider" class="on-screen" type="range" min="0" max="${last}" value="${last}" aria-label="Round">
<output id="state"></output></div>
<div class="panes"><div>${legends.join("")}
${networkSvg(graph)}${sample}
<div class="tools on-screen"><button id="closer" type="button" aria-label="Zoom in">+</button>
<button id="farther" type="button" aria-label="Zoom out">−</button>
<button id="whole" type="button">Show all</button>
<label${colourings.length > 1 ? "" : " hidden"}>Colour by <select id="colouring">${
      choices.join("")
    }</select></label>
<label><input id="naming" type="checkbox" checked> Names</label></div>
<p id="detail" class="muted on-screen">Point at a vertex, or tap it, to see what activates it. Zoom in for more
names, and drag to move.</p></div>
<div>${tableOfGroups(instance, spread)}<div class="pickable">${targetTable(instance, targets)}</div>
<h2>Activation curve</h2>${svg}${tableOfRounds(spread)}</div></div>`;
  const targetVertices = targets.map(({ vertex }) => vertex);
  const data = scriptLiteral({
    vertices,
    ends: drawnEdges(graph),
    rounds,
    colourings: colourings.map(({ name, tints, tintOf }) => ({ name, tints, tintOf })),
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
<p class="muted">The network is too large to draw.</p></div>
<div>${tableOfGroups(instance, spread)}${targetTable(instance, targets)}${
    tableOfRounds(spread)
  }</div></div>`;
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
  const { vertexCount } = instance.graph, isTooLarge = !canLayOut(instance.graph);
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
      `the limit is ${formatCount(LARGEST.component)} in a component, and ${
        formatCount(LARGEST.graph)
      } in all`,
    lacksLoss(targets) &&
    "left out the targets' losses, which take long here; add --loss to wait for them",
  ].filter((line) => line !== false);
  return { html: htmlPage({ title, body: `${head}\n${body}`, style: STYLE, script }), lacks };
}
