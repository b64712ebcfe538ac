import { sum } from "../base/statistics.ts";

/** SciPy's `mannwhitneyu` is exact when a sample is at most this large and nothing is tied. */
const LARGEST_EXACT_SAMPLE = 8;

/** Below this the power series of the normal tail is precise, above it the continued fraction. */
const SERIES_LIMIT = 3;
const TERMS = 100;

/** The probability that a standard normal variable exceeds `z`, for `z` of at least 0. */
function normalTail(z: number): number {
  const density = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI);
  if (z < SERIES_LIMIT) {
    let series = 1;
    for (let k = TERMS; k > 0; k--) series = 1 + series * z * z / (2 * k + 1);
    return 0.5 - density * z * series;
  }
  let fraction = z;
  for (let k = TERMS; k > 0; k--) fraction = z + k / fraction;
  return density / fraction;
}

/**
 * The probability that U is at most `u` when nothing is tied. The orders that give each U are
 * counted by the coefficients of the product of (1 - q^(larger + i)) / (1 - q^i), i = 1..smaller.
 */
function exactTail(u: number, smaller: number, larger: number): number {
  const counts = Array.from({ length: u + 1 }, (_, k): number => (k === 0 ? 1 : 0));
  let orders = 1;
  for (let i = 1; i <= smaller; i++) {
    for (let k = u; k >= larger + i; k--) counts[k] -= counts[k - larger - i];
    for (let k = i; k <= u; k++) counts[k] += counts[k - i];
    orders *= (larger + i) / i;
  }
  return sum(counts) / orders;
}

/** U counts the pairs in which `first` has the larger value, a tie as half a pair. */
function statistic(
  first: readonly number[],
  second: readonly number[],
): { u: number; ties: number } {
  const tally = new Map<number, [number, number]>();
  [first, second].forEach((sample, side) => {
    for (const value of sample) {
      if (!tally.has(value)) tally.set(value, [0, 0]);
      tally.get(value)![side]++;
    }
  });
  let u = 0, ties = 0, secondBelow = 0;
  for (const [, [inFirst, inSecond]] of [...tally].sort(([a], [b]) => a - b)) {
    u += inFirst * (secondBelow + inSecond / 2);
    secondBelow += inSecond;
    ties += (inFirst + inSecond) ** 3 - (inFirst + inSecond);
  }
  return { u, ties };
}

/**
 * The two-sided p-value of the Mann–Whitney U test on two samples that are not empty, as SciPy
 * gives it by default: exact for a small sample without ties, and otherwise from the normal
 * approximation, corrected for ties and for continuity.
 */
export function mannWhitneyP(first: readonly number[], second: readonly number[]): number {
  const { u, ties } = statistic(first, second);
  const pairs = first.length * second.length, total = first.length + second.length;
  const smaller = Math.min(first.length, second.length);
  if (ties === 0 && smaller <= LARGEST_EXACT_SAMPLE) {
    return Math.min(1, 2 * exactTail(Math.min(u, pairs - u), smaller, total - smaller));
  }
  const distance = Math.abs(u - pairs / 2) - 0.5;
  if (distance <= 0) return 1;
  const variance = pairs / 12 * (total + 1 - ties / (total * (total - 1)));
  return 2 * normalTail(distance / Math.sqrt(variance));
}

/** The direction of the test: whether `first` has the lower value in most pairs. */
export function tendsLower(first: readonly number[], second: readonly number[]): boolean {
  return statistic(first, second).u < first.length * second.length / 2;
}
