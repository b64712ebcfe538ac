import { Random } from "../../../base/random.ts";
import { sharedArray, sharedCopy } from "../../../base/shared_array.ts";
import { meritsOf } from "../../../model/merit.ts";
import { isBetter } from "../../../model/objective.ts";
import type { Problem } from "../../../model/problem.ts";
import type { Solution } from "../../../model/solution.ts";
import {
  ActivationOrder,
  createTiming,
  TARGET_TIME,
  type Timing,
} from "../core/activation_order.ts";
import { sweepWork } from "../core/clock.ts";
import { type AnnealState, MOST_TASKS } from "../core/state.ts";
import { TargetList } from "../core/target_list.ts";
import type { FullParameters } from "./parameters.ts";
import { createBuffers, Proposals, type Retry } from "./proposals.ts";
import { SwapSearch } from "./swap_search.ts";

/** The entries of `status`, which the first thread writes after each step. */
const SIZE = 0, COST = 1, WORK = 2, ACCEPTED = 3;
/** A task has this many moves where the batch has enough, so that handing it out costs little. */
const MOVES_PER_TASK = 4;
const FEWEST_TASKS = 8;
/** The buffer and the random stream with which the first thread retries the moves that conflict. */
const RETRY_TASK = MOST_TASKS;
/** The volume limit of a retry, as a multiple of the work that the move's first repair took. */
const RETRY_FACTOR = 2;
/** The work between two copies of the set, for each target. Most batches take more than that. */
const RECORD_WORK = 8;
/** Beyond this size the wait grows further, since old copies take memory until they are collected. */
const LARGE_SET = 50_000;

/** The memory that the threads share. */
interface SharedState extends Timing {
  readonly targets: Int32Array;
  readonly merits: Float32Array;
  readonly buffers: Float64Array[];
  readonly status: Float64Array;
}

function createSharedState(kernel: Problem): SharedState {
  return {
    ...createTiming(kernel.vertexCount),
    targets: sharedArray(Int32Array, kernel.vertexCount),
    merits: sharedCopy(meritsOf(kernel)),
    buffers: createBuffers(MOST_TASKS + 1, kernel.vertexCount),
    status: sharedArray(Float64Array, 4),
  };
}

/**
 * One valid set with its activation order, which the whole team changes in batches of moves. First all
 * threads propose moves while nothing is written. Then the first thread applies them in a fixed order.
 * Each task of a batch has a random stream of its own, so the outcome does not depend on the number of
 * threads. They all make the same calls.
 */
export class SharedActivationOrder {
  readonly order: ActivationOrder;
  readonly swapSearch: SwapSearch;
  triedMoves = 0;
  readonly #state: AnnealState;
  readonly #shared: SharedState;
  readonly #proposals: Proposals;
  readonly #random: Random;
  /** Only the first thread has it. */
  #list: TargetList | undefined;
  #batches = 0;
  #nextRecord = 0;

  private constructor(state: AnnealState, shared: SharedState, swaps: FullParameters["swaps"]) {
    this.#state = state;
    this.#shared = shared;
    this.#random = new Random(state.search.seed);
    this.order = new ActivationOrder(state.kernel, shared);
    this.#proposals = new Proposals(this.order, shared.buffers);
    this.swapSearch = new SwapSearch(
      this.order,
      shared.merits,
      this.#proposals,
      this.#random,
      swaps,
    );
  }

  static async create(
    state: AnnealState,
    swaps: FullParameters["swaps"],
  ): Promise<SharedActivationOrder> {
    const shared = await state.search.team.broadcast(() => createSharedState(state.kernel));
    return new SharedActivationOrder(state, shared, swaps);
  }

  /** A view, which holds until the next step. A new target takes the place of an old one. */
  get targets(): Int32Array {
    return this.#shared.targets.subarray(0, this.order.size);
  }

  get acceptedMoves(): number {
    return this.#shared.status[ACCEPTED];
  }

  solution(): Solution {
    return { cost: this.order.cost, missed: 0, targets: this.targets.slice() };
  }

