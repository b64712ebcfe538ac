import type { Tail } from "../edge_sink.ts";

/** The edges, a tail, and a single row above each. A table with more runs just has optional cells. */
const MOST_RUNS = 4;
const FEWEST_ROWS = { edges: 5, tail: 3, forEachVertex: 10 };
/** A line with the size of the graph adds up to so many labels. */
const STRAY_LABELS = 2;

/** Consecutive rows that have the same number of fields. */
interface Run {
  readonly width: number;
  readonly line: number;
  /** The number of labels above it. */
  readonly labelsAbove: number;
  rows: number;
}

/** Finds a section of other rows, such as a value for each vertex, below the edges of a table. */
export class RowRuns {
  /** That of the latest row. */
  width = 0;
  readonly #runs: Run[] = [];

  /** @param countLabels Gives the number of labels in the rows so far. */
  constructor(private readonly countLabels: () => number) {}

  /** Takes in the next row, before its labels are added. */
  add(width: number, line: number): void {
    if (width !== this.width && this.#runs.length <= MOST_RUNS) {
      this.#runs.push({ width, line, labelsAbove: this.countLabels(), rows: 0 });
    }
    this.width = width;
    this.count(1);
  }

  /** Counts rows of the latest width. */
  count(rows: number): void {
    this.#runs[this.#runs.length - 1].rows += rows;
  }

  /** @param hasHeader Whether the lines above the edges are still needed. */
  tail(hasHeader: boolean, lineOf: (line: number) => number): Tail | undefined {
    const runs = this.#runs, [edges, tail, more] = runs.filter(({ rows }) => rows > 1);
    if (!tail || more || runs.length > MOST_RUNS || tail.width === edges.width) return undefined;
    if (edges.rows < FEWEST_ROWS.edges || tail.rows < FEWEST_ROWS.tail) return undefined;
    const labels = this.countLabels(), added = labels - tail.labelsAbove;
    const spare = tail.labelsAbove - tail.rows;
    const hasRowForEachVertex = tail.rows >= FEWEST_ROWS.forEachVertex && spare >= 0 &&
      spare <= STRAY_LABELS;
    const areMoreEdges = tail.width > edges.width && !hasRowForEachVertex;
    // Single labels may list no new vertex, all vertices, or just those without an edge.
    const areVertices = tail.width === 1 &&
      (added === 0 || tail.rows === labels || (added === tail.rows && !hasRowForEachVertex));
    if (areMoreEdges || areVertices) return undefined;
    const first = hasHeader || edges === runs[0] ? 1 : edges.line;
    const last = runs[runs.indexOf(edges) + 1].line - 1;
    return { line: tail.line, rows: tail.rows, linesAbove: [lineOf(first), lineOf(last)] };
  }
}
