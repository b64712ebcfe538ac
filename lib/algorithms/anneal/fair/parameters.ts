// The tuning parameters of the search for a fair set. It has those of all other searches for one set
// too, since it calls them on the problem without groups.
import { SUBMODULAR_PARAMETERS } from "../submodular/parameters.ts";

/** The weight of a group in an ascent is exp(multiplier + `gain` * lag). `lagOf` gives the lag. */
const GROUP_WEIGHTS = {
  gain: 3,
  /** The weight of the latest step in the running mean of a group's share. */
  smoothing: 0.07,
  /** In each step, the multiplier gains `step` times the lag, and loses the share `decay`. */
  step: 0.008,
  decay: 0.001,
  /**
   * No weight is below the highest by more than e to this power. So if the worst group cannot be
   * helped, all others count alike, and the ascent raises the whole reward.
   */
  range: 7,
};

/** The greedy cover of submodular problems. */
const WEIGHTED_COVER = {
  /** It may cost this multiple of a set's cost. */
  budgetFactor: 1.4,
  /** The share of a generation for it and for measuring its groups, and the share of that for the cover. */
  share: 0.65,
  coverShare: 0.9,
  /** After each, the logarithm of a group's weight gains this times its lag. */
  step: 1,
};

/** The annealing of exact problems. */
const FAIR_ANNEALING = {
  /** The share of a generation for an ascent, and its first noise. Every second one begins with the best set instead. */
  ascent: { share: 0.4, noise: 0.03 },
  /** The widths of the soft minimum, one cooling each, as shares of the level that the groups are at. */
  widths: [0.06, 0.02],
  /** The first temperature of the first cooling, and of the later ones. */
  hottest: { first: 0.2, later: 0.12 },
  /** The share of what is left of a generation for those coolings, and then for re-optimising the region. */
  coolingShare: 0.55,
  reoptimisingShare: 0.55,
};

const FAIRNESS = {
  /** The least of many shares is noisy, so there are fewer generations than without groups, with longer comparisons. */
  generations: { count: 4, comparisonShare: 0.2 },
  /** The share of the run for the last step. */
  lastShare: 0.14,
  /** If some group still gets nothing after this share of the run, the rest goes to the whole reward. */
  giveUpShare: 0.5,
  /** Balancing reorders this multiple of a set's size, and `extra` further members of each group. */
  balancing: { factor: 2, extra: 3, share: 0.5 },
  /** All sets are compared if one scenario, or this many `scenarios` of a random problem, fit in `work`. */
  enumeration: { work: 3e7, scenarios: 100, mostSets: 2 ** 17 },
};

export const FAIR_PARAMETERS = {
  ...SUBMODULAR_PARAMETERS,
  fairness: FAIRNESS,
  groupWeights: GROUP_WEIGHTS,
  weightedCover: WEIGHTED_COVER,
  fairAnnealing: FAIR_ANNEALING,
};

export type FairParameters = typeof FAIR_PARAMETERS;
