import { inverseOf } from "../../base/int_arrays.ts";
import { Cascade } from "../../model/cascade.ts";
import { meritOf } from "../../model/merit.ts";
import { isPartial } from "../../model/partial_problem.ts";
import { isPlain, type Problem } from "../../model/problem.ts";
import { PartialGreedy } from "../partial_greedy.ts";
import { KEY_SCALE } from "./keys.ts";

/** Each band of priorities ends at this share of its start. Narrower bands sort less, scan more. */
const BAND_RATIO = 0.6;
/** Below this priority, a quarter of a leaf's highest, one last band takes what little is left. */
const LAST_BAND = KEY_SCALE / 4;

/** Other merits than degrees are scaled to whole numbers up to this. A free vertex gets twice that. */
const HIGHEST_MERIT = 2 ** 29;

function wholeMerits(problem: Problem, vertices: Int32Array): Int32Array {
  const merits = Float64Array.from(vertices, (vertex) => meritOf(problem, vertex));
  const highest = merits.find(Number.isFinite) || 1;
  const scale = isPlain(problem) ? 1 : HIGHEST_MERIT / 2 ** Math.ceil(Math.log2(highest));
  return vertices.map((_, rank) => Math.min(Math.round(scale * merits[rank]), 2 * HIGHEST_MERIT));
}

/**
 * Algorithm 1 with `key * merit` in line 4, which in the paper is `key * degree`. Keys are indexed by
 * rank, a vertex's place in the order of falling merit, and equal priorities go to the lower rank.
 *
 * Most vertices are active before their turn, so it sorts lazily. It walks down the priorities in
 * bands, looks at a vertex only once its merit lets it reach the band, and sorts only the
 * vertices of the band that are still inactive.
 */
export class Decoder {
  readonly #cascade: Cascade | PartialGreedy;
  /** By rank: the vertex, its merit, and whether it is forbidden. */
  readonly #vertices: Int32Array;
  readonly #merits: Int32Array;
  readonly #forbidden: Uint8Array;
  /** Allowed ranks below the current band that were inactive when last seen, in rising order. */
  readonly #waiting: Int32Array;
  readonly #band: Int32Array;
  readonly #bucketEnds: Int32Array;
  readonly #sorted: Int32Array;
  readonly #priorities: Float64Array;
  readonly #targets: Int32Array;
  /** For each band: its lowest priority, and how many vertices have the merit to reach it. */
  readonly #bands: { top: number; floor: number; rankEnd: number }[] = [];
  #waitingCount = 0;
  #ranks: Int32Array | undefined;

  /** @param vertices All vertices by falling merit. */
  constructor(problem: Problem, vertices: Int32Array) {
    const { vertexCount } = problem;
    const list = (): Int32Array => new Int32Array(vertexCount + 1);
    this.#vertices = vertices;
    this.#forbidden = problem.forbidden.map((_, rank) => problem.forbidden[vertices[rank]]);
    this.#cascade = isPartial(problem) ? new PartialGreedy(problem) : new Cascade(problem);
    this.#merits = wholeMerits(problem, vertices);
    [this.#waiting, this.#band, this.#bucketEnds] = [list(), list(), list()];
    [this.#sorted, this.#targets] = [list(), list()];
    this.#priorities = new Float64Array(vertexCount);
    for (let top = KEY_SCALE * (this.#merits[0] || 1), rankEnd = 0; top > 0;) {
      const floor = top > LAST_BAND ? Math.floor(top * BAND_RATIO) : 0;
      while (rankEnd < vertexCount && this.#merits[rankEnd] * KEY_SCALE >= floor) rankEnd++;
      this.#bands.push({ top, floor, rankEnd });
      top = floor;
    }
  }

  /** The targets' ranks for these keys, in the order of choice. The next call overwrites them. */
  decode(keys: Uint16Array): Int32Array {
    const cascade = this.#cascade;
    const sorted = this.#sorted;
    const targets = this.#targets;
    const vertices = this.#vertices;
    cascade.reset();
    this.#waitingCount = 0;
    let size = 0, admitted = 0;
    for (const { top, floor, rankEnd } of this.#bands) {
      if (cascade.isComplete) break;
      this.#admit(admitted, rankEnd);
      admitted = rankEnd;
      const count = this.#takeBand(keys, floor);
      if (count > 0) this.#sortBand(keys, count, top, floor);
      for (let i = 0; i < count; i++) {
        if (cascade.activate(vertices[sorted[i]])) targets[size++] = sorted[i];
      }
    }
    for (const vertex of cascade instanceof PartialGreedy ? cascade.meetDeadline() : []) {
      targets[size++] = (this.#ranks ??= inverseOf(vertices))[vertex];
    }
    return targets.subarray(0, size);
  }

  #admit(from: number, to: number): void {
    const waiting = this.#waiting;
    const forbidden = this.#forbidden;
    const vertices = this.#vertices;
    const { missing } = this.#cascade;
    let count = this.#waitingCount | 0;
    for (let rank = from | 0; rank < to; rank++) {
      waiting[count] = rank;
      count = (count + (+(missing[vertices[rank]] > 0) & ~forbidden[rank])) | 0;
    }
    this.#waitingCount = count;
  }

  /** Moves the inactive waiting vertices that reach `floor` to the band, and counts them. */
  #takeBand(keys: Uint16Array, floor: number): number {
    const waiting = this.#waiting;
    const band = this.#band;
    const merits = this.#merits;
    const { missing } = this.#cascade;
    const vertices = this.#vertices;
    let taken = 0, left = 0;
    for (let i = 0, end = this.#waitingCount | 0; i < end; i++) {
      const rank = waiting[i];
      const inactive = +(missing[vertices[rank]] > 0);
      const due = +(keys[rank] * merits[rank] >= floor);
      band[taken] = waiting[left] = rank;
      taken = (taken + (inactive & due)) | 0;
      left = (left + (inactive & ~due)) | 0;
    }
    this.#waitingCount = left;
    return taken;
  }

  /** A stable bucket sort with one bucket per vertex, finished by insertion. */
  #sortBand(keys: Uint16Array, count: number, top: number, floor: number): void {
    const band = this.#band;
    const ends = this.#bucketEnds;
    const merits = this.#merits;
    const sorted = this.#sorted;
    const priorities = this.#priorities;
    const scale = count / (top - floor + 1);
    ends.fill(0, 0, count + 1);
    for (let i = 0; i < count; i++) {
      ends[(((top - keys[band[i]] * merits[band[i]]) * scale) | 0) + 1]++;
    }
    for (let i = 1; i < count; i++) ends[i] += ends[i - 1];
    for (let i = 0; i < count; i++) {
      const priority = keys[band[i]] * merits[band[i]];
      const place = ends[((top - priority) * scale) | 0]++;
      sorted[place] = band[i];
      priorities[place] = priority;
    }
    for (let i = 1; i < count; i++) {
      const rank = sorted[i];
      const priority = priorities[i];
      let place = i;
      for (; place > 0 && priorities[place - 1] < priority; place--) {
        sorted[place] = sorted[place - 1];
        priorities[place] = priorities[place - 1];
      }
      sorted[place] = rank;
      priorities[place] = priority;
    }
  }
}
