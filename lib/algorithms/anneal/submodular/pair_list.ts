/** A list of pairs of numbers that grows as needed. */
export class PairList {
  /** The pair `i` is at `2 * i` and `2 * i + 1`. */
  items = new Int32Array(1024);

  /** The items, with room for this many pairs. */
  withRoom(pairs: number): Int32Array {
    if (2 * pairs <= this.items.length) return this.items;
    const items = new Int32Array(3 * pairs);
    items.set(this.items);
    this.items = items;
    return items;
  }
}
