import { sum } from "../../../base/statistics.ts";
import { allowsCost, coverageObjective, type PartialObjective } from "../../../model/objective.ts";
import { type FairProblem, wholeReward } from "../../../model/partial_problem.ts";
import type { Solution } from "../../../model/solution.ts";
import type { AnnealState } from "../core/state.ts";
import { PenaltyAnnealer } from "../partial/penalty_annealer.ts";
import { createRemovingEvaluator } from "../partial/penalty_search.ts";
import { FairEvaluator } from "./fair_evaluator.ts";
import { compareFairScores } from "./fair_selection.ts";
import type { FairParameters } from "./parameters.ts";

/**
 * The penalty annealing on an exact fair problem. Each thread runs its own. Each method ends when the
 * clock reads `end`, and gives the best valid set that it has seen, which can be the best one so far.
 */
export class FairAnnealer {
  readonly #evaluator: FairEvaluator;
  readonly #annealer: PenaltyAnnealer;
  readonly #wholeReward: number;
  /** The share that the groups need on average. Under a budget it is 0. */
  readonly #neededShare: number;
  #best: Solution;

  constructor(
    private readonly state: AnnealState,
    private readonly problem: FairProblem,
    private readonly parameters: FairParameters,
  ) {
    const { totals, needs } = problem.fairness;
    this.#evaluator = new FairEvaluator(problem, createRemovingEvaluator(problem, state.random));
    this.#annealer = new PenaltyAnnealer(
      state,
      problem,
      parameters,
      (_, solution) => this.#record(solution),
      this.#evaluator,
    );
    this.#wholeReward = wholeReward(problem);
    this.#neededShare = sum([...needs]) / sum([...totals]);
    this.#best = state.best;
  }

  /** Anneals any set on a soft minimum of the groups' shares, which gets sharper from cooling to cooling. */
  raiseLeastShare(start: Int32Array, end: number): Int32Array {
    const { widths, hottest } = this.parameters.fairAnnealing;
    this.#best = this.state.best;
    let targets = start;
    for (const [i, width] of widths.entries()) {
      const ownEnd = this.state.clock.partWay(end, 1 / (widths.length - i));
      targets = this.#annealSoftly(targets, width, i === 0 ? hottest.first : hottest.later, ownEnd);
    }
    return this.#best.targets;
  }

  /** Anneals the best set: under a budget on the sharpest soft minimum, and else among valid sets. */
  polish(end: number): Int32Array {
    if (this.problem.objective.kind === "coverage") return this.keepLeastShare(end);
    const { widths, hottest } = this.parameters.fairAnnealing;
    this.#best = this.state.best;
    this.#annealSoftly(this.#best.targets, widths.at(-1)!, hottest.later, end);
    return this.#best.targets;
  }

  /** Anneals the best set for more reward or a lower cost, while every group keeps what it needs. */
  keepLeastShare(end: number): Int32Array {
    const { objective } = this.problem;
    const { margins, inner } = this.#evaluator;
    const whole = this.#wholeReward;
    this.#best = this.state.best;
    const isBudget = objective.kind === "budget";
    const floor = isBudget ? this.#best.leastShare! : 0;
    this.#evaluator.missedOf = () =>
      (margins.least < floor ? whole : 0) + (isBudget ? inner.missed : 0);
    const { hottest } = this.parameters.strategies.polishSchedule;
    const reward = whole - this.#best.missed;
    this.#cool(
      this.#best.targets,
      isBudget ? objective : coverageObjective(0),
      { hottest, reward },
      end,
    );
    return this.#best.targets;
  }

  /** The annealer sees the reward that would be missed if all vertices were reached as the worst group is. */
  #annealSoftly(
    start: Int32Array,
    relativeWidth: number,
    hottest: number,
    end: number,
  ): Int32Array {
    const { objective } = this.problem;
    const { margins } = this.#evaluator;
    const whole = this.#wholeReward, needed = this.#neededShare;
    const level = Math.max(
      needed || this.#best.leastShare!,
      (1 - this.#best.missed / whole) / 10,
      1 / this.problem.vertexCount,
    );
    margins.width = relativeWidth * level;
    // With this added, the soft minimum of equal margins is that margin.
    const offset = margins.width * Math.log(margins.count);
    this.#evaluator.missedOf = () => {
      const margin = objective.kind === "budget" || margins.least >= 0
        ? margins.softLeast + offset
        : Math.min(margins.softLeast, margins.least);
      return whole * Math.max(0, 1 - needed - margin);
    };
    const goal = objective.kind === "budget" ? objective : coverageObjective(whole * (1 - needed));
    return this.#cool(start, goal, { hottest, reward: whole * level }, end);
  }

  /** @param reward What the best set gains in the annealer's eyes, which gives the first price. */
  #cool(
    start: Int32Array,
    objective: PartialObjective,
    { hottest, reward }: { hottest: number; reward: number },
    end: number,
  ): Int32Array {
    const { polishSchedule, polishFactorWithCosts, firstPrice } = this.parameters.strategies;
    return this.#annealer.anneal(start, objective, {
      ...polishSchedule,
      hottest: hottest * (this.problem.costs ? polishFactorWithCosts : 1),
      price: firstPrice.polish * Math.max(reward, 1) / Math.max(this.#best.cost, 1),
    }, end).targets;
  }

  #record(solution: () => Solution): void {
    const { objective } = this.problem;
    const { cost, inner: { missed }, margins: { least } } = this.#evaluator;
    if (least < 0 || !allowsCost(objective, cost)) return;
    const score = { cost, missed, leastShare: least };
    if (compareFairScores(objective, score, this.#best) < 0) {
      this.#best = { ...score, targets: solution().targets };
    }
  }
}
