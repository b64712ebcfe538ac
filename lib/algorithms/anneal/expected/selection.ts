import { Z_95 } from "../../../base/normal.ts";
import { bestOf, type CoverageObjective } from "../../../model/objective.ts";
import { type UncertainProblem, wholeReward } from "../../../model/partial_problem.ts";
import { totalCost } from "../../../model/problem.ts";
import { PRECISION, USUAL_SCENARIOS } from "../../../model/scenarios/precision.ts";
import type { Solution } from "../../../model/solution.ts";
import type { AnnealState } from "../core/state.ts";
import { affordableOf } from "../ascent/choices.ts";
import type { Comparison, PrefixCurve } from "./comparison.ts";
import type { ExpectedParameters } from "./parameters.ts";

/** The first look at a ranking goes this far beyond the size that is expected to meet a coverage. */
const LOOK_AHEAD = { factor: 1.25, vertices: 8 };

/** A set, and the ranking that it is taken from. */
export interface RankedSolution extends Solution {
  readonly ranking: Int32Array;
}

/**
 * Whether a mean reward meets a coverage of the `whole` reward with a margin. The margin allows for the
 * error of this mean, and for that of the reported figure, which should meet the coverage too.
 */
export function meetsWithMargin(
  { mean, deviation, scenarios }: { mean: number; deviation: number; scenarios: number },
  whole: number,
  mostMissed: number,
  { coverageMargin, roomShare }: ExpectedParameters["comparison"],
): boolean {
  // Few scenarios can all turn out well, although the cascade sometimes fails.
  const unseenError = Math.min(mean / scenarios, roomShare * mostMissed);
  const ownError = Math.max(deviation / Math.sqrt(scenarios), unseenError);
  const reportError = Math.min(
    deviation / Math.sqrt(USUAL_SCENARIOS),
    PRECISION * mean / Z_95,
    roomShare * mostMissed,
  );
  return mean - coverageMargin * Math.hypot(ownError, reportError) >= whole - mostMissed;
}

/** The shortest prefix of a curve that does so, or -1. */
export function sufficientSize(
  { means, deviations, scenarios }: PrefixCurve,
  whole: number,
  { mostMissed }: CoverageObjective,
  parameters: ExpectedParameters["comparison"],
): number {
  return means.findIndex((mean, size) =>
    meetsWithMargin({ mean, deviation: deviations[size], scenarios }, whole, mostMissed, parameters)
  );
}

/** How much of a ranking is looked at first, where a prefix of about this size should meet a coverage. */
export function firstLength(likelySize: number): number {
  return Math.ceil(LOOK_AHEAD.factor * likelySize) + LOOK_AHEAD.vertices;
}

/** Turns rankings into valid sets, and picks the best. All threads make the same calls. */
export class Selection {
  constructor(
    private readonly state: AnnealState,
    private readonly problem: UncertainProblem,
    private readonly comparison: Comparison,
    readonly parameters: ExpectedParameters["comparison"],
  ) {}

  /** The best set that is taken from one of the rankings, and of equals that of the first. */
  async best(rankings: Int32Array[], likelySize: number, end: number): Promise<RankedSolution> {
    const { problem, state: { clock } } = this;
    const { objective } = problem;
    if (objective.kind === "budget") {
      const sets = rankings.map((ranking) => affordableOf(problem, ranking, objective.mostCost));
      const { index, ...solution } = await this.comparison.best(sets, end);
      return { ...solution, ranking: rankings[index] };
    }
    const solutions: RankedSolution[] = [];
    for (const [i, ranking] of rankings.entries()) {
      const ownEnd = clock.partWay(end, 1 / (rankings.length - i));
      solutions.push(await this.#cutAtCoverage(ranking, objective, likelySize, ownEnd));
    }
    return bestOf(objective, ...solutions)!;
  }

  /** If no prefix is sure to meet the coverage, it takes the whole ranking, which no set can beat. */
  async #cutAtCoverage(
    ranking: Int32Array,
    objective: CoverageObjective,
    likelySize: number,
    end: number,
  ): Promise<RankedSolution> {
    const { problem } = this;
    for (
      let length = firstLength(likelySize);;
      length *= 2
    ) {
      const curve = await this.comparison.prefixCurve(ranking.subarray(0, length), end);
      const sufficient = sufficientSize(curve, wholeReward(problem), objective, this.parameters);
      if (sufficient < 0 && length < ranking.length) continue;
      const targets = ranking.slice(0, sufficient < 0 ? ranking.length : sufficient);
      const missed = wholeReward(problem) - curve.means[targets.length];
      return { targets, cost: totalCost(problem, targets), missed, ranking };
    }
  }
}
