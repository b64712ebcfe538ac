import { minimum } from "../../../base/statistics.ts";
import { bestOf, compareScores, type Objective } from "../../../model/objective.ts";
import type { FairProblem } from "../../../model/partial_problem.ts";
import { totalCost } from "../../../model/problem.ts";
import type { Solution } from "../../../model/solution.ts";
import { isRandom } from "../../../model/uncertainty.ts";
import { affordableOf } from "../ascent/choices.ts";
import { sweepWork } from "../core/clock.ts";
import type { AnnealState } from "../core/state.ts";
import { firstLength, meetsWithMargin, type RankedSolution } from "../expected/selection.ts";
import { balanced, measurePrefix, type RankingPrefix } from "./balance.ts";
import { groupCrossover } from "./group_crossover.ts";
import { GroupEstimates, groupMoments, type GroupSums } from "./group_estimates.ts";
import type { FairParameters } from "./parameters.ts";

/** A set is out of the race for a coverage once a group is this many standard errors short. */
const SHORT_ERRORS = 3;
/** A cut looks at no fewer prefixes than this, and else at as many as have these sums for their groups. */
const PREFIXES = { fewest: 16, sums: 2 ** 21 };

type FairScore = Omit<Solution, "targets">;

/** Negative if the `first` valid set is better. Under a budget the least share comes before all else. */
export function compareFairScores(
  objective: Objective,
  first: FairScore,
  second: FairScore,
): number {
  const byShare = objective.kind === "budget" ? second.leastShare! - first.leastShare! : 0;
  return byShare || compareScores(objective, first, second);
}

/** A set in a race, with the sums of all its scenarios so far. */
interface Runner extends Solution {
  readonly sums: GroupSums;
}

/** Turns rankings into valid sets of a fair problem, and picks the best. All threads make the same calls. */
export class FairSelection {
  readonly #estimates: GroupEstimates;

  constructor(
    private readonly state: AnnealState,
    private readonly problem: FairProblem,
    private readonly parameters: FairParameters,
  ) {
    this.#estimates = new GroupEstimates(state, problem);
  }

