import { indexesWhere } from "../../../base/int_arrays.ts";
import type { Random } from "../../../base/random.ts";
import { degree, incomingOf, type Lists, weightAt } from "../../../graph/graph.ts";
import { costOf, type Problem } from "../../../model/problem.ts";
import { ActivationOrder, TARGET_TIME } from "../core/activation_order.ts";

/** What a move costs besides its arcs, in edge visits. */
const MOVE_WORK = 6;
/** What sorting costs for each item, in that unit. */
const SORT_WORK = 10;

/**
 * Moves on a valid set that need no cascade (after Galinier, Lemamou and Bouzidi 2013). A target joins
 * the order as early as its tails (in-neighbours) allow, or as late as its heads (out-neighbours) do.
 * Each vertex that then conflicts with it becomes a target.
 */
export class InsertionSearch {
  readonly order: ActivationOrder;
  work = 0;
  readonly #incoming: Lists;
  /** The first `order.size` are the targets, in no order. Those in conflict with a move follow. */
  readonly #targets: Int32Array;
  #conflictCount = 0;
  /** Room for the arcs into one vertex. */
  readonly #arcs: Int32Array;

  constructor(readonly problem: Problem, readonly random: Random) {
    this.order = new ActivationOrder(problem);
    this.#incoming = incomingOf(problem);
    this.#targets = new Int32Array(problem.vertexCount);
    this.#arcs = new Int32Array(problem.vertexCount);
  }

  targets(): Int32Array {
    return this.#targets.slice(0, this.order.size);
  }

  /** Starts again from a valid set. */
  reset(targets: Int32Array): void {
    this.order.reset(targets);
    this.#targets.set(targets);
    this.work += (this.problem.vertexCount + this.problem.neighbours.length) / 2;
  }

  /** Spaces the times evenly. A fresh cascade would lose what the moves have made of the order. */
  respace(): void {
    const { time } = this.order;
    const timed = indexesWhere(time.length, (v) => time[v] !== TARGET_TIME);
    timed.sort((u, v) => time[u] - time[v]).forEach((vertex, i) => time[vertex] = i + 1);
    this.work += 2 * SORT_WORK * timed.length;
  }

  /** Tries to insert a random target. The temperature is in units of a target's mean cost. */
  move(temperature: number): void {
    const { order, problem, random } = this;
    const targets = this.#targets;
    const place = random.below(order.size);
    const target = targets[place];
    const allowedRise = -temperature * (order.cost / order.size) * Math.log(random.fraction());
    const costLeft = costOf(problem, target) + allowedRise;
    this.#conflictCount = 0;
    this.work += MOVE_WORK;
    const time = random.coin()
      ? this.#afterTails(target, costLeft)
      : this.#beforeHeads(target, costLeft);
    if (Number.isNaN(time)) return;

    for (let left = this.#conflictCount; left > 0; left--) {
      this.work += degree(problem, targets[order.size]);
      order.addTarget(targets[order.size]);
    }
    order.untargetAt(target, time);
    order.slack[target] = order.weightBefore(target, time) - problem.thresholds[target];
    targets[place] = targets[order.size];
    this.work += degree(problem, target) + degree(this.#incoming, target);
  }

  /** A time just after the tail that completes the threshold, or NaN if the conflicts are too dear. */
  #afterTails(target: number, costLeft: number): number {
    const { problem, order: { time, slack } } = this;
    const { offsets, neighbours } = problem;
    const ready = this.#readyTime(target);
    const end = offsets[target + 1];
    for (let arc = offsets[target]; arc < end && costLeft >= 0; arc++) {
      const head = neighbours[arc];
      const at = time[head];
      if (!(+(at <= ready) & +(at > TARGET_TIME))) continue;
      if (slack[head] < weightAt(problem, arc)) costLeft -= this.#conflict(head);
    }
    this.work += degree(problem, target) / 2;
    return costLeft >= 0 && ready < Infinity ? this.#timeBeside(target, ready, 1) : NaN;
  }

  /** The time of the tail that completes a threshold, found as by quickselect. */
  #readyTime(target: number): number {
    const incoming = this.#incoming;
    const { time } = this.order;
    const { offsets, neighbours } = incoming;
    const first = offsets[target];
    const end = offsets[target + 1];
    const arcs = this.#arcs;
    let spare = -this.problem.thresholds[target];
    let latest = TARGET_TIME;
    for (let arc = first; arc < end; arc++) {
      spare += weightAt(incoming, arc);
      latest = Math.max(latest, time[neighbours[arc]]);
    }
    this.work += (end - first) / 2;
    if (spare <= 0) return spare < 0 ? Infinity : latest;

