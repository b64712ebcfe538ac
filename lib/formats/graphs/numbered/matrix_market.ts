import { InputError } from "../../../base/errors.ts";
import { formatCount, quote } from "../../../base/text.ts";
import { HASH, PERCENT } from "../../text/block.ts";
import { type Fields, scanWords } from "../../text/fields.ts";
import type { Notes } from "../../text/notes.ts";
import { DeclaredSize } from "../declared_size.ts";
import type { EdgeSink } from "../edge_sink.ts";
import type { Format, Vertices } from "../format.ts";
import { cellWeight } from "../matrix_cell.ts";

/** Network Repository writes the banner with one percent sign. */
const BANNER = /^\s*%+\s*MatrixMarket\s+(?:matrix|vector|tensor|graph)\b/i;
const SYMMETRIES = ["general", "symmetric", "skew-symmetric", "hermitian"];

interface Shape {
  readonly line: number;
  readonly rows: number;
  readonly columns: number;
  readonly entries: number;
}

class MatrixMarketReader {
  #isDense = false;
  #symmetry = "general";
  #commentedShape?: Shape;
  #shape!: Shape;
  #size?: DeclaredSize;
  #entries = 0;
  #hasValues = false;
  /** The cell that the next entry of a dense matrix fills. */
  #row = 0;
  #column = 0;

  /** @param lines The first lines of the file. */
  constructor(readonly edges: EdgeSink, readonly notes: Notes, readonly lines: readonly string[]) {
    edges.expectBothEnds();
  }

