import type { Problem } from "../../../model/problem.ts";
import type { SearchThread } from "../../../search/algorithm.ts";
import type { StopRule } from "../../../search/limits.ts";

/** The work that one core does in a second. The unit is an edge visit of an annealer. */
export const WORK_PER_SECOND = 8e7;
/** An edge visit of a plain cascade, in that unit. */
export const CASCADE_VISIT = 0.2;

/** Work slows down as the state outgrows the caches: to half speed at this many vertices. */
const CACHED_VERTICES = 300_000;

/** How many times longer work takes on a problem than {@linkcode WORK_PER_SECOND} says. */
export function slowdownOf({ vertexCount }: Problem): number {
  return 1 + vertexCount / CACHED_VERTICES;
}

/** The work of visiting each vertex and each edge end once. */
export function sweepWork(problem: Problem): number {
  return problem.vertexCount + problem.neighbours.length;
}

/** One iteration is this much work on each thread: one sweep, or more on a tiny graph. */
export function iterationWork(problem: Problem): number {
  return Math.max(10_000, sweepWork(problem));
}

/**
 * What paces a thread's schedule, in units of work. Under an iteration limit it counts the work
 * done, which makes a run repeatable. Under a time limit it converts the seconds that have passed.
 */
export class WorkClock {
  /** The reading at which the limit is reached. */
  readonly total: number;
  /** Whether the seconds set the pace. */
  readonly isTimed: boolean;
  readonly #stopRule: StopRule;
  readonly #iterationWork: number;
  readonly #slowdown: number;
  #work = 0;

  /** @param threads How many threads' work it counts. */
  constructor(problem: Problem, stopRule: StopRule, readonly threads = 1) {
    const { seconds, iterations } = stopRule.limits;
    this.#stopRule = stopRule;
    this.#slowdown = slowdownOf(problem);
    this.#iterationWork = threads * iterationWork(problem);
    // Of two limits, the one that is expected first sets the pace. The other still ends the run.
    this.isTimed = seconds * WORK_PER_SECOND < iterations * iterationWork(problem);
    this.total = Math.min(threads * seconds * WORK_PER_SECOND, iterations * this.#iterationWork);
  }

  /** A clock of the whole team's work. It counts with the `threads` asked for, or under a time limit with those started. */
  static ofTeam({ problem, stopRule, team, threads }: SearchThread): WorkClock {
    const { isTimed } = new WorkClock(problem, stopRule);
    return new WorkClock(problem, stopRule, isTimed ? team.size : threads);
  }

  get now(): number {
    return this.isTimed ? this.threads * this.#stopRule.elapsed * WORK_PER_SECOND : this.#work;
  }

  /** The work that was done. */
  get work(): number {
    return this.#work;
  }

  /** About how far the reading advances during some work. */
  durationOf(work: number): number {
    return this.isTimed ? work * this.#slowdown : work;
  }

  /** The whole iterations that the work so far amounts to. */
  get iterations(): number {
    return Math.min(Math.floor(this.#work / this.#iterationWork), this.#stopRule.limits.iterations);
  }

  get isSpent(): boolean {
    return this.now >= this.total;
  }

  spend(work: number): void {
    this.#work += work;
  }

  /** Sets the clocks of threads that have worked independently until `end` to the same reading. */
  align(end: number): void {
    if (!this.isTimed) this.#work = end;
  }

  /** The reading that lies a share of the way from now to `end`. */
  partWay(end: number, share: number): number {
    const { now } = this;
    return now + share * (end - now);
  }

  /** The reading `length` from now, or the end of the run if less than another `length` would then be left. */
  endOfNextPeriod(length: number): number {
    return this.now + 2 * length > this.total ? this.total : this.now + length;
  }

  /** Whether the reading `end` has come, or the run is cut short. */
  hasReached(end: number): boolean {
    return this.now >= end || this.#stopRule.isOver;
  }
}

/** The readings of a clock from now to `end`, over which a schedule runs. */
export class Period {
  readonly start: number;

  /** Begins now. */
  constructor(readonly clock: WorkClock, readonly end: number) {
    this.start = clock.now;
  }

  get length(): number {
    return this.end - this.start;
  }

  /** From 0 at the start to 1 at the end. */
  get progress(): number {
    return this.length > 0 ? Math.min(1, (this.clock.now - this.start) / this.length) : 1;
  }

  get isOver(): boolean {
    return this.clock.hasReached(this.end);
  }
}
