import { indexesWhere } from "../../../base/int_arrays.ts";
import type { PartialProblem } from "../../../model/partial_problem.ts";
import { costOf } from "../../../model/problem.ts";
import { PartialGreedy } from "../../partial_greedy.ts";
import type { AnnealState } from "../core/state.ts";

/** The vertices between two looks at the clock. */
const SLICE = 256;

/**
 * The greedy algorithm by marginal gain: again and again it targets the vertex that adds the most reward for its
 * cost. Where the time until `end` is too short to compute all gains anew for each of the `expectedSize`
 * targets, it takes several at once. The set may fall short of a coverage.
 */
export function marginalGainGreedy(
  state: AnnealState,
  problem: PartialProblem,
  expectedSize: number,
  end: number,
): Int32Array {
  const greedy = new PartialGreedy(problem);
  const { evaluator } = greedy;
  const { clock } = state;
  const gains = new Float64Array(problem.vertexCount);
  const targets: number[] = [];
  const gainOf = (vertex: number): number => {
    const { missed } = evaluator;
    evaluator.checkpoint();
    const gained = evaluator.wouldHelp(vertex) && greedy.addIfAllowed(vertex)
      ? missed - evaluator.missed
      : 0;
    evaluator.rollBack();
    return gained && gained / costOf(problem, vertex);
  };

  for (let spent = evaluator.work; !greedy.isComplete;) {
    const began = clock.now;
    for (let from = 0; from < gains.length; from += SLICE) {
      if (clock.hasReached(end)) return Int32Array.from(targets);
      const to = Math.min(from + SLICE, gains.length);
      for (let vertex = from; vertex < to; vertex++) gains[vertex] = gainOf(vertex);
      state.spend(2 * (evaluator.work - spent) + to - from, to - from);
      spent = evaluator.work;
    }
    const passesLeft = Math.max(1, (end - clock.now) / (clock.now - began + 1));
    const count = Math.max(1, Math.ceil((expectedSize - targets.length) / passesLeft));
    const least = gains.toSorted().at(-Math.min(count, gains.length))!;
    const candidates = indexesWhere(gains.length, (v) => gains[v] >= least && gains[v] > 0)
      .sort((u, v) => gains[v] - gains[u] || 0).subarray(0, count);
    if (candidates.length === 0) break;
    for (const vertex of candidates) {
      if (!greedy.isComplete && gainOf(vertex) >= least && greedy.addIfAllowed(vertex)) {
        targets.push(vertex);
      }
    }
  }
  return Int32Array.from(targets);
}
