import type { Random } from "../../../base/random.ts";
import { anyNeighbour, incomingOf, type Lists } from "../../../graph/graph.ts";
import type { RemovingEvaluator } from "../../../model/evaluators/incremental_evaluator.ts";
import { meritsOf } from "../../../model/merit.ts";
import type { ReachProblem } from "../../../model/partial_problem.ts";
import { costOf, leastCost } from "../../../model/problem.ts";
import type { TargetList } from "../core/target_list.ts";
import type { PartialParameters } from "./parameters.ts";

/** What drawing a random vertex costs, in edge visits. */
const DRAW_WORK = 2;
/** The draws for each inactive vertex that is wanted, after which there seem to be too few. */
const DRAWS_PER_INACTIVE = 8;

/**
 * Draws the vertices that the moves of the penalty annealing try. A new target is the winner of a
 * tournament: the highest merit among some random vertices. Each method gives -1 if it finds none.
 */
export class CandidateSampler {
  readonly #problem: ReachProblem;
  readonly #incoming: Lists;
  readonly #merits: Float32Array;
  readonly #cheapest: number;

  constructor(
    private readonly evaluator: RemovingEvaluator,
    private readonly targets: TargetList,
    private readonly random: Random,
    private readonly parameters: PartialParameters["moves"],
  ) {
    const { problem } = evaluator;
    this.#problem = problem;
    this.#incoming = incomingOf(problem);
    this.#merits = meritsOf(problem);
    this.#cheapest = leastCost(problem);
  }

  /** A vertex at or near a violated one, with which the set costs at most `mostCost`. */
  forRepair(removed: number, mostCost: number): number {
    const { evaluator, random, parameters: { log2TournamentSize, walkChance } } = this;
    const costLeft = mostCost - evaluator.cost;
    if (costLeft < this.#cheapest) return -1;
    let best = -1;
    for (let draws = 1 << random.below(log2TournamentSize.repair + 1); draws > 0; draws--) {
      let vertex = evaluator.anyViolated(random);
      if (vertex < 0) break;
      evaluator.work += 2 * DRAW_WORK;
      if (evaluator.repairsWithAnyVertex) {
        while (random.fraction() < walkChance) {
          vertex = anyNeighbour(this.#incoming, vertex, random);
        }
        if (!evaluator.wouldHelp(vertex)) continue;
      }
      if (vertex !== removed) best = this.#better(best, vertex, costLeft);
    }
    return best;
  }

  /** An inactive vertex, or under a deadline perhaps a neighbour that could make it earlier. */
  forAddition(): number {
    const { evaluator, random, parameters: { log2TournamentSize, walkChance } } = this;
    const { vertexCount, deadline } = this.#problem;
    const wanted = 1 << random.below(log2TournamentSize.addition + 1);
    let best = -1;
    for (let found = 0, left = DRAWS_PER_INACTIVE * wanted; found < wanted && left > 0; left--) {
      let vertex = random.below(vertexCount);
      evaluator.work += DRAW_WORK;
      if (evaluator.isActive(vertex)) continue;
      found++;
      if (deadline !== undefined && random.fraction() < walkChance) {
        vertex = anyNeighbour(this.#incoming, vertex, random);
      }
      best = this.#better(best, vertex, Infinity);
    }
    return best;
  }

  inactiveNeighbourOf(vertex: number): number {
    let best = -1;
    for (let draws = 1 << this.parameters.log2TournamentSize.cluster; draws > 0; draws--) {
      const neighbour = anyNeighbour(this.#problem, vertex, this.random);
      if (!this.evaluator.isActive(neighbour)) best = this.#better(best, neighbour, Infinity);
    }
    return best;
  }

  /** One draw for a target that `centre` influences, or that influences the same vertex. */
  targetNear(centre: number): number {
    const { targets, random } = this;
    const head = anyNeighbour(this.#problem, centre, random);
    const other = targets.has(head) ? head : anyNeighbour(this.#incoming, head, random);
    this.evaluator.work += 2 * DRAW_WORK;
    return targets.has(other) && other !== centre ? other : -1;
  }

  /** `vertex` if it has the higher merit and may become a target for `mostCost`. Else `best`. */
  #better(best: number, vertex: number, mostCost: number): number {
    if (best >= 0 && this.#merits[vertex] <= this.#merits[best]) return best;
    const isAllowed = !this.#problem.forbidden[vertex] && !this.targets.has(vertex);
    return isAllowed && costOf(this.#problem, vertex) <= mostCost ? vertex : best;
  }
}
