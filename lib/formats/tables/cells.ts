import { resized } from "../../base/system/memory.ts";
import { LabelTable } from "../../graph/label_table.ts";

/** The cells of a table that are not empty. Each distinct text is held once. */
export class Cells {
  readonly #columns = new Map<string, number>();
  readonly #texts = new LabelTable();
  /** The row, the column and the text of each cell. */
  #entries = new Int32Array(96);
  #length = 0;

  /** The columns, in the order of their first cells. */
  get names(): string[] {
    return [...this.#columns.keys()];
  }

  add(row: number, name: string, text: string): void {
    if (text === "") return;
    // A slice would keep the whole piece of text that it was cut from alive.
    if (!this.#columns.has(name)) this.#columns.set(structuredClone(name), this.#columns.size);
    if (this.#length === this.#entries.length) {
      this.#entries = resized(this.#entries, 2 * this.#length);
    }
    this.#entries[this.#length++] = row;
    this.#entries[this.#length++] = this.#columns.get(name)!;
    this.#entries[this.#length++] = this.#texts.intern(text);
  }

  *column(name: string): Generator<[row: number, text: string]> {
    const entries = this.#entries, column = this.#columns.get(name);
    for (let i = 0; i < this.#length; i += 3) {
      if (entries[i + 1] === column) yield [entries[i], this.#texts.get(entries[i + 2])];
    }
  }
}

/** Rows that describe vertices. */
export interface VertexRows {
  readonly cells: Cells;
  /** The line and the vertex of each row. By default, row `v` describes vertex `v`. */
  readonly lines: ArrayLike<number>;
  readonly vertices?: ArrayLike<number>;
}
