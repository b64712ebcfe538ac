// Lists that can be as long as the graph has vertices. V8's own ways fail there: a Set or a Map
// holds 2^24 entries and an array 2^27, and the `filter` of a typed array crashes near that length.

/** The numbers below `count` that pass a test, in rising order. */
export function indexesWhere(count: number, test: (index: number) => unknown): Int32Array {
  const passed = new Int32Array(count);
  let length = 0;
  for (let index = 0; index < count; index++) if (test(index)) passed[length++] = index;
  return passed.slice(0, length);
}

/** `values.filter(test)`, for any length. */
export function filtered(
  values: Int32Array,
  test: (value: number, index: number) => unknown,
): Int32Array {
  const kept = indexesWhere(values.length, (index) => test(values[index], index));
  for (let i = 0; i < kept.length; i++) kept[i] = values[kept[i]];
  return kept;
}

/** Each value once, in rising order. */
export function distinctSorted(values: Int32Array): Int32Array {
  const sorted = values.toSorted();
  return filtered(sorted, (value, i) => i === 0 || value !== sorted[i - 1]);
}

/** One list after the other. */
export function concatenated(first: ArrayLike<number>, second: ArrayLike<number>): Int32Array {
  const both = new Int32Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** For an order of the numbers below its length: the place of each. */
export function inverseOf(order: Int32Array): Int32Array {
  const places = new Int32Array(order.length);
  order.forEach((value, place) => places[value] = place);
  return places;
}

/** Where `value` stands among the rising `sorted[from..to-1]`, or -1. */
export function positionOf(
  sorted: Int32Array,
  value: number,
  from = 0,
  to = sorted.length,
): number {
  let low = from;
  for (let high = to; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low < to && sorted[low] === value ? low : -1;
}

/** Sorts `keys[from..to-1]`. A short range takes an insertion sort, which allocates nothing. */
export function sortRange(keys: Int32Array, from: number, to: number): void {
  if (to - from > 64) return void keys.subarray(from, to).sort();
  for (let i = (from + 1) | 0; i < to; i++) {
    const key = keys[i];
    let place = i;
    for (; place > from && keys[place - 1] > key; place--) keys[place] = keys[place - 1];
    keys[place] = key;
  }
}

/** The first of the rising `values[from..to-1]` that is above a point, or `to`. */
export function firstAbove(
  values: Int32Array | Float64Array,
  from: number,
  to: number,
  point: number,
): number {
  let low = from, high = to;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] > point) high = middle;
    else low = middle + 1;
  }
  return low;
}
