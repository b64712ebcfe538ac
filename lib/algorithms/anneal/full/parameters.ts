// The tuning parameters of the annealer for the full objective, one object for each method. Work is
// counted in edge visits, and a sweep is the work of visiting every vertex and edge end once.
import { START_PARAMETERS } from "../starts/parameters.ts";

const KERNEL = {
  /** Without reductions and exact solving, the annealer searches the whole problem. */
  isReduced: true,
  /** The work that solving one component exactly may take: some hundredths of a second. */
  componentWork: 1e7,
  /** Each component adds this many sweeps of itself to the work allowed, which solves a tiny one. */
  sweepsPerComponent: 30,
  /** After this many components have used up their work in vain, the larger ones are not tried. */
  mostFailures: 3,
  /** The share of all threads' work for the reductions with directions, weights or costs. */
  generalShare: 0.15,
};

const LOWER_BOUND = {
  /** The share of one thread's work that goes to the lower bound. */
  share: 0.04,
  /** Up to this much of it is spent at once, so that a small graph has a bound from the start. */
  upFront: { sweeps: 30, work: 2e6 },
  /** In fewer sweeps, the Lagrangian bound on cycles proves nothing, and would only take memory. */
  fewestCycleSweeps: 10,
  /** The share of a run for the multipliers that give a starting set, and the sweeps they need. */
  lagrangianStart: { share: 0.06, fewestSweeps: 500, mostSweeps: 5000 },
};

const PRUNING = {
  /** The volume limit of the first pass's repairs, and the factor from one pass to the next. */
  firstLimit: 300,
  limitFactor: 5,
  /** There are two passes at least. Another follows one that has saved this share of the cost. */
  worthwhileSaving: 0.05,
  /** Another also follows one that took less than this share of the remaining run, or this work. */
  cheapPass: { share: 0.01, work: 5e6 },
  /** However few the iterations, pruning may take this much work: about half a second. */
  leastWork: 3e7,
  /** The targets that the threads try in one batch. */
  batch: { share: 1 / 64, most: 512 },
};

const COOLINGS = {
  /**
   * The sweeps of a cooling, if there is time for several: a longer one gains less than a fresh one.
   * The order annealer gets `orderShare` of its cooling, and swaps get the rest.
   */
  plain: { sweeps: 20_000, orderShare: 0.55 },
  general: { sweeps: 400_000, orderShare: 0.9 },
  /**
   * A soft order gives a set only at the end of its cooling. So that a long run has good sets early
   * too, the first such cooling has about these sweeps, and each next one is this factor longer.
   */
  softOrders: { firstSweeps: 120, factor: 6 },
  /** The share of a cooling in which swaps improve the Lagrangian starting set. */
  lagrangianShare: 0.2,
};

const TRIAL = {
  /** The share of the first cooling that swaps get, and then the order annealer. */
  share: 0.02,
  /** An order annealer shows nothing in fewer sweeps. No cooling of a soft order has fewer. */
  fewestSweeps: 10,
  /**
   * The order annealer is tried only if those sweeps fit in `allowedShare` of the cooling. Swaps that
   * are mostly rejected soon stall, so the allowance is `most` up to the `low` acceptance rate of swaps.
   * It falls gradually to `least` at the `high` rate, so that noise in the rate does not decide.
   * If the swaps have a handicap above 1, the allowance is always `most`.
   */
  allowedShare: { most: 0.04, least: 0.005 },
  acceptance: { low: 0.1, high: 0.3 },
  /**
   * On a nearly regular graph a soft order starts slowly. If the swaps have a handicap, and it loses to
   * them by less than this margin, it gets a second try with this share of the cooling.
   */
  secondTry: { margin: 1.04, share: 0.08 },
};

/**
 * Temperatures are in units of a target's mean cost: at temperature T, a swap may add a second target
 * with chance e^(-1/T). A new target wins a tournament: it has the highest merit among up to
 * 2^`log2TournamentSize` random candidates.
 */
