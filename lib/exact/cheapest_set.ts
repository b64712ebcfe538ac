import { Cascade } from "../model/cascade.ts";
import { byFallingMerit } from "../model/merit.ts";
import { costOf, type Problem } from "../model/problem.ts";

/** Without the plain problem's ways to prune, branching seldom ends on more vertices than this. */
export const MOST_BRANCHED = 48;
/** What saving a state costs, in edge visits. */
const SAVE_WORK = 60;

/** Branch and bound on the vertices of a blocking set, one of which has to be a target. */
class Branching {
  work = 0;
  best: number[] | undefined;
  #bestCost = Infinity;
  readonly #cascade: Cascade;
  readonly #order: number[];

  constructor(readonly problem: Problem, readonly workLimit: number) {
    this.#cascade = new Cascade(problem);
    this.#order = [...byFallingMerit(problem)];
  }

  /** Completes the cascade of `targets` in each way that may beat the best, by `allowed` vertices. */
  complete(targets: number[], cost: number, allowed: number[]): void {
    const cascade = this.#cascade, { problem } = this;
    if (cascade.isComplete) {
      [this.best, this.#bestCost] = [targets, cost];
      return;
    }
    const isAffordable = (vertex: number): boolean =>
      cost + costOf(problem, vertex) < this.#bestCost;
    let open = allowed.filter((vertex) => !cascade.isActive(vertex) && isAffordable(vertex));
    const restore = this.#save();
    for (const vertex of this.#blockingChoices(open)) {
      if (this.work > this.workLimit) return;
      open = open.filter((other) => other !== vertex);
      if (!isAffordable(vertex)) continue;
      restore();
      cascade.activate(vertex);
      this.complete([...targets, vertex], cost + costOf(problem, vertex), open);
    }
  }

  start(): void {
    this.complete([], 0, this.#order.filter((vertex) => !this.problem.forbidden[vertex]));
  }

  /** Activates all it can of `open` without completing the cascade, and gives the others. */
  #blockingChoices(open: number[]): number[] {
    return open.toReversed().filter((vertex) => {
      const restore = this.#save();
      this.#cascade.activate(vertex);
      const completes = this.#cascade.isComplete;
      if (completes) restore();
      return completes;
    }).reverse();
  }

  #save(): () => void {
    const cascade = this.#cascade, { activeCount } = cascade, missing = cascade.missing.slice();
    this.work += SAVE_WORK + this.problem.neighbours.length / 2;
    return () => {
      cascade.missing.set(missing);
      cascade.activeCount = activeCount;
    };
  }
}

/** An optimal set under any directions, weights and costs, unless it takes more than `work`. */
export function cheapestSet(
  problem: Problem,
  work: number,
): { targets?: Int32Array; work: number } {
  if (problem.vertexCount > MOST_BRANCHED) return { work: 0 };
  const branching = new Branching(problem, work);
  branching.start();
  const targets = branching.work <= work ? Int32Array.from(branching.best!).sort() : undefined;
  return { targets, work: branching.work };
}
