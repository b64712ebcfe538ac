import { firstAbove } from "../../../base/int_arrays.ts";
import type { Random } from "../../../base/random.ts";
import { incomingOf } from "../../../graph/graph.ts";
import type { UncertainProblem } from "../../../model/partial_problem.ts";
import { chanceToAccept } from "../../../model/uncertainty.ts";
import { PairList } from "./pair_list.ts";
import type { TriggeringModel } from "./triggering_model.ts";

// What the sampler needs of a vertex lies in one record of four fields, so that it is one cache miss.
/** Where its incoming list starts. That of the next record is where it ends. */
const FIRST_ARC = 0;
/** A bit for each set of the batch that holds it. */
const HOLDERS = 1;
/** Its number among the candidates, `REQUIRED`, `SENTINEL`, or `OTHER` minus its count of sets. */
const ROLE = 2;
/** Its entry of `TriggeringModel.rules`, as a float. */
const RULE = 3;

const REQUIRED = -1, SENTINEL = -2, OTHER = -3;

/** The size of a set whose root is active without any further target. */
export const COVERED = -1;

/** A batch has a set for each bit of a word, or fewer if they would have more vertices than this. */
const BATCH = { sets: 32, vertices: 50_000 };
/** What a set, each of its vertices and each live arc cost, in edge visits. */
const SET_WORK = 3, VERTEX_WORK = 2, ARC_WORK = 1.5;

/**
 * Draws reverse-reachable sets (Borgs et al. 2014): the vertices with a live path to a random root that
 * is short enough for the deadline. The share of those sets in which a target takes part is the share of
 * the reward that the targets can expect. Only the candidates of a set are listed. For each other
 * vertex, the sets are just counted.
 *
 * On a large graph nearly all time goes to cache misses. So the sets of a batch are searched together,
 * level by level, in short loops whose reads do not wait for each other.
 */
export class ReverseSampler {
  /** Set `i` of the batch has `sizes[i]` candidates, from `members[starts[i]]` on; or is `COVERED`. */
  readonly sizes = new Int32Array(BATCH.sets);
  readonly starts = new Int32Array(BATCH.sets);
  members = new Int32Array(1024);
  work = 0;
  /** The sets since the last `reset`, and all their vertices. */
  sets = 0;
  visited = 0;
  readonly #records: Int32Array;
  readonly #rules: Float32Array;
  readonly #tails: Int32Array;
  /** Each vertex of the batch, each live arc into its last level, and each candidate, with their set. */
  readonly #queue = new PairList();
  readonly #arcs = new PairList();
  readonly #found = new PairList();
  #foundCount = 0;
  /** A bit for each set that is `COVERED`. */
  #covered = 0;

  constructor(
    private readonly problem: UncertainProblem,
    private readonly model: TriggeringModel,
    private readonly random: Random,
  ) {
    const { vertexCount } = problem;
    const { offsets, neighbours } = incomingOf(problem);
    const records = new Int32Array(4 * (vertexCount + 1));
    const rules = new Float32Array(records.buffer);
    for (let v = 0; v <= vertexCount; v++) records[4 * v + FIRST_ARC] = offsets[v];
    for (let v = 0; v < vertexCount; v++) rules[4 * v + RULE] = model.rules[v];
    this.#records = records;
    this.#rules = rules;
    this.#tails = neighbours;
  }

  /**
   * Starts the counts anew.
   *
   * @param sentinels These count as targets, so a set in which one takes part is `COVERED`.
   */
  reset(candidates: Int32Array, sentinels: Int32Array): void {
    const { vertexCount, required } = this.problem;
    const records = this.#records;
    for (let v = 0; v < vertexCount; v++) records[4 * v + ROLE] = OTHER;
    for (let i = 0; i < candidates.length; i++) records[4 * candidates[i] + ROLE] = i;
    for (const vertex of sentinels) records[4 * vertex + ROLE] = SENTINEL;
    for (const vertex of required) records[4 * vertex + ROLE] = REQUIRED;
    this.sets = 0;
    this.visited = 0;
    this.work += vertexCount / 8;
  }

  /** Writes for each vertex that is no candidate the number of sets that hold it, and else 0. */
  copyCountsOfOthers(counts: Float64Array): void {
    const records = this.#records;
    for (let v = 0; v < counts.length; v++) counts[v] = Math.max(0, OTHER - records[4 * v + ROLE]);
  }

  /** Draws a batch, and gives its number of sets. */
  drawBatch(): number {
    const { deadline = Infinity } = this.problem;
    const fitting = Math.floor(BATCH.vertices * this.sets / (this.visited + 1));
    const count = Math.max(1, Math.min(fitting, this.sets, BATCH.sets));
    const roots = this.#arcs.items;
    for (let set = 0; set < count; set++) {
      roots[2 * set] = this.#drawRoot();
      roots[2 * set + 1] = set;
    }
    this.#covered = 0;
    this.#foundCount = 0;
    let end = this.#enqueue(count, 0);
    for (let start = 0, depth = 0; start < end; depth++) {
      this.#noteRoles(start, end);
      if (depth === deadline) break;
      const arcCount = this.#drawLiveArcs(start, end);
      const arcs = this.#arcs.items;
      for (let i = 0; i < arcCount; i++) arcs[2 * i] = this.#tails[arcs[2 * i]];
      start = end;
      end = this.#enqueue(arcCount, end);
      this.work += ARC_WORK * arcCount;
    }
    const queue = this.#queue.items;
    for (let i = 0; i < end; i++) this.#records[queue[2 * i] << 2 | HOLDERS] = 0;
    this.#groupMembers(count);
    this.sets += count;
    this.visited += end;
    this.work += SET_WORK * count + VERTEX_WORK * end;
    return count;
  }

