import { inverseOf } from "../base/int_arrays.ts";

const ABSENT = -1;

/** Vertices by a priority that can change. Ties go by a fixed order. */
export class VertexHeap {
  readonly #priorities: Float64Array;
  /** A binary heap: no vertex precedes the one at `(place - 1) >> 1`. */
  readonly #vertices: Int32Array;
  readonly #places: Int32Array;
  readonly #tieRanks: Int32Array;
  #size = 0;

  /** @param tieOrder All vertices. Of two with equal priorities, the earlier comes out first. */
  constructor(tieOrder: Int32Array) {
    const vertexCount = tieOrder.length;
    this.#tieRanks = inverseOf(tieOrder);
    this.#priorities = new Float64Array(vertexCount);
    this.#vertices = new Int32Array(vertexCount);
    this.#places = new Int32Array(vertexCount).fill(ABSENT);
  }

  get isEmpty(): boolean {
    return this.#size === 0;
  }

  /** Adds a vertex, or changes its priority. */
  set(vertex: number, priority: number): void {
    this.#priorities[vertex] = priority;
    this.#settle(vertex, this.#places[vertex] === ABSENT ? this.#size++ : this.#places[vertex]);
  }

  /** Takes out the vertex with the highest priority. */
  pop(): number {
    const top = this.#vertices[0];
    if (--this.#size > 0) this.#settle(this.#vertices[this.#size], 0);
    this.#places[top] = ABSENT;
    return top;
  }

  #precedes(first: number, second: number): boolean {
    const a = this.#priorities[first], b = this.#priorities[second];
    return a > b || (a === b && this.#tieRanks[first] < this.#tieRanks[second]);
  }

  /** Moves a hole up or down from `place` until the vertex fits in it. */
  #settle(vertex: number, place: number): void {
    const vertices = this.#vertices;
    const size = this.#size;
    for (
      ;
      place > 0 && this.#precedes(vertex, vertices[(place - 1) >> 1]);
      place = (place - 1) >> 1
    ) {
      this.#put(vertices[(place - 1) >> 1], place);
    }
    for (let child = 2 * place + 1; child < size; place = child, child = 2 * place + 1) {
      if (child + 1 < size && this.#precedes(vertices[child + 1], vertices[child])) child++;
      if (!this.#precedes(vertices[child], vertex)) break;
      this.#put(vertices[child], place);
    }
    this.#put(vertex, place);
  }

  #put(vertex: number, place: number): void {
    this.#vertices[place] = vertex;
    this.#places[vertex] = place;
  }
}
