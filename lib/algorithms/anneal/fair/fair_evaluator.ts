import type { Random } from "../../../base/random.ts";
import {
  IncrementalEvaluator,
  type RemovingEvaluator,
  type RewardListener,
} from "../../../model/evaluators/incremental_evaluator.ts";
import type { FairProblem } from "../../../model/partial_problem.ts";
import { GroupRewards } from "./group_rewards.ts";
import { SoftMinimum } from "./soft_minimum.ts";

/** What a change of a group's margin costs, in edge visits. */
const GROUP_WORK = 8;

/**
 * Wraps an evaluator, and keeps the margins of the groups up to date. Its `missed` is whatever
 * `missedOf` makes of them, so an annealer of partial problems can search for a fair set.
 */
export class FairEvaluator extends IncrementalEvaluator
  implements RemovingEvaluator, RewardListener {
  readonly margins: SoftMinimum;
  missedOf: () => number = () => 0;
  readonly #groups: GroupRewards;
  readonly #groupOf: Int32Array;
  /** Pairs of a vertex and the change of its reward, since the outermost checkpoint. */
  readonly #log: number[] = [];
  /** The groups whose margin is out of date. One can be listed several times. */
  readonly #changed: number[] = [];

  constructor(problem: FairProblem, readonly inner: RemovingEvaluator) {
    super(problem);
    this.margins = new SoftMinimum(problem.fairness.totals.length);
    this.#groups = new GroupRewards(problem);
    this.#groupOf = problem.fairness.groupOf;
    inner.listener = this;
  }

  get repairsWithAnyVertex(): boolean {
    return this.inner.repairsWithAnyVertex;
  }

  isActive(vertex: number): boolean {
    return this.inner.isActive(vertex);
  }

  wouldHelp(vertex: number): boolean {
    return this.inner.wouldHelp(vertex);
  }

  anyViolated(random: Random): number {
    return this.inner.anyViolated(random);
  }

  reset(targets?: Int32Array): void {
    this.inner.reset(targets);
    this.#groups.count(this.inner);
    this.margins.reset((group) => this.#groups.marginOf(group));
    this.#update();
  }

  add(vertex: number): void {
    this.inner.add(vertex);
    this.#update();
  }

  remove(target: number, limit: number): boolean {
    const isExact = this.inner.remove(target, limit);
    this.#update();
    return isExact;
  }

  repairWith(vertex: number, limit: number): boolean {
    const isExact = this.inner.repairWith(vertex, limit);
    this.#update();
    return isExact;
  }

  addReward(vertex: number, reward: number): void {
    this.#log.push(vertex, reward);
    this.#change(vertex, reward);
  }

  override commit(): void {
    this.inner.commit();
    super.commit();
  }

  protected openLog(isOutermost: boolean): number {
    this.inner.checkpoint();
    if (isOutermost) this.#log.length = 0;
    return this.#log.length;
  }

  protected undoFrom(place: number): void {
    this.inner.rollBack();
    while (this.#log.length > place) {
      const reward = this.#log.pop()!;
      this.#change(this.#log.pop()!, -reward);
    }
    this.#update();
  }

  #change(vertex: number, reward: number): void {
    const group = this.#groupOf[vertex];
    const changed = this.#changed;
    this.#groups.addReward(vertex, reward);
    if (group < this.margins.count && changed.at(-1) !== group) changed.push(group);
  }

  #update(): void {
    const { inner } = this;
    const changed = this.#changed;
    this.work += inner.work + GROUP_WORK * changed.length;
    inner.work = 0;
    while (changed.length > 0) {
      const group = changed.pop()!;
      this.margins.set(group, this.#groups.marginOf(group));
    }
    this.cost = inner.cost;
    this.missed = this.missedOf();
  }
}
