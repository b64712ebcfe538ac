import { Random } from "../../base/random.ts";
import { inverseOf } from "../../base/int_arrays.ts";
import { Cascade } from "../../model/cascade.ts";
import { subproblem } from "../../model/subproblem.ts";
import { sharedProblem } from "../../model/shared_problem.ts";
import { sharedArray } from "../../base/shared_array.ts";
import type { Problem } from "../../model/problem.ts";
import { SoftOrder } from "./soft_order.ts";
import { type AnnealState, MOST_SHARES } from "./state.ts";
import { planSweep, type SweepPlan } from "./sweep_plan.ts";

/** The ends of the logs lie this far apart, each on a cache line of its own. */
const STRIDE = 16;

/** The memory that the threads share. */
interface Board extends SweepPlan {
  /** The kernel, numbered in the order of the plan, so that a sweep reads its lists in one go. */
  readonly problem: Problem;
  readonly state: Int32Array;
  /** The changes of one batch. Each share has as much room as it has work. */
  readonly log: Int32Array;
  readonly logEnds: Int32Array;
}

function createBoard(kernel: Problem): Board {
  const plan = planSweep(kernel), { batches, workBefore } = plan;
  const room = batches.reduce(
    (most, end, i) => Math.max(most, workBefore[end] - workBefore[batches[i - 1] ?? 0]),
    0,
  );
  return {
    ...plan,
    problem: sharedProblem(subproblem(kernel, plan.vertices)),
    state: sharedArray(Int32Array, 2 * kernel.vertexCount),
    log: sharedArray(Int32Array, room),
    logEnds: sharedArray(Int32Array, STRIDE * (MOST_SHARES + 1)),
  };
}

/**
 * One soft order that the whole team sweeps, batch by batch. Each share has a random stream of its own,
 * so the outcome does not depend on the number of threads. They all make the same calls.
 */
export class SharedSoftOrder {
  readonly order: SoftOrder;
  readonly #random: Random;
  #sweeps = 0;

  private constructor(readonly state: AnnealState, readonly board: Board) {
    this.#random = new Random(state.search.seed);
    this.order = new SoftOrder(board.problem, board.state, this.#random);
  }

  static async create(state: AnnealState): Promise<SharedSoftOrder> {
    return new SharedSoftOrder(
      state,
      await state.search.team.share(() => createBoard(state.kernel)),
    );
  }

  get sweepWork(): number {
    return this.board.workBefore.at(-1)!;
  }

  /** Starts from the cascade of a valid set. */
  reset(targets: Int32Array): void {
    this.state.search.team.onFirst(() => {
      const { problem, vertices } = this.board,
        cascade = new Cascade(problem),
        places = inverseOf(vertices);
      cascade.activateAll(targets.map((target) => places[target]));
      this.order.reset(cascade.order.subarray(0, problem.vertexCount));
    });
  }

  /** A valid set that follows the order. */
  targets(): Int32Array {
    return this.order.targets().map((target) => this.board.vertices[target]);
  }

  /** Moves each vertex once. False if some thread's `shouldStop` has ended that early. */
  sweep(shouldStop: () => boolean): boolean {
    const { state, order } = this, { team } = state.search;
    const { batches, shares, workBefore, log, logEnds } = this.board;
    this.#sweeps++;
    for (let batch = 0; batch + 1 < batches.length; batch++) {
      const first = batches[batch], end = batches[batch + 1];
      const logStart = (i: number): number => workBefore[first + i] - workBefore[first];
      team.forEach(
        end - first,
        (i) => logEnds[STRIDE * i] = this.#moveShare(first + i, logStart(i)),
      );
      const isOver = team.onFirst(() => {
        for (let i = 0; i < end - first; i++) order.settle(log, logStart(i), logEnds[STRIDE * i]);
      }, shouldStop());
      state.spendTogether(logStart(end - first), shares[end] - shares[first]);
      if (isOver) return false;
    }
    return true;
  }

  #moveShare(share: number, logStart: number): number {
    const { order, board: { shares, log } } = this;
    this.#random.jumpTo(-this.#sweeps, ~share);
    let logged = logStart | 0;
    for (let vertex = shares[share], end = shares[share + 1]; vertex < end; vertex++) {
      logged = order.move(vertex, log, logged);
    }
    return logged;
  }
}
