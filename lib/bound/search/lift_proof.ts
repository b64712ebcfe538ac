import { groupBy } from "../../base/group_by.ts";
import { filtered } from "../../base/int_arrays.ts";
import { type Reduction, SETTLED } from "../../exact/reduction.ts";
import { Cascade } from "../../model/cascade.ts";
import type { Problem } from "../../model/problem.ts";
import { DENOMINATOR, type ProofCluster } from "../proof.ts";

/**
 * Turns a proof for a kernel into one for the original problem, so that a certificate does not
 * depend on the reductions. A kernel vertex brings along all vertices that it stands for.
 */
export function liftProof(
  problem: Problem,
  { kernel, standIn, forced }: Reduction,
  clusters: readonly ProofCluster[],
): ProofCluster[] {
  // A forced target and the removed vertices that it activates form a blocking set, so they are a
  // cluster that needs one target.
  const cascade = new Cascade(problem);
  const ofForced = forced.map((target) => {
    const first = cascade.activeCount;
    cascade.activate(target);
    const activated = cascade.order.subarray(first, cascade.activeCount);
    const vertices = filtered(activated, (vertex) => standIn[vertex] === SETTLED);
    return { vertices, need: 1, multiplier: DENOMINATOR };
  });
  const originalsOf = groupBy(standIn, kernel.vertexCount);
  const ofKernel = clusters.map((cluster) => {
    const vertices: number[] = [];
    for (const member of cluster.vertices) for (const v of originalsOf(member)) vertices.push(v);
    return { ...cluster, vertices: Int32Array.from(vertices) };
  });
  return [...ofKernel, ...ofForced];
}
