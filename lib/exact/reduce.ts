// The reductions of the plain problem. They count on equal costs and on edges that go both ways.
import { groupBy } from "../base/group_by.ts";
import { indexesWhere } from "../base/int_arrays.ts";
import { sharedArray } from "../base/shared_array.ts";
import type { Adjacency } from "../graph/graph.ts";
import type { Problem } from "../model/problem.ts";
import { identityReduction, type Reduction, SETTLED, WORTHWHILE_SHARE } from "./reduction.ts";
import { ReductionPass } from "./reduction_pass.ts";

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

/**
 * Applies passes while they remove enough. It modifies `reduction`, which must not be used again.
 */
export function reduceFurther(reduction: Reduction): Reduction {
  for (;;) {
    const pass = new ReductionPass(reduction.kernel);
    pass.peel();
    pass.contract();
    if (pass.goneCount <= WORTHWHILE_SHARE * reduction.kernel.vertexCount) return reduction;
    reduction = apply(reduction, pass);
  }
}

/**
 * Applies exact reductions while they remove enough. A forest without forbidden vertices vanishes.
 */
export function reduce(problem: Problem): Reduction {
  return reduceFurther(identityReduction(problem));
}
