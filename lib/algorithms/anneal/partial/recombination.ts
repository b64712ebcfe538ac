import type { SetListener } from "../../../exact/enumerate_sets.ts";
import { findCommunities, type Partition } from "../../../graph/communities.ts";
import { bestOf, meetsObjective, type PartialObjective } from "../../../model/objective.ts";
import type { PartialProblem } from "../../../model/partial_problem.ts";
import type { Solution } from "../../../model/solution.ts";
import { sweepWork } from "../core/clock.ts";
import { drawGeometric } from "../core/interpolation.ts";
import type { AnnealState } from "../core/state.ts";
import { type Child, CommunityCrossover } from "./community_crossover.ts";
import type { PartialParameters } from "./parameters.ts";
import { indexFor, type ParetoArchive } from "./pareto_archive.ts";

/** The work for each child apart from its vertices, and that of sorting one point of the archive. */
const WORK = { child: 200, point: 5 };

/** The sets that a crossover chooses from. */
export interface Population {
  /** The best sets that the search has visited at each cost. */
  readonly archive: ParetoArchive;
  /** Those at which the latest restarts have ended. One may be poor as a whole, and yet the best in some community. */
  readonly recentSets: readonly Solution[];
}

/**
 * Improves the archive around an objective by many crossovers, which take one cascade each. That
 * combines what separate restarts have found in separate communities.
 */
export class Recombination {
  readonly #crossover: CommunityCrossover;
  #communities: Partition | undefined;
  /** The search for the next communities. On a large graph it goes on over several calls of `run`. */
  #communitySearch: Generator<number, Partition> | undefined;
  /** The work that the present communities are still used for. */
  #workLeft = 0;

  /** @param onSet Is told of every child, and offers it to the archive. */
  constructor(
    private readonly state: AnnealState,
    private readonly problem: PartialProblem,
    private readonly parameters: PartialParameters["recombination"],
    private readonly onSet: SetListener,
  ) {
    this.#crossover = new CommunityCrossover(problem, (work) => {
      state.spend(work);
      this.#workLeft -= work;
    });
  }

  /** Goes on until the clock reads `end`. Gives the best of `start` and the children that meet the objective. */
  run(population: Population, objective: PartialObjective, start: Solution, end: number): Solution {
    const { state } = this, { archive } = population;
    let best = start, points = archive.points();
    while (!state.clock.hasReached(end) && !state.shouldStop) {
      const communities = this.#communities;
      if (!communities || this.#workLeft <= 0) {
        this.#advanceCommunitySearch();
        continue;
      }
      const child = this.#drawChild(points, population.recentSets, objective, communities);
      state.spend(WORK.child);
      if (!archive.wouldKeep(child.estimate)) continue;
      const solution = this.#crossover.evaluate(child);
      const isKept = archive.wouldKeep(solution);
      this.onSet(solution, () => solution);
      if (meetsObjective(objective, solution)) best = bestOf(objective, best, solution);
      if (!isKept) continue;
      points = archive.points();
      state.spend(WORK.point * points.length);
    }
    return best;
  }

  #advanceCommunitySearch(): void {
    const { state, problem, parameters: { resolution, sweepsForEachPartition } } = this;
    const { random } = state;
    this.#communitySearch ??= findCommunities(problem, drawGeometric(resolution, random), random);
    const step = this.#communitySearch.next();
    if (!step.done) return state.spend(step.value);
    this.#communities = step.value;
    this.#communitySearch = undefined;
    this.#workLeft = sweepsForEachPartition * sweepWork(problem);
  }

  /** A point near the objective takes some of the communities in which a random donor pays off. */
  #drawChild(
    points: readonly Solution[],
    recentSets: readonly Solution[],
    objective: PartialObjective,
    communities: Partition,
  ): Child {
    const { random } = this.state;
    const { baseRange, slopePoints, priceFactor } = this.parameters;
    const pointAt = (index: number): Solution =>
      points[Math.max(0, Math.min(points.length - 1, Math.round(index)))];
    const index = indexFor(points, objective) *
      (1 + baseRange * (random.fraction() - random.fraction()));
    const donors = recentSets.length > 0 && random.coin() ? recentSets : points;
    const donor = donors[random.below(donors.length)];

    const below = pointAt(index - slopePoints), above = pointAt(index + slopePoints);
    const slope = (below.missed - above.missed) / Math.max(1, above.cost - below.cost);
    const price = slope * drawGeometric(priceFactor, random);
    // Half of the children take all such communities. With fewer, the estimate is more often right.
    const chance = 2 * random.fraction();
    const shouldTake = (extraCost: number, extraReward: number): boolean =>
      extraReward > price * extraCost && random.fraction() < chance;
    return this.#crossover.cross(pointAt(index), donor, communities, shouldTake);
  }
}
