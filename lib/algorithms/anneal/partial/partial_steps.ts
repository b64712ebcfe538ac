import { optimumByEnumeration } from "../../../exact/enumerate_sets.ts";
import { bestOf, isBetter, meetsObjective } from "../../../model/objective.ts";
import { type PartialProblem, withGreatestCoverage } from "../../../model/partial_problem.ts";
import type { Solution } from "../../../model/solution.ts";
import { iterationWork } from "../core/clock.ts";
import type { AnnealState } from "../core/state.ts";
import type { PartialParameters, RestartSeries } from "./parameters.ts";
import { findMostRewardSet, hasLongDeadline, reoptimiseRegion } from "./reoptimise.ts";
import { enumerationWork } from "./start.ts";
import { type AnnealingContext, needsAllReward, StartStrategies } from "./start_strategies.ts";

/**
 * The steps of `annealPartial`. Each takes the `end` of the present cycle of the main loop, as a
 * reading of the work clock, and uses its share of the time until then. All threads make the same
 * calls, and each step leaves what it has found in `state.best`.
 */
export class PartialSteps {
  readonly #strategies: StartStrategies;
  /** A good set that gains all the reward that a set can. The first cycle makes it. */
  #mostRewardSet: Solution | undefined;
  /** The sets at which the latest restarts of all threads have ended. */
  #donors: Solution[];
  /** The place of this thread's next restart in each series. */
  readonly #turns = new Map<RestartSeries, number>();

