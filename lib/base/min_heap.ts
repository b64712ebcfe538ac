/** A binary heap of whole numbers, the one with the lowest key first. */
export class MinHeap {
  size = 0;
  readonly #items: Int32Array;
  /** Infinite just past the last entry, so that a node with one child needs no special case. */
  readonly #keys: Float64Array;

  constructor(capacity: number) {
    this.#items = new Int32Array(capacity + 2);
    this.#keys = new Float64Array(capacity + 2);
  }

  /** The lowest key. The heap must not be empty. */
  get lowest(): number {
    return this.#keys[1];
  }

  /** The item with that key. */
  get first(): number {
    return this.#items[1];
  }

  push(item: number, key: number): void {
    const items = this.#items, keys = this.#keys;
    let place = ++this.size | 0;
    for (; place > 1 && keys[place >> 1] > key; place >>= 1) {
      items[place] = items[place >> 1];
      keys[place] = keys[place >> 1];
    }
    items[place] = item;
    keys[place] = key;
  }

  pop(): number {
    const items = this.#items, keys = this.#keys;
    const last = this.size-- | 0;
    const first = items[1], item = items[last], key = keys[last];
    keys[last] = Infinity;
    let place = 1;
    for (let child = 2; child < last; child = place << 1) {
      child = (child + +(keys[child + 1] < keys[child])) | 0;
      if (keys[child] >= key) break;
      items[place] = items[child];
      keys[place] = keys[child];
      place = child;
    }
    items[place] = item;
    keys[place] = key;
    return first;
  }
}
