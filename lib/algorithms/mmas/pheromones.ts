import { bestOf, type Objective } from "../../model/objective.ts";
import type { Solution } from "../../model/solution.ts";

// The constants are the defaults of the program of Ramírez Sánchez, Chacón Sartori and Blum.
const LEAST = 0.001, MOST = 0.999, NEUTRAL = 0.5;
const LEARNING_RATE = 0.1;
/** Above this convergence factor, the pheromones have nothing more to learn from their guide. */
const CONVERGED = 0.99;

/** The convergence factors at which the second stage and each later one begins. */
const STAGE_STARTS = [0.2, 0.5, 0.8];
/** In each stage, the share of the iteration's best set; the restart's best has the rest. */
const ITERATION_SHARES = [1, 2 / 3, 1 / 3, 0];

export const STAGES = ITERATION_SHARES.length;

/** What the colony has learned: one pheromone a vertex, and the best sets that guide them. */
export class Pheromones {
  readonly levels: Float64Array;
  #best: Solution | undefined;
  #restartBest: Solution | undefined;
  /** The mean distance of a pheromone to its farther bound, from 0 (all neutral) to 1. */
  #convergence = 0;
  #followsBest = false;

  /** A starting set counts as the best so far. */
  constructor(vertexCount: number, readonly objective: Objective, start?: Solution) {
    this.levels = new Float64Array(vertexCount).fill(NEUTRAL);
    this.#best = this.#restartBest = start;
  }

  /** How far they have converged since the last restart, from 0 to `STAGES - 1`. */
  get stage(): number {
    return STAGE_STARTS.filter((start) => this.#convergence >= start).length;
  }

  /** Moves each pheromone toward the share of the guiding sets that hold its vertex. */
  learn(iterationBest: Solution): void {
    this.#best = bestOf(this.objective, this.#best, iterationBest)!;
    this.#restartBest = bestOf(this.objective, this.#restartBest, iterationBest)!;
    const share = this.#followsBest ? 0 : ITERATION_SHARES[this.stage];
    this.#evaporate();
    this.#deposit(iterationBest, share);
    this.#deposit(this.#followsBest ? this.#best : this.#restartBest, 1 - share);
    this.#convergence = this.#clamp();
    if (this.#convergence <= CONVERGED) return;
    if (this.#followsBest) this.#restart();
    this.#followsBest = !this.#followsBest;
  }

  #evaporate(): void {
    const { levels } = this;
    for (let vertex = 0; vertex < levels.length; vertex++) levels[vertex] *= 1 - LEARNING_RATE;
  }

  #deposit({ targets }: Solution, share: number): void {
    for (let i = 0; i < targets.length; i++) this.levels[targets[i]] += LEARNING_RATE * share;
  }

  /** Keeps the pheromones within their bounds, and returns the convergence factor. */
  #clamp(): number {
    const { levels } = this;
    let distance = 0;
    for (let vertex = 0; vertex < levels.length; vertex++) {
      const level = levels[vertex] < LEAST ? LEAST : levels[vertex] > MOST ? MOST : levels[vertex];
      levels[vertex] = level;
      distance += Math.abs(level - NEUTRAL);
    }
    return distance / (levels.length * (MOST - NEUTRAL));
  }

  #restart(): void {
    this.levels.fill(NEUTRAL);
    this.#restartBest = undefined;
    this.#convergence = 0;
  }
}
