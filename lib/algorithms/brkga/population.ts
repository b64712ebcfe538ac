import { inverseOf } from "../../base/int_arrays.ts";
import { Random } from "../../base/random.ts";
import { sharedCopy } from "../../base/shared_array.ts";
import { Cascade } from "../../model/cascade.ts";
import { byFallingMerit } from "../../model/merit.ts";
import { compareScores, isBetter, NO_SCORE } from "../../model/objective.ts";
import { isPartial } from "../../model/partial_problem.ts";
import type { Problem } from "../../model/problem.ts";
import { sharedProblem } from "../../model/shared_problem.ts";
import { copyOf, type Solution, solutionOf } from "../../model/solution.ts";
import { subproblem } from "../../model/subproblem.ts";
import type { Search } from "../../search/algorithm.ts";
import {
  createScoreTable,
  readScore,
  type ScoreTable,
  writeScore,
} from "../../search/score_table.ts";
import { targetInOrder } from "../mdg.ts";
import { reverseMdg } from "../reverse_mdg.ts";
import { Decoder } from "./decoder.ts";
import { allocateKeys, type Individual, individualOf } from "./keys.ts";

/** What the threads share. Individuals lie in slots, twice as many as the population has members. */
interface Pool {
  /** Under the full objective it is renumbered in MDG's order of activation, so cascades stay close in memory. */
  readonly problem: Problem;
  /** For each rank by falling merit: the vertex in that problem, and in the original one. */
  readonly renumbered: Int32Array;
  readonly original: Int32Array;
  readonly slots: Int32Array[];
  /** An individual that the time did not suffice to decode has no score. */
  readonly fitness: ScoreTable;
}

export function createPool(problem: Problem, size: number): Pool {
  const original = sharedCopy(byFallingMerit(problem));
  const slots = Array.from({ length: 2 * size }, () => allocateKeys(problem.vertexCount));
  const pool = {
    problem,
    renumbered: original,
    original,
    slots,
    fitness: createScoreTable(2 * size),
  };
  if (isPartial(problem)) return pool;
  const cascade = new Cascade(problem);
  targetInOrder(problem, cascade, original);
  const activated = cascade.order.subarray(0, problem.vertexCount);
  const numbers = inverseOf(activated);
  return {
    ...pool,
    problem: sharedProblem(subproblem({ ...problem, incoming: undefined }, activated)),
    renumbered: sharedCopy(original.map((vertex) => numbers[vertex])),
  };
}

/** Writes the keys of the `index`th newcomer of a generation. */
export type Breeder = (child: Individual, index: number, random: Random) => void;

/**
 * One thread's view of the population. All threads hold the same ranking, and each newcomer has a
 * random stream of its own, so the result does not depend on which thread makes which.
 */
export class Population {
  /** The score of the best member. */
  best = NO_SCORE;
  readonly #search: Search;
  readonly #pool: Pool;
  readonly #size: number;
  readonly #individuals: Individual[];
  readonly #decoder: Decoder;
  readonly #random: Random;
  /** The slots of the members, best first, and then the free slots. */
  #slots: number[];
  #generation = 0;

  constructor(search: Search, pool: Pool) {
    this.#search = search;
    this.#pool = pool;
    this.#size = pool.slots.length / 2;
    this.#individuals = pool.slots.map(individualOf);
    this.#decoder = new Decoder(pool.problem, pool.renumbered);
    this.#random = new Random(search.seed);
    this.#slots = [...pool.slots.keys()];
  }

  /** The member of this rank; 0 is the best. */
  member(rank: number): Individual {
    return this.#individuals[this.#slots[rank]];
  }

  /** Keeps the best `eliteCount` members, undecoded, and replaces the rest. True if time is up. */
  renew(eliteCount: number, breed: Breeder): boolean {
    const { problem, objective, team, stopRule } = this.#search;
    const { fitness } = this.#pool;
    const size = this.#size;
    const newcomers = this.#slots.slice(size, 2 * size - eliteCount);
    let found: { slot: number; solution: Solution } | undefined;
    const isOver = team.forEach(newcomers.length, (index) => {
      const slot = newcomers[index];
      writeScore(fitness, slot, NO_SCORE);
      if (stopRule.isOver && (this.#generation > 0 || index > 0)) return;
      this.#random.jumpTo(this.#generation, index + 1);
      breed(this.#individuals[slot], index, this.#random);
      const solution = solutionOf(problem, this.#decode(this.#individuals[slot]));
      writeScore(fitness, slot, solution);
      if (isBetter(objective, solution, found?.solution ?? this.best)) {
        found = { slot, solution: copyOf(solution) };
      }
    }, () => stopRule.isOver);

    // Among equals a newcomer goes first, which lets the population drift over a plateau.
    const members = [...newcomers, ...this.#slots.slice(0, eliteCount)]
      .sort((a, b) => compareScores(objective, readScore(fitness, a), readScore(fitness, b)));
    const free = [
      ...this.#slots.slice(eliteCount, size),
      ...this.#slots.slice(2 * size - eliteCount),
    ];
    this.#slots = [...members, ...free];
    this.best = readScore(fitness, members[0]);
    if (members[0] === found?.slot) this.#search.offer(found.solution);
    this.#generation++;
    return isOver;
  }

  #decode({ keys }: Individual): Int32Array {
    const { problem, settings, stopRule } = this.#search;
    const { original } = this.#pool;
    const targets = this.#decoder.decode(keys);
    for (let i = 0; i < targets.length; i++) targets[i] = original[targets[i]];
    this.#search.count(0, 1);
    return settings.prune === "each"
      ? reverseMdg(problem, targets, () => stopRule.isOver)
      : targets;
  }
}