const SWAPS = {
  /**
   * `polish` follows an order annealer and keeps the structure of its set, and `hot` is for when
   * `usual` has stalled. With equal costs, low temperatures and high merits do best on real networks.
   * Unequal costs need a wider range: hotter to move the dear targets, and colder to fix the cheap ones.
   */
  schedules: {
    equalCosts: {
      usual: { hottest: 0.18, coldest: 0.08, log2TournamentSize: 6 },
      polish: { hottest: 0.18, coldest: 0.08, log2TournamentSize: 6 },
      hot: { hottest: 0.35, coldest: 0.15, log2TournamentSize: 1 },
    },
    unequalCosts: {
      usual: { hottest: 0.45, coldest: 0.025, log2TournamentSize: 3 },
      polish: { hottest: 0.18, coldest: 0.02, log2TournamentSize: 3 },
      hot: { hottest: 1, coldest: 0.025, log2TournamentSize: 2 },
    },
  },
  /** A hot start needs time to cool. A cooling of `few` sweeps starts at the coldest temperature, and one of `many` at the hottest. */
  sweepsToCool: { few: 100, many: 10_000 },
  /**
   * An epoch begins with a fresh cascade, which gives the activation order anew. A cooling has `count`
   * epochs if their sweeps stay within these bounds. `leastWork` keeps that cascade a small part.
   */
  epochs: { count: 8, fewestSweeps: 4, mostSweeps: 20, leastWork: 100_000 },
  /** The moves of a batch do not see each other, so they are a small share of the targets. */
  batch: { share: 1 / 8, least: 8, most: 1024 },
  /**
   * The volume limit of a short repair: a few vertices, and so more edges where they meet hubs. It is
   * `factor * D^exponent`, where D is the mean degree at the end of an edge.
   */
  shortLimit: { factor: 10, exponent: 0.6 },
  /** For each move with that limit there are `rate / k` long moves, whose limit is k times as large. */
  longMoveRate: { least: 0.1, most: 1.5 },
  /**
   * Long moves pay only among hubs, and once the short ones are tried. So their rate rises from the
   * least to the most as the moves tried for each target rise from `few` to `many`.
   */
  movesPerTarget: { few: 2, many: 300 },
  /**
   * With costs, a dear target may replace several cheap ones in two ways. With the probability
   * `pickNewTargetFirst`, a swap picks its new target at once, and removes enough of that vertex's
   * neighbours to pay for it. Otherwise it removes further targets nearby before it repairs, each with the
   * probability `removeAnotherTarget`.
   */
  chancesWithCosts: { pickNewTargetFirst: 0.05, removeAnotherTarget: 0.2 },
};

/** Caps are multiples of the median threshold of the targets, unless they are said to be absolute. */
const SOFT_ORDERS = {
  /** The targets are chosen while the cap falls from `firstCap` to `middleCap`. */
  firstCap: 1.2,
  middleCap: 0.1,
  /** The share of the cooling for that. The rest, down to `lastCap`, removes the small deficits. */
  firstPhaseShare: 0.85,
  lastCap: 0.05,
  /**
   * The absolute least of the last cap. The moves of one batch give a hub small deficits by chance, and
   * a lower cap would make it a target for those.
   */
  leastCap: 2,
  /**
   * A high cap randomises the order, which needs time to cool. Up to `fewSweeps` the cooling starts at
   * this share of `firstCap`, and from `manySweeps` on at all of it.
   */
  shortCooling: { capShare: 0.5, fewSweeps: 600, manySweeps: 1600 },
  /**
   * The temperature is `coldest` at `leastCap`, and rises with this power of the cap up to `hottest`.
   * A hotter order takes on surplus targets, and does not lose them again as it cools.
   */
  temperature: { hottest: 0.55, coldest: 0.09, exponent: 0.38 },
  /** The noise on an over-relaxed draw, as a share of the whole distribution. */
  drawNoise: 0.05,
  /** After this many sweeps, the vertices' times in the order are spaced evenly again. */
  respacingSweeps: 4,
  /**
   * Swaps that are accepted less often than `acceptance` soon stall, while a soft order gains much from
   * more time. So in the trial, the cost of their set is multiplied by a handicap. (On sparse networks
   * about a third of the swaps are accepted.) Among hubs the handicap is larger, since a good start lets the swaps lead for as long as the trial lasts.
   */
  lowAcceptance: { acceptance: 0.1, handicapOfSwaps: { withHubs: 1.04, nearlyRegular: 1.005 } },
};

/**
 * Unequal costs need a colder end, to settle the smaller changes too. In the trial, the cost of the swaps' set is
 * multiplied by `handicapOfSwaps`, so that a close trial goes to the method that gains more from time.
 * With unequal costs that is swaps, which can trade one dear target for several cheap ones.
 */
const INSERTIONS = {
  equalCosts: { hottest: 0.48, coldest: 0.16, handicapOfSwaps: 1.05 },
  unequalCosts: { hottest: 0.6, coldest: 0.05, handicapOfSwaps: 0.97 },
  /** After this many sweeps, the vertices' times in the order are spaced evenly again. */
  respacingSweeps: 50,
};

export const FULL_PARAMETERS = {
  start: START_PARAMETERS,
  kernel: KERNEL,
  lowerBound: LOWER_BOUND,
  pruning: PRUNING,
  coolings: COOLINGS,
  trial: TRIAL,
  swaps: SWAPS,
  softOrders: SOFT_ORDERS,
  insertions: INSERTIONS,
};

export type FullParameters = typeof FULL_PARAMETERS;
