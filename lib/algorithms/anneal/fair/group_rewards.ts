import type { RewardListener } from "../../../model/evaluators/incremental_evaluator.ts";
import type { FairProblem } from "../../../model/partial_problem.ts";
import { rewardOf } from "../../../model/rewards.ts";

/** What `count` costs for each vertex, in edge visits. */
export const COUNT_WORK = 0.5;

/** The reward that each group has in one cascade. */
export class GroupRewards implements RewardListener {
  /** The last entry is that of the vertices that are ignored. */
  readonly reached: Float64Array;
  readonly #groupOf: Int32Array;

  constructor(private readonly problem: FairProblem) {
    this.reached = new Float64Array(problem.fairness.totals.length + 1);
    this.#groupOf = problem.fairness.groupOf;
  }

  /** Starts again from the active vertices of a cascade. */
  count(cascade: { isActive(vertex: number): boolean }): void {
    const { problem, reached } = this;
    reached.fill(0);
    for (let vertex = 0; vertex < problem.vertexCount; vertex++) {
      if (cascade.isActive(vertex)) reached[this.#groupOf[vertex]] += rewardOf(problem, vertex);
    }
  }

  addReward(vertex: number, reward: number): void {
    this.reached[this.#groupOf[vertex]] += reward;
  }

  /** How far a group's share is above the one that it needs. Under a budget that is its share. */
  marginOf(group: number): number {
    const { totals, needs } = this.problem.fairness;
    return (this.reached[group] - needs[group]) / totals[group];
  }
}
