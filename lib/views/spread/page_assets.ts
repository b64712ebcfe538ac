// The style and the script of the cascade's page.

export const STYLE = `
:root { --target: #c2257f; --fresh: #e88a00; }
@media (prefers-color-scheme: dark) { :root { --target: #ff6eb9; --fresh: #ffc04d; } }
h1 + p { margin: 0; }
.panes { display: grid; grid-template-columns: minmax(0, 5fr) minmax(0, 2fr); gap: 1.5rem; }
.panes.alone { grid-template-columns: minmax(0, 2fr) minmax(0, 1fr); }
@media (max-width: 52rem) { .panes, .panes.alone { grid-template-columns: minmax(0, 1fr); } }
.panes h2 { margin: .75rem 0 .25rem; font-size: 1rem; }
.controls { display: flex; flex-wrap: wrap; gap: .5rem 1rem; align-items: center;
  margin: 1.25rem 0 .5rem; }
.controls input { flex: 1 1 12rem; accent-color: var(--accent); }
.controls output { flex: 0 1 24rem; font-variant-numeric: tabular-nums; }
button { min-width: 4.5rem; padding: .3rem .8rem; border: 1px solid var(--grid); border-radius: 6px;
  background: none; color: inherit; font: inherit; cursor: pointer; }
button:hover { border-color: var(--accent); }
.legend { display: flex; flex-wrap: wrap; gap: 0 1.1rem; margin: .5rem 0; font-size: .9rem; }
.legend svg { display: inline; margin-right: .3rem; vertical-align: -1px; }
#network { width: 100%; max-height: 78vh; border: 1px solid var(--grid); border-radius: 8px;
  cursor: grab; user-select: none; }
#network *, .legend circle { vector-effect: non-scaling-stroke; }
#network path { fill: none; stroke-width: var(--line); pointer-events: none; }
#edges { stroke: var(--muted); opacity: .35; }
#helping { stroke: var(--fresh); opacity: .8; }
#network #picked { stroke: var(--text); stroke-width: 1.6px; }
#dots { cursor: pointer; }
#labels { fill: var(--text); stroke: var(--background); stroke-width: 3px; paint-order: stroke;
  font-size: 13px; text-anchor: middle; pointer-events: none; }
circle { fill: var(--background); stroke: var(--muted); stroke-width: .8px; }
circle.target, circle.fresh, circle.earlier { stroke: var(--background); }
circle.target { fill: var(--target); }
circle.fresh { fill: var(--fresh); }
circle.earlier { fill: var(--accent); }
circle.never { fill: var(--muted); stroke: var(--background); }
#detail { min-height: 4.5em; margin: 0; overflow-wrap: anywhere; }
.curve { fill: none; stroke: var(--accent); stroke-width: 2; stroke-linejoin: round; }
.area { fill: var(--accent); opacity: .12; }
.all { stroke: var(--muted); stroke-dasharray: 4 4; }
#marker { stroke: var(--fresh); stroke-width: 2; }
.scroll { max-height: 18rem; overflow-y: auto; }
.alone .scroll { max-height: 25rem; }
.scroll table { width: 100%; font-size: .85rem; }
.scroll th, .scroll td { padding: .25rem .4rem; }
.scroll th { position: sticky; top: 0; background: var(--background); }
`;

