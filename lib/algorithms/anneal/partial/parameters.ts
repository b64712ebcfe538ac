// The tuning parameters of the annealer for partial problems, one object for each method. It has those
// for the full objective too, since it calls that annealer on subproblems.
import { ASCENT_PARAMETERS } from "../ascent/parameters.ts";
import { FULL_PARAMETERS } from "../full/parameters.ts";

/** Trying all sets may take this share of the run, within these bounds on its work. */
const ENUMERATION = { share: 0.02, leastWork: 3e6, mostWork: 1e8 };

/** One cycle of the main loop. Each share is of the time that the steps before it have left. */
const CYCLES = {
  /** The length of a cycle in iterations (sweeps on each thread), if there is time for several. */
  iterations: 20_000,
  allRewardSetShare: 0.06,
  /** If that set costs at most `factor` times the budget, this share goes to making it cheaper. */
  nearlyAffordable: { factor: 1.15, share: 0.8 },
  /** A first polish shows how long a pass takes: one move of the penalty annealing for each target. */
  firstPolishShare: 0.04,
  /** Only a restart of many passes finds a large cascade. The threads take the strategies in turn. */
  longRestarts: {
    strategies: ["fromAscent", "byShrinking"] as StrategyName[],
    passes: 300,
    share: { least: 0.15, most: 0.48 },
  },
  /**
   * The outcome of a restart is much a matter of luck, so further restarts and crossovers of their sets
   * beat a longer one. Each thread runs as many as fit in `share`, and at most `mostCount`.
   */
  shortRestarts: {
    strategies: [
      "byShrinking",
      "fromSoftRounds",
      "fromCrossover",
      "fromAscent",
      "fromCrossover",
    ] as StrategyName[],
    passes: 100,
    share: 0.75,
    mostCount: 21,
  },
  /** The last polish gains much in this many passes, so short restarts leave it the time for them. */
  polishPasses: 250,
  /** The sets of so many of the latest restarts, over all threads, take part in the crossovers. */
  recentSetCount: 16,
  /**
   * Re-optimising gains the more, the nearer the best set comes to activating everything. So it gets
   * `share` times that set's cost over that of the set that gains all reward, and at least `leastShare`.
   * If it saves `leastSaving` of the cost, a polish of `polishShare` spends what it has saved,
   * and the region is re-optimised again, up to `mostRepetitions` times.
   */
  reoptimising: {
    share: 0.35,
    leastShare: 0.1,
    leastSaving: 0.02,
    polishShare: 0.25,
    mostRepetitions: 4,
  },
  /** Every second thread polishes at this multiple of the usual temperature. */
  oddThreadTemperatureFactor: 0.6,
  /** Under a shorter deadline than this, a set that was made without the deadline is of no use. */
  longDeadline: 30,
};

/** The ways in which a restart can get its starting set. `MultiStartAnnealer` describes each. */
export type StrategyName =
  | "fromBestSet"
  | "byShrinking"
  | "fromEmptySet"
  | "fromCrossover"
  | "fromSoftRounds"
  | "fromAscent";

/** What the start strategies use. `PenaltySchedule` explains the fields of a schedule. */
const STRATEGIES = {
  /** No one schedule wins everywhere, so each restart draws its own from these ranges. */
  scheduleRanges: {
    hottest: [0.12, 0.35],
    relativePenaltyWidth: [0.02, 0.2],
    /** How far the logarithm of the price moves in one pass. */
    priceStep: [0.1, 0.8],
    rampShare: [0.2, 0.6],
  },
  /** The schedule for a set that is good already. */
  polishSchedule: { hottest: 0.2, relativePenaltyWidth: 0.02, priceStep: 0.1, rampShare: 0 },
  /** With unequal costs, polishing starts this many times as hot. */
  polishFactorWithCosts: 2,
  /** The first price (the reward that a unit of cost is worth), as a multiple of the best set's reward for its cost. */
  firstPrice: { fromEmptySet: 3, polish: 0.5, others: 0.3 },
  /** The share of its restart that `fromCrossover` spends on crossovers, before it polishes. */
  crossoverShare: 0.5,
  /** An ascent's share of its restart, and the ranges of its first multiple of the budget and its first noise. */
  ascent: { share: 0.9, budgetFactor: [2.1, 2.6], noise: [0.02, 0.05] },
  /** Where reward can be given up, the annealing of soft rounds gets this share of its restart. */
  softRoundsShare: 0.6,
  /** `fromSoftRounds` draws two factors for that annealing from these ranges. */
  softRoundsRanges: {
    /** Under a budget, the reward that the soft rounds keep active, as a multiple of the best set's. */
    reward: [1, 3],
    temperature: [1, 3],
  },
  /** Above 1, this makes small multiples of the reward more likely. They improve a set that is good already. */
  softRoundsRewardSkew: 2,
  /** Under a budget, the soft rounds miss at least this share of the reward that the best set misses. */
  softRoundsLeastMissed: 0.25,
  /** Where all reward is needed, soft rounds get this share of the restart, and their set is polished at this multiple of the usual temperature. */
  softRoundsForAllReward: { share: 0.8, polishFactor: 0.6 },
};

