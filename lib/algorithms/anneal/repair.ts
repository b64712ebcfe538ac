import type { Random } from "../../base/random.ts";
import { type ActivationOrder, TARGET_TIME } from "./activation_order.ts";
import { TimeHeap } from "./time_heap.ts";

// What a repair knows of a vertex. Between repairs every vertex is UNTOUCHED.
const UNTOUCHED = 0;
/** It has lost a supporter at some point, and is in the heap. */
const QUEUED = 1;
/** Its time has come without enough support. */
const PENDING = 2;
/** It has activated, on time or late. */
const FIRED = 3;

const END = -1;
/** What taking a vertex from the heap costs, in edge visits. */
const POP_WORK = 4;

/**
 * Takes a target out of an activation order and replays only what that disturbs, in order of time.
 * Nothing is written to the order before `commit`.
 */
export class Repair {
  /** Edge visits, or their equivalent, since `begin`. */
  work = 0;
  /** The vertices that wait for support, in the first `pendingCount` entries. */
  readonly pending: Int32Array;
  pendingCount = 0;

  readonly #order: ActivationOrder;
  readonly #random: Random;
  readonly #heap: TimeHeap;
  readonly #state: Uint8Array;
  /** For a touched vertex: its slack and time as they would be after the repair. */
  readonly #slack: Int32Array;
  readonly #time: Float64Array;
  readonly #touched: Int32Array;
  readonly #placeInPending: Int32Array;
  /** Pending vertices that have enough support now. */
  readonly #ready: Int32Array;
  /** For a queued vertex, a linked list of the pending ones that wait for it: vertex, next link. */
  readonly #firstLink: Int32Array;
  #links = new Int32Array(1024);
  #linkCount = 0;
  #touchedCount = 0;
  #readyCount = 0;
  /** Set when rounding may have tied two times. The repair fails; a fresh order has room again. */
  #isCrowded = false;
  /** The sum of the degrees of the pending vertices. */
  #volume = 0;
  #now = 0.5;

  constructor(order: ActivationOrder, random: Random) {
    const { vertexCount } = order.problem;
    this.#order = order;
    this.#random = random;
    this.#heap = new TimeHeap(vertexCount);
    this.#state = new Uint8Array(vertexCount);
    this.#time = new Float64Array(vertexCount);
    this.#slack = new Int32Array(vertexCount);
    this.#touched = new Int32Array(vertexCount);
    this.#placeInPending = new Int32Array(vertexCount);
    this.#ready = new Int32Array(vertexCount);
    this.#firstLink = new Int32Array(vertexCount);
    this.pending = new Int32Array(vertexCount);
  }

