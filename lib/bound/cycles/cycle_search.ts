import type { Random } from "../../base/random.ts";
import { sharedArray } from "../../base/shared_array.ts";
import { incomingOf, placeOf } from "../../graph/graph.ts";
import { costOf, type Problem } from "../../model/problem.ts";
import { MOST_TASKS, type TaskRunner, type WorkerPool } from "../worker_pool.ts";
import { CycleFinder, LEAST_VIOLATION, MOST_FOLLOWED } from "./cycle_finder.ts";
import type { CyclePool } from "./cycle_pool.ts";

/** The vertices of one step, so that a step is short on any graph. */
const CHUNK = 4096;
/** A task's slot holds a root, and afterwards the cycle through it, if one was found. */
const ROOT = 0, WORK = 1, LENGTH = 2, ARCS = 3;
const SLOT = ARCS + MOST_FOLLOWED;

/** The memory that the threads share. */
export interface SharedCycleState {
  readonly kind: "cycles";
  readonly problem: Problem;
  readonly usage: Float32Array;
  readonly slots: Int32Array;
}

/** Looks for a longer cycle through the root of a task. */
export function cycleTaskRunner({ problem, usage, slots }: SharedCycleState): TaskRunner {
  let at = 0;
  const finder = new CycleFinder(problem, usage, (arcs) => {
    slots.set(arcs, at + ARCS);
    slots[at + LENGTH] = arcs.length;
  });
  return (task) => {
    at = SLOT * task;
    finder.work = slots[at + LENGTH] = 0;
    finder.findLonger(slots[at + ROOT]);
    slots[at + WORK] = Math.min(finder.work, 2 ** 30);
  };
}

/**
 * Keeps a cycle pool supplied with violated cycles. Those of more than two arcs are separated in
 * parallel.
 */
export class CycleSearch {
  readonly #slots = sharedArray(Int32Array, SLOT * MOST_TASKS);
  readonly #stateId: number;
  /** The cost that a forbidden vertex has in the scale of a cycle: about the mean cost. */
  readonly #forbiddenCost: number;
  #pairWork = 0;
  #roots = 0;
  #rootWork = 0;

  constructor(
    readonly problem: Problem,
    readonly usage: Float32Array,
    readonly pool: CyclePool,
    readonly workerPool: WorkerPool,
  ) {
    const sharedState: SharedCycleState = { kind: "cycles", problem, usage, slots: this.#slots };
    this.#stateId = workerPool.register(sharedState, cycleTaskRunner(sharedState));
    const { costs, vertexCount } = problem;
    this.#forbiddenCost = costs ? costs.reduce((sum, cost) => sum + cost, 1) / vertexCount : 1;
  }

  get work(): number {
    return this.#pairWork + this.#rootWork;
  }

  /**
   * Removes idle cycles, adds the violated ones of two arcs, and spends about `work` on longer
   * ones. It pauses after each short step.
   */
  *updatePool(work: number, random: Random): Generator<void, void> {
    const { vertexCount } = this.problem, end = this.#rootWork + work;
    this.pool.removeIdle();
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      this.#findPairs(vertex);
      if (vertex % CHUNK === 0) yield;
    }
    for (let left = vertexCount, roots; left > 0 && this.#rootWork < end; left -= roots) {
      const affordable = (end - this.#rootWork) * this.#roots / this.#rootWork || 1;
      roots = Math.min(left, MOST_TASKS, Math.ceil(affordable));
      yield this.#searchFrom(roots, random);
    }
    yield;
  }

  /** Adds the cycles of two arcs at a vertex. */
  #findPairs(vertex: number): void {
    const { usage } = this, incoming = incomingOf(this.problem), { offsets, neighbours } = incoming;
    for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
      if (usage[arc] <= 0.5) continue;
      const back = placeOf(incoming, neighbours[arc], vertex);
      if (back >= 0 && usage[arc] + usage[back] > 1 + LEAST_VIOLATION) this.#add([arc, back]);
      this.#pairWork += 8;
    }
    this.#pairWork += offsets[vertex + 1] - offsets[vertex];
  }

  #searchFrom(roots: number, random: Random): void {
    const slots = this.#slots, end = SLOT * roots;
    for (let at = 0; at < end; at += SLOT) {
      slots[at + ROOT] = random.below(this.problem.vertexCount);
    }
    this.workerPool.start(this.#stateId, roots);
    this.workerPool.finish();
    this.#roots += roots;
    for (let at = 0; at < end; at += SLOT) {
      this.#rootWork += slots[at + WORK];
      if (slots[at + LENGTH] > 0) {
        this.#add(slots.subarray(at + ARCS, at + ARCS + slots[at + LENGTH]));
      }
    }
  }

  #add(arcs: number[] | Int32Array): void {
    const { problem } = this, { neighbours } = incomingOf(problem);
    let scale = Infinity;
    for (const arc of arcs) {
      const vertex = neighbours[arc];
      scale = Math.min(
        scale,
        problem.forbidden[vertex] ? this.#forbiddenCost : costOf(problem, vertex),
      );
    }
    this.pool.add(arcs, scale);
  }
}