/** The crossovers. A _base_ is a point of the archive, which takes communities from a _donor_. */
const RECOMBINATION = {
  /** The range of the Louvain resolution. It is mostly below 1, since a cascade runs through several small communities. */
  resolution: [0.1, 1.5],
  /** New communities are found after this much work, since each partition cuts through some cascade. */
  sweepsForEachPartition: 300,
  /** The place of a base in the archive differs from that of the objective by at most this share. */
  baseRange: 0.4,
  /** The price is the slope of the curve from so many points before the base to as many after it, times a factor from a range. */
  slopePoints: 20,
  priceFactor: [0.5, 2],
};

/**
 * The penalty function, and the annealing on it. Temperatures are in a target's mean cost. A width is
 * the excess over which the penalty grows by the factor e.
 */
const PENALTY = {
  coldest: { equalCosts: 0.06, unequalCosts: 0.02 },
  /** The last width of the penalty, as a share. It is small so that the last sets are nearly valid. */
  lastRelativeWidth: 0.01,
  /** Added to each width, in targets or their worth in reward, so that a small set can move too. */
  extraWidth: 2,
  /** Under a budget, the width of the penalty for losing reward, as a share of the present reward. */
  relativeLossWidth: 0.1,
  /** The price stays within this factor of its first value. */
  priceRange: 1e4,
  /** However few moves fit in a cooling, the logarithm of the price can change by this much in it. */
  leastPriceChange: 20,
  /** Each step of the price is divided by the number of targets plus this. */
  priceDamping: 20,
  /** The share of the work for moves that add targets. The rest goes to moves that remove one. */
  addingShare: 0.3,
  /** Without a deadline, the sweeps after which a fresh cascade gives the activation order anew. */
  epochSweeps: 20,
};

/** The moves of the penalty annealing. */
const MOVES = {
  /**
   * A removal is propagated up to this limit, divided by a uniform draw. Under a deadline it is
   * larger, because a change of the exact rounds spreads farther than one of an order.
   */
  propagationLimit: { withoutDeadline: 150, withDeadline: 600 },
  /** A new target has the highest merit among up to 2^this random candidates. */
  log2TournamentSize: { repair: 4, addition: 7, cluster: 2 },
  /**
   * Propagating a removal to its end is expensive. So this many repair candidates are then tried one
   * at a time, before up to `mostRepairTargets` are added together.
   */
  singleRepairs: 3,
  mostRepairTargets: 8,
  /** The chance that a candidate lies one more step of a random walk away from a violated vertex. */
  walkChance: 0.5,
  /** The chance to accept what a removal has lost, and to drop the targets that served only that. */
  dropAfterRemovalChance: 0.2,
  /**
   * An addition takes k or more neighbouring targets with chance k^(-1 / exponent). The tail is heavy
   * because a clique gives nothing until half of it is targeted.
   */
  cluster: { exponent: 0.75, largest: 60 },
  /** An addition that is too dear by less than this many targets may drop old targets nearby. */
  dropAfterAdditionMargin: 1.5,
  /**
   * The chance that old targets are dropped near the first target of an addition. Near a later one they
   * are dropped if that target has lowered the energy by half a target's mean cost.
   */
  dropAfterAdditionChance: 0.1,
  /** Dropping ends after this many targets in a row that are needed, or draws that find no target. */
  dropping: { failures: 4, emptyDraws: 12 },
};

const SOFT_ROUNDS = {
  /** The horizon is the last round in which a vertex may activate. It is the deadline if that is at most `longest`, and else `fallback`. */
  horizon: { longest: 40, fallback: 15 },
  /** A vertex's penalty weight rises by this multiple of its least at each visit that finds a deficit. */
  weightIncrease: 0.2,
  /** At any other visit it loses this share of what it has gained. */
  weightDecay: 0.02,
  /** The absolute last cap. Those rising weights remove deficits, so it can be below that of a soft order. */
  lastCap: 1.5,
  /**
   * The quadratic term of the augmented Lagrangian that holds the missed reward at its limit. If all
   * the wanted reward were missed, an average inactive vertex would pay this many median thresholds.
   */
  quadraticPenalty: 5,
  /** After each sweep, this share of the quadratic term's slope is added to the multiplier. */
  multiplierStep: 0.1,
};

/** The ascent has few steps here, and a polish follows. So they are larger, and its budget falls for longer. */
const SMOOTHED_ASCENT = {
  ...ASCENT_PARAMETERS,
  stepSize: { first: 0.2, last: 0.1 },
  rampShare: 0.85,
};

export const PARTIAL_PARAMETERS = {
  ...FULL_PARAMETERS,
  enumeration: ENUMERATION,
  cycles: CYCLES,
  strategies: STRATEGIES,
  recombination: RECOMBINATION,
  penalty: PENALTY,
  moves: MOVES,
  smoothedAscent: SMOOTHED_ASCENT,
  softRounds: SOFT_ROUNDS,
};

export type PartialParameters = typeof PARTIAL_PARAMETERS;