  /** The best set that is taken from one of the rankings, as it is or balanced, or from their crossover. */
  async best(given: Int32Array[], likelySize: number, end: number): Promise<RankedSolution> {
    const { problem, state: { clock }, parameters: { fairness: { balancing } } } = this;
    const { objective } = problem;
    const prefixes: RankingPrefix[] = [];
    const balancingEnd = clock.partWay(end, balancing.share);
    for (const [i, ranking] of given.entries()) {
      const size = objective.kind === "budget"
        ? affordableOf(problem, ranking, objective.mostCost).length
        : likelySize;
      const ownEnd = clock.partWay(balancingEnd, 1 / (given.length - i));
      prefixes.push(
        await measurePrefix(problem, this.#estimates, { ranking, size }, ownEnd, balancing),
      );
    }
    const rankings = [
      ...given,
      ...prefixes.map((prefix, i) => balanced(problem, prefix, given[i])),
    ];
    if (given.length > 1) {
      rankings.push(balanced(problem, groupCrossover(problem, prefixes), given[0]));
    }
    if (objective.kind === "budget") {
      const sets = rankings.map((ranking) => affordableOf(problem, ranking, objective.mostCost));
      const best = await this.bestOfSets(sets, end);
      return { ...best, ranking: rankings[sets.indexOf(best.targets)] };
    }
    const solutions: RankedSolution[] = [];
    for (const [i, ranking] of rankings.entries()) {
      const ownEnd = clock.partWay(end, 1 / (rankings.length - i));
      solutions.push({ ...await this.cutAtCoverage(ranking, likelySize, ownEnd), ranking });
    }
    return bestOf(objective, ...solutions)!;
  }

  /**
   * The best of some sets, and of equals the first. They race in stages of equal work, after each of
   * which the hopeless ones are out. Under a coverage, the first set is known to meet it.
   */
  async bestOfSets(sets: readonly Int32Array[], end: number): Promise<Solution> {
    const { problem: { objective, uncertainty }, state: { clock } } = this;
    let field: readonly (Pick<Runner, "targets"> & Partial<Runner>)[] = sets.map((targets) => ({
      targets,
    }));
    let runners: Runner[] = [];
    const stageCount = isRandom(uncertainty) ? Math.max(1, Math.ceil(Math.log2(sets.length))) : 1;
    for (let stages = stageCount; stages > 0; stages--) {
      const fresh = await this.#estimates.ofSets(
        field.map(({ targets }) => targets),
        clock.partWay(end, 1 / stages),
      );
      runners = field.map(({ targets, sums }, i) => this.#runnerOf(targets, joined(fresh[i], sums)))
        .sort((a, b) => compareFairScores(objective, a, b));
      field = objective.kind === "budget"
        ? runners.slice(0, Math.ceil(runners.length / 2))
        : runners.filter(({ targets, sums }) => targets === sets[0] || !this.#isClearlyShort(sums));
    }
    const isValid = ({ targets, sums }: Runner): boolean =>
      objective.kind === "budget" || targets === sets[0] || this.#meetsNeeds(sums);
    const { sums: _sums, ...best } = runners.find(isValid)!;
    return best;
  }

  /** The shortest prefix that meets the coverage. If none is sure to, it is the whole ranking. */
  async cutAtCoverage(ranking: Int32Array, likelySize: number, end: number): Promise<Solution> {
    const { problem } = this;
    const sums = isRandom(problem.uncertainty) ? sweepWork(problem) : PREFIXES.sums;
    const prefixCount = Math.max(
      PREFIXES.fewest,
      Math.min(sums, PREFIXES.sums) / problem.fairness.totals.length,
    );
    for (let length = firstLength(likelySize);; length *= 2) {
      const top = ranking.subarray(0, length);
      const stride = Math.ceil(top.length / prefixCount) || 1;
      const prefixes = await this.#estimates.ofPrefixes(top, stride, end);
      const index = prefixes.findIndex((prefix) => this.#meetsNeeds(prefix));
      if (index < 0 && length < ranking.length) continue;
      const targets = top.slice(0, index < 0 ? top.length : index * stride);
      const { sums: _sums, ...solution } = this.#runnerOf(targets, prefixes.at(index)!);
      return solution;
    }
  }

  /** The share of each group that a set reaches. */
  async sharesOf(set: Int32Array, end: number): Promise<Float64Array> {
    return this.#sharesIn((await this.#estimates.ofSets([set], end))[0]);
  }

  #sharesIn({ sums, scenarios }: GroupSums): Float64Array {
    return this.problem.fairness.totals.map((total, group) => sums[group] / scenarios / total);
  }

  #runnerOf(targets: Int32Array, sums: GroupSums): Runner {
    const { problem } = this;
    const shares = this.#sharesIn(sums);
    const missed = sums.sums.at(-1)! / sums.scenarios;
    return {
      targets,
      cost: totalCost(problem, targets),
      missed,
      leastShare: minimum(shares),
      sums,
    };
  }

  #meetsNeeds(sums: GroupSums): boolean {
    const { problem: { fairness: { totals, needs }, uncertainty }, parameters } = this;
    return needs.every((need, group) =>
      isRandom(uncertainty)
        ? meetsWithMargin(
          groupMoments(sums, group),
          totals[group],
          totals[group] - need,
          parameters.comparison,
        )
        : sums.sums[group] >= need
    );
  }

  #isClearlyShort(sums: GroupSums): boolean {
    const { totals, needs } = this.problem.fairness;
    return needs.some((need, group) => {
      const { mean, deviation, scenarios } = groupMoments(sums, group);
      // Few scenarios can all turn out badly, so the error is at least that of one that reaches all.
      const error = Math.max(deviation / Math.sqrt(scenarios), totals[group] / scenarios);
      return mean + SHORT_ERRORS * error < need;
    });
  }
}

function joined(fresh: GroupSums, earlier: GroupSums | undefined): GroupSums {
  if (!earlier) return fresh;
  const sums = fresh.sums.map((sum, i) => sum + earlier.sums[i]);
  return { sums, scenarios: fresh.scenarios + earlier.scenarios };
}
