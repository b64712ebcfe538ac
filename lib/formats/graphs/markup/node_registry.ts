import { resized } from "../../../base/system/memory.ts";
import { quote } from "../../../base/text.ts";
import { LabelTable } from "../../../graph/label_table.ts";
import { parseAmount } from "../../text/amounts.ts";
import { LineError } from "../../text/line_error.ts";
import type { Notes } from "../../text/notes.ts";
import { DeclaredSize } from "../declared_size.ts";
import type { EdgeSink } from "../edge_sink.ts";
import type { Vertices } from "../format.ts";
import { preferNames } from "../vertex_names.ts";

/** An edge between two ids, with the text of its weight if it has one. */
export interface MarkupEdge {
  readonly source: string;
  readonly target: string;
  readonly line: number;
  /** Undefined if the file does not say. */
  readonly isDirected: boolean | undefined;
  weight?: string;
}

/** The error for a `--weight-column` that the edges lack. */
export function noSuchAttribute(name: string, line: number): LineError {
  return new LineError(line, `this edge has no attribute ${quote(name)}`);
}

/** The nodes and edges of a format that declares each node with an id, in any order. */
export class NodeRegistry {
  readonly #ids = new LabelTable();
  readonly #names: string[] = [];
  /** The line that declares a vertex; until then, minus the first line that uses it. */
  #lines = new Float64Array(64);
  #size?: { nodes: DeclaredSize; edges: DeclaredSize };
  #graphLine?: number;
  readonly #withoutId: { name?: string; line: number }[] = [];

  constructor(readonly edges: EdgeSink, readonly notes: Notes) {}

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
  addNodeWithoutId(name: string | undefined, line: number): void {
    this.#withoutId.push({ name: structuredClone(name), line });
  }

  isDeclared(id: string): boolean {
    return this.#lines[this.#ids.find(id)] > 0;
  }

  setName(vertex: number, name: string | undefined): void {
    // A slice would keep the whole piece of text that it was cut from alive.
    if (name) this.#names[vertex] = structuredClone(name);
  }

  addEdge({ source, target, line, weight, isDirected }: MarkupEdge): void {
    const { edges } = this, isRead = weight !== undefined && edges.isWeighted;
    const value = isRead ? parseAmount(weight.trim(), line, "the weight") : 1;
    edges.checkWeight(weight !== undefined, line);
    if (isDirected) edges.sawDirections();
    edges.addEdge(
      this.#vertex(source, line),
      this.#vertex(target, line),
      value,
      isDirected === false,
    );
  }

  #vertex(id: string, line: number): number {
    const vertex = this.#ids.intern(id);
    if (vertex === this.#lines.length) this.#lines = resized(this.#lines, 2 * vertex);
    this.#lines[vertex] ||= -line;
    return vertex;
  }

  finish(): Vertices {
    let number = 0;
    for (const { name, line } of this.#withoutId) {
      let id = name;
      while (!id || this.isDeclared(id)) id = `unnamed${++number}`;
      this.setName(this.addNode(id, line), name);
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
    if (this.#names.length === 0) return byId;
    return preferNames(byId, (vertex) => this.#names[vertex], this.notes);
  }
}
