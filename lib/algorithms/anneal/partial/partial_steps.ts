import { sum } from "../../../base/statistics.ts";
import { optimumByEnumeration } from "../../../exact/enumerate_sets.ts";
import { bestOf, isBetter, meetsObjective } from "../../../model/objective.ts";
import { type PartialProblem, requiringAllReward } from "../../../model/partial_problem.ts";
import { type Solution, solutionOf } from "../../../model/solution.ts";
import { iterationWork } from "../core/clock.ts";
import type { AnnealState } from "../core/state.ts";
import type { PartialParameters, StrategyName } from "./parameters.ts";
import { ParetoArchive } from "./pareto_archive.ts";
import { findAllRewardSet, hasNoTightDeadline, reoptimiseRegion } from "./reoptimise.ts";
import { enumerationWork } from "./start.ts";
import {
  type AnnealingContext,
  MultiStartAnnealer,
  needsAllReward,
  type RestartContext,
} from "./multi_start_annealer.ts";

/**
 * The steps of `annealPartial`. Each takes the `end` of the present cycle of the main loop, as a
 * reading of the work clock, and uses its share of the time until then. All threads make the same
 * calls, and each step leaves what it has found in `state.best`.
 */
export class PartialSteps {
  readonly #multiStart: MultiStartAnnealer;
  /** A good set that gains all the reward that a set can. The first cycle makes it. */
  #allRewardSet: Solution | undefined;
  /** The best sets that this thread has visited at each cost, since the first restart. */
  #archive: ParetoArchive | undefined;
  /** The sets at which the latest restarts of all threads have ended. */
  #recentSets: Solution[] = [];
  /** How many restarts all threads together have taken from each list of strategies. */
  readonly #turns = new Map<readonly StrategyName[], number>();

