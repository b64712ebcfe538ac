import { degree, type Graph, neighboursOf } from "../../graph/graph.ts";
import type { SpreadVertex } from "../../model/spread.ts";
import { escapeHtml } from "../html.ts";
import { layOut } from "./layout.ts";

/** Beyond this many edges, an even sample of them is drawn. */
export const MOST_DRAWN_EDGES = 40_000;
/** Up to this many vertices have their labels beside them, cut to a few letters. */
const LABELLED = { vertices: 120, letters: 14 };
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
  const letters = [...label];
  return letters.length > LABELLED.letters
    ? `${letters.slice(0, LABELLED.letters - 1).join("")}…`
    : label;
}

/** The network as SVG: a circle for each vertex, in order, and empty paths that the script fills. */
export function networkSvg(graph: Graph, vertices: readonly SpreadVertex[]): string {
  const layout = layOut(graph), { width, margin } = CANVAS;
  const scale = Math.min(
    (width - 2 * margin) / layout.width,
    (CANVAS.height - 2 * margin) / layout.height,
    160,
  );
  const height = Math.ceil(scale * layout.height + 2 * margin);
  const x = layout.x.map((value) => (width + scale * (2 * value - layout.width)) / 2);
  const y = layout.y.map((value) => margin + scale * value);
  const usualRadius = Math.min(11, 1.2 + 75 / Math.sqrt(vertices.length));
  const meanDegree = graph.neighbours.length / vertices.length || 1;
  const radii = vertices.map((_, vertex) =>
    usualRadius * Math.min(2.6, 0.6 + 0.4 * Math.sqrt(degree(graph, vertex) / meanDegree))
  );

  const circles = vertices.map((_, i) =>
    `<circle cx="${x[i].toFixed(1)}" cy="${y[i].toFixed(1)}" r="${radii[i].toFixed(1)}"/>`
  );
  const labels = (vertices.length <= LABELLED.vertices ? vertices : []).map(({ label }, i) =>
    `<text x="${x[i].toFixed(1)}" y="${(y[i] - radii[i] - 4).toFixed(1)}">` +
    `${escapeHtml(shortLabel(label))}</text>`
  );
  const lineWidth = Math.max(0.25, Math.min(1.4, 30 / Math.sqrt(graph.edgeCount))).toFixed(2);
  return `<svg id="network" viewBox="0 0 ${width} ${height}" style="--line:${lineWidth}px" ` +
    `role="img" aria-label="The network, coloured by the state of each vertex">` +
    `<path id="edges"/><path id="helping"/><path id="picked"/>` +
    `<g id="dots">${circles.join("")}</g><g id="labels">${labels.join("")}</g></svg>`;
}
