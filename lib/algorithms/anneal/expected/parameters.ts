// The tuning parameters of the search for the best expected reward, one object for each method. It has
// those for partial problems too, since it calls that annealer on the problem without errors.
import { ASCENT_PARAMETERS } from "../ascent/parameters.ts";
import { PARTIAL_PARAMETERS } from "../partial/parameters.ts";

/** The sets that an ascent can start from. `union` joins the best set and another recent one. */
export type AscentStart = "merits" | "best" | "simpler" | "union";

/** One generation of the main loop: an ascent on each thread, and the comparison of their sets. */
const GENERATIONS = {
  /** The share of the run, and the most iterations, for the best set of a simpler problem: here, that without errors. */
  simpler: { share: 0.1, mostIterations: 5000 },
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
  exploringStarts: ["merits", "merits", "simpler", "merits", "union"] as AscentStart[],
  exploringShare: 0.5,
  refiningStarts: ["best", "union", "best"] as AscentStart[],
  /**
   * An ascent begins with a multiple of the budget, drawn from these ranges. A larger one finds large
   * cascades, which are then kept with fewer targets. No one multiple wins everywhere.
   */
  budgetFactors: {
    merits: [1.2, 5],
    simpler: [1.2, 3],
    union: [1.3, 2.2],
    best: [1.02, 1.5],
  },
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
  ascent: ASCENT_PARAMETERS,
  comparison: COMPARISON,
};

export type ExpectedParameters = typeof EXPECTED_PARAMETERS;
