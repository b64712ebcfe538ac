import { now } from "../search/limits.ts";
import { makespan } from "./estimate.ts";
import type { PlannedRun } from "./plan.ts";

/** Which runs are waiting, going on and over, and how long they will still take. */
export class Schedule {
  /** When each run that is going on began. */
  readonly running = new Map<PlannedRun, number>();
  #taken = 0;
  /** The seconds that the finished runs without a time limit took, and were expected to take. */
  #actual = 0;
  #expected = 0;

  constructor(
    readonly runs: readonly PlannedRun[],
    readonly jobs: number,
    readonly clock: () => number = now,
  ) {}

  get endedCount(): number {
    return this.#taken - this.running.size;
  }

  /** Begins the next run, if one is waiting. */
  take(): PlannedRun | undefined {
    if (this.#taken === this.runs.length) return undefined;
    const run = this.runs[this.#taken++];
    this.running.set(run, this.clock());
    return run;
  }

  end(run: PlannedRun): void {
    if (run.budget.iterations !== null) {
      this.#actual += this.clock() - this.running.get(run)!;
      this.#expected += run.expectedSeconds;
    }
    this.running.delete(run);
  }

  /** Under a limit on iterations, it learns this machine's pace from the runs that are over. */
  secondsLeft(): number {
    const pace = this.#expected > 0 ? this.#actual / this.#expected : 1;
    const duration = (run: PlannedRun): number => pace * run.expectedSeconds;
    const rests = [...this.running]
      .map(([run, began]) => Math.max(0, began + duration(run) - this.clock()));
    return makespan([...rests, ...this.runs.slice(this.#taken).map(duration)], this.jobs);
  }
}
