import { groupBy } from "../../base/group_by.ts";
import { indexesWhere } from "../../base/int_arrays.ts";
import type { Random } from "../../base/random.ts";
import { cheapestSet, MOST_BRANCHED } from "../../exact/cheapest_set.ts";
import { split } from "../../exact/split.ts";
import { incomingOf } from "../../graph/graph.ts";
import { type Problem, totalCost } from "../../model/problem.ts";
import { sharedProblem } from "../../model/shared_problem.ts";
import { withRestActive } from "../../model/subproblem.ts";
import type { CycleProof, ProofSearch } from "../proof.ts";
import type { WorkerPool } from "../worker_pool.ts";
import { CycleBound } from "./cycle_bound.ts";

/** The work for one small component, and for all together, which a checker has to repeat. */
const EXACT_WORK = { each: 2e7, all: 5e8 };
const STEP_WORK = 1e5;

/** The bound of a general problem: exact for its small components, and by cycles for the rest. */
export class CycleProofSearch implements ProofSearch {
  work = 0;
  isExact = false;
  readonly #parts: { vertices: Int32Array; cost: number }[] = [];
  readonly #steps = this.#run();
  #exactCost = 0;
  #mostWork = Infinity;
  #rest: { vertices: Int32Array; bound: CycleBound } | undefined;

  constructor(
    readonly problem: Problem,
    readonly random: Random,
    readonly workerPool?: WorkerPool,
  ) {}

  get value(): number {
    return this.#exactCost + (this.#rest?.bound.value ?? 0);
  }

  step(mostWork = Infinity): void {
    this.#mostWork = mostWork;
    this.isExact = this.#steps.next().done === true;
  }

  proof(): CycleProof {
    if (!this.#rest) return { parts: this.#parts, cycles: [], denominator: 1 };
    const { vertices: original, bound } = this.#rest;
    const cycles = bound.cycles()
      .map((cycle) => ({ ...cycle, vertices: cycle.vertices.map((vertex) => original[vertex]) }));
    return { parts: this.#parts, cycles, denominator: bound.denominator };
  }

  *#run(): Generator<void, void> {
    const { problem } = this, { forced, componentOf, count } = split(problem);
    const verticesOf = groupBy(componentOf, count), scratch = new Int32Array(problem.vertexCount);
    const isUnsolved = new Uint8Array(count);
    this.#exactCost = totalCost(problem, forced);
    for (let component = 0; component < count; component++) {
      // A lone vertex has all its arcs from outside, and those suffice.
      if (verticesOf(component).length === 1) continue;
      yield void (isUnsolved[component] = +!this.#solve(verticesOf(component), scratch));
    }
    const vertices = indexesWhere(problem.vertexCount, (vertex) => isUnsolved[componentOf[vertex]]);
    if (vertices.length === 0) return;
    const rest = withRestActive(problem, vertices, scratch);
    const bound = new CycleBound(
      sharedProblem({ ...rest, ...incomingOf(rest) }),
      this.random,
      this.workerPool,
    );
    this.#rest = { vertices, bound };
    for (const before = this.work;; this.work = before + bound.work) yield bound.improve(STEP_WORK);
  }

  #solve(vertices: Int32Array, scratch: Int32Array): boolean {
    const allowed = Math.min(EXACT_WORK.each, EXACT_WORK.all - this.work, this.#mostWork);
    if (vertices.length > MOST_BRANCHED || allowed <= 0) return false;
    const part = withRestActive(this.problem, vertices, scratch);
    const { targets, work } = cheapestSet(part, allowed), cost = totalCost(part, targets ?? []);
    this.work += work;
    this.#exactCost += cost;
    if (cost > 0) this.#parts.push({ vertices, cost });
    return targets !== undefined;
  }
}
