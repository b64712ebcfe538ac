import type { Random } from "../../base/random.ts";
import { reduce } from "../../exact/reduce.ts";
import type { Problem } from "../../model/problem.ts";
import type { ProofSearch } from "../proof.ts";
import type { WorkerPool } from "../worker_pool.ts";
import { ComponentBounds } from "./component_bounds.ts";
import { liftProof } from "./lift_proof.ts";

/** The bound of a plain problem: clusters on its kernel, lifted to the problem itself. */
export function clusterProofSearch(
  problem: Problem,
  random: Random,
  workerPool: WorkerPool,
): ProofSearch {
  const reduction = reduce(problem);
  const bounds = new ComponentBounds(reduction.kernel, random, workerPool);
  return {
    get value(): number {
      return reduction.forced.length + bounds.value;
    },
    get work(): number {
      return bounds.work;
    },
    get isExact(): boolean {
      return bounds.isExact;
    },
    step: (mostWork) => bounds.step(mostWork),
    proof: () => ({ clusters: liftProof(problem, reduction, bounds.clusters()) }),
  };
}