/** It expects `data`: `{ vertices, ends, rounds, plot, isDirected }`, as `spreadPage` makes it. */
export const SCRIPT = `
const { vertices, ends, rounds, plot, isDirected } = data;
const $ = (id) => document.getElementById(id);
const count = (value) => value.toLocaleString("en-US");
const dots = [...$("dots").children], slider = $("slider"), network = $("network");
const last = rounds.length - 1, roundOf = vertices.map(({ round }) => round ?? Infinity);
const points = dots.map((dot) => ["cx", "cy", "r"].map((name) => Number(dot.getAttribute(name))));

/** The edges, from their tail or their earlier end, that pass a test. */
function edgesWhere(test) {
  const edges = [];
  for (let i = 0; i < ends.length; i += 2) {
    const [a, b] = [ends[i], ends[i + 1]], edge = isDirected || roundOf[a] <= roundOf[b] ? [a, b] : [b, a];
    if (test(...edge)) edges.push(edge);
  }
  return edges;
}
/** A line, which for an arc ends in an arrowhead at the rim of its head. */
function lineOf([a, b]) {
  const [x, y] = points[a], [toX, toY, radius] = points[b];
  if (!isDirected) return "M" + [x, y] + "L" + [toX, toY];
  const angle = Math.atan2(y - toY, x - toX), size = Math.min(9, 2 + radius);
  const back = ([x, y], length, turn) => [x + length * Math.cos(angle + turn), y + length * Math.sin(angle + turn)];
  const tip = back([toX, toY], radius, 0);
  return "M" + [x, y] + "L" + tip + "M" + back(tip, size, 0.35) + "L" + tip + "L" + back(tip, size, -0.35);
}
function draw(id, edges) {
  $(id).setAttribute("d", edges.map(lineOf).join(""));
}

function show() {
  const now = slider.valueAsNumber, { activated, active } = rounds[now];
  dots.forEach((dot, i) => {
    const round = roundOf[i];
    const later = round > last && now === last ? "never" : "";
    const state = round === 0 ? "target" : round < now ? "earlier" : round === now ? "fresh" : later;
    dot.setAttribute("class", state);
  });
  draw("helping", edgesWhere((a, b) => roundOf[b] === now && roundOf[a] < now));
  $("state").textContent = "Round " + count(now) + " of " + count(last) + ": " + count(activated) +
    (now === 0 ? " targeted, " : " new, ") + count(active) + " of " + count(dots.length) + " active";
  $("marker").setAttribute("transform", "translate(" + (plot.from + now * plot.perRound) + ")");
}

let timer;
function pause() {
  clearInterval(timer);
  timer = undefined;
  $("play").textContent = "Play";
}
$("play").onclick = () => {
  if (timer !== undefined) return pause();
  if (slider.valueAsNumber === last) slider.value = 0;
  show();
  $("play").textContent = "Pause";
  timer = setInterval(() => {
    slider.stepUp();
    show();
    if (slider.valueAsNumber === last) pause();
  }, Math.max(40, Math.min(700, 15000 / last)));
};
slider.oninput = () => (pause(), show());

$("dots").onpointerover = ({ target }) => {
  const vertex = dots.indexOf(target), { label, round, threshold, activeBefore, degree, weight, cost } = vertices[vertex];
  const edges = edgesWhere((a, b) => round === 0 ? a === vertex : b === vertex && roundOf[a] < roundOf[b]);
  const needs = (weight === undefined ? "It needs " + threshold + " of its " + degree + " neighbours"
    : "It needs a weight of " + threshold + " out of " + weight) + ", and has " + activeBefore;
  const name = document.createElement("strong");
  name.textContent = label;
  $("detail").className = "";
  $("detail").replaceChildren(name, round === 0 ? " is a target. " +
    (cost === undefined ? "" : "It costs " + cost + ". ") + "It influences " + edges.length + " of those drawn."
    : round === null ? " never activates. " + needs + "."
    : " activates in round " + round + ". " + needs + " by then.");
  draw("picked", edges);
};
$("dots").onpointerout = () => draw("picked", []);

const view = network.viewBox.baseVal, whole = { x: 0, y: 0, width: view.width, height: view.height };
const pointAt = (event) =>
  new DOMPoint(event.clientX, event.clientY).matrixTransform(network.getScreenCTM().inverse());
let grabbed;
network.onpointerdown = (event) => grabbed = pointAt(event);
network.onpointermove = (event) => {
  if (!grabbed || event.buttons !== 1) return;
  const { x, y } = pointAt(event);
  view.x += grabbed.x - x;
  view.y += grabbed.y - y;
};
network.onwheel = (event) => {
  const factor = event.deltaY < 0 ? 0.8 : 1.25, { x, y } = pointAt(event);
  if (view.width * factor > whole.width * 1.01) return void Object.assign(view, whole);
  event.preventDefault();
  if (view.width * factor < whole.width / 30) return;
  Object.assign(view, { x: x + (view.x - x) * factor, y: y + (view.y - y) * factor,
    width: view.width * factor, height: view.height * factor });
};

draw("edges", edgesWhere(() => true));
show();
`;