  /**
   * Records the set if it is the best so far. A very large one is left out for a while after each copy,
   * unless the batch `isLast`.
   */
  recordIfBest(isLast: boolean): void {
    const state = this.#state;
    const { clock, objective, best } = state;
    if (!isBetter(objective, this.order, best) || !(isLast || clock.work >= this.#nextRecord)) {
      return;
    }
    state.recordTogether(this.solution());
    const { size } = this.order;
    this.#nextRecord = clock.work + RECORD_WORK * size * Math.max(1, size / LARGE_SET);
  }

  /**
   * Starts again from a valid set, with a fresh order. Only the first thread calls `start`, and
   * `arrange`, which sorts the list of targets.
   */
  reset(start: () => Int32Array, arrange: (targets: Int32Array) => Int32Array): void {
    const { kernel, random, search: { team } } = this.#state;
    const { order } = this;
    team.barrier(); // Everyone has finished reading.
    team.onFirst(() => {
      // The order of the targets changes the cascade, and so which repairs are short.
      const targets = start().slice();
      random.shuffle(targets);
      order.timeByCascade(targets);
      this.#list ??= new TargetList(this.#shared.targets);
      this.#list.reset(arrange(targets));
      this.#writeStatus(0);
    });
    this.#readStatus();
    const step = Math.ceil(kernel.vertexCount / MOST_TASKS);
    team.forEach(
      MOST_TASKS,
      (task) => order.findSlacks(task * step, Math.min((task + 1) * step, kernel.vertexCount)),
    );
    this.#state.spendTogether(sweepWork(kernel) / 2);
  }

  /** Calls `propose` for `0..count-1`, and applies the moves. Tells whether any thread voted to stop. */
  runBatch(count: number, propose: (index: number) => void, votesToStop: boolean): boolean {
    const { team } = this.#state.search;
    const { swapSearch } = this;
    const proposals = this.#proposals;
    const tasks = Math.min(
      count,
      MOST_TASKS,
      Math.max(FEWEST_TASKS, Math.floor(count / MOVES_PER_TASK)),
    );
    this.#batches++;
    const stream = -this.#batches;
    team.forEach(tasks, (task) => {
      const workBefore = swapSearch.work;
      const end = Math.floor(count * (task + 1) / tasks);
      this.#random.jumpTo(stream, task);
      proposals.open(task);
      for (let i = Math.floor(count * task / tasks); i < end; i++) propose(i);
      proposals.close(swapSearch.work - workBefore);
    });
    const isOver = team.onFirst(() => {
      let work = -proposals.work - swapSearch.work;
      this.#random.jumpTo(stream, RETRY_TASK);
      for (let task = 0; task < tasks; task++) {
        proposals.apply(task, this.#list!, this.#retry);
        work += proposals.workOf(task);
      }
      this.#writeStatus(work + proposals.work + swapSearch.work);
    }, votesToStop);
    this.#readStatus();
    this.triedMoves += count;
    this.#state.spendTogether(this.#shared.status[WORK], count);
    return isOver;
  }

  /** Repairs a move anew that conflicts with an earlier one, on the order as it is now. */
  readonly #retry: Retry = (target, replacement, firstRepairWork) => {
    const { order } = this;
    const list = this.#list!;
    if (!order.isTarget(target)) return;
    const isAdded = replacement >= 0 && !order.isTarget(replacement);
    const formerTime = isAdded ? order.time[replacement] : 0;
    const flipReplacement = (time: number): void => {
      order.retime(replacement, time);
      list.toggle(replacement);
    };
    if (isAdded) flipReplacement(TARGET_TIME);
    this.#proposals.open(RETRY_TASK);
    this.swapSearch.proposeDrop(target, RETRY_FACTOR * firstRepairWork);
    this.#proposals.apply(RETRY_TASK, list);
    if (isAdded && order.isTarget(target)) flipReplacement(formerTime);
  };

  #writeStatus(work: number): void {
    const { status } = this.#shared;
    status[SIZE] = this.order.size;
    status[COST] = this.order.cost;
    status[WORK] = work;
    status[ACCEPTED] = this.#proposals.accepted;
  }

  #readStatus(): void {
    this.order.size = this.#shared.status[SIZE];
    this.order.cost = this.#shared.status[COST];
  }
}
