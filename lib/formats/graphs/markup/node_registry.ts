import { resized } from "../../../base/system/memory.ts";
import { quote } from "../../../base/text.ts";
import { LabelTable } from "../../../graph/label_table.ts";
import { Cells } from "../../tables/cells.ts";
import { LineError } from "../../text/line_error.ts";
import type { Notes } from "../../text/notes.ts";
import { DeclaredSize } from "../declared_size.ts";
import type { EdgeSink } from "../edge_sink.ts";
import type { Hints, Vertices } from "../format.ts";
import { preferNames } from "../vertex_names.ts";
import { type AttributedEdge, AttributedEdges, type Attributes } from "./attributed_edges.ts";

/** An edge between two ids. */
export interface MarkupEdge extends Omit<AttributedEdge, "tail" | "head"> {
  readonly source: string;
  readonly target: string;
}

/** Cytoscape's ids are numbers of one session. It keeps the user's names as an attribute. */
export function isFromCytoscape(attributes: Attributes): boolean {
  return ["SUID", "shared name", "shared_name"].some((name) => attributes.has(name));
}

/** The nodes and edges of a format that declares each node with an id, in any order. */
export class NodeRegistry {
  readonly #ids = new LabelTable();
  readonly #names: string[] = [];
  /** The line that declares a vertex; until then, minus the first line that uses it. */
  #lines = new Float64Array(64);
  #size?: { nodes: DeclaredSize; edges: DeclaredSize };
  #graphLine?: number;
  readonly #withoutId: { name?: string; line: number; attributes: Attributes }[] = [];
  readonly #cells = new Cells();
  readonly #attributed: AttributedEdges;
  readonly notes: Notes;

  /** @param defaultsToOne Whether the format gives an edge without a weight the weight 1. */
  constructor(readonly edges: EdgeSink, hints: Hints, defaultsToOne = false) {
    this.notes = edges.notes;
    this.#attributed = new AttributedEdges(edges, hints, defaultsToOne);
  }

  /** A file may hold several graphs, and to merge them or to pick one would be a guess. */
  startGraph(line: number): void {
    if (this.#graphLine !== undefined) {
      throw new LineError(line, "a second graph starts here; save each in its own file");
    }
    this.#graphLine = line;
  }

  /** Notes a count that the file gives in advance, if it does. */
  expect(what: "nodes" | "edges", count: string | undefined, line: number): void {
    if (count === undefined || !/^\d+$/.test(count)) return;
    const none = new DeclaredSize(line, 0);
    this.#size ??= { nodes: none, edges: none };
    this.#size[what] = what === "nodes"
      ? new DeclaredSize(line, Number(count))
      : new DeclaredSize(line, 0, Number(count));
  }

  addNode(id: string, line: number): number {
    const vertex = this.#vertex(id, line), earlier = this.#lines[vertex];
    if (earlier > 0) {
      throw new LineError(line, `node ${quote(id)} is already declared on line ${earlier}`);
    }
    this.#lines[vertex] = line;
    return vertex;
  }

  /** Such a node gets its name for an id in the end, or else one that is free. */
  addNodeWithoutId(name: string | undefined, line: number, attributes: Attributes): void {
    this.#withoutId.push(structuredClone({ name, line, attributes }));
  }

  isDeclared(id: string): boolean {
    return this.#lines[this.#ids.find(id)] > 0;
  }

  /** Gives a vertex its attributes, and a name if that is a better label than its id. */
  describe(vertex: number, attributes: Attributes, name?: string): void {
    for (const [column, text] of attributes) this.#cells.add(vertex, column, text.trim());
    // A slice would keep the whole piece of text that it was cut from alive.
    if (name) this.#names[vertex] = structuredClone(name);
  }

  addEdge({ source, target, line, isDirected, attributes }: MarkupEdge): void {
    const tail = this.#vertex(source, line), head = this.#vertex(target, line);
    this.#attributed.add({ tail, head, line, isDirected, attributes });
  }

  #vertex(id: string, line: number): number {
    const vertex = this.#ids.intern(id);
    if (vertex === this.#lines.length) this.#lines = resized(this.#lines, 2 * vertex);
    this.#lines[vertex] ||= -line;
    return vertex;
  }

  finish(): Vertices {
    this.#attributed.flush();
    let number = 0;
    for (const { name, line, attributes } of this.#withoutId) {
      let id = name;
      while (!id || this.isDeclared(id)) id = `unnamed${++number}`;
      this.describe(this.addNode(id, line), attributes, name);
    }
    const { count } = this.#ids, missing = this.#lines.findIndex((line) => line < 0);
    if (missing >= 0) {
      const id = quote(this.#ids.get(missing));
      throw new LineError(-this.#lines[missing], `this edge names ${id}, but no node has that id`);
    }
    const nodes = this.#size?.nodes;
    if (nodes && count < nodes.vertexCount) throw nodes.mismatch(nodes.vertexCount, count, "node");
    this.#size?.edges.checkEdges(this.edges.listed);
    const byId = { count, labels: this.#ids };
    const vertices = this.#names.length === 0
      ? byId
      : preferNames(byId, (vertex) => this.#names[vertex], this.notes);
    return { ...vertices, rows: { cells: this.#cells, lines: this.#lines } };
  }
}
