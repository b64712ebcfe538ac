import type { SetListener } from "../../../exact/enumerate_sets.ts";
import type { PartialObjective, Score } from "../../../model/objective.ts";
import {
  type PartialProblem,
  requiringAllReward,
  wholeReward,
} from "../../../model/partial_problem.ts";
import type { Solution } from "../../../model/solution.ts";
import { mdg } from "../../mdg.ts";
import { targetsFromRanking } from "../../partial_greedy.ts";
import { createSmoothedAscent } from "../ascent/smoothed_ascent.ts";
import type { GradientAscent } from "../ascent/gradient_ascent.ts";
import { drawGeometric } from "../core/interpolation.ts";
import type { AnnealState } from "../core/state.ts";
import type { PartialParameters, StrategyName } from "./parameters.ts";
import { type Effort, PenaltyAnnealer, type PenaltySchedule } from "./penalty_annealer.ts";
import { type Population, Recombination } from "./recombination.ts";
import { SoftRoundsAnnealer } from "./soft_rounds_annealer.ts";

/** What one annealing is to achieve. */
export interface AnnealingContext {
  readonly objective: PartialObjective;
  /** The best valid set so far. */
  readonly best: Solution;
  /** The reading of the work clock at which the annealing ends. */
  readonly end: number;
}

/** The same with the sets that a restart may start from. */
export interface RestartContext extends AnnealingContext, Population {
  /** A good set that gains more reward, at a higher cost. */
  readonly setToShrink: Solution;
}

/** Whether no reward can be given up: the coverage needs all, or `best` gains all within the budget. */
export function needsAllReward(
  { objective, leastMissed }: Pick<PartialProblem, "objective" | "leastMissed">,
  best: Score,
): boolean {
  return (objective.kind === "budget" ? best.missed : objective.mostMissed) <= leastMissed;
}

/**
 * The restarts of the search. Each makes a starting set in its own way, runs a penalty annealing from
 * it, and gives the set at which that ends. The start decides which part of the graph becomes active,
 * which single moves hardly change, and no one strategy is the best on all graphs.
 */
