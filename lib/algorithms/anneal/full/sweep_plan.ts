import { groupBy } from "../../../base/group_by.ts";
import { sharedArray, sharedCopy } from "../../../base/shared_array.ts";
import { degree } from "../../../graph/graph.ts";
import type { Problem } from "../../../model/problem.ts";
import { MOST_TASKS } from "../core/state.ts";
import { MOVE_WORK } from "./soft_order.ts";

/** Moves of one batch do not see each other's effect on a common neighbour, so a sweep has many. */
const FEWEST_BATCHES = 48;
/** The work of a task: enough to be worth handing out, and little enough to look at the clock often. */
const TASK_WORK = { least: 500, most: 5000 };

/**
 * A sweep of a soft order, cut into batches whose vertices can move at once, as no two are adjacent.
 * Each batch is cut into tasks, for the threads to take. It can be sent to a worker as it is.
 */
export interface SweepPlan {
  /** All vertices, task after task. */
  readonly vertices: Int32Array;
  /** Where each task starts among those, and the end of the last. */
  readonly tasks: Int32Array;
  /** Where each batch starts among the tasks, and the end of the last. */
  readonly batches: Int32Array;
  /** The work of all tasks before each, and of all. */
  readonly workBefore: Float64Array;
}

/** The least colour for each vertex that no earlier neighbour has. */
function colour({ vertexCount, offsets, neighbours }: Problem): Int32Array {
  const colours = new Int32Array(vertexCount);
  const takenAt = new Int32Array(vertexCount + 2).fill(-1);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let edge = offsets[vertex]; edge < offsets[vertex + 1]; edge++) {
      takenAt[colours[neighbours[edge]]] = vertex;
    }
    do colours[vertex]++; while (takenAt[colours[vertex]] === vertex);
  }
  return colours;
}

export function planSweep(problem: Problem): SweepPlan {
  const { vertexCount, neighbours } = problem;
  const colours = colour(problem);
  const verticesOf = groupBy(colours, colours.reduce((a, b) => Math.max(a, b), 0) + 1);
  const vertices = sharedArray(Int32Array, vertexCount);
  const batchWork = Math.min(
    (neighbours.length + MOVE_WORK * vertexCount) / FEWEST_BATCHES,
    MOST_TASKS * TASK_WORK.most,
  );
  const taskWork = Math.max(TASK_WORK.least, batchWork / MOST_TASKS);
  const tasks: number[] = [];
  const batches: number[] = [];
  const workBefore: number[] = [];
  let work = 0, place = 0;
  for (let colourClass = 1; place < vertexCount; colourClass++) {
    let batchEnd = work;
    let taskEnd = work;
    for (const vertex of verticesOf(colourClass)) {
      if (work >= batchEnd) {
        batches.push(tasks.length);
        batchEnd = work + batchWork;
        taskEnd = work;
      }
      if (work >= taskEnd) {
        tasks.push(place);
        workBefore.push(work);
        taskEnd = work + taskWork;
      }
      vertices[place++] = vertex;
      work += degree(problem, vertex) + MOVE_WORK;
    }
  }
  return {
    vertices,
    batches: sharedCopy(Int32Array.from([...batches, tasks.length])),
    tasks: sharedCopy(Int32Array.from([...tasks, place])),
    workBefore: sharedCopy(Float64Array.from([...workBefore, work])),
  };
}
