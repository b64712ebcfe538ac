import { sortRange } from "../../base/int_arrays.ts";
import type { Random } from "../../base/random.ts";
import { incomingOf, type Lists } from "../../graph/graph.ts";
import type { ReachProblem } from "../partial_problem.ts";
import { costOf, totalCost } from "../problem.ts";
import { INACTIVE, missedReward, roundsOf } from "../round_cascade.ts";
import { IncrementalEvaluator, type RemovingEvaluator } from "./incremental_evaluator.ts";
import { UndoLog } from "./undo_log.ts";

/** The time of every vertex that misses the deadline. */
const LATE = 1;
/** What retiming a vertex costs besides its edges, in edge visits. */
const VERTEX_WORK = 6;
/** Under a longer deadline it is faster to sort the rounds of a vertex's neighbours than to walk all. */
const MOST_ROUNDS_TO_WALK = 256;
/** What that sorting costs for each neighbour, in edge visits. */
const SORT_WORK = 3;

/**
 * The evaluator under a deadline. It keeps each vertex's exact round, and propagates a change from
 * vertex to vertex until all rounds are consistent again. A time is a round minus the deadline.
 */
export class DeadlineEvaluator extends IncrementalEvaluator implements RemovingEvaluator {
  /** The time of each vertex. Like `Cascade.missing`, it is above 0 exactly for the inactive ones. */
  readonly missing: Int32Array;
  readonly repairsWithAnyVertex = true;
  /** Side by side: the weight that a vertex lacks for its own round, and for the one before. */
  readonly #lacks: Int32Array;
  readonly #targetTime: number;
  readonly #incoming: Lists;
  readonly #log: UndoLog;
  /** By round, the weight into the vertex that is being timed. Otherwise zeroes. */
  readonly #histogram: Int32Array;
  readonly #neighbourRounds: Int32Array;
  /** A ring of the vertices whose time is inconsistent, each once. */
  readonly #queue: Int32Array;
  readonly #isQueued: Uint8Array;
  #read = 0;
  #write = 0;
  /** The latest vertices that a removal has delayed, in a ring. */
  readonly #delayed = new Int32Array(1024);
  #delayedCount = 0;

  constructor(problem: ReachProblem, deadline: number) {
    super(problem);
    const { vertexCount } = problem;
    this.missing = new Int32Array(vertexCount);
    this.#lacks = new Int32Array(2 * vertexCount);
    this.#targetTime = 0 - deadline | 0;
    this.#incoming = incomingOf(problem);
    this.#log = new UndoLog(vertexCount);
    this.#histogram = new Int32Array(deadline + 3);
    this.#neighbourRounds = new Int32Array(deadline > MOST_ROUNDS_TO_WALK ? vertexCount + 1 : 0);
    this.#queue = new Int32Array(vertexCount + 1);
    this.#isQueued = new Uint8Array(vertexCount);
    this.reset();
  }

  reset(targets: Int32Array = new Int32Array(0)): void {
    const { problem, missing: times } = this;
    const rounds = roundsOf(problem, targets);
    this.cost = totalCost(problem, targets);
    this.missed = missedReward(problem, rounds);
    for (let vertex = 0; vertex < times.length; vertex++) {
      times[vertex] = rounds[vertex] === INACTIVE ? LATE : rounds[vertex] + this.#targetTime;
    }
    for (let vertex = 0; vertex < times.length; vertex++) this.#earliestTime(vertex);
  }

  isActive(vertex: number): boolean {
    return this.missing[vertex] !== LATE;
  }

  wouldHelp(vertex: number): boolean {
    return this.missing[vertex] !== this.#targetTime;
  }

  add(vertex: number): void {
    this.repairWith(vertex, Infinity);
  }

  repairWith(vertex: number, limit: number): boolean {
    this.cost += costOf(this.problem, vertex);
    this.#save(vertex);
    this.#shift(vertex, this.#targetTime);
    return this.#propagate(limit);
  }

  remove(target: number, limit: number): boolean {
    this.cost -= costOf(this.problem, target);
    this.#delayedCount = 0;
    this.#retime(target);
    return this.#propagate(limit);
  }

  anyViolated(random: Random): number {
    const count = Math.min(this.#delayedCount, this.#delayed.length);
    return count > 0 ? this.#delayed[random.below(count)] : -1;
  }

  protected openLog(isOutermost: boolean): number {
    return this.#log.resumeAt(isOutermost ? 0 : this.#log.length);
  }

  protected undoFrom(place: number): void {
    const { entries, length } = this.#log;
    const times = this.missing;
    const lacks = this.#lacks;
    for (let at = length - 4; at >= place; at -= 4) {
      const vertex = entries[at] | 0;
      times[vertex] = entries[at + 1];
      lacks[2 * vertex] = entries[at + 2];
      lacks[2 * vertex + 1] = entries[at + 3];
    }
    this.work += (length - place) / 4;
    this.#log.resumeAt(place);
    while (this.#read !== this.#write) this.#dequeue();
  }

  #propagate(limit: number): boolean {
    const times = this.missing;
    const end = this.work + limit;
    while (this.#read !== this.#write) {
      if (this.work > end) return false;
      const vertex = this.#dequeue();
      if (times[vertex] !== this.#targetTime && this.#isInconsistent(vertex)) this.#retime(vertex);
    }
    return true;
  }

  #isInconsistent(vertex: number): boolean {
    const lacks = this.#lacks;
    return lacks[2 * vertex + 1] <= 0 || (lacks[2 * vertex] > 0 && this.missing[vertex] !== LATE);
  }

  #retime(vertex: number): void {
    this.#save(vertex);
    const time = this.#earliestTime(vertex);
    if (time > this.missing[vertex]) {
      this.#delayed[this.#delayedCount++ & (this.#delayed.length - 1)] = vertex;
    }
    this.#shift(vertex, time);
  }

