import type { Problem } from "../model/problem.ts";
import { CLUSTER_CAPACITY } from "./cluster_cascade.ts";
import { sharedSolver } from "./cluster_solver.ts";
import { countingBound } from "./counting_bound.ts";
import { solveTree } from "./solve_tree.ts";

const members = Int32Array.from({ length: CLUSTER_CAPACITY }, (_, vertex) => vertex);
const places = Uint8Array.from(members, (vertex) => vertex + 1);

/** How far an exact search came. */
export interface ExactOutcome {
  /** No valid set is smaller than this. */
  least: number;
  /** A valid set of that size, in rising order, if the search came to its end. */
  targets?: Int32Array;
  /** The edge visits that its branching took. */
  work: number;
}

/**
 * Tries one size after another, from a known lower bound `least` on, until `work` edge visits are
 * spent. A tree is always solved, and another large problem never. Parallel edges are allowed.
 */
export function searchPlainExactly(problem: Problem, work: number, least = 0): ExactOutcome {
  const ofTree = solveTree(problem);
  if (ofTree) return { least: ofTree.length, targets: ofTree, work: 0 };
  if (problem.vertexCount > CLUSTER_CAPACITY) return { least, work: 0 };
  const solver = sharedSolver(), before = solver.work;
  solver.load(problem, { size: problem.vertexCount, members, places });
  let targets: Int32Array | undefined;
  for (least = Math.max(least, countingBound(problem)); least <= problem.vertexCount; least++) {
    const answer = solver.suffices(least, before + work - solver.work);
    if (answer === "yes") targets = solver.targets.slice(0, solver.targetCount).sort();
    if (answer !== "no") break;
  }
  return { least, targets, work: solver.work - before };
}
