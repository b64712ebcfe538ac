/** Below this chance, and above 1 minus it, the approximation for the tails is used. */
const TAIL = 0.02425;

/** The factor on a standard error that gives half of a 95% interval. */
export const Z_95 = 1.96;

/**
 * The value below which a standard normal variable lies with a chance strictly between 0 and 1. This is
 * Peter Acklam's rational approximation, whose relative error is about 1e-9.
 */
export function normalQuantile(chance: number): number {
  if (chance < TAIL) return lowerTail(chance);
  if (chance > 1 - TAIL) return -lowerTail(1 - chance);
  const q = chance - 0.5;
  const r = q * q;
  return q * (((((-39.69683028665376 * r + 220.9460984245205) * r - 275.9285104469687) * r +
            138.357751867269) * r - 30.66479806614716) * r + 2.506628277459239) /
    (((((-54.47609879822406 * r + 161.5858368580409) * r - 155.6989798598866) * r +
              66.80131188771972) * r - 13.28068155288572) * r + 1);
}

function lowerTail(chance: number): number {
  const q = Math.sqrt(-2 * Math.log(chance));
  return (((((-0.007784894002430293 * q - 0.3223964580411365) * q - 2.400758277161838) * q -
            2.549732539343734) * q + 4.374664141464968) * q + 2.938163982698783) /
    ((((0.007784695709041462 * q + 0.3224671290700398) * q + 2.445134137142996) * q +
          3.754408661907416) * q + 1);
}

/** Below this the power series of the normal tail is precise, above it the continued fraction. */
const SERIES_LIMIT = 3;
const TERMS = 100;

/** The probability that a standard normal variable exceeds `z`, for `z` of at least 0. */
export function normalTail(z: number): number {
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
