import { isBetter, type Objective, type Score } from "../model/objective.ts";
import { isUncertain, objectiveOf, type ProblemKind } from "../model/partial_problem.ts";
import type { Problem } from "../model/problem.ts";
import type { Solution } from "../model/solution.ts";
import type { StopReason, StopRule } from "./limits.ts";
import type { Overrides } from "./overrides.ts";
import type { Settings } from "./settings.ts";
import type { Team } from "./team.ts";

/** What one thread of any search works with. */
export interface SearchThread {
  readonly problem: Problem;
  readonly seed: number;
  readonly stopRule: StopRule;
  readonly team: Team;
  /** The threads that were asked for, each of which adds work to an iteration. `team.size` of them run. */
  readonly threads: number;
  /** Adds to the run's totals. Every thread counts its evaluations; one counts the iterations. */
  count(iterations: number, evaluations: number): void;
}

/** What one thread of an algorithm works with, as it searches for one best set. */
export interface Search extends SearchThread {
  /** The problem's objective. */
  readonly objective: Objective;
  /** The algorithm's defaults, overridden by the user's choices. */
  readonly settings: Settings;
  /** The user's starting set, made valid and offered already. On an uncertain problem it is neither. */
  readonly start: Solution | undefined;
  /** Hands in a valid set. It is copied if it replaces the last one that this thread has offered. */
  offer(solution: Solution): void;
  /** Reports that no valid set costs less than this. */
  prove(cost: number): void;
}

/** A way to find target sets. `run` is called once on each thread of the team. */
export interface Algorithm<Name extends string = string> {
  readonly name: Name;
  /** A deterministic algorithm ignores seed and limits, and gets one thread. */
  readonly deterministic: boolean;
  /** Set if it makes one set and ends, although that depends on the seed. */
  readonly ignoresLimits?: boolean;
  /** The most general kind of problem that it takes. By default that is `plain`. */
  readonly scope?: ProblemKind;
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
  run(search: Search, overrides?: Overrides): Promise<StopReason>;
}

/**
 * Whether an offered set replaces the best so far. On an uncertain problem each does, since its score
 * is only an estimate, and the search has compared the two with more care.
 */
export function replacesBest(problem: Problem, offered: Score, best: Score | undefined): boolean {
  return isUncertain(problem) || isBetter(objectiveOf(problem), offered, best);
}
