import { Random } from "../../base/random.ts";
import { sharedArray } from "../../base/shared_array.ts";
import { incomingOf } from "../../graph/graph.ts";
import type { Problem } from "../../model/problem.ts";
import { MOST_TASKS, type TaskRunner, type WorkerPool } from "../worker_pool.ts";
import { type PrimalDualValues, VertexSubproblem } from "./vertex_subproblem.ts";

const VERTICES_PER_TASK = 64;
/** What a vertex and an arc cost, in edge visits of a plain cascade (measured). */
const VERTEX_WORK = 15, ARC_WORK = 7;
/** The entries of `parameters`. */
const FIRST_VERTEX = 0;
const AVERAGING_WEIGHT = 1;
const ITERATION = 2;

/** The memory that the threads share. */
export interface SharedSubproblemState extends PrimalDualValues {
  readonly kind: "subproblems";
  readonly problem: Problem;
  readonly seed: number;
  readonly parameters: Float64Array;
  /** For each task, the sum of the optima of its subproblems. */
  readonly sums: Float64Array;
}

/** Solves the subproblems of the vertices of a task. */
export function subproblemTaskRunner(sharedState: SharedSubproblemState): TaskRunner {
  const { problem, seed, parameters, sums } = sharedState;
  const subproblem = new VertexSubproblem(problem, sharedState, new Random(seed));
  return (task) => {
    const from = parameters[FIRST_VERTEX] + VERTICES_PER_TASK * task;
    const averagingWeight = parameters[AVERAGING_WEIGHT];
    const to = Math.min(from + VERTICES_PER_TASK, problem.vertexCount);
    subproblem.random.jumpTo(parameters[ITERATION], from);
    let sum = 0;
    for (let vertex = from | 0; vertex < to; vertex++) {
      sum += subproblem.solve(vertex, averagingWeight);
    }
    sums[task] = sum;
  };
}

/** The subproblems of all vertices under the prices of the shared state, solved in parallel. */
export class LagrangianSubproblems {
  work = 0;
  readonly sharedState: SharedSubproblemState;
  readonly #stateId: number;

  constructor(problem: Problem, readonly workerPool: WorkerPool, seed: number) {
    const arcCount = incomingOf(problem).neighbours.length;
    this.sharedState = {
      kind: "subproblems",
      problem,
      seed,
      prices: sharedArray(Float64Array, arcCount),
      usage: sharedArray(Float32Array, arcCount),
      targetFrequencies: sharedArray(Float32Array, problem.vertexCount),
      parameters: sharedArray(Float64Array, 3),
      sums: sharedArray(Float64Array, MOST_TASKS),
    };
    this.#stateId = workerPool.register(this.sharedState, subproblemTaskRunner(this.sharedState));
  }

  /**
   * The sum of their optima. It pauses after each batch. The solutions enter the moving averages
   * with `averagingWeight`.
   */
  *sum(averagingWeight: number): Generator<void, number> {
    const { problem, parameters, sums } = this.sharedState;
    const { offsets } = incomingOf(problem);
    parameters[AVERAGING_WEIGHT] = averagingWeight;
    parameters[ITERATION]++;
    let sum = 0;
    for (let from = 0, to; from < problem.vertexCount; from = to) {
      to = Math.min(from + MOST_TASKS * VERTICES_PER_TASK, problem.vertexCount);
      const tasks = Math.ceil((to - from) / VERTICES_PER_TASK);
      parameters[FIRST_VERTEX] = from;
      this.workerPool.start(this.#stateId, tasks);
      this.workerPool.finish();
      for (let task = 0; task < tasks; task++) sum += sums[task];
      this.work += VERTEX_WORK * (to - from) + ARC_WORK * (offsets[to] - offsets[from]);
      yield;
    }
    return sum;
  }
}
