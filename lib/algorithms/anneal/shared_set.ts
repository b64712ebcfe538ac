import { Random } from "../../base/random.ts";
import { sharedArray, sharedCopy } from "../../base/shared_array.ts";
import type { Solution } from "../../model/goal.ts";
import { meritsOf } from "../../model/merit.ts";
import type { Problem } from "../../model/problem.ts";
import { ActivationOrder, createTiming, TARGET_TIME, type Timing } from "./activation_order.ts";
import { sweepWork } from "./clock.ts";
import { createPages, Proposals, type Retry } from "./proposals.ts";
import { type AnnealState, MOST_SHARES } from "./state.ts";
import { SwapSearch } from "./swap_search.ts";
import { TargetList } from "./target_list.ts";

/** What the first thread tells the others after each step. */
const SIZE = 0, COST = 1, WORK = 2, MADE = 3;
/** A share has this many moves where the round has enough, so that handing it out costs little. */
const MOVES_PER_SHARE = 4, FEWEST_SHARES = 8;
/** The page and the random stream of a spoilt move, whose repair may grow by this many times its work. */
const SPARE_SHARE = MOST_SHARES, RETRY_FACTOR = 2;

/** The memory that the threads share. */
interface Board extends Timing {
  readonly targets: Int32Array;
  readonly merits: Float32Array;
  readonly pages: Float64Array[];
  readonly status: Float64Array;
}

function createBoard(kernel: Problem): Board {
  return {
    ...createTiming(kernel.vertexCount),
    targets: sharedArray(Int32Array, kernel.vertexCount),
    merits: sharedCopy(meritsOf(kernel)),
    pages: createPages(MOST_SHARES + 1, kernel.vertexCount),
    status: sharedArray(Float64Array, 4),
  };
}

/**
 * One valid set that the whole team changes, in rounds: all threads look for moves while it stands
 * still, and the first makes them in a fixed order. Each share of a round has a random stream of its
 * own, so the outcome does not depend on the number of threads. They all make the same calls.
 */
export class SharedSet {
  readonly order: ActivationOrder;
  readonly search: SwapSearch;
  triedMoves = 0;
  readonly #state: AnnealState;
  readonly #board: Board;
  readonly #proposals: Proposals;
  readonly #random: Random;
  /** Only the first thread has it. */
  #list: TargetList | undefined;
  #rounds = 0;

  private constructor(state: AnnealState, board: Board) {
    this.#state = state;
    this.#board = board;
    this.#random = new Random(state.search.seed);
    this.order = new ActivationOrder(state.kernel, board);
    this.#proposals = new Proposals(this.order, board.pages);
    this.search = new SwapSearch(this.order, board.merits, this.#proposals, this.#random);
  }

  static async create(state: AnnealState): Promise<SharedSet> {
    return new SharedSet(state, await state.search.team.share(() => createBoard(state.kernel)));
  }

  /** A view, which holds until the next step. A new target takes the place of an old one. */
  get targets(): Int32Array {
    return this.#board.targets.subarray(0, this.order.size);
  }

  get madeMoves(): number {
    return this.#board.status[MADE];
  }

  solution(): Solution {
    return { cost: this.order.cost, missed: 0, targets: this.targets.slice() };
  }

  /**
   * Starts again from a valid set, with a fresh order. Only the first thread calls `start`, and
   * `arrange`, which puts the targets in the order of their list.
   */
  restart(start: () => Int32Array, arrange: (targets: Int32Array) => Int32Array): void {
    const { kernel, random, search: { team } } = this.#state, { order } = this;
    team.any(false); // Everyone has finished reading.
    team.onFirst(() => {
      // The order of the targets shapes the cascade, and so which repairs are short.
      const targets = start().slice();
      random.shuffle(targets);
      order.timeByCascade(targets);
      (this.#list ??= new TargetList(this.#board.targets)).reset(arrange(targets));
      this.#publish(0);
    });
    this.#adopt();
    const step = Math.ceil(kernel.vertexCount / MOST_SHARES);
    team.forEach(
      MOST_SHARES,
      (share) => order.findSlacks(share * step, Math.min((share + 1) * step, kernel.vertexCount)),
    );
    this.#state.spendTogether(sweepWork(kernel) / 2);
  }

  /** Calls `propose` for `0..count-1`, and makes the moves. Tells whether any thread voted to stop. */
  round(count: number, propose: (index: number) => void, vote: boolean): boolean {
    const state = this.#state,
      { team } = state.search,
      { search } = this,
      proposals = this.#proposals;
    const shares = Math.min(
      count,
      MOST_SHARES,
      Math.max(FEWEST_SHARES, Math.floor(count / MOVES_PER_SHARE)),
    );
    const stream = -++this.#rounds;
    team.forEach(shares, (share) => {
      const before = search.work, end = Math.floor(count * (share + 1) / shares);
      this.#random.jumpTo(stream, share);
      proposals.open(share);
      for (let i = Math.floor(count * share / shares); i < end; i++) propose(i);
      proposals.close(search.work - before);
    });
    const isOver = team.onFirst(() => {
      let work = -proposals.work - search.work;
      this.#random.jumpTo(stream, SPARE_SHARE);
      for (let share = 0; share < shares; share++) {
        proposals.make(share, this.#list!, this.#retry);
        work += proposals.workOf(share);
      }
      this.#publish(work + proposals.work + search.work);
    }, vote);
    this.#adopt();
    this.triedMoves += count;
    state.spendTogether(this.#board.status[WORK], count);
    return isOver;
  }

  /** Repairs a spoilt move anew, on the order as it is now. */
  readonly #retry: Retry = (target, successor, work) => {
    const { order } = this, list = this.#list!, proposals = this.#proposals;
    if (!order.isTarget(target)) return;
    const isAdded = successor >= 0 && !order.isTarget(successor),
      former = isAdded ? order.time[successor] : 0;
    const flipSuccessor = (time: number): void => {
      order.retime(successor, time);
      list.toggle(successor);
    };
    if (isAdded) flipSuccessor(TARGET_TIME);
    proposals.open(SPARE_SHARE);
    this.search.drop(target, RETRY_FACTOR * work);
    proposals.make(SPARE_SHARE, list);
    if (isAdded && order.isTarget(target)) flipSuccessor(former);
  };

  #publish(work: number): void {
    const { status } = this.#board;
    status[SIZE] = this.order.size;
    status[COST] = this.order.cost;
    status[WORK] = work;
    status[MADE] = this.#proposals.made;
  }

  #adopt(): void {
    this.order.size = this.#board.status[SIZE];
    this.order.cost = this.#board.status[COST];
  }
}
