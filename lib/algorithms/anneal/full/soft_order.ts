import { concatenated } from "../../../base/int_arrays.ts";
import type { Random } from "../../../base/random.ts";
import { degree } from "../../../graph/graph.ts";
import { Cascade } from "../../../model/cascade.ts";
import type { Problem } from "../../../model/problem.ts";
import { targetInOrder } from "../../mdg.ts";
import { GapSampler, TIME_RANGE } from "./gap_sampler.ts";

/** What a move costs besides its edges, in edge visits. */
export const MOVE_WORK = 10;

// A move reads both the time and the deficit of each neighbour, so the two lie side by side.
const timeSlot = (vertex: number): number => vertex << 1;
const deficitSlot = (vertex: number): number => (vertex << 1) | 1;

/** -1 if `time` is before `other`, and else 0. Neither this nor the next has a branch. */
const maskIfBefore = (time: number, other: number): number => (time - other) >> 31;
/** 1 if `value` is in `0..limit-1`, and else 0. */
const bitIfWithin = (value: number, limit: number): number => (~value & (value - limit)) >>> 31;

/**
 * Any order of the vertices, valid or not. A vertex's deficit is its threshold minus its earlier
 * neighbours. The order costs the sum of the positive deficits, each cut off at `cap`: a vertex
 * that reaches the cap has in effect become a target.
 */
export class SoftOrder {
  cap = 1;
  readonly #sampler: GapSampler;

  /** @param vertexData The time and the deficit of each vertex. Threads can share it. */
  constructor(
    readonly problem: Problem,
    readonly vertexData: Int32Array,
    random: Random,
    drawNoise: number,
  ) {
    let highestDegree = 0;
    for (let vertex = 0; vertex < problem.vertexCount; vertex++) {
      highestDegree = Math.max(highestDegree, degree(problem, vertex));
    }
    this.#sampler = new GapSampler(highestDegree, random, drawNoise);
  }

  set temperature(temperature: number) {
    this.#sampler.temperature = temperature;
  }

  /** Starts from this order of all vertices. */
  reset(order: Int32Array): void {
    const { vertexCount, offsets, neighbours, thresholds } = this.problem;
    const { vertexData } = this;
    this.#spaceEvenly(order);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      let deficit = thresholds[vertex];
      for (let edge = offsets[vertex]; edge < offsets[vertex + 1]; edge++) {
        deficit -= +(vertexData[timeSlot(neighbours[edge])] < vertexData[timeSlot(vertex)]);
      }
      vertexData[deficitSlot(vertex)] = deficit;
    }
  }

  /** All vertices by rising time. */
  sorted(): Int32Array {
    const { vertexData, problem: { vertexCount } } = this;
    const scale = vertexCount / TIME_RANGE;
    const next = new Int32Array(vertexCount + 1);
    const order = new Int32Array(vertexCount);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      next[((vertexData[timeSlot(vertex)] * scale) | 0) + 1]++;
    }
    for (let i = 1; i < vertexCount; i++) next[i] += next[i - 1];
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      order[next[(vertexData[timeSlot(vertex)] * scale) | 0]++] = vertex;
    }
    // Times stay close to evenly spaced, so each vertex is now near its place.
    for (let i = 1; i < vertexCount; i++) {
      const vertex = order[i];
      let place = i;
      for (
        ;
        place > 0 && vertexData[timeSlot(order[place - 1])] > vertexData[timeSlot(vertex)];
        place--
      ) {
        order[place] = order[place - 1];
      }
      order[place] = vertex;
    }
    return order;
  }

  /** Spaces the times evenly, which keeps the order and gives crowded vertices room to move. */
  respace(): void {
    this.#spaceEvenly(this.sorted());
  }

  /** A valid set: the capped vertices, and then any that are still inactive, in order of time. */
  targets(): Int32Array {
    const { problem, vertexData } = this;
    const order = this.sorted();
    const capped = order.filter((v) =>
      vertexData[deficitSlot(v)] >= this.cap && !problem.forbidden[v]
    );
    const cascade = new Cascade(problem);
    cascade.activateAll(capped);
    return concatenated(capped, targetInOrder(problem, cascade, order));
  }

  /** Applies the changes of deficits that moves have noted in `log[from..to-1]`. */
  applyLog(log: Int32Array, from: number, to: number): void {
    const { vertexData } = this;
    for (let i = from; i < to; i++) vertexData[deficitSlot(log[i] >> 1)] += 2 * (log[i] & 1) - 1;
  }

  /**
   * Draws a new time for a vertex, given the times of all others. How that changes the deficits of its
   * neighbours is only noted, in `log` from `logged` on. Gives the new end of the log.
   */
  move(vertex: number, log: Int32Array, logged: number): number {
    const { offsets, neighbours, thresholds, forbidden } = this.problem;
    const { vertexData } = this;
    const { keys } = this.#sampler;
    const first = offsets[vertex];
    const count = (offsets[vertex + 1] - first) | 0;
    const own = vertexData[timeSlot(vertex)];
    const cap = this.cap | 0;

    // A neighbour is critical if its cost is 1 higher without this vertex's support than with it.
    // Of parallel edges, each `repeat` stands for one further unit of the neighbour's deficit.
    for (let i = 0, previous = -1, repeat = 0; i < count; i++) {
      const neighbour = neighbours[first + i];
      const time = vertexData[timeSlot(neighbour)];
      repeat = (repeat + 1) & -+(neighbour === previous);
      previous = neighbour;
      // The change is `repeat` for a later neighbour, which has this edge's support. For an earlier
      // one, which would gain it, the XOR with -1 gives `-1 - repeat`.
      const change = repeat ^ maskIfBefore(time, own);
      const supportedDeficit = (vertexData[deficitSlot(neighbour)] + change) | 0;
      keys[i] = (time << 1) | bitIfWithin(supportedDeficit, cap);
    }

    const ownCap = forbidden[vertex] ? TIME_RANGE : cap;
    const drawn = this.#sampler.draw(count, thresholds[vertex], ownCap, own) | 0;
    // If the vertex moves to a later time, each neighbour that it passes loses its support.
    const isLater = +(drawn > own);
    let end = logged | 0;
    for (let i = 0; i < count; i++) {
      const time = keys[i] >> 1;
      log[end] = (neighbours[first + i] << 1) | isLater;
      end = (end + (((time - own) ^ (time - drawn)) >>> 31)) | 0;
    }
    vertexData[timeSlot(vertex)] = drawn;
    vertexData[deficitSlot(vertex)] -= (2 * isLater - 1) * (end - logged);
    return end;
  }

  #spaceEvenly(order: Int32Array): void {
    const step = TIME_RANGE / order.length;
    for (let i = 0; i < order.length; i++) this.vertexData[timeSlot(order[i])] = (i + 0.5) * step;
  }
}
