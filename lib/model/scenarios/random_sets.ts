// The two baselines that draw their targets.
import { Random } from "../../base/random.ts";
import { anyNeighbour, type Lists } from "../../graph/graph.ts";
import { costOf } from "../problem.ts";
import { SCENARIO_STREAMS } from "./scenario_draws.ts";

/** After this many draws in a row that add nothing, the few vertices that are left are taken in turn. */
const MOST_MISSES = 1000;

/** How a set is drawn. It can be sent to a worker as it is. */
export interface RandomSet {
  /** If present, a target is a random one of those that influence a random vertex. Else it is any vertex. */
  readonly incoming?: Lists;
  /** 1 for a vertex that must not be drawn. */
  readonly forbidden: Uint8Array;
  readonly costs?: Float64Array;
  /** What the set may cost, and what the cheapest vertex does. */
  readonly mostCost: number;
  readonly cheapest: number;
}

export function isRandomSet(set: Int32Array | RandomSet): set is RandomSet {
  return "mostCost" in set;
}

/** The draw with this number, in the order in which its vertices came. It skips those that do not fit. */
export function drawSet(rule: RandomSet, seed: number, number: number): Int32Array {
  const { incoming, forbidden, cheapest } = rule;
  const vertexCount = forbidden.length;
  const random = new Random(seed);
  random.jumpTo(SCENARIO_STREAMS.randomSets, number);
  const isOut = forbidden.slice();
  const targets: number[] = [];
  let costLeft = rule.mostCost;
  const take = (vertex: number): boolean => {
    if (isOut[vertex] || costOf(rule, vertex) > costLeft) return false;
    isOut[vertex] = 1;
    costLeft -= costOf(rule, vertex);
    targets.push(vertex);
    return true;
  };
  for (let misses = 0; misses < MOST_MISSES && costLeft >= cheapest;) {
    const vertex = random.below(vertexCount);
    const friend = incoming ? anyNeighbour(incoming, vertex, random) : vertex;
    const isFriendless = incoming !== undefined && friend === vertex;
    misses = !isFriendless && take(friend) ? 0 : misses + 1;
  }
  const first = random.below(vertexCount);
  for (let i = 0; i < vertexCount && costLeft >= cheapest; i++) take((first + i) % vertexCount);
  return Int32Array.from(targets);
}
