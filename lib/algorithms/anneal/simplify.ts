import { groupBy } from "../../base/group_by.ts";
import { forceTargets, reduce, type Reduction } from "../../exact/reduce.ts";
import { searchExactly } from "../../exact/solve_exactly.ts";
import { connectedComponents } from "../../graph/components.ts";
import type { Problem } from "../../model/problem.ts";
import { subproblem } from "../../model/subproblem.ts";

/** The edge visits that one component may take: some hundredths of a second. */
const COMPONENT_WORK = 1e7;
/** Each component adds this many sweeps of itself to the work allowed, which solves a tiny one. */
const OWN_SWEEPS = 30;
/** After this many components have used that up in vain, the larger ones are not tried. */
const MOST_FAILURES = 3;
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
 * Reduces a problem, and takes out the components that can be solved exactly. They share `work`
 * edge visits, or those of one component if that is more.
 */
export function simplify(problem: Problem, work: number, shouldStop: () => boolean): Reduction {
  const reduction = reduce(problem), { kernel } = reduction, { offsets } = kernel;
  const scratch = new Int32Array(kernel.vertexCount), targets: number[] = [];
  let failures = 0, workLeft = Math.max(work, COMPONENT_WORK);
  for (const vertices of componentsBySize(kernel)) {
    if (shouldStop()) break;
    const ends = vertices.reduce((sum, vertex) => sum + offsets[vertex + 1] - offsets[vertex], 0);
    if (vertices.length > SMALL && ends > TREE_DENSITY * vertices.length) continue;
    const component = subproblem(kernel, vertices, kernel.thresholds, scratch);
    workLeft += OWN_SWEEPS * (vertices.length + ends);
    const allowed = failures < MOST_FAILURES ? Math.min(COMPONENT_WORK, workLeft) : 0;
    const outcome = searchExactly(component, allowed);
    workLeft -= outcome.work;
    if (!outcome.targets && allowed === COMPONENT_WORK) failures++;
    for (const target of outcome.targets ?? []) targets.push(vertices[target]);
  }
  return forceTargets(reduction, targets);
}
