// The usual rules for choosing influential vertices. None looks at thresholds, costs or rewards.
import { Random } from "../../base/random.ts";
import { coreNumbers } from "../../graph/core_numbers.ts";
import { byFallingDegree } from "../../graph/degree_order.ts";
import { type Adjacency, incomingOf } from "../../graph/graph.ts";
import { pathCentralities } from "../../graph/path_centralities.ts";
import { pageRank } from "../../graph/walk_centralities.ts";
import { leastCost, type Problem } from "../../model/problem.ts";
import type { RandomSet } from "../../model/scenarios/random_sets.ts";

/** Betweenness is exact within this many edge visits, a few seconds. Else it has at least `sources`. */
const BETWEENNESS = { work: 6e8, sources: 100 };

export const CENTRALITY_NAMES = ["degree", "kcore", "betweenness", "pagerank"] as const;
export const RANDOM_NAMES = ["friend", "random"] as const;

export type CentralityName = typeof CENTRALITY_NAMES[number];
export type RandomName = typeof RANDOM_NAMES[number];

function scoresOf(
  name: Exclude<CentralityName, "degree">,
  graph: Adjacency,
  isHurried: () => boolean,
): Int32Array | Float64Array {
  if (name === "kcore") return coreNumbers(graph);
  if (name === "pagerank") return pageRank(graph, isHurried);
  const affordable = BETWEENNESS.work / (graph.vertexCount + graph.neighbours.length);
  const sources = Math.max(BETWEENNESS.sources, Math.floor(affordable));
  return pathCentralities(graph, new Random(1), isHurried, sources).betweenness;
}

/** All vertices by a falling centrality. Ties go to the higher degree, and then to the lower number. */
export function byFallingCentrality(
  name: CentralityName,
  graph: Adjacency,
  isHurried: () => boolean = () => false,
): Int32Array {
  const order = byFallingDegree(graph);
  if (name === "degree") return order;
  // Single precision makes scores equal that differ only by the order of their sums.
  const scores = Float32Array.from(scoresOf(name, graph, isHurried));
  return order.sort((u, v) => scores[v] - scores[u]);
}

/** How a random baseline draws from the allowed vertices. */
export function randomSetOf(name: RandomName, problem: Problem, mostCost: number): RandomSet {
  const { forbidden, costs } = problem;
  const { offsets, neighbours } = incomingOf(problem);
  const incoming = name === "friend" ? { offsets, neighbours } : undefined;
  return { incoming, forbidden, costs, mostCost, cheapest: leastCost(problem) };
}
