import { sharedArray } from "../../base/shared_array.ts";
import { degree } from "../../graph/graph.ts";
import { costOf } from "../../model/problem.ts";
import { type ActivationOrder, TARGET_TIME } from "./activation_order.ts";
import type { Repair } from "./repair.ts";
import type { TargetList } from "./target_list.ts";

/** The numbers that one share of a round may write. A move that does not fit is forgotten. */
const ROOM = { perVertex: 16, least: 256, most: 2 ** 17 };
/** A page starts with its length and the work that went into it. */
const LENGTH = 0, WORK = 1, FIRST = 2;
/** A move's header: the cost that it adds, its number of changes, and the arguments of a {@linkcode Retry}. */
const COST = 0, CHANGES = 1, TARGET = 2, SUCCESSOR = 3, REPAIR_WORK = 4, HEADER = 5;

/** A page for each share of a round. Memory is taken only where it is written to. */
export function createPages(count: number, vertexCount: number): Float64Array[] {
  const room = Math.min(ROOM.least + ROOM.perVertex * vertexCount, ROOM.most),
    all = sharedArray(Float64Array, count * room);
  return Array.from({ length: count }, (_, i) => all.subarray(i * room, (i + 1) * room));
}

/** Called for a spoilt move of one target, with its successor or -1, and the work of its repair. */
export type Retry = (target: number, successor: number, work: number) => void;

/**
 * Moves that were found on an order, and wait to be made. Each is a header, and for each vertex that it
 * changes, that vertex and its new time. A negative time marks a target that is taken out.
 */
export class Proposals {
  /** The edge visits of making moves, and how many were made. */
  work = 0;
  made = 0;
  #page: Float64Array;

  constructor(readonly order: ActivationOrder, readonly pages: readonly Float64Array[]) {
    this.#page = pages[0];
  }

  /** Begins a share's page anew. */
  open(share: number): void {
    (this.#page = this.pages[share])[LENGTH] = FIRST;
  }

  close(work: number): void {
    this.#page[WORK] = work;
  }

  workOf(share: number): number {
    return this.pages[share][WORK];
  }

  /** Writes down a repair that has succeeded with these new targets. */
  add(repair: Repair, target: number, added: Int32Array, addedCount: number): void {
    const page = this.#page,
      start = page[LENGTH],
      { order } = this,
      { late, lateTimes, lateCount } = repair;
    if (start + HEADER + 2 * lateCount > page.length) return;
    let at = start + HEADER, cost = -repair.removedCost;
    for (let i = 0; i < addedCount; i++) cost += costOf(order.problem, added[i]);
    for (let i = 0; i < lateCount; i++) {
      let isAdded = false;
      for (let j = 0; j < addedCount; j++) isAdded ||= added[j] === late[i];
      page[at++] = late[i];
      page[at++] = isAdded ? TARGET_TIME : order.isTarget(late[i]) ? -lateTimes[i] : lateTimes[i];
    }
    page[start + COST] = cost;
    page[start + CHANGES] = lateCount;
    page[start + TARGET] = repair.removedCount === 1 && addedCount <= 1 ? target : -1;
    page[start + SUCCESSOR] = addedCount > 0 ? added[0] : -1;
    page[start + REPAIR_WORK] = repair.work;
    page[LENGTH] = at;
  }

  /** Makes the moves of a share, but for those that earlier ones have spoilt. */
  make(share: number, targets: TargetList, retry?: Retry): void {
    const page = this.pages[share];
    for (let at = FIRST, end; at < page[LENGTH]; at = end) {
      end = at + HEADER + 2 * page[at + CHANGES];
      if (this.#tryMove(page, at + HEADER, end, page[at + COST])) {
        this.made++;
        this.#report(page, at + HEADER, end, targets);
      } else if (page[at + TARGET] >= 0) {
        retry?.(page[at + TARGET] | 0, page[at + SUCCESSOR] | 0, page[at + REPAIR_WORK]);
      }
    }
  }

  /** Leaves the former times on the page. Where another move has delayed a vertex further, that stands. */
  #tryMove(page: Float64Array, start: number, end: number, cost: number): boolean {
    const { order } = this,
      { time, problem } = order,
      mostCost = order.cost + cost;
    let lacking = 0;
    for (let at = start; at < end; at += 2) {
      const vertex = page[at] | 0, wish = page[at + 1], former = page[at + 1] = time[vertex];
      const isKept = wish > 0 && former === TARGET_TIME;
      const next = wish === TARGET_TIME || isKept ? TARGET_TIME : Math.max(Math.abs(wish), former);
      if (next === former) continue;
      lacking += order.retime(vertex, next);
      this.work += degree(problem, vertex);
    }
    if (lacking === 0 && order.cost <= mostCost) return true;
    for (let at = start; at < end; at += 2) order.retime(page[at] | 0, page[at + 1]);
    return false;
  }

  /** The new targets come first, so that they can take the places of the old ones. */
  #report(page: Float64Array, start: number, end: number, targets: TargetList): void {
    const { order } = this;
    for (let at = start; at < end; at += 2) {
      if (page[at + 1] !== TARGET_TIME && order.isTarget(page[at] | 0)) {
        targets.toggle(page[at] | 0);
      }
    }
    for (let at = start; at < end; at += 2) {
      if (page[at + 1] === TARGET_TIME && !order.isTarget(page[at] | 0)) {
        targets.toggle(page[at] | 0);
      }
    }
  }
}
