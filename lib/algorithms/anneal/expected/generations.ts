import { concatenated, distinctSorted } from "../../../base/int_arrays.ts";
import type { UncertainProblem } from "../../../model/partial_problem.ts";
import { affordableOf, type Choices, rankingFrom } from "../ascent/choices.ts";
import type { GradientAscent } from "../ascent/gradient_ascent.ts";
import { iterationWork } from "../core/clock.ts";
import { drawGeometric } from "../core/interpolation.ts";
import type { AnnealState } from "../core/state.ts";
import type { AscentStart, ExpectedParameters } from "./parameters.ts";
import type { RankedSolution, Selection } from "./selection.ts";

const NO_TARGETS = new Int32Array(0);

/** What makes rankings, and what picks the best set from some. */
export interface GenerationTools {
  readonly choices: Choices;
  readonly ascent: GradientAscent;
  readonly selection: Pick<Selection, "best">;
}

/**
 * The generations of a search by gradient ascents. In each, every thread ascends, and the best of all
 * sets so far goes on. All threads make the same calls, and have the same best set after each. An `end`
 * is a reading of the work clock.
 */
export class Generations {
  #best!: RankedSolution;
  /** The best set of a simpler problem. */
  #simplerSet: Int32Array = NO_TARGETS;
  /** The latest set that has lost a comparison, or been replaced as the best. */
  #otherSet: Int32Array = NO_TARGETS;
  /** The number of this thread's next ascent among those of all threads. */
  #turn: number;

  /** @param lastEnd The reading at which the last generation ends. */
  constructor(
    private readonly state: AnnealState,
    private readonly problem: UncertainProblem,
    private readonly tools: GenerationTools,
    private readonly parameters: ExpectedParameters["generations"],
    private readonly lastEnd: number,
  ) {
    this.#turn = state.search.team.index;
  }

  /** Takes the better of the highest merits and the user's set. */
  async startFromMerits(): Promise<void> {
    const { problem, state: { search: { start } } } = this;
    const sets = start ? [start.targets, NO_TARGETS] : [NO_TARGETS];
    const rankings = sets.map((set) => rankingFrom(problem, this.tools.choices, set));
    await this.#select(rankings, problem.vertexCount, this.#endOfFirstComparison());
  }

  /** Has `search` solve a simpler problem until some reading, and takes its set if that is better. */
  async trySimplerProblem(search: (end: number) => Promise<Int32Array>): Promise<void> {
    const { state, problem } = this;
    const { clock } = state;
    if (state.voteToStop()) return;
    const { share, mostIterations } = this.parameters.simpler;
    const length = Math.min(share * clock.total, mostIterations * iterationWork(problem));
    this.#simplerSet = await search(clock.now + length);
    const rankings = [
      this.#best.ranking,
      rankingFrom(problem, this.tools.choices, this.#simplerSet),
    ];
    await this.#select(rankings, this.#best.targets.length, this.#endOfFirstComparison());
  }

  hasTimeForNext(): boolean {
    const { state } = this;
    return !state.search.team.any(state.shouldStop || state.clock.now >= this.lastEnd);
  }

  /** The generations have equal lengths, as far as the bounds on one allow. */
  endOfNext(): number {
    const { clock } = this.state;
    const { count, fewestIterations, mostIterations, simpler } = this.parameters;
    const iteration = clock.durationOf(iterationWork(this.problem));
    const even = (1 - simpler.share) * this.lastEnd / count;
    const length = Math.min(
      Math.max(even, fewestIterations * iteration),
      mostIterations * iteration,
    );
    const left = this.lastEnd - clock.now;
    return clock.now + left / Math.max(1, Math.round(left / length));
  }

  /** This thread's ascent, which leaves time for the comparison. Gives its ranking. */
  ascend(end: number, fadingNoise?: number): Int32Array {
    const { problem: { objective }, state: { clock, random, search: { team } } } = this;
    const { exploringShare, exploringStarts, refiningStarts, budgetFactors } = this.parameters;
    const isExploring = clock.now < exploringShare * clock.total;
    const starts = isExploring ? exploringStarts : refiningStarts;
    const name = starts[this.#turn % starts.length];
    this.#turn += team.size;
    const plan = {
      objective,
      start: this.#startSet(name),
      cost: objective.kind === "budget" ? objective.mostCost : this.#best.cost,
      budgetFactor: drawGeometric(budgetFactors[name], random),
      fadingNoise,
    };
    return this.tools.ascent.run(plan, clock.partWay(end, 1 - this.parameters.comparisonShare));
  }

  /** Compares some rankings with the best one so far. */
  async keepBest(others: readonly Int32Array[], end: number): Promise<void> {
    const { problem } = this;
    const before = this.#best;
    const rankings = [before.ranking, ...others];
    await this.#select(rankings, before.targets.length, end);
    const losers = rankings.filter((ranking) => ranking !== this.#best.ranking);
    const loser = losers[this.state.random.below(losers.length)];
    this.#otherSet = affordableOf(problem, loser, this.#best.cost);
  }

  /** The best of several sets may have won by luck, so it is taken from its ranking anew. */
  async confirmBest(): Promise<void> {
    const { clock, search: { team, stopRule } } = this.state;
    if (team.any(stopRule.isOver || this.state.isGoodEnough)) return;
    await this.#select([this.#best.ranking], this.#best.targets.length, clock.total);
  }

  /** Makes a set the best one. */
  adopt(best: RankedSolution): void {
    const { ranking: _ranking, ...solution } = best;
    this.#best = best;
    this.state.adopt(solution);
  }

  /** The vertices that an ascent favours at its start. */
  #startSet(name: AscentStart): Int32Array {
    switch (name) {
      case "merits":
        return NO_TARGETS;
      case "best":
        return this.#best.targets;
      case "simpler":
        return this.#simplerSet;
      case "union":
        return distinctSorted(concatenated(this.#best.targets, this.#otherSet));
    }
  }

  #endOfFirstComparison(): number {
    const { clock } = this.state;
    const { firstComparisonShare, mostIterations } = this.parameters;
    const longest = mostIterations * iterationWork(this.problem);
    return clock.now + firstComparisonShare * Math.min(clock.total, longest);
  }

  async #select(rankings: Int32Array[], likelySize: number, end: number): Promise<void> {
    const { team } = this.state.search;
    const best = await this.tools.selection.best(rankings, likelySize, end);
    // A comparison that is cut short could prefer a far worse set.
    if (team.any(this.state.isCutShort) && this.#best) return;
    this.adopt(best);
  }
}
