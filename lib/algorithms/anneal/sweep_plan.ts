import { groupBy } from "../../base/group_by.ts";
import { sharedArray, sharedCopy } from "../../base/shared_array.ts";
import { degree } from "../../graph/graph.ts";
import type { Problem } from "../../model/problem.ts";
import { MOVE_WORK } from "./soft_order.ts";
import { MOST_SHARES } from "./state.ts";

/** Moves of one batch do not see each other's effect on a common neighbour, so a sweep has many. */
const FEWEST_BATCHES = 48;
/** The work of a share: enough to be worth handing out, and little enough to keep the clock in view. */
const SHARE_WORK = { least: 500, most: 5000 };

/**
 * A sweep of a soft order, cut into batches whose vertices can move at once, as no two are adjacent.
 * Each batch is cut into shares, for the threads to take. It can be sent to a worker as it is.
 */
export interface SweepPlan {
  /** All vertices, share after share. */
  readonly vertices: Int32Array;
  /** Where each share starts among those, and the end of the last. */
  readonly shares: Int32Array;
  /** Where each batch starts among the shares, and the end of the last. */
  readonly batches: Int32Array;
  /** The work of all shares before each, and of all. */
  readonly workBefore: Float64Array;
}

/** The least colour for each vertex that no earlier neighbour has. */
function colour({ vertexCount, offsets, neighbours }: Problem): Int32Array {
  const colours = new Int32Array(vertexCount), takenAt = new Int32Array(vertexCount + 2).fill(-1);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let edge = offsets[vertex]; edge < offsets[vertex + 1]; edge++) {
      takenAt[colours[neighbours[edge]]] = vertex;
    }
    do colours[vertex]++; while (takenAt[colours[vertex]] === vertex);
  }
  return colours;
}

export function planSweep(problem: Problem): SweepPlan {
  const { vertexCount, neighbours } = problem, colours = colour(problem);
  const verticesOf = groupBy(colours, colours.reduce((a, b) => Math.max(a, b), 0) + 1),
    vertices = sharedArray(Int32Array, vertexCount);
  const batchWork = Math.min(
    (neighbours.length + MOVE_WORK * vertexCount) / FEWEST_BATCHES,
    MOST_SHARES * SHARE_WORK.most,
  );
  const shareWork = Math.max(SHARE_WORK.least, batchWork / MOST_SHARES);
  const shares: number[] = [], batches: number[] = [], workBefore: number[] = [];
  let work = 0, place = 0;
  for (let own = 1; place < vertexCount; own++) {
    let batchEnd = work, shareEnd = work;
    for (const vertex of verticesOf(own)) {
      if (work >= batchEnd) {
        batches.push(shares.length);
        batchEnd = work + batchWork;
        shareEnd = work;
      }
      if (work >= shareEnd) {
        shares.push(place);
        workBefore.push(work);
        shareEnd = work + shareWork;
      }
      vertices[place++] = vertex;
      work += degree(problem, vertex) + MOVE_WORK;
    }
  }
  return {
    vertices,
    batches: sharedCopy(Int32Array.from([...batches, shares.length])),
    shares: sharedCopy(Int32Array.from([...shares, place])),
    workBefore: sharedCopy(Float64Array.from([...workBefore, work])),
  };
}
