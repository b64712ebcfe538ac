import { optimumByEnumeration } from "../../../exact/enumerate_sets.ts";
import { isBetter, meetsObjective } from "../../../model/objective.ts";
import type { PartialProblem } from "../../../model/partial_problem.ts";
import type { Solution } from "../../../model/solution.ts";
import { iterationWork } from "../core/clock.ts";
import type { AnnealState } from "../core/state.ts";
import type { PartialParameters } from "./parameters.ts";
import { findMostRewardSet, reoptimiseRegion } from "./reoptimise.ts";
import { enumerationWork } from "./start.ts";
import { type AnnealingContext, needsAllReward, StartStrategies } from "./start_strategies.ts";

/**
 * The steps of `annealPartial`. Each takes the `end` of the present cycle of the main loop, as a
 * reading of the work clock, and uses its share of the time until then. All threads make the same
 * calls, and each step leaves what it has found in `state.best`.
 */
export class PartialSteps {
  readonly #strategies: StartStrategies;
  /** A good set that gains all the reward that a set can. The first restarts make it. */
  #mostRewardSet: Solution | undefined;
  /** The set at which this thread's latest restart has ended. */
  #lastSet: Solution;
  /** The number of this thread's next restart among those of all threads. */
  #turn: number;

  constructor(
    private readonly state: AnnealState,
    private readonly problem: PartialProblem,
    private readonly parameters: PartialParameters,
  ) {
    const { objective } = problem;
    this.#lastSet = state.best;
    this.#turn = state.search.team.index;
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
    const { iterations, firstCycleShare } = this.parameters.cycles;
    const end = clock.endOf(iterations * iterationWork(this.problem));
    const isFirstWithRestarts = !this.#mostRewardSet && this.canGiveUpReward();
    return isFirstWithRestarts ? Math.min(end, clock.partWay(clock.total, firstCycleShare)) : end;
  }

  /**
   * Whether there is a choice of what to leave inactive. There is none if the coverage needs all reward,
   * or if the best set gains it all within the budget.
   */
  canGiveUpReward(): boolean {
    return !needsAllReward(this.problem, this.state.best);
  }

  /** Each thread runs a few short penalty annealings, each with the next start strategy. */
  async restartFromVariedSets(cycleEnd: number): Promise<void> {
    const { state, problem, parameters } = this;
    const { clock, search: { team } } = state;
    const { mostRewardSetShare, restartShare, restarts, strategies } = parameters.cycles;
    this.#mostRewardSet ??= await findMostRewardSet(
      state,
      problem,
      clock.partWay(cycleEnd, mostRewardSetShare),
      parameters,
    );
    this.#recordIfValid(this.#mostRewardSet);

    const end = clock.partWay(cycleEnd, restartShare);
    const restartsThatFit = (end - clock.now) / restarts.iterationsEach / iterationWork(problem);
    const most = team.size > 1 ? restarts.inTeam : restarts.alone;
    const count = await team.from(0, Math.min(Math.ceil(restartsThatFit), most));
    for (let left = count; left > 0; left--) {
      state.shareBest();
      if (!this.canGiveUpReward()) break;
      const strategy = strategies[this.#turn % strategies.length];
      this.#lastSet = this.#strategies[strategy](this.#contextUntil(clock.partWay(end, 1 / left)));
      this.#turn += team.size;
    }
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
    const { state } = this;
    const { clock, search: { team } } = state;
    if (team.size === 1) {
      this.#strategies.fromSoftRounds(this.#contextUntil(clock.partWay(cycleEnd, 0.5)));
    }
    if (team.index % 2 === 1) this.#strategies.fromSoftRounds(this.#contextUntil(cycleEnd));
    else this.polish(state.best, cycleEnd);
  }

  #contextUntil(end: number): AnnealingContext {
    const { state: { best }, problem: { objective } } = this;
    return {
      objective,
      best,
      larger: this.#mostRewardSet ?? best,
      unionPartner: this.#lastSet,
      end,
    };
  }

  #recordIfValid(solution: Solution): void {
    if (meetsObjective(this.problem.objective, solution)) this.state.record(solution);
  }
}
