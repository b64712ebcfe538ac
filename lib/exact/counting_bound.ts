import type { Problem } from "../model/problem.ts";

/** Thresholds below this are tallied. The few above it are sorted. */
const TALLIED = 64;

/**
 * An edge helps only its later end, so the thresholds of the vertices that are not targets add up
 * to at most the number of edges, less those that the last of them has beyond its threshold.
 */
function byEdges({ vertexCount, offsets, thresholds, forbidden }: Problem): number {
  const tally = new Int32Array(TALLIED), high: number[] = [];
  let shortfall = 0;
  let leastSlack = Infinity;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const degree = offsets[vertex + 1] - offsets[vertex];
    const threshold = Math.max(0, Math.min(thresholds[vertex], degree + 1));
    shortfall += threshold - degree / 2;
    leastSlack = Math.min(leastSlack, Math.max(0, degree - threshold));
    if (forbidden[vertex]) continue;
    if (threshold < TALLIED) tally[threshold]++;
    else high.push(threshold);
  }
  if (vertexCount > 0) shortfall += leastSlack;

  let targets = 0;
  for (const threshold of Int32Array.from(high).sort().reverse()) {
    if (shortfall <= 0) break;
    shortfall -= threshold;
    targets++;
  }
  for (let threshold = TALLIED - 1; threshold > 0 && shortfall > 0; threshold--) {
    const taken = Math.min(tally[threshold], Math.ceil(shortfall / threshold));
    shortfall -= taken * threshold;
    targets += taken;
  }
  return targets;
}

/** The first vertex that is not a target has only targets to help it. At least `known`. */
function byFirstVertex(
  { vertexCount, offsets, neighbours, thresholds }: Problem,
  known: number,
): number {
  let fewest = thresholds.reduce((least, threshold) => Math.min(least, threshold), vertexCount);
  for (let vertex = 0; vertex < vertexCount && fewest > known; vertex++) {
    let neighboursNeeded = thresholds[vertex];
    for (let edge = offsets[vertex] + 1; edge < offsets[vertex + 1]; edge++) {
      if (neighbours[edge] === neighbours[edge - 1]) neighboursNeeded--;
    }
    fewest = Math.min(fewest, Math.max(1, neighboursNeeded));
  }
  return Math.max(known, fewest);
}

/** A lower bound from counting alone. Parallel edges are allowed. */
export function countingBound(problem: Problem): number {
  return byFirstVertex(problem, byEdges(problem));
}