  readLine(fields: Fields): void {
    const first = fields.firstByte;
    if (first === PERCENT || first === HASH) {
      if (!this.#size) this.#readComment(fields);
    } else if (first >= 0 && (this.#size || !this.#readShape(fields))) {
      if (++this.#entries > this.#shape.entries) return;
      if (this.#isDense) this.#readCell(fields);
      else this.#readEntry(fields, this.#size!);
    }
  }

  #readComment(fields: Fields): void {
    const text = fields.texts().join(" ");
    const [rows, columns, entries] = /^% ?(\d+) (\d+) (\d+)$/.exec(text)?.slice(1).map(Number) ??
      [];
    if (rows !== undefined) this.#commentedShape = { line: fields.line, rows, columns, entries };
    if (!BANNER.test(text)) return;
    const [, object, layout, type, symmetry = "general"] = text.toLowerCase().replace(/^%+ ?/, "")
      .split(" ");
    if (object !== "matrix" || !["coordinate", "array"].includes(layout)) {
      throw fields.error('expected "matrix coordinate" or "matrix array" in the banner');
    }
    if (!SYMMETRIES.includes(symmetry) && !/^(a|un)symmetric$/.test(symmetry)) {
      throw fields.error(`unknown symmetry ${quote(symmetry)}; expected ${SYMMETRIES.join(", ")}`);
    }
    if (this.edges.isWeighted && (type === "complex" || symmetry === "skew-symmetric")) {
      throw fields.error(
        `a ${type} ${symmetry} matrix has no weights of 0 or more; drop --weighted`,
      );
    }
    this.#isDense = layout === "array";
    this.#symmetry = SYMMETRIES.includes(symmetry) ? symmetry : "general";
  }

  /** Returns whether the line gave the size. If a comment did, the line is the first entry. */
  #readShape(fields: Fields): boolean {
    const number = (field: number): number => fields.wholeNumber(field, "ROWS COLUMNS ENTRIES");
    const [rows, columns, commented] = [number(0), number(1), this.#commentedShape];
    const isEntry = commented !== undefined && !this.#isDense && !this.#isSizeLine(fields);
    const entries = isEntry ? 0 : this.#isDense ? this.#cellCount(rows, columns) : number(2);
    this.#declare(isEntry ? commented : { line: fields.line, rows, columns, entries });
    if (isEntry) this.notes.add(`took the size from the comment on line ${commented.line}`);
    if (this.#isBipartite && this.#symmetry !== "general") {
      throw fields.error(`a ${this.#symmetry} matrix must be square`);
    }
    return !isEntry;
  }

  /** Whether a line gives a size that the next entries fit in. The first entry of a matrix does not. */
  #isSizeLine(fields: Fields): boolean {
    const [rows, columns, entries] = fields.texts().map((text) =>
      /^\d+$/.test(text) ? Number(text) : NaN
    );
    const next = this.lines.slice(fields.line).filter((line) => /^\s*\d/.test(line)).map((line) =>
      line.trim().split(/\s+/).map(Number)
    );
    return fields.count === 3 && next.length <= entries && entries <= rows * columns &&
      next.every(([row, column]) => row <= rows && column <= columns);
  }

  #declare(shape: Shape): void {
    const { line, rows, columns, entries } = this.#shape = shape;
    const vertexCount = this.#isBipartite ? rows + columns : rows;
    this.#size = new DeclaredSize(line, vertexCount, this.#isDense ? 0 : entries);
    this.#row = this.#firstRow;
  }

  /** A dense matrix with a symmetry holds its lower triangle; a skew one, without the diagonal. */
  #cellCount(rows: number, columns: number): number {
    if (this.#symmetry === "general") return rows * columns;
    return rows * (rows + (this.#symmetry === "skew-symmetric" ? -1 : 1)) / 2;
  }

  get #firstRow(): number {
    if (this.#symmetry === "general") return 0;
    return this.#column + Number(this.#symmetry === "skew-symmetric");
  }

  get #isBipartite(): boolean {
    return this.#shape.rows !== this.#shape.columns;
  }

  #add(row: number, column: number, weight: number): void {
    const other = this.#isBipartite ? this.#shape.rows + column : column;
    this.edges.addEdge(row, other, weight, this.#symmetry !== "general");
  }

  #readEntry(fields: Fields, size: DeclaredSize): void {
    const { rows, columns } = this.#shape, weight = this.edges.optionalWeight(fields, 2);
    this.#add(size.vertex(fields, 0, rows), size.vertex(fields, 1, columns), weight);
    if (fields.count > 2) this.#hasValues = true;
    else if (this.#hasValues) throw fields.error("this entry has no value, unlike those before it");
  }

  #readCell(fields: Fields): void {
    if (fields.count > 2) throw fields.error("expected one entry on each line of an array");
    const weight = cellWeight(fields, 0, this.edges) ||
      (fields.count > 1 ? cellWeight(fields, 1, this.edges) : 0);
    if (weight > 0) this.#add(this.#row, this.#column, weight);
    if (++this.#row < this.#shape.rows) return;
    this.#column++;
    this.#row = this.#firstRow;
  }

  finish(): Vertices {
    if (!this.#size) throw new InputError("the line ROWS COLUMNS ENTRIES is missing");
    const { rows, entries } = this.#shape;
    if (this.#entries !== entries) {
      throw this.#size.mismatch(entries, this.#entries, "entry", "entries");
    }
    if (this.#isBipartite) {
      this.notes.add(
        `read the matrix, which is not square, as bipartite: column J is vertex ${
          formatCount(rows)
        } + J`,
      );
    } else if (this.#symmetry === "general") this.edges.sawDirections();
    return this.#size.vertices;
  }
}

/** NIST's Matrix Market, sparse or dense, as SuiteSparse and Network Repository publish it. */
export const MATRIX_MARKET: Format<"mtx"> = {
  name: "mtx",
  title: "Matrix Market",
  extensions: ["mtx", "mm"],
  recognises({ lines }, extension): boolean {
    const first = lines.findIndex((line) => !/^\s*([%#`]|$)/.test(line));
    return lines.slice(0, first < 0 ? undefined : first).some((line) => BANNER.test(line)) ||
      (extension === "mtx" && /^\s*(\d+)\s+\1\s+\d+\s*$/.test(lines[first] ?? ""));
  },
  read: (input, edges) =>
    scanWords(input, new MatrixMarketReader(edges, input.notes, input.sample.lines)),
};
