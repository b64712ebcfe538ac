import type { GroupOutcome } from "../model/outcomes/group_figures.ts";
import type { Expectation } from "../model/scenarios/expectation.ts";
import type { StopReason } from "../search/limits.ts";
import type { Settings } from "../search/settings.ts";
import type { Moment } from "./job.ts";

/** The moment at which a better set was found. */
export interface Improvement extends Moment {
  size: number;
  cost: number;
  reward: number;
  /** Present under fairness: the least share of any group. */
  leastShare?: number;
}

/** The state of a running search. */
export interface Progress extends Moment {
  /** The size of the best set so far. */
  size: number;
  cost: number;
  /** What its active vertices are worth. Without rewards it is their number. */
  reward: number;
  /** Present under fairness: the least share of any group. */
  leastShare?: number;
  /** No valid set costs less than this; null while nothing is proved. */
  lowerBound: number | null;
  /** `prune` during the closing reverseMDG of a `+rev` algorithm. */
  phase: "search" | "prune";
  /** The share of the time or the iterations that is spent, from 0 to 1. */
  fraction: number;
  /** The best set so far. Each call checks it with a whole cascade. */
  targetSet(): string[];
}

/** The outcome of a search. `tss solve --json` prints exactly this. */
export interface SolveResult extends GroupOutcome {
  algorithm: string;
  /** The number of targets. */
  size: number;
  /** No valid set costs less than this; null if none was proved, and always under a budget. */
  lowerBound: number | null;
  /** Whether the set is proved to be a best one. */
  optimal: boolean;
  vertices: number;
  edges: number;
  /** The threshold rule. */
  threshold: string;
  seed: number;
  /** The threads that were used, which can be fewer than were asked for. */
  threads: number;
  /** The algorithm's settings, defaults included. */
  settings: Settings;
  iterations: number;
  /** The decodings that were really done; for `anneal`, the moves tried. */
  evaluations: number;
  stoppedBy: StopReason;
  searchSeconds: number;
  /** When the search first held a set as good as its last. */
  bestSeconds: number;
  /** The time of the closing reverseMDG, on top of `searchSeconds`; 0 without one. */
  pruneSeconds: number;
  /** The size that the closing reverseMDG started from; null without one. */
  sizeBeforePrune: number | null;
  version: string;
  /** The labels of the targets, in the order of the graph's vertices. */
  targetSet: string[];
  /** Every improvement, in order. */
  trace: Improvement[];
  /** What the targets cost together. Without costs it is `size`. */
  cost: number;
  /** The last round of their cascade in which a vertex activates. */
  rounds: number;
  /** The number of vertices that are active in the end, or by the deadline. */
  active: number;
  /** What they are worth together. Without rewards it is `active`. */
  reward: number;
  /**
   * Present with uncertain data, from scenarios that the search has not seen. `active` and `reward` are
   * then their means, and the rewards in `trace` are the search's own estimates.
   */
  expected?: Expectation;
  /**
   * Present with uncertain data under a budget. With 99% confidence, no set can expect more reward than
   * `upperBound`, and this one can expect the share `approximation` of the optimum. Null without a proof.
   */
  upperBound?: number | null;
  approximation?: number | null;
}
