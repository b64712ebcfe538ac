// What the first thread makes of a sample: a ranking, a bound, and the plan of the next sample.
import { concatenated, filtered } from "../../../base/int_arrays.ts";
import type { BudgetObjective, CoverageObjective } from "../../../model/objective.ts";
import { type UncertainProblem, wholeReward } from "../../../model/partial_problem.ts";
import { costOf, totalCost } from "../../../model/problem.ts";
import type { AnnealState } from "../core/state.ts";
import type { Choices } from "../ascent/choices.ts";
import { mostShare } from "./confidence.ts";
import { Cover } from "./cover.ts";
import { coverBound } from "./cover_bound.ts";
import type { CoverProblem } from "./cover_problem.ts";
import { extendGreedily, type GreedyStep, improveBySwaps } from "./greedy_cover.ts";
import type { SubmodularParameters } from "./parameters.ts";

/** Which vertices a sample looks for. */
export interface SamplePlan {
  readonly candidates: Int32Array;
  /** These are targets for good. The free vertices are among them. */
  readonly sentinels: Int32Array;
}

/** Chooses targets on one sample. Each method takes the reading of the work clock at which it ends. */
export class CoverChoice {
  readonly #cover: Cover;
  readonly #steps: GreedyStep[];
  /** What the candidates may cost together. */
  readonly #mostCost: number;
  #spentWork = 0;

  /** Runs the greedy algorithm. */
  constructor(
    private readonly state: AnnealState,
    private readonly problem: UncertainProblem,
    private readonly plan: SamplePlan,
    private readonly sample: CoverProblem,
    private readonly parameters: SubmodularParameters,
  ) {
    const { objective } = problem;
    this.#cover = new Cover(sample);
    if (objective.kind === "coverage") {
      this.#steps = extendGreedily(this.#cover, { enough: this.#neededSets(objective) });
      this.#mostCost = this.#cover.cost;
    } else {
      const mostCost = objective.mostCost - totalCost(problem, plan.sentinels);
      this.#steps = extendGreedily(this.#cover, { mostCost });
      this.#mostCost = mostCost;
      if (problem.costs) {
        const other = new Cover(sample);
        extendGreedily(other, { mostCost, byGainAlone: true });
        if (other.covered > this.#cover.covered) this.#cover = other;
      }
    }
    this.#spend();
  }

  /**
   * Improves the cover by swaps, and gives its vertices. Under a coverage the least useful come last, and
   * some further ones follow, so that a fresh sample can decide where to cut.
   */
  rankingAfterSwaps(end: number): Int32Array {
    const { problem: { objective }, sample, plan } = this;
    const cover = this.#cover;
    improveBySwaps(cover, this.#mostCost, () => this.#hasTime(end));
    if (cover.cost < this.#mostCost) extendGreedily(cover, { mostCost: this.#mostCost });
    if (objective.kind === "coverage") {
      const { deviations, share } = this.parameters.cover.surplus;
      const needed = this.#neededSets(objective);
      this.#sortByLoss();
      const enough = Math.max(needed, cover.covered) + share * needed +
        deviations * Math.sqrt(needed);
      this.#steps.push(...extendGreedily(cover, { enough }).slice(-1));
    }
    this.#spend();
    return concatenated(plan.sentinels, cover.chosen.map((c) => sample.candidates[c]));
  }

  /** The share of all reward that no set within a budget can expect to exceed. */
  upperShare({ mostCost }: BudgetObjective, { paid }: Choices, end: number): number {
    const { problem, sample, parameters: { cover: { subgradient } } } = this;
    const last = this.#steps.at(-1);
    const lastRatio = last ? last.gain / sample.costs[last.candidate] : 0;
    const goesOn = (): boolean => this.#hasTime(end);
    const covered = coverBound(
      this.#cover,
      { vertices: paid, problem },
      { mostCost, lastRatio },
      subgradient,
      goesOn,
    );
    this.#spend();
    return mostShare(covered, sample.sets);
  }

  /** The plan of the next sample. `meanSize` is that of this one's sets. */
  nextPlan({ paid }: Choices, meanSize: number): SamplePlan {
    const { problem, sample: { counts, costs }, parameters: { sample: { candidates } } } = this;
    const sentinels = concatenated(this.plan.sentinels, this.#newSentinels(meanSize));
    // With costs, the last choices only fill the budget, so the first that are cheap do not count.
    const last = this.#steps.findLast((_, i, all) => i <= 0.9 * all.length);
    const gain = last ? last.gain - candidates.deviations * Math.sqrt(last.gain) : 0;
    const price = last ? candidates.share * gain / costs[last.candidate] : 0;
    const isOut = new Uint8Array(problem.vertexCount);
    for (const vertex of sentinels) isOut[vertex] = 1;
    const isCandidate = (vertex: number): boolean => {
      const count = counts[vertex] + candidates.deviations * Math.sqrt(counts[vertex] + 1);
      return !isOut[vertex] && count >= price * costOf(problem, vertex);
    };
    return { sentinels, candidates: filtered(paid, isCandidate) };
  }

  /** The first greedy choices, for as long as each covers most of what is left of a sample of large sets. */
  #newSentinels(meanSize: number): number[] {
    const { problem, sample, plan, parameters: { sample: { sentinels } } } = this;
    const { objective } = problem;
    const budget = objective.kind === "budget" ? objective.mostCost : this.#cover.cost;
    let costLeft = sentinels.budgetShare * budget - totalCost(problem, plan.sentinels);
    let entriesLeft = sample.members.length;
    const found: number[] = [];
    for (const { candidate, entries } of this.#steps) {
      costLeft -= sample.costs[candidate];
      const isLarge = meanSize * entriesLeft >= sentinels.meanSize * sample.members.length;
      if (costLeft < 0 || !isLarge || entries <= sentinels.entryShare * entriesLeft) break;
      entriesLeft -= entries;
      found.push(sample.candidates[candidate]);
    }
    return found;
  }

  #neededSets({ mostMissed }: CoverageObjective): number {
    return (1 - mostMissed / wholeReward(this.problem)) * this.sample.sets;
  }

  /** Puts the chosen candidates in the order of what is lost without each, for its cost. */
  #sortByLoss(): void {
    const cover = this.#cover;
    const losses = new Float64Array(cover.gains.length);
    for (const candidate of cover.chosen) {
      cover.remove(candidate);
      losses[candidate] = cover.gains[candidate] / this.sample.costs[candidate];
      cover.add(candidate);
    }
    cover.chosen.sort((a, b) => losses[b] - losses[a]);
  }

  #hasTime(end: number): boolean {
    if (this.sample.work - this.#spentWork < 10_000) return true;
    this.#spend();
    return !this.state.clock.hasReached(end);
  }

  #spend(): void {
    this.state.spend(this.sample.work - this.#spentWork);
    this.#spentWork = this.sample.work;
  }
}
