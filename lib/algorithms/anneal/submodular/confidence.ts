// From the sets of a sample that some targets cover to bounds on the share that they can expect, by the
// Chernoff bounds of Tang et al. (2018). The targets must not depend on that sample.
//
// A sample ends when its time is up, so its size is not fixed in advance. The bounds hold at all sizes up
// to N at once, if their exponent is multiplied by N over the size (Doob's inequality). So each is stated
// for 100 values of N that grow by a quarter, up to 2^32, in each of the rounds that a run can have.

/** The chance that any of a run's upper bounds fails, and the same for its lower bounds. */
const FAILURE_CHANCE = 0.005;
const SIZES = { count: 100, growth: 1.25 };
export const MOST_ROUNDS = 16;

/** @param statements How many bounds of this kind a round states. */
function exponentFor(statements: number): number {
  return SIZES.growth * Math.log(statements * MOST_ROUNDS * SIZES.count / FAILURE_CHANCE);
}

/** The most that targets can expect, as a share, if they cover at most `covered` of the `sets`. */
export function mostShare(covered: number, sets: number): number {
  const exponent = exponentFor(1);
  return Math.min(1, (Math.sqrt(covered + exponent / 2) + Math.sqrt(exponent / 2)) ** 2 / sets);
}

/** The least that they can expect. A round may state this for two sets, and then keep the better. */
export function leastShare(covered: number, sets: number): number {
  const exponent = exponentFor(2);
  const root = Math.max(0, Math.sqrt(covered + 2 * exponent / 9) - Math.sqrt(exponent / 2));
  return Math.max(0, root ** 2 - exponent / 18) / sets;
}
