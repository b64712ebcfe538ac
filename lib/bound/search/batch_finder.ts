import { Random } from "../../base/random.ts";
import { sharedArray } from "../../base/shared_array.ts";
import { CLUSTER_CAPACITY } from "../../exact/cluster_cascade.ts";
import type { Problem } from "../../model/problem.ts";
import { sharedProblem } from "../../model/shared_problem.ts";
import { MOST_TASKS, type TaskRunner, type WorkerPool } from "../worker_pool.ts";
import { ClusterFinder, type Finder, isImproving, type MasterProblem } from "./cluster_finder.ts";

/**
 * The fields of a slot, which holds a candidate to examine, and afterwards the cluster that was
 * found. TIME is above 0 only if the candidate is an inactive component.
 */
const SIZE = 0;
const NEED = 1;
const MOST_SIZE = 2;
const TIME = 3;
const DECISION_WORK = 4;
const STREAM = 5;
const WORK = 6;
const MEMBERS = 7;
const SLOT = MEMBERS + CLUSTER_CAPACITY;
const SLOTS_PER_TASK = 4;
/**
 * The slots of a batch do not see each other's clusters, and would find the same ones if they were
 * many. So a batch has about one slot for this many vertices of the graph.
 */
const VERTICES_PER_SLOT = 8;
/** The weight of the latest slot in the mean work. */
const AVERAGING_WEIGHT = 1 / 256;

/** The memory that the threads share. */
export interface SharedClusterState {
  readonly kind: "clusters";
  readonly problem: Problem;
  readonly prices: Float64Array;
  readonly activeSince: Int32Array;
  readonly slots: Int32Array;
  readonly seed: number;
}

function membersAt(slots: Int32Array, at: number): Int32Array {
  return slots.subarray(at + MEMBERS, at + MEMBERS + slots[at + SIZE]);
}

function fill(slots: Int32Array, at: number, vertices: Int32Array, need: number): void {
  slots.set(vertices, at + MEMBERS);
  slots[at + SIZE] = vertices.length;
  slots[at + NEED] = need;
}

/** Examines the slots of a task, each with a random stream of its own. */
export function clusterTaskRunner(
  { problem, prices, activeSince, slots, seed }: SharedClusterState,
): TaskRunner {
  let at = 0;
  const add = (vertices: Int32Array, need: number): void => fill(slots, at, vertices, need);
  const finder = new ClusterFinder(problem, { prices, add }, new Random(seed), activeSince);
  return (task) => {
    for (let slot = 0; slot < SLOTS_PER_TASK; slot++) {
      at = SLOT * (SLOTS_PER_TASK * task + slot);
      const vertices = membersAt(slots, at), before = finder.work;
      if (vertices.length === 0) continue;
      slots[at + SIZE] = 0;
      finder.decisionWork = slots[at + DECISION_WORK];
      finder.random.jumpTo(slots[at + STREAM], 0);
      if (slots[at + TIME] > 0) finder.examineInactiveComponent(vertices[0], slots[at + TIME]);
      else finder.examine(vertices, slots[at + NEED], slots[at + MOST_SIZE]);
      slots[at + WORK] = finder.work - before;
    }
  };
}

/**
 * The parallel finder. It collects a batch of candidates while the worker pool examines the
 * previous one, and the prices do not change meanwhile. Then it adds, in a fixed order, those
 * clusters that are still improving.
 */
export class BatchFinder implements Finder {
  /** A slot's work is counted when it is queued, as the mean work of its kind. */
  work = 0;
  decisionWork = 0;
  readonly activeSince: Int32Array;
  readonly #slots: Int32Array;
  readonly #stateId: number;
  /** The batch that is being collected, and the end of its last slot. */
  readonly #next: Int32Array;
  #end = 0;
  #submittedEnd = 0;
  #streams = 0;
  /** For candidates that may grow, and for inactive components. */
  readonly #meanWork = [1000, 1000];

  /** The prices of the master problem must lie in shared memory. */
  constructor(
    problem: Problem,
    readonly master: MasterProblem,
    readonly workerPool: WorkerPool,
    seed: number,
  ) {
    const tasks = Math.ceil(problem.vertexCount / VERTICES_PER_SLOT / SLOTS_PER_TASK);
    this.#next = new Int32Array(SLOT * SLOTS_PER_TASK * Math.min(tasks, MOST_TASKS));
    const slots = this.#slots = sharedArray(Int32Array, this.#next.length);
    const sharedState: SharedClusterState = {
      kind: "clusters",
      problem: sharedProblem(problem),
      prices: master.prices,
      activeSince: this.activeSince = sharedArray(Int32Array, problem.vertexCount),
      slots,
      seed,
    };
    this.#stateId = workerPool.register(sharedState, clusterTaskRunner(sharedState));
  }

  examine(vertices: Int32Array, need: number, mostSize: number): void {
    fill(this.#next, this.#end, vertices, need);
    this.#next[this.#end + MOST_SIZE] = mostSize;
    this.#enqueue(0);
  }

  examineInactiveComponent(first: number, time: number): void {
    this.#next[this.#end + MEMBERS] = first;
    this.#next[this.#end + SIZE] = 1;
    this.#enqueue(time);
  }

  flush(): void {
    this.#submit();
    this.#collectResults();
  }

  #enqueue(time: number): void {
    const next = this.#next, at = this.#end;
    next[at + TIME] = time;
    next[at + DECISION_WORK] = this.decisionWork;
    next[at + STREAM] = this.#streams++;
    this.work += this.#meanWork[+(time > 0)];
    if ((this.#end += SLOT) === next.length) this.#submit();
  }

  #submit(): void {
    this.#collectResults();
    this.#submittedEnd = this.#end;
    this.#slots.set(this.#next.subarray(0, this.#submittedEnd));
    this.#end = 0;
    this.workerPool.start(this.#stateId, Math.ceil(this.#submittedEnd / SLOT / SLOTS_PER_TASK));
  }

  #collectResults(): void {
    const slots = this.#slots;
    const { master } = this;
    const meanWork = this.#meanWork;
    this.workerPool.finish();
    for (let at = 0; at < this.#submittedEnd; at += SLOT) {
      const kind = +(slots[at + TIME] > 0);
      meanWork[kind] += AVERAGING_WEIGHT * (slots[at + WORK] - meanWork[kind]);
      if (slots[at + SIZE] === 0) continue;
      const vertices = membersAt(slots, at);
      const price = vertices.reduce((sum, vertex) => sum + master.prices[vertex], 0);
      if (isImproving(slots[at + NEED], price)) master.add(vertices, slots[at + NEED]);
      slots[at + SIZE] = 0;
    }
    this.#submittedEnd = 0;
  }
}