  /** Forgets the previous repair, and makes a target pending. */
  begin(target: number): void {
    const { time, problem: { offsets, neighbours, thresholds } } = this.#order;
    for (let i = 0; i < this.#touchedCount; i++) this.#state[this.#touched[i]] = UNTOUCHED;
    this.#heap.size = this.#linkCount = this.pendingCount = 0;
    this.#volume = this.work = 0;
    this.#isCrowded = false;
    this.#now = TARGET_TIME;
    this.#touched[0] = target;
    this.#touchedCount = 1;

    let slack = -thresholds[target];
    for (let edge = offsets[target], end = offsets[target + 1]; edge < end; edge++) {
      slack += +(time[neighbours[edge]] === TARGET_TIME);
    }
    this.#slack[target] = slack;
    this.#postpone(target);
    if (slack >= 0) this.release(target);
  }

  /**
   * Replays until nothing is pending (true), nothing more can happen, or the degrees of the pending
   * vertices add up to `growth` more than they do now. So a disturbance that heals behind its front
   * may travel far, while one that piles up is soon given up.
   */
  sweep(growth: number): boolean {
    const heap = this.#heap, state = this.#state, slack = this.#slack;
    const limit = this.#volume + growth;
    while (this.pendingCount > 0 && heap.size > 0 && this.#volume < limit) {
      this.#now = heap.earliest;
      const vertex = heap.pop();
      this.work += POP_WORK;
      if (slack[vertex] < 0) {
        this.#postpone(vertex);
        continue;
      }
      state[vertex] = FIRED;
      const links = this.#links;
      for (let link = this.#firstLink[vertex]; link !== END; link = links[link + 1]) {
        const waiter = links[link];
        if (state[waiter] === PENDING && ++slack[waiter] === 0) {
          this.#ready[this.#readyCount++] = waiter;
        }
      }
      if (this.#readyCount > 0) this.#fireReady();
    }
    return this.pendingCount === 0 && !this.#isCrowded;
  }

  /** Lets a pending vertex activate now. If it lacks support, it has to become a target. */
  release(vertex: number): void {
    this.#slack[vertex] = Math.max(0, this.#slack[vertex]);
    this.#ready[this.#readyCount++] = vertex;
    this.#fireReady();
  }

  /** Writes a successful repair to the order. */
  commit(): void {
    const { time, slack } = this.#order;
    for (let i = 0; i < this.#touchedCount; i++) {
      const vertex = this.#touched[i];
      slack[vertex] = this.#slack[vertex];
      time[vertex] = this.#time[vertex];
    }
    this.#order.size--;
  }

  /** The vertex misses its time: each later neighbour loses its support, and is waited for. */
  #postpone(vertex: number): void {
    const { time, slack: oldSlack, problem: { offsets, neighbours } } = this.#order;
    const state = this.#state, slack = this.#slack, firstLink = this.#firstLink;
    const own = time[vertex], first = offsets[vertex], end = offsets[vertex + 1];
    state[vertex] = PENDING;
    this.#placeInPending[vertex] = this.pendingCount;
    this.pending[this.pendingCount++] = vertex;
    this.work += end - first;
    this.#volume += end - first;

    let link = this.#linkCount | 0;
    if (link + 2 * (end - first) > this.#links.length) this.#growLinks(link + 2 * (end - first));
    const links = this.#links;
    for (let edge = first; edge < end; edge++) {
      const neighbour = neighbours[edge];
      if (time[neighbour] <= own) continue;
      if (state[neighbour] === UNTOUCHED) {
        state[neighbour] = QUEUED;
        slack[neighbour] = oldSlack[neighbour];
        firstLink[neighbour] = END;
        this.#time[neighbour] = time[neighbour];
        this.#touched[this.#touchedCount++] = neighbour;
        this.#heap.push(neighbour, time[neighbour]);
      }
      slack[neighbour]--;
      links[link] = vertex;
      links[link + 1] = firstLink[neighbour];
      firstLink[neighbour] = link;
      link += 2;
    }
    this.#linkCount = link;
  }

  /** Fires the ready vertices, and those that they make ready, before the next queued one. */
  #fireReady(): void {
    const { offsets, neighbours } = this.#order.problem;
    const state = this.#state, slack = this.#slack, ready = this.#ready, pending = this.pending;
    let now = this.#now, readyCount = this.#readyCount | 0;
    const next = this.#heap.size > 0 ? this.#heap.earliest : now + 1;
    // The random factor keeps the times of unrelated repairs from coinciding.
    const step = (next - now) * (1 + this.#random.fraction()) / (2 * this.pendingCount + 2);
    if (now + step / 4 === now) this.#isCrowded = true;
    for (let i = 0; i < readyCount; i++) {
      const vertex = ready[i], end = offsets[vertex + 1];
      state[vertex] = FIRED;
      this.#time[vertex] = now += step;
      const moved = pending[--this.pendingCount];
      pending[this.#placeInPending[moved] = this.#placeInPending[vertex]] = moved;
      this.work += end - offsets[vertex];
      this.#volume -= end - offsets[vertex];
      for (let edge = offsets[vertex]; edge < end; edge++) {
        const neighbour = neighbours[edge];
        if (state[neighbour] === QUEUED) slack[neighbour]++;
        else if (state[neighbour] === PENDING && ++slack[neighbour] === 0) {
          ready[readyCount++] = neighbour;
        }
      }
    }
    if (now >= next) this.#isCrowded = true;
    this.#now = now;
    this.#readyCount = 0;
  }

  #growLinks(length: number): void {
    const links = new Int32Array(2 * length);
    links.set(this.#links);
    this.#links = links;
  }
}
