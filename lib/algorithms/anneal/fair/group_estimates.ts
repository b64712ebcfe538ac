import { createEvaluator } from "../../../model/evaluators/create_evaluator.ts";
import type { IncrementalEvaluator } from "../../../model/evaluators/incremental_evaluator.ts";
import type { FairProblem } from "../../../model/partial_problem.ts";
import { ScenarioSampler, visitPrefixes } from "../ascent/scenario_sampler.ts";
import type { AnnealState } from "../core/state.ts";
import { CASCADE_WORK } from "../expected/comparison.ts";
import { FreshScenarios } from "../expected/fresh_scenarios.ts";
import { COUNT_WORK, GroupRewards } from "./group_rewards.ts";

/** The sums over some scenarios of one set: each group's reward, then its square, and last the missed reward. */
export interface GroupSums {
  readonly sums: Float64Array;
  readonly scenarios: number;
}

/** The mean reward of a group, and its deviation among the scenarios. */
export function groupMoments(
  { sums, scenarios }: GroupSums,
  group: number,
): { mean: number; deviation: number; scenarios: number } {
  const mean = sums[group] / scenarios;
  const squares = Math.max(0, sums[(sums.length >> 1) + group] - sums[group] * mean);
  return { mean, deviation: Math.sqrt(squares / Math.max(scenarios - 1, 1)), scenarios };
}

/**
 * Estimates what sets give each group. Each call takes fresh scenarios until the clock reads `end`, which
 * are the same for all of its sets. All threads make the same calls, and get the same answer.
 */
export class GroupEstimates {
  readonly #sampler: ScenarioSampler;
  readonly #scenarios: FreshScenarios;
  readonly #evaluator: IncrementalEvaluator;
  readonly #groups: GroupRewards;
  readonly #groupCount: number;

  constructor(state: AnnealState, private readonly problem: FairProblem) {
    this.#sampler = new ScenarioSampler(problem, state.search.seed);
    this.#scenarios = new FreshScenarios(state, this.#sampler);
    this.#evaluator = createEvaluator(this.#sampler.scenario);
    this.#groups = new GroupRewards(problem);
    this.#groupCount = problem.fairness.totals.length;
    this.#evaluator.listener = this.#groups;
  }

  ofSets(sets: readonly Int32Array[], end: number): Promise<GroupSums[]> {
    return this.#sumUp(sets.length, end, (add) => {
      sets.forEach((set, i) => {
        this.#evaluator.reset(this.#sampler.accepting(set));
        this.#countGroups();
        add(i);
      });
    });
  }

  /** The same for the prefixes of a ranking with 0, `stride`, 2 `stride`, ... vertices, and for all of it. */
  ofPrefixes(ranking: Int32Array, stride: number, end: number): Promise<GroupSums[]> {
    return this.#sumUp(Math.ceil(ranking.length / stride) + 1, end, (add) => {
      this.#visitPrefixes(ranking, (size) => {
        if (size % stride === 0 || size === ranking.length) add(Math.ceil(size / stride));
      });
    });
  }

  /** For each vertex of a ranking, the mean margin that those before it give its group. An ignored vertex has NaN. */
  async marginsBefore(ranking: Int32Array, end: number): Promise<Float64Array> {
    const { groupOf } = this.problem.fairness;
    const sums = new Float64Array(ranking.length);
    const scenarios = await this.#run(sums, end, () => {
      this.#visitPrefixes(ranking, (size) => {
        if (size === ranking.length) return;
        const group = groupOf[ranking[size]];
        sums[size] += group < this.#groupCount ? this.#groups.marginOf(group) : NaN;
      });
    });
    return sums.map((sum) => sum / scenarios);
  }

  /** `visit` runs the cascades of a scenario, and after each calls `add` with the number of its set. */
  async #sumUp(
    setCount: number,
    end: number,
    visit: (add: (set: number) => void) => void,
  ): Promise<GroupSums[]> {
    const { reached } = this.#groups;
    const count = this.#groupCount, width = 2 * count + 1;
    const all = new Float64Array(setCount * width);
    const add = (set: number): void => {
      for (let group = 0; group < count; group++) {
        all[set * width + group] += reached[group];
        all[set * width + count + group] += reached[group] ** 2;
      }
      all[set * width + 2 * count] += this.#evaluator.missed;
      this.#evaluator.work += count;
    };
    const scenarios = await this.#run(all, end, () => visit(add));
    return Array.from(
      { length: setCount },
      (_, set) => ({ sums: all.subarray(set * width, (set + 1) * width), scenarios }),
    );
  }

  #run(totals: Float64Array, end: number, measure: () => void): Promise<number> {
    return this.#scenarios.run([totals], end, () => {
      this.#evaluator.work = 0;
      measure();
      return this.#evaluator.work;
    });
  }

  #visitPrefixes(ranking: Int32Array, visit: (size: number) => void): void {
    visitPrefixes(this.#sampler, this.#evaluator, ranking, (size) => {
      if (size === 0) this.#countGroups();
      visit(size);
    });
    this.#evaluator.work += 4 * ranking.length;
  }

  #countGroups(): void {
    this.#groups.count(this.#evaluator);
    this.#evaluator.work += CASCADE_WORK + COUNT_WORK * this.problem.vertexCount;
  }
}
