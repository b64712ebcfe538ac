// The tuning parameters of the search by reverse-reachable sets. It has those of the general search
// under uncertainty too, since it shares its comparison of all sets on tiny problems.
import { EXPECTED_PARAMETERS } from "../expected/parameters.ts";

/** One round of the main loop: a fresh sample, the set that covers it, and the proof. */
const ROUNDS = {
  /** Each round is this many times as long as the one before. The first has at least this work. */
  growth: 6,
  shortest: { sweeps: 3, work: 3e5 },
  /** The share of a round for its sample, and the most for that and its greedy cover together. */
  samplingShare: 0.38,
  greedyEndShare: 0.55,
  /** The share of what is then left that goes to the swaps. */
  swapShare: 0.2,
  /** The share of the rest for the upper bound. In a team, the others measure the set meanwhile. */
  boundShare: { alone: 0.65, inTeam: 0.85 },
  /** A run ends when its set is proved to reach this share of the optimum. */
  enoughApproximation: 0.9995,
};

const SAMPLE = {
  /** The sample takes at most this much memory, and this share of what the run may use. */
  memory: { mostBytes: 2e9, share: 0.5 },
  /**
   * A sample stores only the vertices that could be targets. Those are the ones whose count in the last
   * sample, plus this many deviations, is worth this share of what the last target has gained.
   */
  candidates: { deviations: 3, share: 0.9 },
  /**
   * Where cascades are huge, most of the work goes to sets that the first targets cover. A target whose
   * sets hold this share of all entries is kept for good, and later sets end when they meet it (Guo et
   * al. 2020). Such targets get at most a share of the budget, since the upper bound takes them as free.
   */
  sentinels: { entryShare: 0.5, meanSize: 50, budgetShare: 0.2 },
};

const COVER = {
  /** The subgradient steps of the upper bound, whose size is a share of Polyak's that falls so. */
  subgradient: { steps: 60, firstShare: 1.5, decay: 0.97 },
  /** Under a coverage, a ranking goes on until it covers this many deviations and this share more. */
  surplus: { deviations: 4, share: 0.03 },
};

export const SUBMODULAR_PARAMETERS = {
  ...EXPECTED_PARAMETERS,
  rounds: ROUNDS,
  sample: SAMPLE,
  cover: COVER,
};

export type SubmodularParameters = typeof SUBMODULAR_PARAMETERS;