  constructor(
    private readonly state: AnnealState,
    private readonly problem: PartialProblem,
    private readonly parameters: PartialParameters,
  ) {
    const { objective } = problem;
    this.#multiStart = new MultiStartAnnealer(state, problem, parameters, (score, solution) => {
      this.#archive?.offer(score, solution);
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
    return this.state.clock.endOfNextPeriod(
      this.parameters.cycles.iterations * iterationWork(this.problem),
    );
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
  async prepareAllRewardSet(cycleEnd: number): Promise<void> {
    const { state, problem, parameters } = this;
    const { allRewardSetShare, nearlyAffordable } = parameters.cycles;
    const { objective } = problem;
    const firstEnd = state.clock.partWay(cycleEnd, allRewardSetShare);
    let set = this.#allRewardSet ?? await findAllRewardSet(state, problem, firstEnd, parameters);
    const costOverBudget = objective.kind === "budget" ? set.cost / objective.mostCost : 0;
    if (costOverBudget > 1 && costOverBudget <= nearlyAffordable.factor) {
      set = await this.#cheapen(set, state.clock.partWay(cycleEnd, nearlyAffordable.share));
    }
    this.#allRewardSet = set;
    this.#recordIfValid(set);
  }

  /** Each thread runs a long penalty annealing, and then short ones if there is time for them. */
  async restartFromVariedSets(cycleEnd: number): Promise<void> {
    const { state, parameters: { cycles } } = this;
    // The restarts are planned by the speed of the annealing, which a first polish measures.
    const hasMeasuredSpeed = this.#multiStart.effort.moves > 0;
    if (!hasMeasuredSpeed) {
      this.polish(state.best, state.clock.partWay(cycleEnd, cycles.firstPolishShare));
    }
    await this.#runLongRestarts(cycleEnd);
    await this.#runShortRestarts(cycleEnd);
  }

  /**
   * Looks for a cheaper way to activate just what the best set does, and gives the set that it finds.
   * While that saves much, a short polish spends the saving, and the new region is re-optimised too.
   */
  async reoptimiseBestRegion(cycleEnd: number): Promise<Solution> {
    const { state, problem, parameters } = this;
    const { share, leastShare, leastSaving, polishShare, mostRepetitions } =
      parameters.cycles.reoptimising;
    const shareOfFullCost = Math.min(
      1,
      state.best.cost / (this.#allRewardSet ?? state.best).cost || 1,
    );
    for (let repetition = 1; !state.isGoodEnough; repetition++) {
      const { targets, cost } = state.best;
      const end = state.clock.partWay(cycleEnd, Math.max(leastShare, share * shareOfFullCost));
      const solution = await reoptimiseRegion(state, problem, targets, end, parameters);
      this.#recordIfValid(solution);
      if (repetition === mostRepetitions || solution.cost >= (1 - leastSaving) * cost) {
        return solution;
      }
      this.polish(solution, state.clock.partWay(cycleEnd, polishShare));
      state.shareBest();
    }
    return state.best;
  }

  /**
   * A penalty annealing that stays close to the objective, for all the time that the cycle has left.
   * Where all reward is needed, MDG first completes the set.
   */
  polish({ targets }: Solution, cycleEnd: number): void {
    const isOddThread = this.state.search.team.index % 2 === 1;
    const temperatureFactor = isOddThread ? this.parameters.cycles.oddThreadTemperatureFactor : 1;
    this.#multiStart.polish(this.#contextUntil(cycleEnd), targets, temperatureFactor);
  }

  /**
   * For when all reward has to be gained by a short deadline. Half of the threads anneal soft rounds,
   * while the others polish. A single thread does one after the other.
   */
  annealSoftRoundsAndPolish(cycleEnd: number): void {
    this.#annealForAllReward(this.#contextUntil(cycleEnd));
  }

  async #runLongRestarts(cycleEnd: number): Promise<void> {
    const { clock, search: { team } } = this.state;
    const { strategies, passes, share } = this.parameters.cycles.longRestarts;
    const count = Math.ceil(strategies.length / team.size);
    const wantedEnd = clock.now + count * passes * await this.#lengthOfPass();
    const earliestEnd = clock.partWay(cycleEnd, share.least);
    const end = Math.min(Math.max(wantedEnd, earliestEnd), clock.partWay(cycleEnd, share.most));
    await this.#restartInTurn(strategies, count, end);
  }

  async #runShortRestarts(cycleEnd: number): Promise<void> {
    const { clock, search: { team } } = this.state;
    const { shortRestarts: { strategies, passes, share, mostCount }, polishPasses } =
      this.parameters.cycles;
    const pass = await this.#lengthOfPass();
    const end = Math.min(clock.partWay(cycleEnd, share), cycleEnd - polishPasses * pass);
    const fitting = Math.floor((end - clock.now) / (passes * pass));
    await this.#restartInTurn(
      strategies,
      await team.broadcastFrom(0, Math.min(fitting, mostCount)),
      end,
    );
  }

  /** Each thread runs `count` restarts of equal length until `end`, with the next strategies of a list. */
  async #restartInTurn(names: readonly StrategyName[], count: number, end: number): Promise<void> {
    const { state, parameters: { cycles: { recentSetCount } } } = this;
    const { clock, search: { team } } = state;
    for (let left = count; left > 0; left--) {
      state.shareBest();
      if (!this.canGiveUpReward()) break;
      const turn = this.#turns.get(names) ?? 0;
      const strategy = names[(turn + team.index) % names.length];
      const context = this.#restartContextUntil(clock.partWay(end, 1 / left));
      const set = this.#multiStart[strategy](context);
      this.#recentSets = [...this.#recentSets, ...await team.gather(set)].slice(-recentSetCount);
      this.#turns.set(names, turn + team.size);
    }
  }

  /** How far the clock advances during a pass over the best set, at the speed of the annealings so far. */
  async #lengthOfPass(): Promise<number> {
    const efforts = await this.state.search.team.gather(this.#multiStart.effort);
    const moves = sum(efforts.map(({ moves }) => moves));
    const duration = sum(efforts.map(({ duration }) => duration));
    return Math.max(this.state.shareBest().targets.length, 1) * duration / Math.max(moves, 1);
  }

  #annealForAllReward(context: AnnealingContext): Solution {
    const { clock, search: { team } } = this.state;
    if (team.index % 2 === 1) return this.#multiStart.fromSoftRounds(context);
    if (team.size > 1) return this.#multiStart.polish(context, context.best.targets);
    const end = clock.partWay(context.end, 0.5);
    const best = bestOf(
      context.objective,
      this.#multiStart.fromSoftRounds({ ...context, end }),
      context.best,
    );
    return this.#multiStart.polish({ ...context, best }, best.targets);
  }

  /** The cheapest set that any thread finds for all reward, starting from one that gains it. */
  async #cheapen(set: Solution, end: number): Promise<Solution> {
    const { state, problem, parameters } = this;
    const { objective } = requiringAllReward(problem);
    const found = hasNoTightDeadline(problem, parameters)
      ? await reoptimiseRegion(state, problem, set.targets, end, parameters)
      : this.#annealForAllReward({ ...this.#contextUntil(end), objective, best: set });
    return state.exchange.bestOfAllThreads(
      meetsObjective(objective, found) ? bestOf(objective, found, set) : set,
      objective,
    );
  }

  #contextUntil(end: number): AnnealingContext {
    return { objective: this.problem.objective, best: this.state.best, end };
  }

  /** The context of the next restart. The archive first takes in what the other threads have found. */
  #restartContextUntil(end: number): RestartContext {
    const { state: { best }, problem } = this;
    const setToShrink = this.#allRewardSet ?? best, recentSets = this.#recentSets;
    this.#archive ??= new ParetoArchive(solutionOf(problem, new Int32Array(0)), setToShrink);
    this.#archive.merge([best, ...recentSets]);
    return { ...this.#contextUntil(end), setToShrink, archive: this.#archive, recentSets };
  }

  #recordIfValid(solution: Solution): void {
    if (meetsObjective(this.problem.objective, solution)) this.state.record(solution);
  }
}
