import { concatenated, distinctSorted } from "../../../base/int_arrays.ts";
import { coverageObjective } from "../../../model/objective.ts";
import type { PartialProblem, UncertainProblem } from "../../../model/partial_problem.ts";
import { allowedVertices, totalCost } from "../../../model/problem.ts";
import { missedReward, roundsOf } from "../../../model/round_cascade.ts";
import { solutionOf } from "../../../model/solution.ts";
import type { Search } from "../../../search/algorithm.ts";
import type { StopReason } from "../../../search/limits.ts";
import { iterationWork } from "../core/clock.ts";
import { geometric } from "../core/interpolation.ts";
import type { AnnealState } from "../core/state.ts";
import { runSubsearch } from "../core/subsearch.ts";
import { annealPartial } from "../partial/anneal_partial.ts";
import { affordableOf, rankingFrom } from "../ascent/choices.ts";
import { bestOfAllSets } from "./enumeration.ts";
import type { AscentStart, ExpectedParameters } from "./parameters.ts";
import { createSearchTools, type SearchTools } from "./search_tools.ts";
import type { RankedSolution } from "./selection.ts";

const NO_TARGETS = new Int32Array(0);

/**
 * The steps of `maximiseExpected`. All threads make the same calls, and have the same best set after
 * each. An `end` is a reading of the work clock.
 */
export class ExpectedSteps {
  readonly #tools: SearchTools;
  readonly #generations: ExpectedParameters["generations"];
  /** The reading at which the last generation ends. */
  readonly #lastEnd: number;
  #best!: RankedSolution;
  /** The best set of the problem without errors. */
  #exactSet: Int32Array = NO_TARGETS;
  /** The latest set that has lost a comparison, or been replaced as the best. */
  #otherSet: Int32Array = NO_TARGETS;
  /** The number of this thread's next ascent among those of all threads. */
  #turn: number;

  constructor(
    private readonly state: AnnealState,
    private readonly problem: UncertainProblem,
    private readonly parameters: ExpectedParameters,
  ) {
    const { clock, search: { team } } = state;
    const { generations } = parameters;
    this.#tools = createSearchTools(state, problem, parameters);
    this.#generations = generations;
    const reserve = problem.objective.kind === "coverage" ? generations.lastCutShare : 0;
    this.#lastEnd = clock.total * (1 - reserve);
    this.#turn = team.index;
  }

