import { printable } from "../../base/text.ts";
import { degree, type Graph, neighboursOf } from "../../graph/graph.ts";
import { layOut } from "./layout.ts";

/** Beyond this many edges, an even sample of them is drawn. */
export const MOST_DRAWN_EDGES = 40_000;
/** A name in the drawing is cut to this many letters. */
const NAME_LETTERS = 20;
const CANVAS = { width: 960, height: 760, margin: 28 };

/** The drawn edges as a flat list of their ends, the tail of an arc first. */
export function drawnEdges(graph: Graph): number[] {
  const ends: number[] = [], share = Math.min(1, MOST_DRAWN_EDGES / graph.edgeCount);
  for (let vertex = 0, seen = 0; vertex < graph.vertexCount; vertex++) {
    for (const other of neighboursOf(graph, vertex)) {
      if ((graph.isDirected || other < vertex) && ends.length / 2 < share * ++seen) {
        ends.push(vertex, other);
      }
    }
  }
  return ends;
}

function shortLabel(label: string): string {
  const letters = [...printable(label)];
  return letters.length > NAME_LETTERS
    ? `${letters.slice(0, NAME_LETTERS - 1).join("")}…`
    : letters.join("");
}

/** Each vertex with its name, in the order in which they get room: the `targets`, then by degree. */
export function namesInOrder(graph: Graph, targets: readonly number[]): [number, string][] {
  const all = Array.from({ length: graph.vertexCount }, (_, vertex) => vertex)
    .sort((u, v) => degree(graph, v) - degree(graph, u));
  return [...new Set([...targets, ...all])].map((v) => [v, shortLabel(graph.labels.get(v))]);
}

/** The network as SVG: a circle for each vertex, in order, and empty parts that the script fills. */
export function networkSvg(graph: Graph): string {
  const layout = layOut(graph), { width, margin } = CANVAS, { vertexCount } = graph;
  const scale = Math.min(
    (width - 2 * margin) / layout.width,
    (CANVAS.height - 2 * margin) / layout.height,
    160,
  );
  const height = Math.ceil(scale * layout.height + 2 * margin);
  const x = layout.x.map((value) => (width + scale * (2 * value - layout.width)) / 2);
  const y = layout.y.map((value) => margin + scale * value);
  const usualRadius = Math.min(11, 1.2 + 75 / Math.sqrt(vertexCount));
  const meanDegree = graph.neighbours.length / vertexCount || 1;
  const radii = x.map((_, vertex) =>
    usualRadius * Math.min(2.6, 0.6 + 0.4 * Math.sqrt(degree(graph, vertex) / meanDegree))
  );

  const circles = Array.from(
    x,
    (_, i) =>
      `<circle cx="${x[i].toFixed(1)}" cy="${y[i].toFixed(1)}" r="${radii[i].toFixed(1)}"/>`,
  );
  const lineWidth = Math.max(0.25, Math.min(1.4, 30 / Math.sqrt(graph.edgeCount))).toFixed(2);
  return `<svg id="network" viewBox="0 0 ${width} ${height}" style="--line:${lineWidth}px" ` +
    `role="img" aria-label="The network, coloured by the state of each vertex">` +
    `<path id="edges"/><path id="helping"/><path id="picked"/>` +
    `<g id="dots">${circles.join("")}</g><circle id="ring"/><g id="names"></g></svg>`;
}