  /** Appends at `end` of the queue those of `count` vertices in `#arcs` that are new to their sets. */
  #enqueue(count: number, end: number): number {
    const queue = this.#queue.withRoom(end + count);
    const arcs = this.#arcs.items;
    const records = this.#records;
    let write = end | 0;
    for (let i = 0; i < count; i++) {
      const vertex = arcs[2 * i], set = arcs[2 * i + 1];
      const holders = records[vertex << 2 | HOLDERS];
      records[vertex << 2 | HOLDERS] = holders | (1 << set);
      queue[2 * write] = vertex;
      queue[2 * write + 1] = set;
      write = (write + (~holders >>> set & 1)) | 0;
    }
    return write;
  }

  /** Lists or counts each vertex of a level that would take part as a target. */
  #noteRoles(start: number, end: number): void {
    const { random, problem: { uncertainty } } = this;
    const mayDecline = uncertainty.acceptance < 1;
    const queue = this.#queue.items;
    const found = this.#found.withRoom(this.#foundCount + end - start);
    const records = this.#records;
    let count = this.#foundCount | 0;
    for (let i = start | 0; i < end; i++) {
      const vertex = queue[2 * i], set = queue[2 * i + 1];
      const role = records[vertex << 2 | ROLE];
      const declines = mayDecline && random.fraction() >= chanceToAccept(uncertainty, vertex);
      if (declines && role !== REQUIRED) continue;
      if (role === REQUIRED || role === SENTINEL) this.#covered |= 1 << set;
      records[vertex << 2 | ROLE] = role - +(role <= OTHER);
      found[2 * count] = role;
      found[2 * count + 1] = set;
      count = (count + +(role >= 0)) | 0;
    }
    this.#foundCount = count;
  }

  /** Writes the live arcs into a level to `#arcs`, and gives their number. */
  #drawLiveArcs(start: number, end: number): number {
    const { random, problem: { thresholds }, model: { sums, chances } } = this;
    const queue = this.#queue.items;
    const records = this.#records;
    const rules = this.#rules;
    let arcs = this.#arcs.withRoom(end - start);
    let count = 0;
    for (let i = start | 0; i < end; i++) {
      const vertex = queue[2 * i], set = queue[2 * i + 1];
      if (this.#covered >>> set & 1) continue;
      const rule = rules[vertex << 2 | RULE];
      const first = records[vertex << 2 | FIRST_ARC], last = records[(vertex + 1) << 2 | FIRST_ARC];
      if (rule > 0) {
        const point = random.fraction() * rule;
        const arc = sums
          ? firstAbove(sums, first, last, point)
          : first + Math.min(point, last - first);
        arcs[2 * count] = arc;
        arcs[2 * count + 1] = set;
        count = (count + +(arc < last)) | 0;
      } else if (rule < 0) {
        arcs = this.#arcs.withRoom(count + last - first + end - i);
        for (let arc = first; arc < last; arc++) {
          const skipped = -rule * random.exponential();
          if (skipped >= last - arc) break;
          arc = (arc + (skipped | 0)) | 0;
          if (chances && random.fraction() >= chances[arc]) continue;
          arcs[2 * count] = arc;
          arcs[2 * count++ + 1] = set;
        }
      } else if (thresholds[vertex] === 0) {
        // A vertex that activates by itself does so in round 1, which is in time from here.
        this.#covered |= 1 << set;
      }
    }
    return count;
  }

  /** A counting sort of the candidates that were found, by their sets. */
  #groupMembers(count: number): void {
    const { sizes, starts } = this;
    const found = this.#found.items;
    const foundCount = this.#foundCount;
    if (foundCount > this.members.length) this.members = new Int32Array(2 * foundCount);
    const { members } = this;
    for (let set = 0; set < count; set++) sizes[set] = 0;
    for (let i = 0; i < foundCount; i++) sizes[found[2 * i + 1]]++;
    for (let set = 0, end = 0; set < count; set++) starts[set] = end += sizes[set];
    for (let i = 0; i < foundCount; i++) members[--starts[found[2 * i + 1]]] = found[2 * i];
    for (let set = 0; set < count; set++) sizes[set] |= -(this.#covered >>> set & 1);
  }

  /** A vertex, with a chance in proportion to its reward. */
  #drawRoot(): number {
    const { random, problem: { vertexCount }, model: { rewardSums } } = this;
    if (!rewardSums) return random.below(vertexCount);
    return firstAbove(
      rewardSums,
      0,
      vertexCount - 1,
      random.fraction() * rewardSums[vertexCount - 1],
    );
  }
}
