// The reductions that hold with directions, weights and costs.
import type { Problem } from "../model/problem.ts";
import { Elimination } from "./elimination.ts";
import { type Reduction, WORTHWHILE_SHARE } from "./reduction.ts";
import { type Rewrite, rewritten } from "./rewrite.ts";
import { splitRewrite } from "./split.ts";

/**
 * An elimination gives directions to an undirected graph, which halves the speed of a search. So there
 * it has to remove this share of the vertices and arcs.
 */
const SHARE_WORTH_DIRECTIONS = 0.08;

const PASSES: readonly ((problem: Problem) => Rewrite)[] = [
  splitRewrite,
  (problem) => new Elimination(problem),
];

/**
 * Applies the passes in turn while they remove enough, and `mayGoOn` allows one more over a kernel
 * of that many vertices and arcs. It modifies `reduction`, which must not be used again.
 */
export function reduceGeneral(
  reduction: Reduction,
  mayGoOn: (size: number) => boolean = () => true,
): Reduction {
  for (let turn = 0, idle = 0; idle < PASSES.length; turn++) {
    const { kernel } = reduction, size = kernel.vertexCount + kernel.neighbours.length;
    if (!mayGoOn(size)) break;
    const rewrite = PASSES[turn % PASSES.length](kernel);
    const leastGain = rewrite instanceof Elimination && !kernel.weights
      ? SHARE_WORTH_DIRECTIONS * size
      : WORTHWHILE_SHARE * kernel.vertexCount;
    const isWorthwhile = rewrite.gain > leastGain ||
      rewrite.forced?.length;
    if (isWorthwhile) reduction = rewritten(reduction, rewrite);
    idle = isWorthwhile ? 0 : idle + 1;
  }
  return reduction;
}
