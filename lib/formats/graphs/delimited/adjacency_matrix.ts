import { InputError } from "../../../base/errors.ts";
import { plural, quote } from "../../../base/text.ts";
import { LabelTable } from "../../../graph/label_table.ts";
import { numberedLabels } from "../../../graph/numbered_labels.ts";
import { type Row, scanRows } from "../../tables/row.ts";
import { isTotalRow } from "../../tables/sample_rows.ts";
import type { EdgeSink } from "../edge_sink.ts";
import type { Format, Vertices } from "../format.ts";
import { cellWeight, Symmetry } from "../matrix_cell.ts";
import {
  findMatrixLayout,
  hasTotals,
  isMissingCell,
  type MatrixLayout,
  twoModeDoubt,
} from "./matrix_layout.ts";

const ZERO = 0x30;

class MatrixReader {
  readonly #labels = new LabelTable();
  /** The vertices whose rows have been read. */
  readonly #done = new Set<number>();
  /** The sample may end inside a long row, so the size is taken from the row itself. */
  #size = 0;
  readonly #symmetry = new Symmetry();

  constructor(readonly layout: MatrixLayout, readonly edges: EdgeSink) {
    edges.expectBothEnds();
  }

  readRow(row: Row): void {
    const { header, hasRowLabels, labelsByPosition, isTwoMode } = this.layout;
    const first = Number(hasRowLabels);
    if (this.layout.hasTrailingDelimiter && row.isEmpty(row.count - 1)) row.count--;
    if (row.line === header?.line) {
      if (labelsByPosition !== "beside") {
        this.#readNames(row, header.cells.length - this.layout.size);
      }
      return;
    }
    const size = this.#size ||= row.count - first;
    const isComplete = this.#done.size === size && !isTwoMode;
    if (isComplete && isTotalRow(row.texts())) {
      return this.edges.notes.count("skipped LINES of totals", row.line);
    }
    if (row.count - first !== size || isComplete) {
      const kind = isTwoMode ? "matrix" : "square matrix";
      throw row.error(`expected a ${kind} with ${plural(size, "column")} of values`);
    }
    const vertex = hasRowLabels && labelsByPosition !== "above"
      ? this.#labels.intern(row.text(0))
      : this.#done.size;
    if (vertex >= size !== isTwoMode || this.#done.has(vertex)) {
      const lack = isTwoMode ? "label" : "column";
      throw row.error(`the row ${quote(row.text(0))} has no ${lack} of its own`);
    }
    this.#done.add(vertex);
    let hasMissing = false;
    for (let other = 0; other < size; other++) {
      const isMissing = row.block.bytes[row.starts[first + other]] !== ZERO &&
        isMissingCell(row.text(first + other));
      hasMissing ||= isMissing && other !== vertex;
      const weight = isMissing ? 0 : cellWeight(row, first + other, this.edges);
      if (weight === 0) continue;
      this.edges.addEdge(vertex, other, weight, isTwoMode);
      if (!isTwoMode) this.#symmetry.add(vertex, other, weight);
    }
    if (hasMissing) this.edges.notes.count("read the missing values on LINES as no edge", row.line);
  }

  #readNames(row: Row, cornerCells: number): void {
    for (let field = Math.max(0, cornerCells); field < row.count; field++) {
      if (row.isEmpty(field) || this.#labels.intern(row.text(field)) !== this.#size++) {
        throw row.error(`column ${field + 1} needs a name of its own`);
      }
    }
  }

  finish(): Vertices {
    if (this.layout.isTwoMode) return { count: this.#labels.count, labels: this.#labels };
    const count = this.#size, rows = this.#done.size;
    if (rows < count) {
      throw new InputError(`the matrix has ${plural(count, "column")} but ${plural(rows, "row")}`);
    }
    if (!this.#symmetry.holds) this.edges.sawDirections();
    return { count, labels: this.#labels.count > 0 ? this.#labels : numberedLabels(count) };
  }
}

/** A square table of numbers, or one with other labels above it than beside it. Any value but 0 is an edge. */
export const ADJACENCY_MATRIX: Format<"matrix"> = {
  name: "matrix",
  title: "adjacency matrix",
  extensions: [],
  isTable: true,
  options: ["delimiter", "header"],
  async read(input, edges, hints): Promise<Vertices> {
    const layout = findMatrixLayout(input.sample, hints);
    if (hasTotals(layout)) {
      throw new InputError("the last column of this matrix holds totals; remove them");
    }
    if (layout.isTwoMode && !hints.isChosen) throw twoModeDoubt();
    if (layout.isTwoMode) {
      input.notes.add("read the rows and the columns as the two sides of a bipartite network");
    } else if (layout.labelsByPosition) {
      input.notes.add(
        `matched rows and columns by their order, and took the labels ${layout.labelsByPosition} the matrix`,
      );
    }
    const reader = new MatrixReader(layout, edges);
    await scanRows(input, layout, (row) => reader.readRow(row));
    return reader.finish();
  },
};