  /** Takes the better of the highest merits and the user's set. */
  async startFromMerits(): Promise<void> {
    const { problem, state: { search: { start } } } = this;
    const sets = start ? [start.targets, NO_TARGETS] : [NO_TARGETS];
    const rankings = sets.map((set) => rankingFrom(problem, this.#tools.choices, set));
    await this.#select(rankings, problem.vertexCount, this.#endOfFirstComparison());
  }

  /** Ends the search if there are few sets, or if the budget pays for every vertex. */
  async solveIfSmall(): Promise<boolean> {
    const { state, problem, parameters: { comparison: { enumeration } } } = this;
    const { paid } = this.#tools.choices;
    if (paid.length > enumeration.vertices) {
      return problem.objective.kind === "budget" && this.#best.cost === totalCost(problem, paid);
    }
    const end = state.clock.now + state.clock.lengthOf(enumeration.leastWork);
    state.adopt(await bestOfAllSets(state, problem, this.#tools, end));
    return true;
  }

  async tryExactModel(): Promise<void> {
    const { state, problem, parameters } = this;
    const { clock } = state;
    if (state.voteToStop()) return;
    const { share, mostIterations } = this.#generations.exactModel;
    const end = clock.now + Math.min(share * clock.total, mostIterations * iterationWork(problem));
    const exact = withoutErrors(problem);
    const known = solutionOf(exact, state.best.targets);
    const run = (search: Search): Promise<StopReason> => annealPartial(search, exact, parameters);
    this.#exactSet =
      (await runSubsearch(state, exact, { known, startsFromIt: false }, end, run)).targets;
    const ranking = rankingFrom(problem, this.#tools.choices, this.#exactSet);
    const { length } = this.#best.targets;
    await this.#select([this.#best.ranking, ranking], length, this.#endOfFirstComparison());
  }

  hasTimeForGeneration(): boolean {
    const { state } = this;
    return !state.search.team.any(state.shouldStop || state.clock.now >= this.#lastEnd);
  }

  /** The generations have equal lengths, as far as the bounds on one allow. */
  endOfNextGeneration(): number {
    const { clock } = this.state;
    const { count, fewestIterations, mostIterations, exactModel } = this.#generations;
    const iteration = clock.lengthOf(iterationWork(this.problem));
    const even = (1 - exactModel.share) * this.#lastEnd / count;
    const length = Math.min(
      Math.max(even, fewestIterations * iteration),
      mostIterations * iteration,
    );
    const left = this.#lastEnd - clock.now;
    return clock.now + left / Math.max(1, Math.round(left / length));
  }

  /** This thread's ascent, which leaves time for the comparison. Gives its ranking. */
  ascend(end: number): Int32Array {
    const { problem: { objective }, state: { clock, random, search: { team } } } = this;
    const { exploringShare, exploringStarts, refiningStarts, budgetFactors } = this.#generations;
    const isExploring = clock.now < exploringShare * clock.total;
    const starts = isExploring ? exploringStarts : refiningStarts;
    const name = starts[this.#turn % starts.length];
    this.#turn += team.size;
    const [least, most] = budgetFactors[name];
    const plan = {
      objective,
      start: this.#startSet(name),
      cost: objective.kind === "budget" ? objective.mostCost : this.#best.cost,
      budgetFactor: geometric(least, most, random.fraction()),
    };
    return this.#tools.ascent.run(plan, clock.partWay(end, 1 - this.#generations.comparisonShare));
  }

  /** Compares the rankings of all threads with the best one so far. */
  async keepBest(ownRanking: Int32Array, end: number): Promise<void> {
    const { problem, state: { search: { team } } } = this;
    const before = this.#best;
    const rankings = [before.ranking, ...await team.gather(ownRanking)];
    await this.#select(rankings, before.targets.length, end);
    const losers = rankings.filter((ranking) => ranking !== this.#best.ranking);
    const loser = losers[this.state.random.below(losers.length)];
    this.#otherSet = affordableOf(problem, loser, this.#best.cost);
  }

  /** The cheapest of several sets may have met the coverage by luck, so it is cut anew. */
  async confirmCoverage(): Promise<void> {
    const { state: { clock, search: { team, stopRule } }, problem } = this;
    const isLate = team.any(stopRule.isOver || this.state.isGoodEnough);
    if (problem.objective.kind !== "coverage" || isLate) return;
    await this.#select([this.#best.ranking], this.#best.targets.length, clock.total);
  }

  /** The vertices that an ascent favours at its start. */
  #startSet(name: AscentStart): Int32Array {
    switch (name) {
      case "merits":
        return NO_TARGETS;
      case "best":
        return this.#best.targets;
      case "exactModel":
        return this.#exactSet;
      case "union":
        return distinctSorted(concatenated(this.#best.targets, this.#otherSet));
    }
  }

  #endOfFirstComparison(): number {
    const { clock } = this.state;
    const { firstComparisonShare, mostIterations } = this.#generations;
    const longest = mostIterations * iterationWork(this.problem);
    return clock.now + firstComparisonShare * Math.min(clock.total, longest);
  }

  async #select(rankings: Int32Array[], likelySize: number, end: number): Promise<void> {
    const { team } = this.state.search;
    const best = await this.#tools.selection.best(rankings, likelySize, end);
    // A comparison that is cut short could prefer a far worse set.
    if (team.any(this.state.isCutShort) && this.#best) return;
    this.#best = best;
    const { targets, cost, missed } = this.#best;
    this.state.adopt({ targets, cost, missed });
  }
}

/** The same problem with the stated thresholds, in which every target and every edge takes part. */
function withoutErrors(problem: UncertainProblem): PartialProblem {
  const { uncertainty: _uncertainty, ...exact } = problem;
  // Errors can activate a forbidden vertex that is out of reach without them.
  const leastMissed = missedReward(exact, roundsOf(exact, allowedVertices(exact)));
  const objective = exact.objective.kind === "budget"
    ? exact.objective
    : coverageObjective(Math.max(Math.floor(exact.objective.mostMissed), leastMissed));
  return { ...exact, objective, leastMissed };
}
