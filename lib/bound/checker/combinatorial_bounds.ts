// Lower bounds on a folded cluster's need that are quick to compute at any size.
import { distinctSorted, filtered } from "../../base/int_arrays.ts";
import type { FoldedCluster } from "./folded_cluster.ts";
import { VertexMap } from "./vertex_map.ts";

function sum(values: Int32Array | number[]): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/**
 * Each edge helps one end at most, and the last vertex to activate leaves the edges beyond its
 * deficit unused. The deficits of the non-targets cannot exceed the other edges.
 */
export function needByCounting(cluster: FoldedCluster): number {
  const { deficits, degrees, forbidden } = cluster;
  const vertices = cluster.vertices();
  if (vertices.length === 0) return 0;
  const unused = vertices.map((v) => degrees[v] - deficits[v]).reduce((a, b) => Math.min(a, b));
  const supply = sum(vertices.map((v) => degrees[v])) / 2 - unused;
  const savings = filtered(vertices, (v) => !forbidden[v]).map((v) => deficits[v]).sort().reverse();
  let demand = sum(vertices.map((v) => deficits[v]));
  let targets = 0;
  while (demand > supply && targets < savings.length) demand -= savings[targets++];
  return targets;
}

/** Whether fewer than `need` targets activate no other vertex, since every deficit is too high. */
export function noneCanStart(cluster: FoldedCluster, need: number): boolean {
  const vertices = cluster.vertices();
  return vertices.length >= need && vertices.every((vertex) => {
    const neighbours = cluster.neighbours(vertex);
    const parallelEdges = neighbours.length - distinctSorted(Int32Array.from(neighbours)).length;
    return Math.max(1, cluster.deficits[vertex] - parallelEdges) >= need;
  });
}

/**
 * The exact need if the cluster is a forest, else 0, by dynamic programming from the leaves up.
 * Each vertex is costed as if its parent were active before it. The parent records the extra cost
 * of activating that child first, and uses the cheapest children to cover its own deficit.
 */
export function needOfForest(cluster: FoldedCluster): number {
  const { deficits, forbidden } = cluster;
  const vertices = cluster.vertices();
  const degrees = cluster.degrees.slice();
  const extraCosts = new VertexMap<number[]>();
  if (sum(vertices.map((v) => degrees[v])) >= 2 * vertices.length) return 0;
  const leaves = Array.from(vertices.filter((v) => degrees[v] <= 1));
  let total = 0;
  for (const leaf of leaves) {
    const childCosts = (extraCosts.get(leaf) ?? []).sort((a, b) => a - b || 0);
    const cost = (children: number): number =>
      Math.min(
        forbidden[leaf] ? Infinity : 1,
        children > childCosts.length ? Infinity : sum(childCosts.slice(0, children)),
      );
    const parent = cluster.neighbours(leaf).find((other) => degrees[other] > 0);
    degrees[leaf] = 0;
    total += cost(deficits[leaf] - (parent === undefined ? 0 : 1));
    if (parent === undefined) continue;
    if (!extraCosts.get(parent)) extraCosts.set(parent, []);
    extraCosts.get(parent)!.push(cost(deficits[leaf]) - cost(deficits[leaf] - 1));
    if (--degrees[parent] === 1) leaves.push(parent);
  }
  return leaves.length === vertices.length ? total : 0;
}
