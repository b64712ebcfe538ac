import { groupBy } from "../../base/group_by.ts";
import { cheapestSet } from "../../exact/cheapest_set.ts";
import { reduce, reduceFurther } from "../../exact/reduce.ts";
import { reduceGeneral } from "../../exact/reduce_general.ts";
import { type Reduction, unchanged, withForced } from "../../exact/reduction.ts";
import { rewritten } from "../../exact/rewrite.ts";
import { searchExactly } from "../../exact/solve_exactly.ts";
import { splitRewrite } from "../../exact/split.ts";
import { connectedComponents } from "../../graph/components.ts";
import { isPlain, type Problem } from "../../model/problem.ts";
import { subproblem } from "../../model/subproblem.ts";

/** The edge visits that one component may take: some hundredths of a second. */
const COMPONENT_WORK = 1e7;
/** Each component adds this many sweeps of itself to the work allowed, which solves a tiny one. */
const OWN_SWEEPS = 30;
/** What a general pass costs for each vertex and arc, and the share of the work for such passes. */
const PASS_WORK = 20, PASS_SHARE = 0.15;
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
  let passWork = 0;
  const mayGoOn = (size: number): boolean =>
    (passWork += PASS_WORK * size) <= Math.max(PASS_SHARE * work, COMPONENT_WORK) && !shouldStop();
  const reduction = isPlain(problem) ? reduce(problem) : reduceGeneral(unchanged(problem), mayGoOn);
  const { kernel } = reduction, { offsets } = kernel;
  const search = isPlain(kernel) ? searchExactly : cheapestSet;
  const scratch = new Int32Array(kernel.vertexCount), targets: number[] = [];
  let failures = 0, workLeft = Math.max(work, COMPONENT_WORK);
  for (const vertices of componentsBySize(kernel)) {
    if (shouldStop()) break;
    const ends = vertices.reduce((sum, vertex) => sum + offsets[vertex + 1] - offsets[vertex], 0);
    if (vertices.length > SMALL && ends > TREE_DENSITY * vertices.length) continue;
    const component = subproblem(kernel, vertices, kernel.thresholds, scratch);
    workLeft += OWN_SWEEPS * (vertices.length + ends);
    const allowed = failures < MOST_FAILURES ? Math.min(COMPONENT_WORK, workLeft) : 0;
    const outcome = search(component, allowed);
    workLeft -= outcome.work;
    if (!outcome.targets && allowed === COMPONENT_WORK) failures++;
    for (const target of outcome.targets ?? []) targets.push(vertices[target]);
  }
  if (targets.length === 0) return reduction;
  const forced = withForced(reduction, targets);
  if (isPlain(problem)) return reduceFurther(forced);
  return reduceGeneral(rewritten(forced, splitRewrite(forced.kernel)), mayGoOn);
}
