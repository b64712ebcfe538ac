import type { FairProblem } from "../../../model/partial_problem.ts";
import { allowedVertices } from "../../../model/problem.ts";
import { solutionOf } from "../../../model/solution.ts";
import { isRandom } from "../../../model/uncertainty.ts";
import type { Search } from "../../../search/algorithm.ts";
import type { StopReason } from "../../../search/limits.ts";
import {
  affordableOf,
  type Choices,
  choicesOf,
  extendedByMerit,
  rankingFrom,
} from "../ascent/choices.ts";
import { sweepWork } from "../core/clock.ts";
import type { AnnealState } from "../core/state.ts";
import { runSubsearch } from "../core/subsearch.ts";
import { CASCADE_WORK } from "../expected/comparison.ts";
import { Generations } from "../expected/generations.ts";
import { withoutErrors } from "../expected/maximise_expected.ts";
import { hasNoTightDeadline, reoptimiseRegion } from "../partial/reoptimise.ts";
import { isSubmodular } from "../submodular/triggering_model.ts";
import { setsWithin } from "./affordable_sets.ts";
import { FairAnnealer } from "./fair_annealer.ts";
import { createFairAscent } from "./fair_gains.ts";
import { FairSelection } from "./fair_selection.ts";
import type { FairParameters } from "./parameters.ts";
import { WeightedCover } from "./weighted_cover.ts";

/** The default solver, for any kind of problem. */
export type MainLoop = (search: Search, parameters: FairParameters) => Promise<StopReason>;

/**
 * The steps of `maximiseFairness`. All threads make the same calls, and have the same best set after
 * each. An `end` is a reading of the work clock.
 */
export class FairSteps {
  readonly generations: Generations;
  readonly #choices: Choices;
  readonly #selection: FairSelection;
  /** Only an exact problem has one. */
  readonly #annealer: FairAnnealer | undefined;
  /** Only a submodular one has this. */
  readonly #cover: WeightedCover | undefined;
  /** The number of this thread's next annealing among those of all threads. */
  #turn: number;

  constructor(
    private readonly state: AnnealState,
    private readonly problem: FairProblem,
    private readonly parameters: FairParameters,
    private readonly mainLoop: MainLoop,
  ) {
    const { generations, lastShare } = parameters.fairness;
    const choices = choicesOf(problem);
    const selection = new FairSelection(state, problem, parameters);
    this.generations = new Generations(
      state,
      problem,
      { choices, selection, ascent: createFairAscent(state, problem, choices, parameters) },
      { ...parameters.generations, ...generations },
      (1 - lastShare) * state.clock.total,
    );
    this.#choices = choices;
    this.#selection = selection;
    if (!isRandom(problem.uncertainty)) {
      this.#annealer = new FairAnnealer(state, problem, parameters);
    }
    if (!this.#annealer && isSubmodular(problem)) {
      this.#cover = new WeightedCover(state, problem, selection, parameters);
    }
    this.#turn = state.search.team.index;
  }

