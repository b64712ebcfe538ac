// Two-sided tests of significance that assume no distribution. Where they are exact, ties are too.
import { normalTail } from "../base/normal.ts";
import { sum } from "../base/statistics.ts";

/** Up to these sizes the tests are exact. Beyond them, they use the normal approximation as SciPy does. */
const LARGEST_EXACT = { sample: 8, pairs: 50 };

export interface TestOutcome {
  readonly pValue: number;
  /** Whether the first sample tends to be the lower one, or the differences to be negative. */
  readonly isLower: boolean;
  /** The least p-value that so many values could give. */
  readonly leastPValue: number;
}

/** Twice the rank of each value, which is whole although equal values share the mean of their ranks. */
function doubledRanks(values: readonly number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  const ranks = new Map<number, number>();
  sorted.forEach((value, i) => ranks.set(value, (ranks.get(value) ?? 2 * i + 1) + 1));
  return values.map((value) => ranks.get(value)!);
}

/** The sum of t³ - t over the sizes t of the groups of equal ranks. */
function tieTerm(ranks: readonly number[]): number {
  return sum(
    [...Map.groupBy(ranks, (rank) => rank).values()].map(({ length }) => length ** 3 - length),
  );
}

/** Twice the smaller tail at `observed`, if `counts[x]` outcomes have the statistic x. */
function twoSided(counts: Float64Array, observed: number): number {
  const total = (part: Float64Array): number => part.reduce((all, count) => all + count, 0);
  const tail = Math.min(total(counts.subarray(0, observed + 1)), total(counts.subarray(observed)));
  return Math.min(1, 2 * tail / total(counts));
}

/** For each sum, the number of ways to choose `size` of the ranks that add up to it. */
function subsetSumCounts(ranks: readonly number[], size: number): Float64Array {
  const width = 2 * ranks.length * size + 1;
  const counts = Array.from({ length: size + 1 }, () => new Float64Array(width));
  counts[0][0] = 1;
  for (const [rank, { length }] of Map.groupBy(ranks, (rank) => rank)) {
    for (let chosen = size; chosen > 0; chosen--) {
      for (
        let taken = 1, ways = length;
        taken <= Math.min(chosen, length);
        ways *= (length - taken) / ++taken
      ) {
        const from = counts[chosen - taken], to = counts[chosen], shift = taken * rank;
        for (let x = shift; x < width; x++) to[x] += ways * from[x - shift];
      }
    }
  }
  return counts[size];
}

/** The Mann–Whitney U test on two samples that are not empty. */
export function mannWhitneyTest(first: readonly number[], second: readonly number[]): TestOutcome {
  const [smaller, larger] = first.length <= second.length ? [first, second] : [second, first];
  const ranks = doubledRanks([...smaller, ...larger]), total = ranks.length;
  const rankSum = sum(ranks.slice(0, smaller.length));
  // U minus its mean.
  const offset = (rankSum - smaller.length * (total + 1)) / 2;
  const splits = smaller.reduce((count, _, i) => count * (total - i) / (i + 1), 1);
  const outcome = { isLower: smaller === first ? offset < 0 : offset > 0, leastPValue: 2 / splits };
  if (smaller.length <= LARGEST_EXACT.sample) {
    return { ...outcome, pValue: twoSided(subsetSumCounts(ranks, smaller.length), rankSum) };
  }
  const variance = smaller.length * larger.length / 12 *
    (total + 1 - tieTerm(ranks) / (total * (total - 1)));
  const distance = Math.abs(offset) - 0.5;
  return { ...outcome, pValue: distance <= 0 ? 1 : 2 * normalTail(distance / Math.sqrt(variance)) };
}

/** The sign test on some differences. Those that are 0 are left out. */
export function signTest(differences: readonly number[]): TestOutcome {
  const below = differences.filter((difference) => difference < 0).length;
  const above = differences.filter((difference) => difference > 0).length;
  // The binomial chances are added up by their logarithms, since 2 to the -1,100 is no longer a number.
  let tail = 0;
  for (let k = 0, log = -(below + above) * Math.LN2; k <= Math.min(below, above); k++) {
    tail += Math.exp(log);
    log += Math.log((below + above - k) / (k + 1));
  }
  return {
    pValue: Math.min(1, 2 * tail),
    isLower: below > above,
    leastPValue: 2 ** (1 - differences.length),
  };
}

/** The Wilcoxon signed-rank test on some differences. Those that are 0 are left out. */
export function wilcoxonTest(differences: readonly number[]): TestOutcome {
  const others = differences.filter((difference) => difference !== 0), { length } = others;
  const ranks = doubledRanks(others.map(Math.abs));
  const rankSum = sum(ranks.filter((_, i) => others[i] > 0));
  const offset = (rankSum - sum(ranks) / 2) / 2;
  const outcome = { isLower: offset < 0, leastPValue: 2 ** (1 - differences.length) };
  if (length > LARGEST_EXACT.pairs) {
    const variance = (length * (length + 1) * (2 * length + 1) - tieTerm(ranks) / 2) / 24;
    return { ...outcome, pValue: 2 * normalTail(Math.abs(offset) / Math.sqrt(variance)) };
  }
  const counts = new Float64Array(sum(ranks) + 1);
  counts[0] = 1;
  for (const rank of ranks) {
    for (let x = counts.length - 1; x >= rank; x--) counts[x] += counts[x - rank];
  }
  return { ...outcome, pValue: twoSided(counts, rankSum) };
}
