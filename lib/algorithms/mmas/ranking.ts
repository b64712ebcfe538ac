import { filtered } from "../../base/int_arrays.ts";
import { byFallingDegree } from "../../graph/degree_order.ts";
import type { Problem } from "../../model/problem.ts";

/** Three digits of 11 bits cover a 32-bit float, and their counters fit the fastest cache. */
const DIGIT_BITS = 11, DIGIT_MASK = 2 ** DIGIT_BITS - 1;
/** Below this many vertices, insertion is quicker than clearing the counters. */
const FEWEST_FOR_RADIX = 150;

/** The allowed vertices by falling `(degree + 1) * pheromone`; ties as in `byFallingDegree`. */
export class Ranking {
  /** The value of each vertex. */
  readonly values: Float32Array;
  readonly order: Int32Array;
  /** The values as integers. Positive floats compare as their bits do. */
  readonly #bits: Int32Array;
  readonly #offsets: Int32Array;
  readonly #byDegree: Int32Array;
  readonly #spare: Int32Array;
  readonly #starts = new Int32Array(DIGIT_MASK + 1);

  /** @param preferences A further factor of each value, above 0. */
  constructor(problem: Problem, readonly preferences?: Float64Array) {
    this.values = new Float32Array(problem.vertexCount);
    this.#bits = new Int32Array(this.values.buffer);
    this.#offsets = problem.offsets;
    this.#byDegree = filtered(byFallingDegree(problem), (vertex) => !problem.forbidden[vertex]);
    this.order = this.#byDegree.slice();
    this.#spare = this.#byDegree.slice();
  }

  /** Ranks anew. All ants of an iteration share the outcome. */
  update(pheromones: Float64Array): void {
    const { values, order, preferences } = this;
    const offsets = this.#offsets;
    for (let vertex = 0; vertex < values.length; vertex++) {
      const value = (offsets[vertex + 1] - offsets[vertex] + 1) * pheromones[vertex];
      values[vertex] = preferences ? value * preferences[vertex] : value;
    }
    if (order.length < FEWEST_FOR_RADIX) return this.#sortByInsertion();
    this.#sortByDigit(this.#byDegree, order, 0);
    this.#sortByDigit(order, this.#spare, DIGIT_BITS);
    this.#sortByDigit(this.#spare, order, 2 * DIGIT_BITS);
  }

  #sortByInsertion(): void {
    const { values, order } = this;
    for (let i = 0; i < order.length; i++) {
      const vertex = this.#byDegree[i];
      let place = i;
      for (; place > 0 && values[order[place - 1]] < values[vertex]; place--) {
        order[place] = order[place - 1];
      }
      order[place] = vertex;
    }
  }

  /** One stable pass of a radix sort, the highest digit first. */
  #sortByDigit(from: Int32Array, to: Int32Array, shift: number): void {
    const bits = this.#bits;
    const starts = this.#starts.fill(0);
    for (let i = 0; i < from.length; i++) starts[(bits[from[i]] >> shift) & DIGIT_MASK]++;
    for (let digit = DIGIT_MASK, start = 0; digit >= 0; digit--) {
      const count = starts[digit];
      starts[digit] = start;
      start += count;
    }
    for (let i = 0; i < from.length; i++) {
      to[starts[(bits[from[i]] >> shift) & DIGIT_MASK]++] = from[i];
    }
  }
}
