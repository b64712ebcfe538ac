import type { Random } from "../../base/random.ts";
import type { Score } from "../objective.ts";
import type { ReachProblem } from "../partial_problem.ts";
import { rewardOf } from "../rewards.ts";

/** Follows which vertices are active. It is told of additions and removals, but not of a rollback. */
export interface RewardListener {
  /** A vertex has become active, or with a negative `reward` inactive. */
  addReward(vertex: number, reward: number): void;
}

/** The score of a changing set of targets, kept up to date. Changes can be rolled back. */
export abstract class IncrementalEvaluator implements Score {
  cost = 0;
  missed = 0;
  /** Edge visits so far, or their equivalent. */
  work = 0;
  listener: RewardListener | undefined;
  /** For each open checkpoint: the cost, the missed reward, and the place in the subclass's log. */
  readonly #checkpoints: number[] = [];

  constructor(readonly problem: ReachProblem) {}

  /** Whether a vertex is active in time. */
  abstract isActive(vertex: number): boolean;
  /** Starts again from these targets. No checkpoint may be open. */
  abstract reset(targets?: Int32Array): void;
  /** Whether targeting a vertex would change any activation that counts. */
  abstract wouldHelp(vertex: number): boolean;
  /** Targets a vertex that is no target yet. */
  abstract add(vertex: number): void;
  /** The place from which changes are logged. What came before the outermost checkpoint can go. */
  protected abstract openLog(isOutermost: boolean): number;
  /** Takes back what was logged from a place on. */
  protected abstract undoFrom(place: number): void;

  /** Accounts for a vertex that has become active (`sign` 1) or inactive (-1). */
  protected countChange(vertex: number, sign: number): void {
    const reward = sign * rewardOf(this.problem, vertex);
    this.missed -= reward;
    this.listener?.addReward(vertex, reward);
  }

  /** Remembers the present state, until `rollBack` or `commit`. Checkpoints nest. */
  checkpoint(): void {
    this.#checkpoints.push(this.cost, this.missed, this.openLog(this.#checkpoints.length === 0));
  }

  /** Returns to the latest checkpoint, and closes it. */
  rollBack(): void {
    this.undoFrom(this.#checkpoints.pop()!);
    this.missed = this.#checkpoints.pop()!;
    this.cost = this.#checkpoints.pop()!;
  }

  /** Closes the latest checkpoint, and keeps the changes. */
  commit(): void {
    for (let i = 0; i < 3; i++) this.#checkpoints.pop();
  }
}

/**
 * An evaluator from which targets can also be removed, as a local search needs. A removal can disturb
 * the whole cascade, so it is followed only up to a limit, in edges.
 */
export interface RemovingEvaluator extends IncrementalEvaluator {
  /**
   * Removes a target, and propagates the change. False if the limit came first: the score is then not
   * exact, and only `repairWith`, `anyViolated` and `rollBack` may follow.
   */
  remove(target: number, limit: number): boolean;
  /** Targets a vertex to make up for the removal, and goes on propagating as `remove` does. */
  repairWith(vertex: number, limit: number): boolean;
  /** A random violated vertex, which the latest removal has delayed or left inactive; or -1. */
  anyViolated(random: Random): number;
  /** Whether `repairWith` takes any vertex at present, and not only a violated one. */
  readonly repairsWithAnyVertex: boolean;
}
