import { concatenated, distinctSorted } from "../../../base/int_arrays.ts";
import type { SetListener } from "../../../exact/enumerate_sets.ts";
import { budgetObjective, type PartialObjective, type Score } from "../../../model/objective.ts";
import {
  type PartialProblem,
  wholeReward,
  withGreatestCoverage,
} from "../../../model/partial_problem.ts";
import type { Solution } from "../../../model/solution.ts";
import { mdg } from "../../mdg.ts";
import { geometric } from "../core/interpolation.ts";
import type { AnnealState } from "../core/state.ts";
import { marginalGainGreedy } from "./marginal_gain_greedy.ts";
import type { PartialParameters, StrategyName } from "./parameters.ts";
import { PenaltyAnnealer, type PenaltySchedule } from "./penalty_annealer.ts";
import { SoftRoundsAnnealer } from "./soft_rounds_annealer.ts";

/** What a restart is to achieve, and the sets that it may start from. */
export interface Restart {
  readonly objective: PartialObjective;
  /** The best valid set so far. */
  readonly best: Solution;
  /** A good set that gains more reward, at a higher cost. */
  readonly larger: Solution;
  /** Another set for the same or a similar objective. */
  readonly other: Solution;
  /** The reading of the work clock at which the restart ends. */
  readonly end: number;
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
export class StartStrategies implements Record<StrategyName, (restart: Restart) => Solution> {
  readonly #parameters: PartialParameters["strategies"];
  readonly #annealer: PenaltyAnnealer;
  readonly #softRounds: SoftRoundsAnnealer;
  readonly #wholeReward: number;

  /** @param onSet Is told of every set that an annealing accepts. */
  constructor(
    private readonly state: AnnealState,
    private readonly problem: PartialProblem,
    parameters: PartialParameters,
    onSet: SetListener,
  ) {
    this.#parameters = parameters.strategies;
    this.#annealer = new PenaltyAnnealer(state, problem, parameters, onSet);
    this.#softRounds = new SoftRoundsAnnealer(state, problem, parameters);
    this.#wholeReward = wholeReward(problem);
  }

  fromBestSet(restart: Restart): Solution {
    return this.polish(restart, restart.best.targets);
  }

  /** Shrinks a larger set. That keeps large cascades, which adding single targets would not find. */
  fromLargerSet(restart: Restart): Solution {
    return this.#annealFrom(restart.larger.targets, restart);
  }

  /** Grows a set from nothing. The first price is high, so the most rewarding targets come first. */
  fromEmptySet(restart: Restart): Solution {
    return this.#annealFrom(new Int32Array(0), restart, this.#parameters.firstPrice.fromEmptySet);
  }

  /** Polishes the set of the greedy algorithm by marginal gain. */
  fromMarginalGains(restart: Restart): Solution {
    const { state, problem } = this;
    const { objective, best } = restart;
    const end = state.clock.partWay(restart.end, this.#parameters.startShare);
    const targets = marginalGainGreedy(state, { ...problem, objective }, best.targets.length, end);
    return this.polish(restart, targets);
  }

  /** Shrinks the union of two sets, so that the better parts of each remain. */
  fromUnion(restart: Restart): Solution {
    const { best, other } = restart;
    return this.#annealFrom(distinctSorted(concatenated(best.targets, other.targets)), restart);
  }

  /** Grows the best set under a larger budget, and then shrinks it again. */
  viaLargerBudget(restart: Restart): Solution {
    const { largerBudgetRange, startShare, firstPrice } = this.#parameters;
    const { best } = restart;
    const budget = budgetObjective(best.cost * this.#draw(largerBudgetRange));
    const end = this.state.clock.partWay(restart.end, 1 - startShare);
    const schedule = this.#drawSchedule(best, firstPrice.others);
    const larger = this.#annealer.anneal(best.targets, budget, schedule, end);
    return this.#annealFrom(larger.targets, restart);
  }

  /** Starts from the targets of annealed soft rounds, which choose the active part of the graph anew. */
  fromSoftRounds(restart: Restart): Solution {
    const { clock } = this.state;
    const { softRoundsForAllReward, softRoundsRanges, softRoundsLeastMissed, startShare } =
      this.#parameters;
    const { objective, best, end } = restart;
    if (this.#needsAllReward(restart)) {
      const { share, polishFactor } = softRoundsForAllReward;
      const targets = this.#softRounds.annealForAllReward(best, clock.partWay(end, share));
      return this.polish(restart, targets, polishFactor);
    }
    const reward = (this.#wholeReward - best.missed) * this.#draw(softRoundsRanges.reward);
    const missed = objective.kind === "budget"
      ? Math.max(this.#wholeReward - reward, softRoundsLeastMissed * best.missed)
      : objective.mostMissed;
    const targets = this.#softRounds.annealForCoverage(
      best,
      missed,
      this.#draw(softRoundsRanges.temperature),
      clock.partWay(end, startShare),
    );
    return this.#annealFrom(targets, restart);
  }

  /** Anneals a set that is good already, at a low temperature, which a factor can change. */
  polish(restart: Restart, start: Int32Array, temperatureFactor = 1): Solution {
    const { polishSchedule, polishFactorWithCosts, firstPrice } = this.#parameters;
    const costFactor = this.problem.costs ? polishFactorWithCosts : 1;
    return this.#annealToObjective(start, restart, {
      ...polishSchedule,
      hottest: temperatureFactor * polishSchedule.hottest * costFactor,
      price: firstPrice.polish * this.#rewardPerCost(restart.best),
    });
  }

  #annealFrom(
    start: Int32Array,
    restart: Restart,
    priceFactor = this.#parameters.firstPrice.others,
  ): Solution {
    return this.#annealToObjective(start, restart, this.#drawSchedule(restart.best, priceFactor));
  }

  /** Where no reward can be given up, MDG completes the start, and the annealing keeps it complete. */
  #annealToObjective(start: Int32Array, restart: Restart, schedule: PenaltySchedule): Solution {
    const { objective, end } = restart;
    if (!this.#needsAllReward(restart)) {
      return this.#annealer.anneal(start, objective, schedule, end);
    }
    const all = withGreatestCoverage(this.problem);
    const completed = mdg(all, start);
    return this.#annealer.anneal(completed, all.objective, { ...schedule, approachShare: 0 }, end);
  }

  #needsAllReward({ objective, best }: Restart): boolean {
    return needsAllReward({ objective, leastMissed: this.problem.leastMissed }, best);
  }

  #drawSchedule(best: Score, priceFactor: number): PenaltySchedule {
    const { hottest, width, priceStep, approachShare } = this.#parameters.scheduleRanges;
    return {
      hottest: this.#draw(hottest),
      width: this.#draw(width),
      priceStep: this.#draw(priceStep),
      approachShare: this.#draw(approachShare),
      price: priceFactor * this.#rewardPerCost(best),
    };
  }

  #rewardPerCost({ cost, missed }: Score): number {
    return Math.max(this.#wholeReward - missed, 1) / Math.max(cost, 1);
  }

  /** A number from a range, uniform on a logarithmic scale. */
  #draw([least, most]: number[]): number {
    return geometric(least, most, this.state.random.fraction());
  }
}
