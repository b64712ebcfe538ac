import { NAMES_SCRIPT } from "./names_script.ts";
import { ZOOM_SCRIPT } from "./zoom_script.ts";

/** The script of a page with a drawn network. It expects the `data` that `spreadPage` makes. */
export const SCRIPT = `${NAMES_SCRIPT}${ZOOM_SCRIPT}
const { vertices, ends, rounds, colourings, names, targets, plot, isDirected, failing } = data;
const $ = (id) => document.getElementById(id);
const count = (value) => value.toLocaleString("en-US", { maximumFractionDigits: 20 });
const dots = [...$("dots").children], slider = $("slider"), network = $("network");
const last = rounds.length - 1, roundOf = vertices.map(({ round }) => round ?? Infinity);
const points = dots.map((dot) => ["cx", "cy", "r"].map((name) => Number(dot.getAttribute(name))));
const firstRadii = points.map(([, , radius]) => radius);
let picked = -1, dotScale, pixel = 1;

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
  const angle = Math.atan2(y - toY, x - toX), size = Math.min(9 * pixel, 2 * pixel + radius);
  const back = ([x, y], length, turn) => [x + length * Math.cos(angle + turn), y + length * Math.sin(angle + turn)];
  const tip = back([toX, toY], radius, 0);
  return "M" + [x, y] + "L" + tip + "M" + back(tip, size, 0.35) + "L" + tip + "L" + back(tip, size, -0.35);
}
function draw(id, edges) {
  $(id).setAttribute("d", edges.map(lineOf).join(""));
}

function showRound() {
  const now = slider.valueAsNumber, { activated, active } = rounds[now];
  const { name, tints, tintOf } = colourings[$("colouring").selectedIndex];
  document.querySelectorAll(".colouring").forEach((legend, i) => legend.hidden = colourings[i].name !== name);
  dots.forEach((dot, i) => {
    // A chance is that of all rounds together.
    const round = name === "chance" && roundOf[i] > 0 ? -1 : roundOf[i];
    const later = round > last && now === last ? "never" : "";
    const state = round === 0 ? "target" : round < now ? "earlier" : round === now ? "fresh" : later;
    dot.setAttribute("class", (tints ? "tinted " : "") + state);
    if (tints) dot.style.setProperty("--tint", tints[tintOf[i]]);
  });
  draw("helping", edgesWhere((a, b) => name !== "chance" && roundOf[b] === now && roundOf[a] < now));
  $("state").textContent = (colourings[0].name === "chance" ? "Without errors, round " : "Round ") + count(now) + " of " + count(last) + ": " + count(activated) +
    (now === 0 ? " targeted, " : " new, ") + count(active) + " of " + count(dots.length) + " active";
  document.querySelector(".marker").setAttribute("transform", "translate(" + (plot.from + now * plot.perRound) + ")");
}

/** The rounds do not change the chances, so going through them turns to another colouring. */
function turnToRounds() {
  if (colourings[$("colouring").selectedIndex].name === "chance") $("colouring").selectedIndex++;
  showRound();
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
  turnToRounds();
  $("play").textContent = "Pause";
  timer = setInterval(() => {
    slider.stepUp();
    showRound();
    if (slider.valueAsNumber === last) pause();
  }, Math.max(40, Math.min(700, 15000 / last)));
};
slider.oninput = () => (pause(), turnToRounds());
$("colouring").onchange = () => (pause(), showRound());

function describe({ round, threshold, activeBefore, degree, weight, cost, reward, loss, chance, group }) {
  const worth = (group ? " Its group is " + group + "." : "") +
    (reward === undefined ? "" : " It is worth " + count(reward) + ".") +
    (chance === undefined ? "" : " With errors, its chance to be active is " + (100 * chance).toFixed(1) + "%.");
  if (round === 0) {
    return " is a target." + (cost === undefined ? "" : " It costs " + count(cost) + ".") + worth +
      (loss === undefined ? "" : " Without it, " + count(loss) + " would be lost.");
  }
  const needs = weight === undefined ? threshold + " of its " + degree + " neighbours"
    : "a weight of " + threshold + " out of " + weight;
  return " " + (round === null ? failing : "activates in round " + round) + ". It needs " + needs +
    ", and has " + activeBefore + (round === null ? "." : " by then.") + worth;
}
const targetRows = [...$("targets").tBodies[0].rows];
function pick(vertex) {
  picked = vertex;
  const name = document.createElement("strong"), [x, y, radius] = points[vertex];
  name.textContent = vertices[vertex].label;
  $("detail").classList.remove("muted");
  $("detail").replaceChildren(name, describe(vertices[vertex]));
  draw("picked", edgesWhere((a, b) => roundOf[vertex] === 0 ? a === vertex : b === vertex && roundOf[a] < roundOf[b]));
  Object.entries({ cx: x, cy: y, r: radius + 2 * pixel }).forEach((pair) => $("ring").setAttribute(...pair));
  targetRows.forEach((row, i) => row.classList.toggle("picked", targets[i] === vertex));
}
/** A finger need not hit a dot: the nearest within some pixels is meant. */
function pickNear({ x, y }) {
  const gaps = points.map(([dotX, dotY, radius]) => Math.hypot(dotX - x, dotY - y) - radius);
  const least = Math.min(...gaps), nearest = gaps.indexOf(least);
  if (least < 16 * pixel && nearest !== picked) pick(nearest);
}

const pen = document.createElement("canvas").getContext("2d"), FONT = "12px system-ui, sans-serif";
$("names").style.font = FONT;
const measured = names.map(([vertex, text]) => {
  const isTarget = roundOf[vertex] === 0;
  pen.font = (isTarget ? "bold " : "") + FONT;
  return { vertex, text, isTarget, width: pen.measureText(text).width, height: 16 };
});
/** Names are laid out in pixels, so they keep their size at any zoom. */
function showNames() {
  const { left, top, width, height } = network.getBoundingClientRect();
  const toPixels = new DOMMatrix().translate(-left, -top).multiply(DOMMatrix.fromMatrix(network.getScreenCTM()));
  const wanted = ($("naming").checked ? measured : []).map((name) => {
    const [dotX, dotY, radius] = points[name.vertex], { x, y } = toPixels.transformPoint({ x: dotX, y: dotY });
    return { ...name, x, y, radius: radius / pixel };
  });
  $("names").setAttribute("transform", toPixels.inverse());
  $("names").replaceChildren(...placeNames(wanted, width, height).map((name) => {
    const text = document.createElementNS(network.namespaceURI, "text");
    text.textContent = name.text;
    text.setAttribute("x", name.left + name.width / 2);
    text.setAttribute("y", name.top + 12);
    if (name.isTarget) text.setAttribute("class", "target"), text.style.fontWeight = "bold";
    return text;
  }));
}
/** Dots grow more slowly than the drawing, so that zooming parts them, and shrink less on a phone. */
function redraw(magnification) {
  pixel = 1 / network.getScreenCTM().a;
  const scale = (pixel * magnification) ** 0.4 / magnification ** 0.7;
  if (!(Math.abs(scale / dotScale - 1) < 0.001)) {
    dotScale = scale;
    dots.forEach((dot, i) => dot.setAttribute("r", points[i][2] = firstRadii[i] * scale));
    if (isDirected || !$("edges").hasAttribute("d")) draw("edges", edgesWhere(() => true));
    showRound();
    if (picked >= 0) pick(picked);
  }
  showNames();
}

const { zoom, show } = makeZoomable(network, { onMove: redraw, onPoint: pickNear });
$("closer").onclick = () => zoom(1.6);
$("farther").onclick = () => zoom(1 / 1.6);
$("whole").onclick = () => zoom(0);
$("naming").onchange = showNames;
targetRows.forEach((row, i) => row.onclick = () => {
  pick(targets[i]);
  show(...points[targets[i]]);
  network.scrollIntoView({ block: "nearest" });
});
redraw(1);
`;
