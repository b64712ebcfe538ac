/** The sum of the values; 0 for none. */
export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The smallest value. Unlike `Math.min(...values)`, it takes any number of them. */
export function minimum(values: Iterable<number>): number {
  return Iterator.from(values).reduce((least, value) => Math.min(least, value), Infinity);
}

/** The largest value. */
export function maximum(values: Iterable<number>): number {
  return Iterator.from(values).reduce((most, value) => Math.max(most, value), -Infinity);
}

/** The arithmetic mean of at least one value. */
export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

/** The geometric mean of at least one positive value. */
export function geometricMean(values: readonly number[]): number {
  return Math.exp(mean(values.map(Math.log)));
}

/** The middle one of at least one value, or the mean of the middle two. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The sample standard deviation (divided by n - 1). One value has none. */
export function standardDeviation(values: readonly number[]): number | null {
  if (values.length < 2) return null;
  const centre = mean(values);
  return Math.sqrt(sum(values.map((value) => (value - centre) ** 2)) / (values.length - 1));
}
