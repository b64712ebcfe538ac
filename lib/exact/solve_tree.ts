import type { Problem } from "../model/problem.ts";

/** How a vertex activates: with its parent's help if it wants it, or before its parent. */
const HELPED = 0, ALONE = 1;

/** The vertices in breadth-first order from vertex 0, or nothing if the graph is not a tree. */
function rootTree(problem: Problem): { order: Int32Array; parents: Int32Array } | undefined {
  const { vertexCount, offsets, neighbours } = problem;
  if (offsets[vertexCount] !== 2 * (vertexCount - 1)) return undefined;
  const order = new Int32Array(vertexCount), parents = new Int32Array(vertexCount).fill(-1);
  let tail = 1;
  for (let head = 0; head < tail; head++) {
    const vertex = order[head];
    for (let edge = offsets[vertex]; edge < offsets[vertex + 1]; edge++) {
      const child = neighbours[edge];
      if (child === 0 || parents[child] >= 0) continue;
      parents[child] = vertex;
      order[tail++] = child;
    }
  }
  return tail === vertexCount ? { order, parents } : undefined;
}

/**
 * An optimal set of a tree, or nothing for another graph. Going up from the leaves, it finds for
 * each subtree the extra targets that it needs to activate its root before that root's parent.
 * A vertex then either is a target, or pays that extra for as many children as it needs.
 */
export function solveTree(problem: Problem): Int32Array | undefined {
  const tree = rootTree(problem);
  if (!tree) return undefined;
  const { vertexCount, offsets, neighbours, thresholds, forbidden } = problem;
  const { order, parents } = tree;
  const extra = new Float64Array(vertexCount), children = new Int32Array(vertexCount);

  /** Puts the children that cost nothing first, then the others by rising cost. */
  const rankChildren = (vertex: number): number => {
    let free = 0, count = 0;
    for (let edge = offsets[vertex]; edge < offsets[vertex + 1]; edge++) {
      const child = neighbours[edge];
      if (child === parents[vertex]) continue;
      children[count++] = child;
      if (extra[child] > 0) continue;
      children[count - 1] = children[free];
      children[free++] = child;
    }
    // Only a forbidden vertex ever pays for a child; any other would sooner be a target.
    if (forbidden[vertex]) children.subarray(free, count).sort((a, b) => extra[a] - extra[b] || 0);
    return count;
  };
  const costOfHelp = (needed: number, childCount: number): number => {
    if (needed > childCount) return Infinity;
    let cost = 0;
    for (let i = 0; i < needed; i++) cost += extra[children[i]];
    return cost;
  };

  for (let i = vertexCount - 1; i > 0; i--) {
    const vertex = order[i], count = rankChildren(vertex), own = forbidden[vertex] ? Infinity : 1;
    extra[vertex] = Math.min(own, costOfHelp(thresholds[vertex], count)) -
      Math.min(own, costOfHelp(thresholds[vertex] - 1, count));
  }

  const modes = new Uint8Array(vertexCount).fill(HELPED), targets: number[] = [];
  modes[0] = ALONE;
  for (const vertex of order) {
    const needed = thresholds[vertex] - (modes[vertex] === HELPED ? 1 : 0);
    if (costOfHelp(needed, rankChildren(vertex)) > 0 && !forbidden[vertex]) targets.push(vertex);
    else for (let i = 0; i < needed; i++) modes[children[i]] = ALONE;
  }
  return Int32Array.from(targets).sort();
}
