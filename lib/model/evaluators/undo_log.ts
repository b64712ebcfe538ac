/** The old values of vertices, three numbers each, saved once between two checkpoints. */
export class UndoLog {
  /** Each entry is a vertex and its three values. */
  entries = new Float64Array(1024);
  length = 0;
  readonly #stamps: Int32Array;
  #stamp = 1;

  constructor(vertexCount: number) {
    this.#stamps = new Int32Array(vertexCount);
  }

  /** Whether a vertex has to be saved before it changes. */
  needsSaving(vertex: number): boolean {
    return this.#stamps[vertex] !== this.#stamp;
  }

  save(vertex: number, first: number, second: number, third: number): void {
    const place = this.length | 0;
    if (place === this.entries.length) this.#grow();
    const { entries } = this;
    entries[place] = vertex;
    entries[place + 1] = first;
    entries[place + 2] = second;
    entries[place + 3] = third;
    this.length = place + 4;
    this.#stamps[vertex] = this.#stamp;
  }

  /** Keeps the first `length` numbers, and has every vertex saved anew. */
  resumeAt(length: number): number {
    if (++this.#stamp === 2 ** 30) {
      this.#stamps.fill(0);
      this.#stamp = 1;
    }
    this.length = length;
    return length;
  }

  #grow(): void {
    const entries = new Float64Array(2 * this.length);
    entries.set(this.entries);
    this.entries = entries;
  }
}
