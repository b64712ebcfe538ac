import type { Random } from "../../../base/random.ts";
import type { ReachProblem } from "../../../model/partial_problem.ts";
import { DeadlineGains } from "./deadline_gains.ts";
import { OrderGains } from "./order_gains.ts";

/** What single vertices add to the reward of a set, in one scenario. */
export interface MarginalGains {
  /** Edge visits so far, or their equivalent. */
  work: number;
  /** The reward that a set gains. It does not prepare for `gainOf`. */
  rewardOf(targets: Int32Array): number;
  /** Runs the cascade of a set, to which the next gains refer, and gives its reward. */
  reset(targets: Int32Array): number;
  /** Whether a vertex is active in time in that cascade. */
  isActive(vertex: number): boolean;
  /**
   * The reward with a vertex as a target minus that without, whether or not it is one now. Once the
   * change has spread over about `limit` edges, it is followed no further.
   */
  gainOf(vertex: number, limit: number): number;
}

/** The scenario's thresholds and weights may change before each `reset` and `rewardOf`. */
export function createMarginalGains(scenario: ReachProblem, random: Random): MarginalGains {
  const { deadline } = scenario;
  return deadline === undefined
    ? new OrderGains(scenario, random)
    : new DeadlineGains(scenario, deadline);
}