    for (let arc = first; arc < end; arc++) arcs[arc - first] = arc;
    for (let count = end - first; count > 0;) {
      const pivot = time[neighbours[arcs[this.random.below(count)]]];
      let later = 0, notEarlier = 0, kept = 0;
      for (let i = 0; i < count; i++) {
        const at = time[neighbours[arcs[i]]];
        const weight = weightAt(incoming, arcs[i]);
        later += weight & -+(at > pivot);
        notEarlier += weight & -+(at >= pivot);
      }
      if (later <= spare && notEarlier > spare) return pivot;
      const side = later > spare ? 1 : -1;
      if (side < 0) spare -= notEarlier;
      for (let i = 0; i < count; i++) {
        arcs[kept] = arcs[i];
        kept += +(side * (time[neighbours[arcs[i]]] - pivot) > 0);
      }
      this.work += count;
      count = kept;
    }
    return TARGET_TIME;
  }

  /** A time just before the first head that cannot spare the target, or NaN as above. */
  #beforeHeads(target: number, costLeft: number): number {
    const { problem, order: { time, slack } } = this;
    const { offsets, neighbours } = problem;
    const incoming = this.#incoming;
    const tails = incoming.neighbours;
    const arcs = this.#arcs;
    let due = Infinity;
    let deficit = problem.thresholds[target];
    let lateWeight = 0;
    let count = 0;
    for (let arc = offsets[target], end = offsets[target + 1]; arc < end; arc++) {
      const head = neighbours[arc];
      const at = time[head];
      if (+(at < due) & +(at > TARGET_TIME) & +(slack[head] < weightAt(problem, arc))) due = at;
    }
    if (due === Infinity) return this.#afterTails(target, costLeft);
    for (let arc = incoming.offsets[target], end = incoming.offsets[target + 1]; arc < end; arc++) {
      const isLate = +(time[tails[arc]] >= due);
      const weight = weightAt(incoming, arc);
      deficit -= weight & (isLate - 1);
      lateWeight += weight & -isLate;
      arcs[count] = arc;
      count += isLate;
    }
    this.work += (degree(problem, target) + degree(incoming, target)) / 2;
    // Any of the late tails may be the ones to become targets.
    while (deficit > 0 && lateWeight >= deficit) {
      const place = lateWeight > deficit ? this.random.below(count) : 0;
      const arc = arcs[place];
      arcs[place] = arcs[--count];
      lateWeight -= weightAt(incoming, arc);
      if (problem.forbidden[tails[arc]] || costOf(problem, tails[arc]) > costLeft) continue;
      deficit -= weightAt(incoming, arc);
      costLeft -= this.#conflict(tails[arc]);
    }
    return deficit <= 0 ? this.#timeBeside(target, due, -1) : NaN;
  }

  /** Notes a vertex that has to become a target, and gives what that costs. */
  #conflict(vertex: number): number {
    this.#targets[this.order.size + this.#conflictCount++] = vertex;
    return this.problem.forbidden[vertex] ? Infinity : costOf(this.problem, vertex);
  }

  /** A time on one `side` of `anchor` with no neighbour between, or NaN if rounding leaves none. */
  #timeBeside(target: number, anchor: number, side: 1 | -1): number {
    const gap = Math.min(
      side > 0 ? 1 : anchor,
      this.#nearest(this.problem, target, anchor, side),
      this.#nearest(this.#incoming, target, anchor, side),
    );
    const step = side * gap * (0.25 + 0.5 * this.random.fraction());
    return anchor + step / 8 === anchor ? NaN : anchor + step;
  }

  /** How far from `anchor` the nearest of a vertex's list is on that side, but at most 1. */
  #nearest({ offsets, neighbours }: Lists, vertex: number, anchor: number, side: number): number {
    const { time } = this.order;
    let gap = 1;
    for (let arc = offsets[vertex], end = offsets[vertex + 1]; arc < end; arc++) {
      const distance = side * (time[neighbours[arc]] - anchor);
      if (+(distance > 0) & +(distance < gap)) gap = distance;
    }
    return gap;
  }
}
