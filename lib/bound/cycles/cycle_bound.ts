import type { Random } from "../../base/random.ts";
import { incomingOf } from "../../graph/graph.ts";
import type { Problem } from "../../model/problem.ts";
import type { CycleProof } from "../proof.ts";
import { WorkerPool } from "../worker_pool.ts";
import { CyclePool } from "./cycle_pool.ts";
import { CycleSearch } from "./cycle_search.ts";
import { LagrangianSubproblems } from "./lagrangian_subproblems.ts";

/** The iterations from one separation of violated cycles to the next. */
const SEPARATION_INTERVAL = 10;
/** The work of a separation, as a share of the work of those iterations. */
const SEPARATION_SHARE = 0.3;
/** The step grows after a success, shrinks after some failures in a row, and starts anew when tiny. */
const STEP = { first: 0.3, growth: 1.1, shrinkage: 0.7, patience: 10, most: 2, least: 1e-4 };
/** The weight of the latest solution in the moving averages is the step size, clamped to these. */
const AVERAGING_WEIGHT = { most: 0.1, least: 0.01 };

/**
 * An anytime lower bound under any directions, weights and costs, by Lagrangian relaxation. No
 * cascade uses all k arcs of a cycle, so their usage adds up to at most k - 1. Each such cycle
 * inequality is relaxed with a multiplier, and the price of an arc is the sum of the multipliers of
 * its cycles. The problem then splits into one subproblem for each vertex. The bound is the sum of
 * their optima, less k - 1 times the multiplier of each cycle.
 *
 * The multipliers follow the volume algorithm (Barahona and Anbil 2000): a subgradient method that
 * steps from the best multipliers so far, in the direction that the average usage of the arcs
 * gives.
 */
export class CycleBound {
  /** No valid set costs less. It never falls. */
  value = 0;
  /** Multipliers are whole multiples of one over this, which keeps all their sums exact. */
  readonly denominator: number;
  readonly #subproblems: LagrangianSubproblems;
  readonly #pool = new CyclePool();
  readonly #separation: CycleSearch;
  readonly #highestMultiplier: number;
  readonly #steps = this.#run();
  #ownWork = 0;
  #workLimit = 0;

  /** Of the problem's lists it reads only the incoming ones. */
  constructor(readonly problem: Problem, readonly random: Random, workerPool = new WorkerPool()) {
    this.#subproblems = new LagrangianSubproblems(problem, workerPool, random.word() >>> 0);
    this.#separation = new CycleSearch(
      problem,
      this.#subproblems.sharedState.usage,
      this.#pool,
      workerPool,
    );
    const total = problem.costs?.reduce((sum, cost) => sum + cost, 1) ?? problem.vertexCount + 1;
    this.#highestMultiplier = total;
    this.denominator = 2 ** Math.max(0, Math.min(20, 50 - Math.ceil(Math.log2(total))));
  }

  get work(): number {
    return this.#ownWork + this.#subproblems.work + this.#separation.work;
  }

  /** Searches on for about `work`, or until the bound meets `upperBound`. */
  improve(work: number, upperBound = Infinity): void {
    this.#workLimit += work;
    while (this.work < this.#workLimit && this.value < upperBound) this.#steps.next();
    this.#workLimit = Math.min(this.#workLimit, this.work);
  }

  /**
   * All vertices, ordered by how often their subproblems have made them targets, most often first.
   */
  likelyTargets(): Int32Array {
    const frequencies = this.#subproblems.sharedState.targetFrequencies;
    const vertices = Int32Array.from(frequencies, (_, vertex) => vertex);
    return vertices.sort((u, v) => frequencies[v] - frequencies[u]);
  }

  /** The cycles that prove `value`. */
  cycles(): CycleProof["cycles"] {
    const { starts, arcs, multipliers } = this.#pool, { neighbours } = incomingOf(this.problem);
    return multipliers.flatMap((multiplier, cycle) => {
      if (multiplier === 0) return [];
      const ownArcs = arcs.slice(starts[cycle], starts[cycle + 1]);
      const vertices = Int32Array.from(ownArcs, (arc) => neighbours[arc]);
      return { vertices, multiplier: multiplier * this.denominator };
    });
  }

  *#run(): Generator<void, never> {
    const pool = this.#pool;
    let best = -Infinity, step = STEP.first, failures = 0;
    for (let iteration = 0;; iteration++) {
      const before = this.work;
      const trial = this.#trialMultipliers(step);
      const averagingWeight = iteration === 0
        ? 1
        : Math.max(AVERAGING_WEIGHT.least, Math.min(AVERAGING_WEIGHT.most, step));
      const bound = yield* this.#evaluate(trial, averagingWeight);
      if (bound > best) {
        best = bound;
        trial.forEach((multiplier, cycle) => pool.multipliers[cycle] = multiplier);
        this.value = Math.max(this.value, Math.ceil(bound));
        step = Math.min(STEP.growth * step, STEP.most);
        failures = 0;
      } else if (++failures % STEP.patience === 0) {
        step = step > STEP.least ? STEP.shrinkage * step : STEP.first;
      }
      if (iteration % SEPARATION_INTERVAL === 0) {
        yield* this.#separation.updatePool(
          SEPARATION_SHARE * SEPARATION_INTERVAL * (this.work - before),
          this.random,
        );
      }
    }
  }

  /**
   * The best multipliers, each moved by `step` in proportion to the violation of its cycle
   * inequality.
   */
  #trialMultipliers(step: number): Float64Array {
    const { starts, arcs, multipliers, scales, count } = this.#pool;
    const { usage } = this.#subproblems.sharedState;
    const trial = new Float64Array(count);
    const { denominator } = this;
    for (let cycle = 0; cycle < count; cycle++) {
      let violation = 1;
      for (let i = starts[cycle]; i < starts[cycle + 1]; i++) violation -= 1 - usage[arcs[i]];
      const moved = multipliers[cycle] + step * scales[cycle] * violation;
      const kept = Math.min(Math.max(0, moved), this.#highestMultiplier);
      trial[cycle] = Math.round(kept * denominator) / denominator;
    }
    this.#ownWork += 3 * arcs.length + 5 * count;
    return trial;
  }

  /** The bound under these multipliers, less all that floating point may have added. */
  *#evaluate(multipliers: Float64Array, averagingWeight: number): Generator<void, number> {
    const { starts, arcs } = this.#pool;
    const prices = this.#subproblems.sharedState.prices.fill(0);
    let constantTerm = 0;
    multipliers.forEach((multiplier, cycle) => {
      for (let i = starts[cycle]; i < starts[cycle + 1]; i++) prices[arcs[i]] += multiplier;
      constantTerm += multiplier * (starts[cycle + 1] - starts[cycle] - 1);
    });
    this.#ownWork += 100 + 3 * arcs.length;
    const optima = yield* this.#subproblems.sum(averagingWeight);
    const operations = 2 * this.problem.vertexCount + prices.length + arcs.length + 10;
    return optima - constantTerm - operations * Number.EPSILON * (optima + constantTerm);
  }
}
