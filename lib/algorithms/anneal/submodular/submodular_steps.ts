import { concatenated } from "../../../base/int_arrays.ts";
import { sum } from "../../../base/statistics.ts";
import { bestOf } from "../../../model/objective.ts";
import { type UncertainProblem, wholeReward } from "../../../model/partial_problem.ts";
import { totalCost } from "../../../model/problem.ts";
import type { Solution } from "../../../model/solution.ts";
import type { AnnealState } from "../core/state.ts";
import {
  affordableOf,
  type Choices,
  choicesOf,
  extendedByMerit,
  rankingFrom,
} from "../ascent/choices.ts";
import { bestOfAllSets } from "../expected/enumeration.ts";
import { createSearchTools } from "../expected/search_tools.ts";
import { sufficientSize } from "../expected/selection.ts";
import { leastShare } from "./confidence.ts";
import { CoverChoice, type SamplePlan } from "./cover_choice.ts";
import { CoverProblem } from "./cover_problem.ts";
import type { SubmodularParameters } from "./parameters.ts";
import { createShards, fillShard, type Shard, type ShardTally } from "./reverse_sample.ts";
import { ReverseSampler } from "./reverse_sampler.ts";
import { createTriggeringModel, type TriggeringModel } from "./triggering_model.ts";
import { validate } from "./validation.ts";

/** A guess of the time that covering the first sample takes, as a multiple of that of drawing it. */
const FIRST_COVER_RATIO = 0.4;

/** A set, and the ranking that it is the start of. Under a budget the two are the same. */
interface Incumbent {
  readonly ranking: Int32Array;
  /** Absent until a sample has measured it. */
  readonly solution?: Solution;
}

/**
 * The steps of `maximiseSubmodular`. All threads make the same calls. An `end` is the reading of the work
 * clock at which the present round ends.
 */
export class SubmodularSteps {
  readonly #choices: Choices;
  readonly #sampler: ReverseSampler;
  readonly #wholeReward: number;
  #plan: SamplePlan;
  #best: Incumbent;
  /** No set within the budget can expect more than this share of all reward. */
  #upperShare = 1;
  /** The time of the latest greedy cover, as a multiple of that of its sample. */
  #coverRatio = FIRST_COVER_RATIO;
  #samplingTime = 0;
  #isMemoryFull = false;
  /** On the first thread, from the cover of a sample until its bound is known. */
  #boundSample: ((end: number) => number) | undefined;

  private constructor(
    private readonly state: AnnealState,
    private readonly problem: UncertainProblem,
    private readonly parameters: SubmodularParameters,
    private readonly shards: readonly Shard[],
    model: TriggeringModel,
    choices: Choices,
    /** The best of all sets, where they are so few that they have been compared. */
    private readonly bestOfAll: Solution | undefined,
  ) {
    this.#choices = choices;
    this.#sampler = new ReverseSampler(problem, model, state.random);
    this.#wholeReward = wholeReward(problem);
    this.#plan = { candidates: choices.paid, sentinels: choices.free };
    const start = state.search.start?.targets ?? new Int32Array(0);
    this.#best = { ranking: this.#cutToBudget(rankingFrom(problem, choices, start)) };
  }

  static async create(
    state: AnnealState,
    problem: UncertainProblem,
    parameters: SubmodularParameters,
  ): Promise<SubmodularSteps> {
    const { clock, search: { team } } = state;
    const { enumeration } = parameters.comparison;
    const ownModel = team.index === team.size - 1 ? createTriggeringModel(problem) : undefined;
    const { choices, shards } = await team.broadcast(() => ({
      choices: choicesOf(problem),
      shards: createShards(state, parameters.sample),
    }));
    const model = await team.broadcastFrom(team.size - 1, ownModel);
    const end = clock.now +
      Math.min(clock.durationOf(enumeration.leastWork), clock.isTimed ? clock.total / 2 : Infinity);
    const bestOfAll = choices.paid.length <= enumeration.vertices
      ? await bestOfAllSets(state, problem, createSearchTools(state, problem, parameters), end)
      : undefined;
    return new SubmodularSteps(state, problem, parameters, shards, model, choices, bestOfAll);
  }

