import { MinHeap } from "../../../base/min_heap.ts";
import { release } from "../../../base/system/memory.ts";
import { incomingOf, meanWeight, strength } from "../../../graph/graph.ts";
import { Cascade } from "../../../model/cascade.ts";
import { isPartial } from "../../../model/partial_problem.ts";
import { costOf, type Problem } from "../../../model/problem.ts";
import { mdg } from "../../mdg.ts";
import { PartialGreedy } from "../../partial_greedy.ts";
import type { StartParameters } from "./parameters.ts";

/** What each inactive vertex would achieve as a target, kept up to date as a cascade grows. */
export class ProgressScores {
  /**
   * A vertex's own worth, plus that of each inactive head times the share of the head's need that it
   * would meet.
   */
  readonly scores: Float32Array<ArrayBuffer>;
  readonly #worths: Float32Array<ArrayBuffer>;
  /** The need of each vertex that the scores count with, or 0 if they count it as active. */
  readonly #countedNeeds: Int32Array<ArrayBuffer>;

  constructor(
    private readonly problem: Problem,
    private readonly parameters: StartParameters["batchGreedy"],
  ) {
    const arcWeight = meanWeight(problem);
    this.#worths = new Float32Array(problem.vertexCount)
      .map((_, vertex) => (strength(problem, vertex) / arcWeight) ** parameters.worthExponent);
    this.scores = this.#worths.slice();
    this.#countedNeeds = new Int32Array(problem.vertexCount);
  }

  /**
   * Takes in the present needs. A small change is left until it has grown, so a vertex has its edges
   * visited only a logarithmic number of times.
   */
  update(missing: Int32Array): void {
    const counted = this.#countedNeeds;
    const { staleNeed } = this.parameters;
    for (let vertex = 0; vertex < counted.length; vertex++) {
      const need = Math.max(missing[vertex], 0);
      const former = counted[vertex];
      if (need === former || (former > 0 && need > staleNeed * former)) continue;
      counted[vertex] = need;
      this.#tellTails(vertex, former || Infinity, need || Infinity);
    }
  }

  /** Frees its memory now. It cannot be used afterwards. */
  dispose(): void {
    [this.scores, this.#worths, this.#countedNeeds].forEach(release);
  }

  #tellTails(vertex: number, formerNeed: number, need: number): void {
    const { offsets, neighbours, weights } = incomingOf(this.problem);
    const { scores } = this;
    const worth = this.#worths[vertex];
    const end = offsets[vertex + 1];
    if (!weights) {
      const change = worth * (1 / need - 1 / formerNeed);
      for (let edge = offsets[vertex]; edge < end; edge++) scores[neighbours[edge]] += change;
      return;
    }
    for (let arc = offsets[vertex]; arc < end; arc++) {
      const change = Math.min(weights[arc] / need, 1) - Math.min(weights[arc] / formerNeed, 1);
      scores[neighbours[arc]] += worth * change;
    }
  }
}

/** The inactive vertices with the highest scores for their costs, best first, that cost `batchCost`. */
function bestBatch(
  problem: Problem,
  scores: Float32Array,
  isCandidate: (vertex: number) => boolean,
  batchCost: number,
  heap: MinHeap,
): Int32Array {
  let cost = 0;
  for (let vertex = 0; vertex < scores.length; vertex++) {
    const ownCost = costOf(problem, vertex);
    const ratio = ownCost > 0 ? scores[vertex] / ownCost : Number.MAX_VALUE;
    if ((cost >= batchCost && ratio <= heap.lowest) || !isCandidate(vertex)) continue;
    heap.push(vertex, ratio);
    cost += ownCost;
    while (cost - costOf(problem, heap.first) >= batchCost) cost -= costOf(problem, heap.pop());
  }
  const batch = new Int32Array(heap.size);
  while (heap.size > 0) batch[heap.size - 1] = heap.pop();
  return batch;
}

/**
 * A greedy in batches. It scores all inactive vertices by how much nearer they bring others to their
 * thresholds, and targets the best ones, but for those that have become active on the way.
 *
 * @param likelyCost That of some valid set, which sets the size of a batch.
 * @returns A valid set, or nothing once `shouldStop` is true.
 */
export function batchGreedy(
  problem: Problem,
  likelyCost: number,
  parameters: StartParameters["batchGreedy"],
  shouldStop: () => boolean,
): Int32Array | undefined {
  const cascade = isPartial(problem) ? new PartialGreedy(problem) : new Cascade(problem);
  const { missing } = cascade;
  const progress = new ProgressScores(problem, parameters);
  const heap = new MinHeap(problem.vertexCount);
  const isExcluded = problem.forbidden.slice();
  const isCandidate = (vertex: number): boolean => missing[vertex] > 0 && !isExcluded[vertex];
  const targets: number[] = [];
  let cost = 0;
  while (!cascade.isComplete) {
    if (shouldStop()) return undefined;
    progress.update(missing);
    const batchCost = Math.max(likelyCost, cost, 1) / parameters.batches;
    const batch = bestBatch(problem, progress.scores, isCandidate, batchCost, heap);
    // Under a deadline, forbidden vertices can be left that only active ones can help.
    if (batch.length === 0) return mdg(problem, targets);
    for (const vertex of batch) {
      isExcluded[vertex] = 1;
      if (cascade.activate(vertex)) targets.push(vertex);
      cost += costOf(problem, vertex);
    }
  }
  progress.dispose();
  return Int32Array.from(targets);
}
