/** Beyond this, an exponential would leave the range of floating point. */
const MOST_EXPONENT = 600;

/** The least of some values that change, and their soft minimum. A change takes logarithmic time. */
export class SoftMinimum {
  /** A value counts e times as much as one that is higher by this. It holds from the next `reset`. */
  width = 1;
  /** Two binary trees, in which node i has the children 2i and 2i + 1, and value j is node `count + j`. */
  readonly #minima: Float64Array;
  readonly #sums: Float64Array;
  /** The value whose exponential is 1. */
  #reference = 0;

  constructor(readonly count: number) {
    this.#minima = new Float64Array(2 * count);
    this.#sums = new Float64Array(2 * count);
  }

  get least(): number {
    return this.#minima[1];
  }

  /** `-width * ln(sum of exp(-value / width))`, which is up to `width * ln(count)` below the least. */
  get softLeast(): number {
    return this.#reference - this.width * Math.log(this.#sums[1]);
  }

  reset(valueOf: (index: number) => number): void {
    const values = new Float64Array(this.count).map((_, index) => valueOf(index));
    this.#reference = values.reduce((least, value) => Math.min(least, value));
    values.forEach((value, index) => this.#setLeaf(this.count + index, value));
    for (let node = this.count - 1; node >= 1; node--) this.#combine(node);
  }

  set(index: number, value: number): void {
    if (this.#minima[this.count + index] === value) return;
    this.#setLeaf(this.count + index, value);
    for (let node = (this.count + index) >> 1; node >= 1; node >>= 1) this.#combine(node);
  }

  #setLeaf(node: number, value: number): void {
    const exponent = (this.#reference - value) / this.width;
    this.#minima[node] = value;
    this.#sums[node] = Math.exp(Math.min(Math.max(exponent, -MOST_EXPONENT), MOST_EXPONENT));
  }

  #combine(node: number): void {
    const minima = this.#minima, sums = this.#sums;
    minima[node] = Math.min(minima[2 * node], minima[2 * node + 1]);
    sums[node] = sums[2 * node] + sums[2 * node + 1];
  }
}
