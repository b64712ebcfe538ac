import { inverseOf } from "../../../base/int_arrays.ts";
import { Random } from "../../../base/random.ts";
import { sharedArray } from "../../../base/shared_array.ts";
import { Cascade } from "../../../model/cascade.ts";
import type { Problem } from "../../../model/problem.ts";
import { sharedProblem } from "../../../model/shared_problem.ts";
import { subproblem } from "../../../model/subproblem.ts";
import { type AnnealState, MOST_TASKS } from "../core/state.ts";
import { SoftOrder } from "./soft_order.ts";
import { planSweep, type SweepPlan } from "./sweep_plan.ts";

/** The ends of the logs lie this far apart, each on a cache line of its own. */
const STRIDE = 16;

/** The memory that the threads share. */
interface SharedState extends SweepPlan {
  /** The kernel, numbered in the order of the plan, so that a sweep reads its lists in one go. */
  readonly problem: Problem;
  readonly vertexData: Int32Array;
  /** The changes of one batch. Each task has as much room as it has work. */
  readonly log: Int32Array;
  readonly logEnds: Int32Array;
}

function createSharedState(kernel: Problem): SharedState {
  const plan = planSweep(kernel);
  const { batches, workBefore } = plan;
  const room = batches.reduce(
    (most, end, i) => Math.max(most, workBefore[end] - workBefore[batches[i - 1] ?? 0]),
    0,
  );
  return {
    ...plan,
    problem: sharedProblem(subproblem(kernel, plan.vertices)),
    vertexData: sharedArray(Int32Array, 2 * kernel.vertexCount),
    log: sharedArray(Int32Array, room),
    logEnds: sharedArray(Int32Array, STRIDE * (MOST_TASKS + 1)),
  };
}

/**
 * One soft order that the whole team sweeps, batch by batch. Each task has a random stream of its own,
 * so the outcome does not depend on the number of threads. They all make the same calls.
 */
export class SharedSoftOrder {
  readonly order: SoftOrder;
  readonly #random: Random;
  #sweeps = 0;

  private constructor(
    readonly state: AnnealState,
    readonly shared: SharedState,
    drawNoise: number,
  ) {
    this.#random = new Random(state.search.seed);
    this.order = new SoftOrder(shared.problem, shared.vertexData, this.#random, drawNoise);
  }

  static async create(state: AnnealState, drawNoise: number): Promise<SharedSoftOrder> {
    return new SharedSoftOrder(
      state,
      await state.search.team.broadcast(() => createSharedState(state.kernel)),
      drawNoise,
    );
  }

  /** The work of one move for each vertex. */
  get workOfMovingAll(): number {
    return this.shared.workBefore.at(-1)!;
  }

  /** Starts from the cascade of a valid set. */
  reset(targets: Int32Array): void {
    this.state.search.team.onFirst(() => {
      const { problem, vertices } = this.shared;
      const cascade = new Cascade(problem);
      const places = inverseOf(vertices);
      cascade.activateAll(targets.map((target) => places[target]));
      this.order.reset(cascade.order.subarray(0, problem.vertexCount));
    });
  }

  /** A valid set that follows the order. */
  targets(): Int32Array {
    return this.order.targets().map((target) => this.shared.vertices[target]);
  }

  /** Moves each vertex once. False if some thread's `shouldStop` has ended that early. */
  sweep(shouldStop: () => boolean): boolean {
    const { state, order } = this;
    const { team } = state.search;
    const { batches, tasks, workBefore, log, logEnds } = this.shared;
    this.#sweeps++;
    for (let batch = 0; batch + 1 < batches.length; batch++) {
      const first = batches[batch], end = batches[batch + 1];
      const logStart = (i: number): number => workBefore[first + i] - workBefore[first];
      team.forEach(
        end - first,
        (i) => logEnds[STRIDE * i] = this.#runTask(first + i, logStart(i)),
      );
      const isOver = team.onFirst(() => {
        for (let i = 0; i < end - first; i++) order.applyLog(log, logStart(i), logEnds[STRIDE * i]);
      }, shouldStop());
      state.spendTogether(logStart(end - first), tasks[end] - tasks[first]);
      if (isOver) return false;
    }
    return true;
  }

  #runTask(task: number, logStart: number): number {
    const { order, shared: { tasks, log } } = this;
    this.#random.jumpTo(-this.#sweeps, ~task);
    let logged = logStart | 0;
    for (let vertex = tasks[task], end = tasks[task + 1]; vertex < end; vertex++) {
      logged = order.move(vertex, log, logged);
    }
    return logged;
  }
}