  /** The time that the neighbours allow a vertex as a non-target. It sets the lacks for that time. */
  #earliestTime(vertex: number): number {
    const { offsets, neighbours, weights } = this.#incoming;
    const { missing: times } = this;
    const histogram = this.#histogram;
    const first = this.#targetTime | 0;
    const start = offsets[vertex], end = offsets[vertex + 1];
    if (weights) {
      for (let arc = start; arc < end; arc++) {
        histogram[times[neighbours[arc]] - first] += weights[arc];
      }
    } else {
      for (let edge = start; edge < end; edge++) histogram[times[neighbours[edge]] - first]++;
    }
    const round = -first <= MOST_ROUNDS_TO_WALK
      ? this.#walkAllRounds(vertex)
      : this.#walkRoundsOfNeighbours(vertex);
    if (histogram.length <= end - start) {
      for (let i = 0; i < histogram.length; i++) histogram[i] = 0;
    } else for (let arc = start; arc < end; arc++) histogram[times[neighbours[arc]] - first] = 0;
    this.work += VERTEX_WORK + (end - start) / 2;
    return round + first;
  }

  /** Adds up the histogram until it meets the threshold. Gives the next round, and sets the lacks. */
  #walkAllRounds(vertex: number): number {
    const histogram = this.#histogram;
    const lateRound = (LATE - this.#targetTime) | 0;
    // In round 1 the lack for the round before is 1, since no threshold allows an earlier round.
    let before = 1;
    let lack = (this.problem.thresholds[vertex] - histogram[0]) | 0;
    let round = 1;
    for (; lack > 0 && round < lateRound; round++) {
      before = lack;
      lack = (lack - histogram[round]) | 0;
    }
    this.#lacks[2 * vertex] = lack;
    this.#lacks[2 * vertex + 1] = before;
    this.work += round / 2;
    return round;
  }

  /** The same by way of the neighbours' sorted rounds, so that the deadline does not affect the work. */
  #walkRoundsOfNeighbours(vertex: number): number {
    const { offsets, neighbours } = this.#incoming;
    const histogram = this.#histogram;
    const rounds = this.#neighbourRounds;
    const lateRound = (LATE - this.#targetTime) | 0;
    let count = 0;
    for (let arc = offsets[vertex], end = offsets[vertex + 1]; arc < end; arc++) {
      rounds[count] = this.missing[neighbours[arc]] - this.#targetTime;
      count += +(rounds[count] < lateRound);
    }
    // The last round that counts is always looked at, so that a late vertex ends after it.
    rounds[count++] = lateRound - 1;
    sortRange(rounds, 0, count);
    let before = 1;
    let lack = (this.problem.thresholds[vertex] - histogram[0]) | 0;
    let round = 1;
    for (let i = 0; lack > 0 && i < count; i++) {
      if (rounds[i] < round) continue;
      before = lack;
      lack = (lack - histogram[rounds[i]]) | 0;
      round = rounds[i] + 1;
    }
    this.#lacks[2 * vertex] = lack;
    this.#lacks[2 * vertex + 1] = before;
    this.work += SORT_WORK * count;
    return round;
  }

  /** Gives a vertex a new time, and queues the neighbours for which that matters. */
  #shift(vertex: number, time: number): void {
    const { offsets, neighbours, weights } = this.problem;
    const times = this.missing;
    const lacks = this.#lacks;
    const old = times[vertex];
    times[vertex] = time;
    if ((old === LATE) !== (time === LATE)) this.countChange(vertex, time === LATE ? -1 : 1);
    // Only a neighbour whose time is in `low..low + span` notices.
    const sign = time > old ? 1 : -1;
    const low = (Math.min(old, time) + 1) | 0;
    const span = Math.abs(time - old) | 0;
    const start = offsets[vertex], end = offsets[vertex + 1];
    for (let arc = start; arc < end; arc++) {
      const neighbour = neighbours[arc];
      const place = (times[neighbour] - low) | 0;
      if (place >>> 0 > span >>> 0) continue;
      const change = weights ? sign * weights[arc] : sign;
      this.#save(neighbour);
      lacks[2 * neighbour] += change & -+(place < span);
      lacks[2 * neighbour + 1] += change & -+(place > 0);
      if (this.#isInconsistent(neighbour) && !this.#isQueued[neighbour]) this.#enqueue(neighbour);
    }
    this.work += end - start;
  }

  #save(vertex: number): void {
    const lacks = this.#lacks;
    if (!this.#log.needsSaving(vertex)) return;
    this.#log.save(vertex, this.missing[vertex], lacks[2 * vertex], lacks[2 * vertex + 1]);
  }

  #enqueue(vertex: number): void {
    this.#isQueued[vertex] = 1;
    this.#queue[this.#write] = vertex;
    if (++this.#write === this.#queue.length) this.#write = 0;
  }

  #dequeue(): number {
    const vertex = this.#queue[this.#read];
    if (++this.#read === this.#queue.length) this.#read = 0;
    this.#isQueued[vertex] = 0;
    return vertex;
  }
}
