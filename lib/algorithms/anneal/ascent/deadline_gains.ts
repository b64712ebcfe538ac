import { DeadlineEvaluator } from "../../../model/evaluators/deadline_evaluator.ts";
import { type ReachProblem, wholeReward } from "../../../model/partial_problem.ts";
import { missedReward, roundsOf } from "../../../model/round_cascade.ts";
import { CASCADE_VISIT, sweepWork } from "../core/clock.ts";

/** What the arrays of a fresh cascade cost, in edge visits. */
const ALLOCATION_WORK = 100;

/** The marginal gains under a deadline. Each is a change to the exact rounds, which is rolled back. */
export class DeadlineGains {
  work = 0;
  readonly #evaluator: DeadlineEvaluator;
  readonly #wholeReward: number;

  constructor(readonly scenario: ReachProblem, deadline: number) {
    this.#evaluator = new DeadlineEvaluator(scenario, deadline);
    this.#wholeReward = wholeReward(scenario);
  }

  rewardOf(targets: Int32Array): number {
    const { scenario } = this;
    this.work += ALLOCATION_WORK + CASCADE_VISIT * (2 * scenario.vertexCount + sweepWork(scenario));
    return this.#wholeReward - missedReward(scenario, roundsOf(scenario, targets));
  }

  reset(targets: Int32Array): number {
    const evaluator = this.#evaluator;
    evaluator.work = 0;
    evaluator.reset(targets);
    this.work += evaluator.work / 2;
    return this.#wholeReward - evaluator.missed;
  }

  isActive(vertex: number): boolean {
    return this.#evaluator.isActive(vertex);
  }

  gainOf(vertex: number, limit: number): number {
    const evaluator = this.#evaluator;
    const { missed } = evaluator;
    evaluator.work = 0;
    evaluator.checkpoint();
    if (evaluator.wouldHelp(vertex)) evaluator.repairWith(vertex, limit);
    else evaluator.remove(vertex, limit);
    const gain = Math.abs(evaluator.missed - missed);
    evaluator.rollBack();
    this.work += evaluator.work / 2;
    return gain;
  }
}