  async drawSample(roundEnd: number): Promise<ShardTally[]> {
    const { state, shards } = this;
    const { clock, search: { team } } = state;
    const { candidates, sentinels } = this.#plan;
    const { samplingShare, greedyEndShare } = this.parameters.rounds;
    const began = clock.now;
    const end = clock.partWay(
      roundEnd,
      Math.min(samplingShare, greedyEndShare / (1 + this.#coverRatio)),
    );
    this.#sampler.reset(candidates, sentinels);
    const own = fillShard(state, this.#sampler, shards[team.index], candidates, end);
    this.#samplingTime = clock.now - began;
    const tallies = await team.gather(own);
    this.#isMemoryFull = tallies.some(({ isFull }) => isFull);
    return tallies;
  }

  /** Gives all threads the ranking that the first has chosen. That thread bounds the sample later. */
  async coverSample(tallies: ShardTally[], roundEnd: number): Promise<Int32Array> {
    const { state, problem, parameters, shards } = this;
    const { clock, search: { team } } = state;
    const { objective } = problem;
    const outcome = await team.broadcast(() => {
      const began = clock.now;
      const sample = new CoverProblem(problem, this.#plan.candidates, shards, tallies);
      const choice = new CoverChoice(state, problem, this.#plan, sample, parameters);
      const coverRatio = (clock.now - began) / Math.max(this.#samplingTime, 1);
      const ranking = choice.rankingAfterSwaps(
        clock.partWay(roundEnd, parameters.rounds.swapShare),
      );
      const isLast = roundEnd >= clock.total;
      const meanSize = sum(tallies.map(({ visited }) => visited)) / sample.sets;
      this.#boundSample = (end): number => {
        const share = objective.kind === "budget"
          ? choice.upperShare(objective, this.#choices, end)
          : 1;
        sample.dispose();
        return share;
      };
      return {
        ranking,
        coverRatio,
        plan: isLast ? undefined : choice.nextPlan(this.#choices, meanSize),
      };
    });
    this.#plan = outcome.plan ?? this.#plan;
    this.#coverRatio = outcome.coverRatio;
    return outcome.ranking;
  }

  /** While the others draw the sample that measures the two sets, the first thread first bounds its own. */
  async keepBetter(ranking: Int32Array, roundEnd: number): Promise<void> {
    const { state, problem, bestOfAll } = this;
    const { clock, search: { team } } = state;
    // A sample that has filled the memory is the last, and need not be measured for longer than it took.
    const end = this.#isMemoryFull ? Math.min(roundEnd, clock.now + this.#samplingTime) : roundEnd;
    const { alone, inTeam } = this.parameters.rounds.boundShare;
    const ownShare = this.#boundSample?.(clock.partWay(end, team.size > 1 ? inTeam : alone));
    this.#boundSample = undefined;
    const rankings = bestOfAll
      ? [bestOfAll.targets]
      : [this.#completed(ranking), this.#best.ranking];
    const sentinels = commonStart(this.#plan.sentinels, rankings);
    const validation = await validate(state, this.#sampler, rankings, sentinels, end);
    this.#upperShare = Math.min(this.#upperShare, await team.broadcastFrom(0, ownShare));
    // A sample that is cut short could prefer a far worse set.
    if (team.any(state.isCutShort) && this.#best.solution) return;

    const solutions = rankings.map((one, i) =>
      this.#solutionOf(one, validation.covered[i], validation.sets)
    );
    const solution = bestOf(problem.objective, ...solutions) ?? this.#allAllowed();
    const winner = rankings[solutions.indexOf(solution)] ?? this.#best.ranking;
    // A later sample may find that a coverage needs more of the ranking.
    const isCoverage = problem.objective.kind === "coverage";
    this.#best = {
      ranking: isCoverage ? extendedByMerit(problem, this.#choices, winner) : winner,
      solution,
    };
    state.adopt(solution);
  }

  /** Whether a further round would add nothing. */
  isFinished(): boolean {
    const guarantee = this.#best.solution?.guarantee;
    const isProved = guarantee !== undefined &&
      guarantee.leastReward >= this.parameters.rounds.enoughApproximation * guarantee.mostOfAnySet;
    const { team, stopRule } = this.state.search;
    return !team.any(stopRule.isOver) && (isProved || this.#isMemoryFull);
  }

  /** The valid set that a ranking gives, if any. `covered` has the sets that each prefix covers. */
  #solutionOf(ranking: Int32Array, covered: Float64Array, sets: number): Solution | undefined {
    const { problem, bestOfAll, parameters: { comparison } } = this;
    const { objective } = problem;
    const whole = this.#wholeReward;
    const means = covered.map((count) => whole * count / sets);
    const deviations = means.map((mean) => Math.sqrt(mean * (whole - mean)));
    const size = objective.kind === "budget" || bestOfAll ? ranking.length : sufficientSize(
      { means, deviations, scenarios: sets },
      whole,
      objective,
      comparison,
    );
    if (size < 0) return undefined;
    const targets = ranking.slice(0, size);
    const guarantee = {
      leastReward: whole * leastShare(covered[size], sets),
      mostOfAnySet: whole * this.#upperShare,
    };
    const score = { cost: totalCost(problem, targets), missed: whole - means[size] };
    return { targets, ...score, ...objective.kind === "budget" && { guarantee } };
  }

  /**
   * A small sample may leave a budget unspent, or a ranking too short for its coverage. So the highest
   * merits follow, up to the budget or to the cost of the best set.
   */
  #completed(ranking: Int32Array): Int32Array {
    const { problem } = this;
    const { objective } = problem;
    const mostCost = objective.kind === "budget"
      ? objective.mostCost
      : this.#best.solution?.cost ?? Infinity;
    if (totalCost(problem, ranking) >= mostCost) return ranking;
    return affordableOf(problem, extendedByMerit(problem, this.#choices, ranking), mostCost);
  }

  #cutToBudget(ranking: Int32Array): Int32Array {
    const { problem } = this;
    const { objective } = problem;
    return objective.kind === "budget"
      ? affordableOf(problem, ranking, objective.mostCost)
      : ranking;
  }

  /** The set that meets a coverage if any does. */
  #allAllowed(): Solution {
    const targets = concatenated(this.#choices.free, this.#choices.paid);
    return { targets, cost: totalCost(this.problem, targets), missed: 0 };
  }
}

/** The longest start of a list with which all rankings begin. */
function commonStart(list: Int32Array, rankings: Int32Array[]): Int32Array {
  const end = list.findIndex((vertex, i) => rankings.some((ranking) => ranking[i] !== vertex));
  return end < 0 ? list : list.subarray(0, end);
}
