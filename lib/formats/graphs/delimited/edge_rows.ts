import { directNumber, LabelBatch } from "../../../graph/label_batch.ts";
import type { LabelTable } from "../../../graph/label_table.ts";
import { Row } from "../../tables/row.ts";
import { filled } from "../../tables/sample_rows.ts";
import { Block } from "../../text/block.ts";
import type { EdgeSink } from "../edge_sink.ts";
import type { Hints } from "../format.ts";
import { findTypeColumn } from "./directions.ts";
import { takeIntegerPairs } from "./integer_pairs.ts";
import { endpointLabels, type Layout } from "./layout.ts";
import { RowJudge } from "./row_judge.ts";
import { RowLabels } from "./row_labels.ts";
import { RowRuns } from "./row_runs.ts";
import { settleSizeRows } from "./size_line.ts";
import { chooseWeigher, ignoreFurther, type Weigher } from "./weight_column.ts";

/** Turns the rows of a table into edges. Their labels are looked up in batches. */
export class EdgeRows {
  readonly labels: RowLabels;
  readonly row: Row;
  readonly #judge: RowJudge;
  readonly #batch = new LabelBatch();
  readonly #runs = new RowRuns(() => this.#countLabels());
  #bytes: Uint8Array = new Uint8Array(0);
  readonly #weigh: Weigher | undefined;
  readonly #typeColumn: number | undefined;
  /** For the pairs in the batch. Without weights and types they stay 1 and 0. */
  readonly #weights = new Float64Array(this.#batch.starts.length).fill(1);
  readonly #areUndirected = new Uint8Array(this.#batch.starts.length);
  /** The rows that may give the size are held back. These are the vertices that only they name. */
  readonly #unused = new Set<number>();

  /** @param isSettled Whether the user has said where the endpoints are. */
  constructor(
    readonly layout: Layout,
    readonly edges: EdgeSink,
    readonly hints: Hints,
    readonly isSettled: boolean,
  ) {
    const { notes, isWeighted, isDirected } = edges;
    this.labels = new RowLabels(endpointLabels(layout), notes);
    this.row = new Row(layout.dialect);
    const furtherNote = isWeighted ? undefined : ignoreFurther(layout, edges);
    this.#judge = new RowJudge(layout, notes, this.labels.areNumbers, isSettled, furtherNote);
    this.#weigh = isWeighted ? chooseWeigher(layout, hints, edges) : undefined;
    this.#typeColumn = isDirected ? findTypeColumn(layout) : undefined;
    for (const { cells } of layout.sizeRows) {
      for (const index of layout.columns) {
        if (cells[index]) this.#unused.add(this.labels.table.intern(cells[index]));
      }
    }
  }

  /** The labels, after the last block. */
  finish(sample: readonly string[]): LabelTable {
    const { sizeRows, body, header } = this.layout, { edges, labels: { table } } = this;
    edges.tail = this.#runs.tail(header !== undefined, edges.notes.lineOf);
    if (sizeRows.length === 0) return table;
    const standsOut = body.slice(sizeRows.length).every((row) =>
      filled(row).length !== filled(sizeRows[0]).length
    );
    const labels = settleSizeRows(sizeRows, {
      labels: table,
      unused: [...this.#unused],
      edges,
      standsOut,
    }, !this.isSettled);
    if (labels) return labels;
    for (const { line } of sizeRows) {
      this.#readBelow(line - 1, Object.assign(Block.of(sample[line - 1]), { line }));
    }
    return table;
  }

  read(block: Block): void {
    this.#readBelow(this.layout.sizeRows.at(-1)?.line ?? this.layout.skippedLines, block);
  }

  #readBelow(skippedLines: number, block: Block): void {
    const { row } = this, batch = this.#batch;
    const { dialect: { delimiter }, columns: [source, target] } = this.layout;
    const hasFastPath = source === 0 && target === 1 && !this.#weigh &&
      this.#typeColumn === undefined;
    this.#bytes = block.bytes;
    while (block.position < block.end) {
      if (hasFastPath && block.line > skippedLines && this.#runs.width === 2) {
        const before = batch.count;
        takeIntegerPairs(block, delimiter, batch);
        this.#runs.count((batch.count - before) / 2);
      }
      if (batch.isFull) this.#flush();
      else if (!row.readData(block)) break;
      else if (row.line > skippedLines) this.#readRow(row, source, target);
    }
    this.#flush();
  }

  #countLabels(): number {
    this.#flush();
    return this.labels.table.count;
  }

  #readRow(row: Row, source: number, target: number): void {
    const content = this.#judge.judge(row);
    if (content !== "nothing") this.#runs.add(content === "edge" ? row.count : 1, row.line);
    if (content === "edge") {
      const pair = this.#batch.count, type = this.#typeColumn;
      if (this.#weigh) this.#weights[pair] = this.#weigh(row);
      if (type !== undefined) {
        this.#areUndirected[pair] = +/^(undirected|mutual)$/i.test(row.text(type));
      }
      this.#push(row, source);
      this.#push(row, target);
    } else if (content === "vertex") {
      this.#flush();
      this.#unused.delete(this.labels.at(row, source));
    }
  }

  #push(row: Row, field: number): void {
    const start = row.starts[field], end = row.ends[field];
    this.#batch.push(start, end, directNumber(row.block.bytes, start, end), row.line);
  }

  #flush(): void {
    const bytes = this.#bytes;
    const batch = this.#batch, { count, starts, ends, lines, vertices } = batch;
    const { labels, edges } = this;
    labels.table.findBatch(bytes, batch);
    for (
      let i = labels.table.internNumbers(bytes, batch, 0);
      i < count;
      i = labels.table.internNumbers(bytes, batch, i + 1)
    ) {
      vertices[i] = labels.vertex(bytes, starts[i], ends[i], lines[i]);
    }
    for (const vertex of this.#unused) {
      if (vertices.subarray(0, count).includes(vertex)) this.#unused.delete(vertex);
    }
    if (this.hints.isUndirected) this.#areUndirected.fill(1);
    edges.addEdges(vertices, count, this.#weights, this.#areUndirected);
    batch.count = 0;
  }
}
