// The tuning parameters of the search for the best expected reward, one object for each method. It has
// those for partial problems too, since it calls that annealer on the problem without errors.
import { PARTIAL_PARAMETERS } from "../partial/parameters.ts";

/** The sets that an ascent can start from. `union` joins the best set and another recent one. */
export type AscentStart = "merits" | "best" | "exactModel" | "union";

/** One generation of the main loop: an ascent on each thread, and the comparison of their sets. */
const GENERATIONS = {
  /** The share of the run, and the most iterations, for the best set of the problem without errors. */
  exactModel: { share: 0.1, mostIterations: 5000 },
  /** A run has `count` generations, if the iterations of one stay within these bounds. */
  count: 6,
  fewestIterations: 300,
  mostIterations: 6000,
  /** The share of a generation for the comparison, and of the run for that of the first sets. */
  comparisonShare: 0.06,
  firstComparisonShare: 0.01,
  /** Under a coverage, the share of the run for cutting the best ranking anew on fresh scenarios. */
  lastCutShare: 0.03,
  /** The starts of the ascents, which the threads take in turn until `exploringShare` of the run. */
  exploringStarts: ["merits", "merits", "exactModel", "merits", "union"] as AscentStart[],
  exploringShare: 0.5,
  refiningStarts: ["best", "union", "best"] as AscentStart[],
  /**
   * An ascent begins with a multiple of the budget, drawn from these ranges. A larger one finds large
   * cascades, which are then kept with fewer targets. No one multiple wins everywhere.
   */
  budgetFactors: {
    merits: [1.2, 5],
    exactModel: [1.2, 3],
    union: [1.3, 2.2],
    best: [1.02, 1.5],
  },
};

const ASCENT = {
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
  /** The share of the time in which the budget falls to the real one. */
  approachShare: 0.6,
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
   * measured with this chance only. The measurements are weighted to make up for it, by at most `most`.
   */
  targetSampling: { chance: 0.1, mostWeight: 5 },
  /** Under a coverage, the budget moves by this share of what would close the gap, and at most `most`. */
  budgetStep: { share: 0.05, most: 0.01 },
};

const COMPARISON = {
  /** Up to this many vertices to choose from, all sets are compared, with at least this work. */
  enumeration: { vertices: 10, leastWork: 2e7 },
  /** A set meets a coverage if it is this many standard errors above it, the report's included. */
  coverageMargin: 2,
  /** An error that is not measured counts as at most this share of what may be missed, which is little near 100%. */
  roomShare: 0.1,
};

export const EXPECTED_PARAMETERS = {
  ...PARTIAL_PARAMETERS,
  generations: GENERATIONS,
  ascent: ASCENT,
  comparison: COMPARISON,
};

export type ExpectedParameters = typeof EXPECTED_PARAMETERS;
