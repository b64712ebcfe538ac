// The checker uses the same model as the search, but neither the reductions nor the exact solver.
import { InputError } from "../../base/errors.ts";
import { plural } from "../../base/text.ts";
import { neighboursOf } from "../../graph/graph.ts";
import type { Problem } from "../../model/problem.ts";
import { inactiveVertices } from "../../model/rounds.ts";
import { subproblem } from "../../model/subproblem.ts";
import type { ProofCluster } from "../proof.ts";
import { needByCounting, needOfForest, noneCanStart } from "./combinatorial_bounds.ts";
import { Enumeration } from "./enumeration.ts";
import { FoldedCluster } from "./folded_cluster.ts";
import type { WorkLimit } from "./work_limit.ts";

/** The most vertices, after folding, among which targets are enumerated. */
const MOST_ENUMERATED = 256;

/** Whether a cluster, as a problem of its own, provably needs `need` targets. */
function needsAtLeast(cluster: Problem, need: number, workLimit: WorkLimit): boolean {
  if (need === 1) return inactiveVertices(cluster, cluster.thresholds, []).length > 0;
  const folded = new FoldedCluster(cluster, workLimit);
  const rest = need - folded.targets;
  if (needByCounting(folded) >= rest || noneCanStart(folded, rest)) return true;
  if (needOfForest(folded) >= rest) return true;
  return folded.vertices().length <= MOST_ENUMERATED && !new Enumeration(folded).suffices(rest - 1);
}

function checkNeeds(
  problem: Problem,
  clusters: readonly ProofCluster[],
  workLimit: WorkLimit,
): void {
  const [deficits, holder, scratch] = [0, 1, 2].map(() => new Int32Array(problem.vertexCount));
  clusters.forEach(({ vertices, need }, index) => {
    for (const vertex of vertices) holder[vertex] = index + 1;
    for (const vertex of vertices) {
      const neighbours = neighboursOf(problem, vertex);
      workLimit.spend(50 + 5 * neighbours.length);
      deficits[vertex] = problem.thresholds[vertex];
      for (const other of neighbours) if (holder[other] !== index + 1) deficits[vertex]--;
    }
    if (needsAtLeast(subproblem(problem, vertices, deficits, scratch), need, workLimit)) return;
    throw new InputError(`cluster ${index + 1} is not shown to need ${plural(need, "target")}`);
  });
}

/** The sum of multiplier times need for each group of clusters that overlap in possible targets. */
function sumByGroup(
  { vertexCount, forbidden }: Problem,
  clusters: readonly ProofCluster[],
  denominator: number,
): Float64Array {
  const loads = new Float64Array(vertexCount), firstHolder = new Int32Array(vertexCount).fill(-1);
  const parents = Int32Array.from(clusters, (_, index) => index);
  const groupOf = (index: number): number => {
    while (parents[index] !== index) index = parents[index] = parents[parents[index]];
    return index;
  };
  clusters.forEach(({ vertices, multiplier }, index) => {
    for (const vertex of vertices) {
      if (forbidden[vertex]) continue;
      if ((loads[vertex] += multiplier) > denominator) {
        throw new InputError(`with cluster ${index + 1} a vertex counts more than once`);
      }
      if (firstHolder[vertex] < 0) firstHolder[vertex] = index;
      parents[groupOf(firstHolder[vertex])] = index;
    }
  });
  const sums = new Float64Array(clusters.length);
  clusters.forEach(({ multiplier, need }, index) => sums[groupOf(index)] += multiplier * need);
  return sums;
}

/**
 * The lower bound that the clusters prove. Each lists distinct vertices.
 *
 * @throws {InputError} If a cluster's need is not confirmed, or a vertex counts more than once.
 */
export function checkProof(
  problem: Problem,
  clusters: readonly ProofCluster[],
  denominator: number,
  workLimit: WorkLimit,
): number {
  const sums = sumByGroup(problem, clusters, denominator);
  checkNeeds(problem, clusters, workLimit);
  return sums.reduce((bound, sum) => bound + Math.ceil(sum / denominator), 0);
}
