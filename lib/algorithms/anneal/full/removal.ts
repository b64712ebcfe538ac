import type { Random } from "../../../base/random.ts";
import { anyNeighbour, degree, incomingOf } from "../../../graph/graph.ts";
import { costOf } from "../../../model/problem.ts";
import type { ActivationOrder } from "../core/activation_order.ts";
import type { Repair } from "../core/repair.ts";

/** The most targets that one move adds, and the most that it takes out. */
export const MOST_CHANGED = 256;
/** The draws for a further target to remove. */
const NEARBY_DRAWS = 6;

/** Chooses the targets that a swap takes out, and tells its repair of them. */
export class Removal {
  readonly #removed = new Int32Array(MOST_CHANGED);

  constructor(
    private readonly order: ActivationOrder,
    private readonly repair: Repair,
    private readonly random: Random,
  ) {}

  /** Begins a move with its first target. */
  begin(target: number): void {
    this.#removed[0] = target;
    this.repair.begin(target);
  }

  /** Takes out another target that this one influences, or that influences the same vertex. False if it finds none. */
  removeNearbyTarget(target: number): boolean {
    const { order, repair, random } = this;
    const { problem } = order;
    const removed = this.#removed;
    if (!repair.canRemoveMore || repair.removedCount === MOST_CHANGED) return false;
    for (let tries = 0; tries < NEARBY_DRAWS; tries++) {
      const head = anyNeighbour(problem, target, random);
      const other = order.isTarget(head) ? head : anyNeighbour(incomingOf(problem), head, random);
      if (!order.isTarget(other) || removed.lastIndexOf(other, repair.removedCount - 1) >= 0) {
        continue;
      }
      removed[repair.removedCount] = other;
      repair.remove(other);
      return true;
    }
    return false;
  }

  /**
   * Draws a head of the first target, and takes out so many of the other targets that influence it that
   * their costs pay for it, but for `allowedRise`. Gives that head, or -1 if they are too few.
   */
  payForHead(target: number, allowedRise: number): number {
    const { order, repair, random } = this;
    const { problem } = order;
    const incoming = incomingOf(problem);
    const removed = this.#removed;
    const head = anyNeighbour(problem, target, random);
    if (order.isTarget(head) || problem.forbidden[head] || !repair.canRemoveMore) return -1;
    const tailCount = degree(incoming, head);
    const first = random.below(tailCount);
    let unpaid = costOf(problem, head) - costOf(problem, target) - allowedRise;
    let count = 1;
    for (let i = 0; i < tailCount && unpaid > 0 && count < MOST_CHANGED; i++) {
      const tail = incoming.neighbours[incoming.offsets[head] + (first + i) % tailCount];
      repair.work++;
      if (tail === target || !order.isTarget(tail)) continue;
      removed[count++] = tail;
      unpaid -= costOf(problem, tail);
    }
    if (unpaid > 0) return -1;
    for (let i = 1; i < count && repair.canRemoveMore; i++) repair.remove(removed[i]);
    return repair.canRemoveMore ? head : -1;
  }
}
