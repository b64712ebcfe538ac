import { filtered, indexesWhere } from "../../../base/int_arrays.ts";
import { sum } from "../../../base/statistics.ts";
import { connectedComponents } from "../../../graph/components.ts";
import { degree, neighboursOf } from "../../../graph/graph.ts";
import type { PartialProblem } from "../../../model/partial_problem.ts";
import { costOf } from "../../../model/problem.ts";
import { rewardOf } from "../../../model/rewards.ts";
import { INACTIVE, roundsOf } from "../../../model/round_cascade.ts";
import { subproblem } from "../../../model/subproblem.ts";
import { neighbourDegree } from "../core/degrees.ts";

const NO_PART = -1;
/** A vertex with this many times the mean degree of a neighbour is a hub. It is in no part, as it would join many. */
const HUB_FACTOR = 2;

/** Targets that can be added to a set, and by how much their reward exceeds the price of their cost. */
export interface Addition {
  readonly targets: Int32Array;
  readonly surplus: number;
}

/**
 * A partition crossover. What another set activates and the base set does not falls into connected
 * parts. Each part comes with the other set's targets in it or next to it.
 */
export class Crossover {
  readonly #baseRounds: Int32Array;
  readonly #isInBase: Uint8Array;
  readonly #hubDegree: number;

  constructor(private readonly problem: PartialProblem, base: Int32Array) {
    this.#baseRounds = roundsOf(problem, base);
    this.#isInBase = new Uint8Array(problem.vertexCount);
    for (const target of base) this.#isInBase[target] = 1;
    this.#hubDegree = HUB_FACTOR * neighbourDegree(problem);
  }

  /** The targets of those parts of `parent` that gain more than `price` for each unit of their cost. */
  profitableParts(parent: Int32Array, price: number): Addition {
    const { problem } = this;
    const { count, partOf } = this.#partsOf(parent);
    const rewards = new Float64Array(count);
    partOf.forEach((part, vertex) => {
      if (part !== NO_PART) rewards[part] += rewardOf(problem, vertex);
    });
    const partServedBy = (target: number): number => {
      if (partOf[target] !== NO_PART) return partOf[target];
      return partOf[
        neighboursOf(problem, target).find((head) => partOf[head] !== NO_PART) ?? target
      ];
    };
    const targetsByPart = Map.groupBy(
      filtered(parent, (target) => !this.#isInBase[target]),
      partServedBy,
    );
    targetsByPart.delete(NO_PART);
    const profitable = Array.from(targetsByPart, ([part, targets]) => ({
      targets,
      surplus: rewards[part] - price * sum(targets.map((target) => costOf(problem, target))),
    })).filter(({ surplus }) => surplus > 0);
    return {
      targets: Int32Array.from(profitable.flatMap(({ targets }) => targets)),
      surplus: sum(profitable.map(({ surplus }) => surplus)),
    };
  }

  #partsOf(parent: Int32Array): { count: number; partOf: Int32Array } {
    const { problem } = this;
    const rounds = roundsOf(problem, parent);
    const region = indexesWhere(
      problem.vertexCount,
      (vertex) =>
        rounds[vertex] !== INACTIVE && this.#baseRounds[vertex] === INACTIVE &&
        degree(problem, vertex) <= this.#hubDegree,
    );
    const { count, componentOf } = connectedComponents(subproblem(problem, region));
    const partOf = new Int32Array(problem.vertexCount).fill(NO_PART);
    region.forEach((vertex, i) => partOf[vertex] = componentOf[i]);
    return { count, partOf };
  }
}
