import { Random } from "../../base/random.ts";
import { sharedArray } from "../../base/shared_array.ts";
import { incomingOf } from "../../graph/graph.ts";
import type { Problem } from "../../model/problem.ts";
import { MOST_TASKS, type TaskRunner, type WorkerPool } from "../worker_pool.ts";
import { ArcBuyer, type Purchases } from "./arc_buyer.ts";

const VERTICES_PER_TASK = 64;
/** What a vertex and an arc cost, in edge visits of a plain cascade (measured). */
const VERTEX_WORK = 15, ARC_WORK = 7;
/** The entries of `parameters`. */
const FIRST_VERTEX = 0, NOVELTY = 1, TURN = 2;

/** The memory that the threads share. */
export interface SharedPaymentState extends Purchases {
  readonly kind: "payments";
  readonly problem: Problem;
  readonly seed: number;
  readonly parameters: Float64Array;
  /** What the vertices of each task paid. */
  readonly paid: Float64Array;
}

/** Lets the vertices of a task pay. */
export function paymentTaskRunner(sharedState: SharedPaymentState): TaskRunner {
  const { problem, seed, parameters, paid } = sharedState,
    buyer = new ArcBuyer(problem, sharedState, new Random(seed));
  return (task) => {
    const from = parameters[FIRST_VERTEX] + VERTICES_PER_TASK * task, novelty = parameters[NOVELTY];
    const to = Math.min(from + VERTICES_PER_TASK, problem.vertexCount);
    buyer.random.jumpTo(parameters[TURN], from);
    let sum = 0;
    for (let vertex = from | 0; vertex < to; vertex++) sum += buyer.pay(vertex, novelty);
    paid[task] = sum;
  };
}

/** What all vertices pay under the prices of the shared state, found in parallel. */
export class Payments {
  work = 0;
  readonly sharedState: SharedPaymentState;
  readonly #stateId: number;

  constructor(problem: Problem, readonly workerPool: WorkerPool, seed: number) {
    const arcCount = incomingOf(problem).neighbours.length;
    this.sharedState = {
      kind: "payments",
      problem,
      seed,
      prices: sharedArray(Float64Array, arcCount),
      usage: sharedArray(Float32Array, arcCount),
      targetShares: sharedArray(Float32Array, problem.vertexCount),
      parameters: sharedArray(Float64Array, 3),
      paid: sharedArray(Float64Array, MOST_TASKS),
    };
    this.#stateId = workerPool.register(this.sharedState, paymentTaskRunner(this.sharedState));
  }

  /** Pauses after each batch. The choices enter the running means with the weight `novelty`. */
  *sum(novelty: number): Generator<void, number> {
    const { problem, parameters, paid } = this.sharedState, { offsets } = incomingOf(problem);
    parameters[NOVELTY] = novelty;
    parameters[TURN]++;
    let sum = 0;
    for (let from = 0, to; from < problem.vertexCount; from = to) {
      to = Math.min(from + MOST_TASKS * VERTICES_PER_TASK, problem.vertexCount);
      const tasks = Math.ceil((to - from) / VERTICES_PER_TASK);
      parameters[FIRST_VERTEX] = from;
      this.workerPool.start(this.#stateId, tasks);
      this.workerPool.finish();
      for (let task = 0; task < tasks; task++) sum += paid[task];
      this.work += VERTEX_WORK * (to - from) + ARC_WORK * (offsets[to] - offsets[from]);
      yield;
    }
    return sum;
  }
}