export class MultiStartAnnealer
  implements Record<StrategyName, (context: RestartContext) => Solution> {
  readonly #parameters: PartialParameters["strategies"];
  readonly #annealer: PenaltyAnnealer;
  readonly #softRounds: SoftRoundsAnnealer;
  readonly #recombination: Recombination;
  readonly #wholeReward: number;
  readonly #createAscent: () => GradientAscent;
  /** Made on first use, since it takes much memory. */
  #ascent: GradientAscent | undefined;

  /** @param onSet Is told of every set that an annealing accepts or a crossover makes. */
  constructor(
    private readonly state: AnnealState,
    private readonly problem: PartialProblem,
    parameters: PartialParameters,
    onSet: SetListener,
  ) {
    this.#parameters = parameters.strategies;
    this.#annealer = new PenaltyAnnealer(state, problem, parameters, onSet);
    this.#softRounds = new SoftRoundsAnnealer(state, problem, parameters);
    this.#recombination = new Recombination(state, problem, parameters.recombination, onSet);
    this.#wholeReward = wholeReward(problem);
    this.#createAscent = () => createSmoothedAscent(state, problem, parameters.smoothedAscent);
  }

  get effort(): Effort {
    return this.#annealer.effort;
  }

  fromBestSet(context: AnnealingContext): Solution {
    return this.polish(context, context.best.targets);
  }

  /** Shrinks a larger set. That keeps large cascades, which adding single targets would not find. */
  byShrinking(context: RestartContext): Solution {
    return this.#annealFrom(context.setToShrink.targets, context);
  }

  /** Grows a set from nothing. The first price is high, so the most rewarding targets come first. */
  fromEmptySet(context: AnnealingContext): Solution {
    return this.#annealFrom(new Int32Array(0), context, this.#parameters.firstPrice.fromEmptySet);
  }

  /** Polishes the set of a gradient ascent, which begins with a multiple of the budget. */
  fromAscent(context: AnnealingContext): Solution {
    const { state, problem } = this;
    const { share, budgetFactor, noise } = this.#parameters.ascent;
    const { objective, best } = context;
    this.#ascent ??= this.#createAscent();
    const ranking = this.#ascent.run({
      objective,
      start: new Int32Array(0),
      cost: objective.kind === "budget" ? objective.mostCost : best.cost,
      budgetFactor: this.#draw(budgetFactor),
      fadingNoise: this.#draw(noise),
    }, state.clock.partWay(context.end, share));
    return this.polish(context, targetsFromRanking({ ...problem, objective }, ranking));
  }

  /** Polishes the best set that crossovers make of the sets so far. */
  fromCrossover(context: RestartContext): Solution {
    const { objective, best, end } = context;
    const crossoverEnd = this.state.clock.partWay(end, this.#parameters.crossoverShare);
    const { targets } = this.#recombination.run(context, objective, best, crossoverEnd);
    return this.polish(context, targets);
  }

  /** Starts from the targets of annealed soft rounds, which choose the active part of the graph anew. */
  fromSoftRounds(context: AnnealingContext): Solution {
    const { clock } = this.state;
    const { softRoundsForAllReward, softRoundsRanges, softRoundsLeastMissed, softRoundsShare } =
      this.#parameters;
    const { objective, best, end } = context;
    if (this.#needsAllReward(context)) {
      const { share, polishFactor } = softRoundsForAllReward;
      const targets = this.#softRounds.annealForAllReward(best, clock.partWay(end, share));
      return this.polish(context, targets, polishFactor);
    }
    const reward = (this.#wholeReward - best.missed) *
      this.#draw(softRoundsRanges.reward, this.#parameters.softRoundsRewardSkew);
    const missed = objective.kind === "budget"
      ? Math.max(this.#wholeReward - reward, softRoundsLeastMissed * best.missed)
      : objective.mostMissed;
    const targets = this.#softRounds.annealForCoverage(
      best,
      missed,
      this.#draw(softRoundsRanges.temperature),
      clock.partWay(end, softRoundsShare),
    );
    return this.#annealFrom(targets, context);
  }

  /** Anneals a set that is good already, with no ramp and a narrow penalty. A factor changes its temperature. */
  polish(context: AnnealingContext, start: Int32Array, temperatureFactor = 1): Solution {
    const { polishSchedule, polishFactorWithCosts, firstPrice } = this.#parameters;
    const costFactor = this.problem.costs ? polishFactorWithCosts : 1;
    return this.#annealToObjective(start, context, {
      ...polishSchedule,
      hottest: temperatureFactor * polishSchedule.hottest * costFactor,
      price: firstPrice.polish * this.#rewardPerCost(context.best),
    });
  }

  #annealFrom(
    start: Int32Array,
    context: AnnealingContext,
    priceFactor = this.#parameters.firstPrice.others,
  ): Solution {
    return this.#annealToObjective(start, context, this.#drawSchedule(context.best, priceFactor));
  }

  /** Where no reward can be given up, MDG completes the start, and the annealing keeps it complete. */
  #annealToObjective(
    start: Int32Array,
    context: AnnealingContext,
    schedule: PenaltySchedule,
  ): Solution {
    const { objective, end } = context;
    if (!this.#needsAllReward(context)) {
      return this.#annealer.anneal(start, objective, schedule, end);
    }
    const all = requiringAllReward(this.problem);
    const completed = mdg(all, start);
    return this.#annealer.anneal(completed, all.objective, { ...schedule, rampShare: 0 }, end);
  }

  #needsAllReward({ objective, best }: AnnealingContext): boolean {
    return needsAllReward({ objective, leastMissed: this.problem.leastMissed }, best);
  }

  #drawSchedule(best: Score, priceFactor: number): PenaltySchedule {
    const { hottest, relativePenaltyWidth, priceStep, rampShare } = this.#parameters.scheduleRanges;
    return {
      hottest: this.#draw(hottest),
      relativePenaltyWidth: this.#draw(relativePenaltyWidth),
      priceStep: this.#draw(priceStep),
      rampShare: this.#draw(rampShare),
      price: priceFactor * this.#rewardPerCost(best),
    };
  }

  #rewardPerCost({ cost, missed }: Score): number {
    return Math.max(this.#wholeReward - missed, 1) / Math.max(cost, 1);
  }

  #draw(range: number[], skew?: number): number {
    return drawGeometric(range, this.state.random, skew);
  }
}
