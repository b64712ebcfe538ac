import { Random } from "../../base/random.ts";
import { sharedArray, sharedCopy } from "../../base/shared_array.ts";
import { byFallingDegree } from "../../graph/degree_order.ts";
import { Cascade } from "../../model/cascade.ts";
import type { Problem } from "../../model/problem.ts";
import { sharedProblem } from "../../model/shared_problem.ts";
import { subproblem } from "../../model/subproblem.ts";
import type { Search } from "../../search/algorithm.ts";
import { targetInOrder } from "../mdg.ts";
import { reverseMdg } from "../reverse_mdg.ts";
import { Decoder } from "./decoder.ts";
import { allocateKeys, type Individual, individualOf } from "./keys.ts";

/** The fitness of an individual that the time did not suffice to decode. */
const UNDECODED = 2 ** 31 - 1;

/** What the threads share. Individuals lie in slots, twice as many as the population has members. */
interface Pool {
  /** The problem renumbered in MDG's order of activation, so that cascades stay close in memory. */
  readonly problem: Problem;
  /** For each rank by falling degree: the vertex in that problem, and in the original one. */
  readonly renumbered: Int32Array;
  readonly original: Int32Array;
  readonly slots: Int32Array[];
  readonly fitness: Int32Array;
}

export function createPool(problem: Problem, size: number): Pool {
  const original = sharedCopy(byFallingDegree(problem));
  const cascade = new Cascade(problem);
  targetInOrder(problem, cascade, original);
  const activated = cascade.order.subarray(0, problem.vertexCount);
  const numbers = new Int32Array(problem.vertexCount);
  activated.forEach((vertex, number) => numbers[vertex] = number);
  return {
    problem: sharedProblem(subproblem(problem, activated)),
    renumbered: sharedCopy(original.map((vertex) => numbers[vertex])),
    original,
    slots: Array.from({ length: 2 * size }, () => allocateKeys(problem.vertexCount)),
    fitness: sharedArray(Int32Array, 2 * size),
  };
}

/** Writes the keys of the `index`th newcomer of a generation. */
export type Breeder = (child: Individual, index: number, random: Random) => void;

/**
 * One thread's view of the population. All threads hold the same ranking, and each newcomer has a
 * random stream of its own, so the result does not depend on which thread makes which.
 */
export class Population {
  /** The size of the best set so far. */
  bestSize = UNDECODED;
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
    const { team, budget } = this.#search, { fitness } = this.#pool;
    const size = this.#size;
    const newcomers = this.#slots.slice(size, 2 * size - eliteCount);
    let best = { slot: -1, size: this.bestSize, targets: new Int32Array() };
    const isOver = team.forEach(newcomers.length, (index) => {
      const slot = newcomers[index];
      fitness[slot] = UNDECODED;
      if (budget.isOver && (this.#generation > 0 || index > 0)) return;
      this.#random.jumpTo(this.#generation, index + 1);
      breed(this.#individuals[slot], index, this.#random);
      const targets = this.#evaluate(this.#individuals[slot]);
      fitness[slot] = targets.length;
      if (targets.length < best.size) {
        best = { slot, size: targets.length, targets: targets.slice() };
      }
    }, () => budget.isOver);

    // Among equals a newcomer goes first, which lets the population drift over a plateau.
    const members = [...newcomers, ...this.#slots.slice(0, eliteCount)]
      .sort((a, b) => fitness[a] - fitness[b]);
    const free = [
      ...this.#slots.slice(eliteCount, size),
      ...this.#slots.slice(2 * size - eliteCount),
    ];
    this.#slots = [...members, ...free];
    this.bestSize = fitness[members[0]];
    if (members[0] === best.slot) this.#search.offer(best.targets);
    this.#generation++;
    return isOver;
  }

  #evaluate({ keys }: Individual): Int32Array {
    const { problem, settings, budget } = this.#search, { original } = this.#pool;
    const targets = this.#decoder.decode(keys);
    for (let i = 0; i < targets.length; i++) targets[i] = original[targets[i]];
    this.#search.count(0, 1);
    return settings.prune === "each" ? reverseMdg(problem, targets, () => budget.isOver) : targets;
  }
}
