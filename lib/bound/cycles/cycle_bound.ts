import type { Random } from "../../base/random.ts";
import { incomingOf } from "../../graph/graph.ts";
import type { Problem } from "../../model/problem.ts";
import { WorkerPool } from "../worker_pool.ts";
import type { CycleProof } from "../proof.ts";
import { CyclePool } from "./cycle_pool.ts";
import { CycleSearch } from "./cycle_search.ts";
import { Payments } from "./payments.ts";

/** The evaluations between two searches for cycles, and such a search's work beside theirs. */
const SEARCH_PAUSE = 10, SEARCH_SHARE = 0.3;
/** The step grows after a success, shrinks after some failures in a row, and starts anew when tiny. */
const STEP = { first: 0.3, growth: 1.1, shrinkage: 0.7, patience: 10, most: 2, least: 1e-4 };
/** The share of the latest choice in the mean usage falls between these, as the steps get small. */
const NOVELTY = { most: 0.1, least: 0.01 };

/**
 * An anytime lower bound under any directions, weights and costs. Cycles put prices on their arcs,
 * every vertex pays for its cheapest way to be active, and the cycles refund all but one arc each.
 * The prices follow the volume algorithm (Barahona and Anbil 2000): a subgradient method that steps
 * from the best prices so far, in the direction that the mean usage of the arcs shows.
 */
export class CycleBound {
  /** No valid set costs less. It never falls. */
  value = 0;
  /** Multipliers are whole multiples of one over this, which keeps all their sums exact. */
  readonly denominator: number;
  readonly #payments: Payments;
  readonly #pool = new CyclePool();
  readonly #search: CycleSearch;
  readonly #highestMultiplier: number;
  readonly #steps = this.#run();
  #ownWork = 0;
  #granted = 0;

  /** Of the problem's lists it reads only the incoming ones. */
  constructor(readonly problem: Problem, readonly random: Random, workerPool = new WorkerPool()) {
    this.#payments = new Payments(problem, workerPool, random.word() >>> 0);
    this.#search = new CycleSearch(
      problem,
      this.#payments.sharedState.usage,
      this.#pool,
      workerPool,
    );
    const total = problem.costs?.reduce((sum, cost) => sum + cost, 1) ?? problem.vertexCount + 1;
    this.#highestMultiplier = total;
    this.denominator = 2 ** Math.max(0, Math.min(20, 50 - Math.ceil(Math.log2(total))));
  }

  get work(): number {
    return this.#ownWork + this.#payments.work + this.#search.work;
  }

  /** Searches on for about `work`, or until the bound reaches `upperBound`. */
  improve(work: number, upperBound = Infinity): void {
    this.#granted += work;
    while (this.work < this.#granted && this.value < upperBound) this.#steps.next();
    this.#granted = Math.min(this.#granted, this.work);
  }

  /** All vertices, those first that the prices have most often made targets. */
  likelyTargets(): Int32Array {
    const shares = this.#payments.sharedState.targetShares;
    return Int32Array.from(shares, (_, vertex) => vertex).sort((u, v) => shares[v] - shares[u]);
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
    for (let turn = 0;; turn++) {
      const before = this.work, tried = this.#propose(step);
      const novelty = turn === 0 ? 1 : Math.max(NOVELTY.least, Math.min(NOVELTY.most, step));
      const bound = yield* this.#evaluate(tried, novelty);
      if (bound > best) {
        best = bound;
        tried.forEach((multiplier, cycle) => pool.multipliers[cycle] = multiplier);
        this.value = Math.max(this.value, Math.ceil(bound));
        step = Math.min(STEP.growth * step, STEP.most);
        failures = 0;
      } else if (++failures % STEP.patience === 0) {
        step = step > STEP.least ? STEP.shrinkage * step : STEP.first;
      }
      if (turn % SEARCH_PAUSE === 0) {
        yield* this.#search.renew(SEARCH_SHARE * SEARCH_PAUSE * (this.work - before), this.random);
      }
    }
  }

  /** The best multipliers, each moved by how far its cycle is overused. */
  #propose(step: number): Float64Array {
    const { starts, arcs, multipliers, scales, count } = this.#pool,
      { usage } = this.#payments.sharedState;
    const tried = new Float64Array(count), { denominator } = this;
    for (let cycle = 0; cycle < count; cycle++) {
      let excess = 1;
      for (let i = starts[cycle]; i < starts[cycle + 1]; i++) excess -= 1 - usage[arcs[i]];
      const moved = multipliers[cycle] + step * scales[cycle] * excess;
      const kept = Math.min(Math.max(0, moved), this.#highestMultiplier);
      tried[cycle] = Math.round(kept * denominator) / denominator;
    }
    this.#ownWork += 3 * arcs.length + 5 * count;
    return tried;
  }

  /** The bound under these multipliers, less all that floating point may have added. */
  *#evaluate(multipliers: Float64Array, novelty: number): Generator<void, number> {
    const { starts, arcs } = this.#pool, prices = this.#payments.sharedState.prices.fill(0);
    let refunded = 0;
    multipliers.forEach((multiplier, cycle) => {
      for (let i = starts[cycle]; i < starts[cycle + 1]; i++) prices[arcs[i]] += multiplier;
      refunded += multiplier * (starts[cycle + 1] - starts[cycle] - 1);
    });
    this.#ownWork += 100 + 3 * arcs.length;
    const paid = yield* this.#payments.sum(novelty);
    const operations = 2 * this.problem.vertexCount + prices.length + arcs.length + 10;
    return paid - refunded - operations * Number.EPSILON * (paid + refunded);
  }
}
