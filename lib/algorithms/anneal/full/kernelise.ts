import { groupBy } from "../../../base/group_by.ts";
import { cheapestSet } from "../../../exact/cheapest_set.ts";
import { reduce, reduceFurther } from "../../../exact/reduce.ts";
import { reduceGeneral } from "../../../exact/reduce_general.ts";
import { identityReduction, type Reduction, withForced } from "../../../exact/reduction.ts";
import { rewritten } from "../../../exact/rewrite.ts";
import { searchPlainExactly } from "../../../exact/solve_exactly.ts";
import { splitRewrite } from "../../../exact/split.ts";
import { connectedComponents } from "../../../graph/components.ts";
import { isPlain, type Problem } from "../../../model/problem.ts";
import { subproblem } from "../../../model/subproblem.ts";
import type { FullParameters } from "./parameters.ts";

/** What one round of the general reductions costs for each vertex and arc, in edge visits. */
const ROUND_WORK = 20;
/** A component with more edge ends per vertex is no tree, even after parallel edges have formed. */
const TREE_DENSITY = 4;
/** Beyond this many vertices, only a tree is worth the copy that an exact solver needs. */
const SMALL = 128;

/** The vertices of each component, smallest component first. */
function componentsBySize(problem: Problem): Int32Array[] {
  const { count, componentOf } = connectedComponents(problem);
  const verticesOf = groupBy(componentOf, count);
  return Array.from({ length: count }, (_, i) => verticesOf(i)).sort((a, b) => a.length - b.length);
}

/**
 * Reduces a problem to its kernel, and takes out the components that can be solved exactly. They share `work`
 * edge visits, or those of one component if that is more.
 */
export function kernelise(
  problem: Problem,
  work: number,
  shouldStop: () => boolean,
  parameters: FullParameters["kernel"],
): Reduction {
  const { isReduced, componentWork, sweepsPerComponent, mostFailures, generalShare } = parameters;
  if (!isReduced) return identityReduction(problem);
  let passWork = 0;
  const mayGoOn = (size: number): boolean => {
    passWork += ROUND_WORK * size;
    return passWork <= Math.max(generalShare * work, componentWork) && !shouldStop();
  };
  const reduction = isPlain(problem)
    ? reduce(problem)
    : reduceGeneral(identityReduction(problem), mayGoOn);
  const { kernel } = reduction;
  const { offsets } = kernel;
  const search = isPlain(kernel) ? searchPlainExactly : cheapestSet;
  const scratch = new Int32Array(kernel.vertexCount);
  const targets: number[] = [];
  let failures = 0;
  let workLeft = Math.max(work, componentWork);
  for (const vertices of componentsBySize(kernel)) {
    if (shouldStop()) break;
    const degreeSum = vertices.reduce(
      (sum, vertex) => sum + offsets[vertex + 1] - offsets[vertex],
      0,
    );
    if (vertices.length > SMALL && degreeSum > TREE_DENSITY * vertices.length) continue;
    const component = subproblem(kernel, vertices, kernel.thresholds, scratch);
    workLeft += sweepsPerComponent * (vertices.length + degreeSum);
    const allowed = failures < mostFailures ? Math.min(componentWork, workLeft) : 0;
    const outcome = search(component, allowed);
    workLeft -= outcome.work;
    if (!outcome.targets && allowed === componentWork) failures++;
    for (const target of outcome.targets ?? []) targets.push(vertices[target]);
  }
  if (targets.length === 0) return reduction;
  const forced = withForced(reduction, targets);
  if (isPlain(problem)) return reduceFurther(forced);
  return reduceGeneral(rewritten(forced, splitRewrite(forced.kernel)), mayGoOn);
}