  constructor(
    private readonly state: AnnealState,
    private readonly problem: PartialProblem,
    private readonly parameters: PartialParameters,
  ) {
    const { objective } = problem;
    this.#donors = [state.best];
    this.#strategies = new StartStrategies(state, problem, parameters, (score, solution) => {
      if (meetsObjective(objective, score) && isBetter(objective, score, state.best)) {
        state.record(solution());
      }
    });
  }

  /** Has the first thread try all sets that could be better, and tells whether it got through them. */
  solveByEnumeration(): boolean {
    const { state: { search, clock, best }, problem, parameters } = this;
    const optimum = search.team.index === 0
      ? optimumByEnumeration(problem, best, enumerationWork(clock, parameters))
      : undefined;
    if (optimum) search.offer(optimum);
    if (optimum && problem.objective.kind === "coverage") search.prove(optimum.cost);
    return search.team.any(optimum !== undefined);
  }

  endOfNextCycle(): number {
    const { clock } = this.state;
    const { iterations, firstCycle } = this.parameters.cycles;
    const iteration = iterationWork(this.problem);
    const end = clock.endOf(iterations * iteration);
    const firstEnd = clock.partWay(clock.total, firstCycle.share);
    const isShortened = !this.#mostRewardSet && this.canGiveUpReward() &&
      firstCycle.share * clock.total >= firstCycle.fewestIterations * iteration;
    return isShortened ? Math.min(end, firstEnd) : end;
  }

  /**
   * Whether there is a choice of what to leave inactive. There is none if the coverage needs all reward,
   * or if the best set gains it all within the budget.
   */
  canGiveUpReward(): boolean {
    return !needsAllReward(this.problem, this.state.best);
  }

  /**
   * Makes a good set that gains all reward, if there is none yet. If the budget nearly pays for that
   * set, most of the cycle goes to making it cheaper.
   */
  async improveMostRewardSet(cycleEnd: number): Promise<void> {
    const { state, problem, parameters } = this;
    const { mostRewardSetShare, nearlyAffordable } = parameters.cycles;
    const { objective } = problem;
    const firstEnd = state.clock.partWay(cycleEnd, mostRewardSetShare);
    let set = this.#mostRewardSet ?? await findMostRewardSet(state, problem, firstEnd, parameters);
    const costShare = objective.kind === "budget" ? set.cost / objective.mostCost : 0;
    if (costShare > 1 && costShare <= nearlyAffordable.factor) {
      set = await this.#cheapen(set, state.clock.partWay(cycleEnd, nearlyAffordable.share));
    }
    this.#mostRewardSet = set;
    this.#recordIfValid(set);
  }

  /** Each thread runs long penalty annealings and then short ones, each with the next start strategy. */
  async restartFromVariedSets(cycleEnd: number): Promise<void> {
    const { restartShare, longRestarts, shortRestarts } = this.parameters.cycles;
    const end = this.state.clock.partWay(cycleEnd, restartShare);
    await this.#restartInTurn(longRestarts, end);
    await this.#restartInTurn(shortRestarts, end);
  }

  /** Gives the cheapest set that is found for activating just what the best set does. */
  async reoptimiseBestSet(cycleEnd: number): Promise<Solution> {
    const { state, problem, parameters } = this;
    const { targets } = state.best;
    if (state.isGoodEnough) return state.best;
    const end = state.clock.partWay(cycleEnd, parameters.cycles.reoptimisingShare);
    const solution = await reoptimiseRegion(state, problem, targets, end, parameters);
    this.#recordIfValid(solution);
    return solution;
  }

  /**
   * A penalty annealing at a low temperature, for all the time that the cycle has left. Where all reward
   * is needed, MDG first completes the set.
   */
  polish({ targets }: Solution, cycleEnd: number): void {
    const isOddThread = this.state.search.team.index % 2 === 1;
    const factor = isOddThread ? this.parameters.cycles.coolerPolish : 1;
    this.#strategies.polish(this.#contextUntil(cycleEnd), targets, factor);
  }

  /**
   * For when all reward has to be gained by a short deadline. Half of the threads anneal soft rounds,
   * while the others polish. A single thread does one after the other.
   */
  annealSoftRoundsAndPolish(cycleEnd: number): void {
    this.#annealForAllReward(this.#contextUntil(cycleEnd));
  }

  async #restartInTurn(series: RestartSeries, latestEnd: number): Promise<void> {
    const { state } = this;
    const { clock, search: { team } } = state;
    const { strategies, count: { least, most } } = series;
    const shortest = series.fewestIterations * iterationWork(this.problem);
    const wantedEnd = Math.max(clock.partWay(latestEnd, series.share), clock.now + shortest);
    const end = Math.min(wantedEnd, latestEnd);
    const fitting = Math.round((end - clock.now) / shortest);
    const wanted = Math.max(most, Math.ceil(strategies.length / team.size));
    const count = await team.from(0, Math.max(least, Math.min(fitting, wanted)));
    for (let left = count; left > 0; left--) {
      state.shareBest();
      if (!this.canGiveUpReward()) break;
      const turn = this.#turns.get(series) ?? team.index;
      const strategy = strategies[turn % strategies.length];
      const set = this.#strategies[strategy](this.#contextUntil(clock.partWay(end, 1 / left)));
      this.#donors = [...this.#donors, ...await team.gather(set)].slice(
        -this.parameters.cycles.donorCount,
      );
      this.#turns.set(series, turn + 1);
    }
  }

  #annealForAllReward(context: AnnealingContext): Solution {
    const { clock, search: { team } } = this.state;
    if (team.index % 2 === 1) return this.#strategies.fromSoftRounds(context);
    if (team.size > 1) return this.#strategies.polish(context, context.best.targets);
    const end = clock.partWay(context.end, 0.5);
    const best = bestOf(
      context.objective,
      this.#strategies.fromSoftRounds({ ...context, end }),
      context.best,
    );
    return this.#strategies.polish({ ...context, best }, best.targets);
  }

  /** The cheapest set that any thread finds for all reward, starting from one that gains it. */
  async #cheapen(set: Solution, end: number): Promise<Solution> {
    const { state, problem, parameters } = this;
    const { objective } = withGreatestCoverage(problem);
    const found = hasLongDeadline(problem, parameters)
      ? await reoptimiseRegion(state, problem, set.targets, end, parameters)
      : this.#annealForAllReward({ ...this.#contextUntil(end), objective, best: set });
    return state.exchange.best(
      meetsObjective(objective, found) ? bestOf(objective, found, set) : set,
      objective,
    );
  }

  #contextUntil(end: number): AnnealingContext {
    const { state: { best }, problem: { objective } } = this;
    return {
      objective,
      best,
      larger: this.#mostRewardSet ?? best,

      donors: this.#donors,
      end,
    };
  }

  #recordIfValid(solution: Solution): void {
    if (meetsObjective(this.problem.objective, solution)) this.state.record(solution);
  }
}
