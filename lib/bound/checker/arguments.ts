// Short arguments for the targets that a folded cluster needs, at any size.
import { distinctSorted, filtered } from "../../base/int_arrays.ts";
import type { FoldedCluster } from "./folded_cluster.ts";
import { VertexMap } from "./vertex_map.ts";

function sum(values: Int32Array | number[]): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

/** Each edge helps one end at most, and the last vertex to activate wastes its spare edges. */
export function needByCounting(cluster: FoldedCluster): number {
  const { lacks, degrees, forbidden } = cluster, vertices = cluster.vertices();
  if (vertices.length === 0) return 0;
  const wasted = vertices.map((v) => degrees[v] - lacks[v]).reduce((a, b) => Math.min(a, b));
  const supply = sum(vertices.map((v) => degrees[v])) / 2 - wasted;
  const savings = filtered(vertices, (v) => !forbidden[v]).map((v) => lacks[v]).sort().reverse();
  let demand = sum(vertices.map((v) => lacks[v])), targets = 0;
  while (demand > supply && targets < savings.length) demand -= savings[targets++];
  return targets;
}

/** Whether every vertex lacks so much that it could not come first after fewer than `need` targets. */
export function noneCanStart(cluster: FoldedCluster, need: number): boolean {
  const vertices = cluster.vertices();
  return vertices.length >= need && vertices.every((vertex) => {
    const neighbours = cluster.neighbours(vertex);
    const repeats = neighbours.length - distinctSorted(Int32Array.from(neighbours)).length;
    return Math.max(1, cluster.lacks[vertex] - repeats) >= need;
  });
}

/**
 * The exact need if the cluster is a forest, else 0. Each leaf in turn is settled as if its
 * neighbour came first, and leaves that neighbour an offer: the extra cost of coming first itself.
 */
export function needOfForest(cluster: FoldedCluster): number {
  const { lacks, forbidden } = cluster, vertices = cluster.vertices();
  const degrees = cluster.degrees.slice(), offers = new VertexMap<number[]>();
  if (sum(vertices.map((v) => degrees[v])) >= 2 * vertices.length) return 0;
  const leaves = Array.from(vertices.filter((v) => degrees[v] <= 1));
  let total = 0;
  for (const leaf of leaves) {
    const prices = (offers.get(leaf) ?? []).sort((a, b) => a - b || 0);
    const cost = (helpers: number): number =>
      Math.min(
        forbidden[leaf] ? Infinity : 1,
        helpers > prices.length ? Infinity : sum(prices.slice(0, helpers)),
      );
    const parent = cluster.neighbours(leaf).find((other) => degrees[other] > 0);
    degrees[leaf] = 0;
    total += cost(lacks[leaf] - (parent === undefined ? 0 : 1));
    if (parent === undefined) continue;
    if (!offers.get(parent)) offers.set(parent, []);
    offers.get(parent)!.push(cost(lacks[leaf]) - cost(lacks[leaf] - 1));
    if (--degrees[parent] === 1) leaves.push(parent);
  }
  return leaves.length === vertices.length ? total : 0;
}
