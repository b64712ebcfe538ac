import { groupBy } from "../base/group_by.ts";
import { concatenated, distinctSorted, indexesWhere } from "../base/int_arrays.ts";
import { sharedArray, sharedCopy } from "../base/shared_array.ts";
import { type Adjacency, degree } from "../graph/graph.ts";
import type { Problem } from "../model/problem.ts";
import { ReductionPass, SETTLED } from "./reduction_pass.ts";

/**
 * A smaller problem with the same optimum. Its graph may have parallel edges: a neighbour is then
 * repeated in the sorted list, and counts once for each edge.
 */
export interface Reduction {
  readonly kernel: Problem;
  /** For each vertex of the kernel, the vertex that it stands for. */
  readonly original: Int32Array;
  /** For each original vertex, the kernel's vertex that activates it as well as it can, or -1. */
  readonly standIn: Int32Array;
  /** Targets that complete any valid set of the kernel to a valid set of the original. */
  readonly forced: number[];
}

/** Another pass copies the graph again, so it has to remove this share of the vertices. */
const WORTHWHILE_SHARE = 0.002;

/** The graph in which each vertex is merged into its `image`, without loops and SETTLED vertices. */
function merged(
  problem: Problem,
  image: Int32Array,
  count: number,
): Omit<Adjacency, "vertexCount"> {
  const { vertexCount, offsets: oldOffsets, neighbours: oldNeighbours } = problem;
  const offsets = sharedArray(Int32Array, count + 1);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const from = image[vertex];
    if (from === SETTLED) continue;
    for (let edge = oldOffsets[vertex]; edge < oldOffsets[vertex + 1]; edge++) {
      const to = image[oldNeighbours[edge]];
      if (to !== SETTLED && to !== from) offsets[from + 1]++;
    }
  }
  for (let vertex = 0; vertex < count; vertex++) offsets[vertex + 1] += offsets[vertex];

  // Writing each edge at its far end, with the near ends in rising order, sorts every list.
  const neighbours = sharedArray(Int32Array, offsets[count]), next = offsets.slice();
  const membersOf = groupBy(image, count);
  for (let from = 0; from < count; from++) {
    for (const vertex of membersOf(from)) {
      for (let edge = oldOffsets[vertex]; edge < oldOffsets[vertex + 1]; edge++) {
        const to = image[oldNeighbours[edge]];
        if (to !== SETTLED && to !== from) neighbours[next[to]++] = from;
      }
    }
  }
  return { offsets, neighbours };
}

/** The reduction that follows from `previous` by one pass on its kernel. */
function apply(previous: Reduction, pass: ReductionPass): Reduction {
  const { problem, representative } = pass;
  const remaining = indexesWhere(
    representative.length,
    (vertex) => representative[vertex] === vertex,
  );
  const image = new Int32Array(problem.vertexCount).fill(SETTLED);
  remaining.forEach((vertex, i) => image[vertex] = i);
  for (let vertex = 0; vertex < image.length; vertex++) {
    const last = pass.lastRepresentative(vertex);
    if (last !== SETTLED) image[vertex] = image[last];
  }

  const vertexCount = remaining.length;
  const [thresholds, original] = [0, 1].map(() => sharedArray(Int32Array, vertexCount));
  const forbidden = sharedArray(Uint8Array, vertexCount);
  remaining.forEach((vertex, i) => {
    thresholds[i] = pass.thresholds[vertex];
    forbidden[i] = problem.forbidden[vertex];
    original[i] = previous.original[vertex];
  });
  const { standIn } = previous;
  standIn.forEach((vertex, i) => standIn[i] = vertex === SETTLED ? SETTLED : image[vertex]);
  return {
    kernel: { vertexCount, ...merged(problem, image, vertexCount), thresholds, forbidden },
    original,
    standIn,
    forced: previous.forced.concat(pass.forced.map((vertex) => previous.original[vertex])),
  };
}

function reduceFurther(reduction: Reduction): Reduction {
  for (;;) {
    const pass = new ReductionPass(reduction.kernel);
    pass.peel();
    pass.contract();
    if (pass.goneCount <= WORTHWHILE_SHARE * reduction.kernel.vertexCount) return reduction;
    reduction = apply(reduction, pass);
  }
}

/** The reduction that removes nothing. */
export function unchanged(problem: Problem): Reduction {
  const original = sharedCopy(problem.thresholds.map((_, vertex) => vertex));
  return { kernel: problem, original, standIn: sharedCopy(original), forced: [] };
}

/** Applies exact reductions while they pay. A forest without forbidden vertices vanishes. */
export function reduce(problem: Problem): Reduction {
  return reduceFurther(unchanged(problem));
}

/** Reduces further, given vertices of the kernel that some optimal set holds. Spends `reduction`. */
export function forceTargets(reduction: Reduction, targets: readonly number[]): Reduction {
  if (targets.length === 0) return reduction;
  const thresholds = sharedCopy(reduction.kernel.thresholds);
  for (const target of targets) thresholds[target] = degree(reduction.kernel, target) + 1;
  return reduceFurther({ ...reduction, kernel: { ...reduction.kernel, thresholds } });
}

/** A valid set of the kernel as a valid set of the original problem. */
export function liftSet({ original, forced }: Reduction, targets: Int32Array): Int32Array {
  return concatenated(forced, targets.map((vertex) => original[vertex]));
}

/** The kernel's stand-ins for a set of the original problem, each once. */
export function projectSet({ standIn }: Reduction, targets: Int32Array): Int32Array {
  return distinctSorted(targets.map((v) => standIn[v])).filter((vertex) => vertex !== SETTLED);
}
