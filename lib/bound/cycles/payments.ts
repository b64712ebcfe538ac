import { Random } from "../../base/random.ts";
import { sharedArray } from "../../base/shared_array.ts";
import { incomingOf } from "../../graph/graph.ts";
import type { Problem } from "../../model/problem.ts";
import { type Crew, MOST_SHARES, type ShareJob } from "../crew.ts";
import { ArcBuyer, type Purchases } from "./arc_buyer.ts";

const VERTICES_PER_SHARE = 64;
/** What a vertex and an arc cost, in edge visits of a plain cascade (measured). */
const VERTEX_WORK = 15, ARC_WORK = 7;
/** The words of a task. */
const FIRST_VERTEX = 0, NOVELTY = 1, TURN = 2;

/** The memory that the threads share. */
export interface PaymentBoard extends Purchases {
  readonly kind: "payments";
  readonly problem: Problem;
  readonly seed: number;
  readonly task: Float64Array;
  /** What the vertices of each share paid. */
  readonly paid: Float64Array;
}

/** Lets the vertices of a share pay. */
export function paymentJob(board: PaymentBoard): ShareJob {
  const { problem, seed, task, paid } = board,
    buyer = new ArcBuyer(problem, board, new Random(seed));
  return (share) => {
    const from = task[FIRST_VERTEX] + VERTICES_PER_SHARE * share, novelty = task[NOVELTY];
    const to = Math.min(from + VERTICES_PER_SHARE, problem.vertexCount);
    buyer.random.jumpTo(task[TURN], from);
    let sum = 0;
    for (let vertex = from | 0; vertex < to; vertex++) sum += buyer.pay(vertex, novelty);
    paid[share] = sum;
  };
}

/** What all vertices pay under the prices of the board, found by a crew. */
export class Payments {
  work = 0;
  readonly board: PaymentBoard;
  readonly #number: number;

  constructor(problem: Problem, readonly crew: Crew, seed: number) {
    const arcCount = incomingOf(problem).neighbours.length;
    this.board = {
      kind: "payments",
      problem,
      seed,
      prices: sharedArray(Float64Array, arcCount),
      usage: sharedArray(Float32Array, arcCount),
      targetShares: sharedArray(Float32Array, problem.vertexCount),
      task: sharedArray(Float64Array, 3),
      paid: sharedArray(Float64Array, MOST_SHARES),
    };
    this.#number = crew.enlist(this.board, paymentJob(this.board));
  }

  /** Pauses after each batch. The choices enter the running means with the share `novelty`. */
  *sum(novelty: number): Generator<void, number> {
    const { problem, task, paid } = this.board, { offsets } = incomingOf(problem);
    task[NOVELTY] = novelty;
    task[TURN]++;
    let sum = 0;
    for (let from = 0, to; from < problem.vertexCount; from = to) {
      to = Math.min(from + MOST_SHARES * VERTICES_PER_SHARE, problem.vertexCount);
      const shares = Math.ceil((to - from) / VERTICES_PER_SHARE);
      task[FIRST_VERTEX] = from;
      this.crew.start(this.#number, shares);
      this.crew.finish();
      for (let share = 0; share < shares; share++) sum += paid[share];
      this.work += VERTEX_WORK * (to - from) + ARC_WORK * (offsets[to] - offsets[from]);
      yield;
    }
    return sum;
  }
}
