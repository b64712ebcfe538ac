// The tuning parameters of the gradient ascent.

export const ASCENT_PARAMETERS = {
  /** What the members of the starting set have added to their log-odds. */
  startBonus: 6,
  /** The log-odds stay within these bounds. Below `dormant`, a vertex is never drawn as a target. */
  logOdds: { least: -12, dormant: -6, most: 7 },
  /** A dormant vertex is measured in one of this many steps, which then counts `weight` times. */
  dormant: { period: 32, weight: 2 },
  /** The step size falls geometrically from the first value to the last. */
  stepSize: { first: 0.15, last: 0.05 },
  /** Each step also takes this share of the step size times the log-odds off them, fading to none. */
  decay: 0.05,
  /** The share of the time in which the budget falls to the real one, and a fading noise to none. */
  rampShare: 0.6,
  /** The weight of the latest step in the running mean that is the price. */
  priceSmoothing: 0.05,
  /**
   * Gains have a heavy tail. One counts for at most `mostGain` times what its cost is worth, and is
   * followed for about as many edges as `mostFollowed` targets' worth of vertices have.
   */
  mostGain: 200,
  mostFollowed: 20,
  /**
   * The gain of a target takes a repair, which costs far more than that of another vertex. So it is
   * measured with this chance only. The measurements are weighted to make up for it, by at most `mostWeight`.
   */
  targetSampling: { chance: 0.1, mostWeight: 5 },
  /** Under a coverage, the budget moves by this share of what would close the gap, and at most `most`. */
  budgetStep: { share: 0.05, most: 0.01 },
};

export type AscentParameters = typeof ASCENT_PARAMETERS;