  /** Compares all sets that could be better if they are few, and tells whether it has. */
  async solveByEnumeration(): Promise<boolean> {
    const { state, problem, parameters: { fairness: { enumeration } } } = this;
    const { objective, uncertainty } = problem;
    const scenarios = isRandom(uncertainty) ? enumeration.scenarios : 1;
    const affordable = enumeration.work / scenarios / (sweepWork(problem) + CASCADE_WORK);
    const mostSets = Math.min(affordable, enumeration.mostSets);
    const sets = setsWithin(problem, this.#choices, this.#mostCost, mostSets);
    if (!sets) return false;
    await this.#keepBestOf(sets, state.clock.now + state.clock.durationOf(2 * enumeration.work));
    if (scenarios === 1 && objective.kind === "coverage") state.search.prove(state.best.cost);
    return true;
  }

  /** The set that the default solver finds for the same budget or reward, whichever groups that reaches. */
  async solveWithoutGroups(end: number): Promise<Int32Array> {
    const { state, parameters } = this;
    const { fairness: _fairness, ...uncertain } = this.problem;
    const problem = isRandom(uncertain.uncertainty) ? uncertain : withoutErrors(uncertain);
    const isBudget = problem.objective.kind === "budget";
    const known = solutionOf(problem, isBudget ? new Int32Array(0) : allowedVertices(problem));
    const run = (search: Search): Promise<StopReason> => this.mainLoop(search, parameters);
    return (await runSubsearch(state, problem, { known, startsFromIt: false }, end, run)).targets;
  }

  /** Whether the budget seems too small to give every group something. Only the whole reward counts then. */
  hasGivenUpOnSomeGroup(): boolean {
    const { clock, search: { team } } = this.state;
    const isLate = clock.now >= this.parameters.fairness.giveUpShare * clock.total;
    return team.any(isLate) && this.#leavesGroupOut;
  }

  /** The rankings of one generation on an uncertain problem, which leave time for their comparison. */
  async rankWithWeights(end: number): Promise<Int32Array[]> {
    const { clock, search: { team } } = this.state;
    if (!this.#cover) return await team.gather(this.generations.ascend(end));
    const order = await this.#cover.rank(
      this.#mostCost,
      clock.partWay(end, this.parameters.weightedCover.share),
    );
    return [extendedByMerit(this.problem, this.#choices, order)];
  }

  /** One generation on an exact problem. The threads anneal the set of an ascent, or the best one, in turn. */
  async ascendAndAnneal(end: number): Promise<void> {
    const { state, problem, parameters } = this;
    const { clock, search: { team } } = state;
    const { ascent, coolingShare, reoptimisingShare } = parameters.fairAnnealing;
    const startsFromBest = this.#turn % 2 === 1;
    this.#turn++;
    const start = startsFromBest ? state.best.targets : affordableOf(
      problem,
      this.generations.ascend(clock.partWay(end, ascent.share), ascent.noise),
      this.#mostCost,
    );
    const found = this.#annealer!.raiseLeastShare(start, clock.partWay(end, coolingShare));
    await this.#keepBestOf(await team.gather(found), end);
    if (hasNoTightDeadline(problem, parameters)) {
      // A cheaper way to activate the same vertices leaves every group its share.
      const ownEnd = clock.partWay(end, reoptimisingShare);
      const { fairness: _fairness, ...whole } = problem;
      const cheaper = await reoptimiseRegion(
        state,
        withoutErrors(whole),
        state.best.targets,
        ownEnd,
        parameters,
      );
      await this.#keepBestOf([cheaper.targets], end);
    }
    await this.#keepBestOf(await team.gather(this.#annealer!.polish(end)), end);
  }

  async finishBestSet(): Promise<void> {
    const { state } = this;
    const { clock, search: { team } } = state;
    if (team.any(state.shouldStop)) return;
    if (this.#leavesGroupOut) {
      const end = clock.partWay(clock.total, 1 - this.parameters.fairness.lastShare);
      await this.#keepBestOf([await this.solveWithoutGroups(end)], clock.total);
    } else if (this.#annealer) {
      const found = this.#annealer.keepLeastShare(clock.total);
      await this.#keepBestOf(await team.gather(found), clock.total);
    } else await this.generations.confirmBest();
  }

  /** What a better set can cost. */
  get #mostCost(): number {
    const { objective } = this.problem;
    return objective.kind === "budget" ? objective.mostCost : this.state.best.cost;
  }

  get #leavesGroupOut(): boolean {
    return this.problem.objective.kind === "budget" && this.state.best.leastShare === 0;
  }

  async #keepBestOf(sets: readonly Int32Array[], end: number): Promise<void> {
    const { state, problem } = this;
    const best = await this.#selection.bestOfSets([state.best.targets, ...sets], end);
    // A comparison of estimates that is cut short could prefer a far worse set.
    if (!this.#annealer && state.search.team.any(state.isCutShort)) return;
    if (this.#annealer && best.targets === state.best.targets) return;
    this.generations.adopt({ ...best, ranking: rankingFrom(problem, this.#choices, best.targets) });
  }
}
