import type { Goal, Solution } from "../model/goal.ts";
import type { Problem } from "../model/problem.ts";
import type { StopReason, StopRule } from "./limits.ts";
import type { Team } from "./team.ts";

/** The parameters that only some algorithms have. */
export interface Settings {
  /** When a `+rev` algorithm runs reverseMDG: on its final set (default), or on each decoding. */
  prune?: "end" | "each";
  /** The number of individuals of a BRKGA. Default 46. */
  population?: number;
  /** The share of the population that `brkga` keeps. Default 0.24. */
  eliteShare?: number;
  /** The share of the population that `brkga` draws anew in each generation. Default 0.13. */
  mutantShare?: number;
  /** The chance that a child in `brkga` takes a key from its elite parent. Default 0.69. */
  eliteBias?: number;
  /** The exponent of the power laws of `fastbrkga`. Default 1.5. */
  exponent?: number;
}

/** What one thread of an algorithm works with. */
export interface Search {
  readonly problem: Problem;
  readonly goal: Goal;
  /** The algorithm's defaults, overridden by the user's choices. */
  readonly settings: Settings;
  /** How many points a trade-off is to have. */
  readonly points?: number;
  readonly seed: number;
  /** The user's starting set, made valid. It has been offered already. */
  readonly start: Solution | undefined;
  readonly stopRule: StopRule;
  readonly team: Team;
  /** The threads that the limit on iterations counts with. The team may be smaller. */
  readonly threads: number;
  /** Adds to the run's totals. Every thread counts its evaluations; one counts the iterations. */
  count(iterations: number, evaluations: number): void;
  /** Hands in a valid set. It is copied if it is the best that this thread has offered. */
  offer(solution: Solution): void;
  /** Hands in the points of a trade-off, in place of the earlier ones. */
  offerCurve(points: Solution[]): void;
  /** Reports that no valid set costs less than this. */
  prove(cost: number): void;
}

/** A way to find target sets. `run` is called once on each thread of the team. */
export interface Algorithm {
  readonly name: string;
  /** A deterministic algorithm ignores seed and limits, and gets one thread. */
  readonly deterministic: boolean;
  /** Set if it takes directions, weights, costs and aims. Otherwise it refuses them. */
  readonly isGeneral?: boolean;
  /**
   * Set if it prunes as it goes and offers its sets promptly. It has no `+rev` form, and is cut off
   * if a long step keeps it past its time.
   */
  readonly anytime?: boolean;
  /** The settings that it has, with their defaults. */
  readonly defaults: Settings;
  /** The most threads that it can keep busy. */
  mostThreads?(problem: Problem, settings: Settings): number;
  /** The threads that are worth starting for a run of about `seconds`, if that can be fewer. */
  usefulThreads?(problem: Problem, seconds: number): number;
  /** Whether a smaller team would give another set under the same limit on iterations. */
  dependsOnTeam?(problem: Problem): boolean;
  /** The memory that a run needs besides the problem, in bytes, if that can be much. */
  bytesNeeded?(problem: Problem, settings: Settings, threads: number): number;
  /** The iterations that take about `seconds` on two cores of an ordinary machine. */
  defaultIterations(problem: Problem, seconds: number, settings: Settings): number;
  /** Searches until the stop rule says stop. Some thread must offer a set, however short the time. */
  run(search: Search): Promise<StopReason>;
}
