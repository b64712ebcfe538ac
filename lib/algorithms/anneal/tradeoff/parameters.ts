// The tuning parameters of the trade-off. It has those of all other searches too.
import type { StrategyName } from "../partial/parameters.ts";
import { SUBMODULAR_PARAMETERS } from "../submodular/parameters.ts";

const TRADEOFF = {
  /** The share of the run for the set that gains all reward, and the most iterations that it takes. */
  allRewardSet: { share: 0.12, mostIterations: 10_000 },
  /** The restarts of each thread, as long as the iterations of one stay within these bounds. */
  restarts: { count: 90, fewestIterations: 40, mostIterations: 4000 },
  /** The start strategies, which the threads take in turn. With an odd count, two threads each use all. */
  strategies: [
    "byShrinking",
    "fromEmptySet",
    "fromSoftRounds",
    "fromCrossover",
    "fromBestSet",
    "fromAscent",
    "fromCrossover",
    "fromBestSet",
    "fromAscent",
  ] as StrategyName[],
  /** The first restart goes from the end of the curve down to this position on it, from 0 to 1. */
  firstPosition: 0.02,
  /** The other positions are spread from 0 to this. Those above 1 count as the end of the curve. */
  highestPosition: 1.08,
  /** Above 1, this puts more restarts at small budgets, where each target is a larger part of the set. */
  positionExponent: 1.5,
  /** The sets of so many of the latest restarts take part in the crossovers. */
  recentSetCount: 32,
  /** In one step out of this many, all threads re-optimise the region of one point. */
  reoptimisingPeriod: 10,
  /** The steps before any point can count as settled. The greedy cover improves all points in each. */
  fewestSteps: { search: 10, greedy: 2 },
};

const EXPECTED_TRADEOFF = {
  /** The ascents of each thread, and the fewest iterations of one. */
  count: 16,
  fewestIterations: 200,
  /** The share of a step for the curves of its rankings, and the length of the first curve in steps. */
  comparisonShare: 0.2,
  startShare: 0.2,
  /** Where the reward is submodular: the share of a round for the sample that gives the ranking. */
  samplingShare: 0.25,
  /** The curve ends at this share of what all vertices add, since the rest takes nearly all of them. */
  lastShare: 0.99,
};

export const TRADEOFF_PARAMETERS = {
  ...SUBMODULAR_PARAMETERS,
  tradeoff: TRADEOFF,
  expectedTradeoff: EXPECTED_TRADEOFF,
};

export type TradeoffParameters = typeof TRADEOFF_PARAMETERS;
