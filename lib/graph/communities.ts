// The Louvain method (Blondel, Guillaume, Lambiotte and Lefebvre 2008), without directions and weights.
import { groupBy } from "../base/group_by.ts";
import type { Random } from "../base/random.ts";
import { type Adjacency, degree, type Lists } from "./graph.ts";

/** Each level joins the communities of the one before, in this many passes. Little changes after those. */
const LEVELS = 4, PASSES = 3;
const VISITS_BETWEEN_PAUSES = 100_000;

/** The vertices in parts that are numbered from 0. */
export interface Partition {
  readonly count: number;
  readonly partOf: Int32Array;
}

function identity(length: number): Int32Array {
  return new Int32Array(length).map((_, i) => i);
}

/** Moves whole parts between communities, so that the modularity rises. Each starts in its own. */
class LocalMoving {
  readonly communityOf: Int32Array;
  readonly #lists: readonly Lists[];
  readonly #membersOf: (part: number) => Int32Array;
  /** The sums of the degrees in each part, and in each community. */
  readonly #partVolumes: Float64Array;
  readonly #volumes: Float64Array;
  /** How many edges chance would give for each pair of edge ends. */
  readonly #edgeChance: number;
  /** The edges from the part that is being moved to each community. It is 0 between moves. */
  readonly #edgesTo: Int32Array;

  constructor(graph: Adjacency, private readonly partition: Partition, resolution: number) {
    const { count, partOf } = partition;
    this.#lists = graph.incoming ? [graph, graph.incoming] : [graph];
    this.#membersOf = groupBy(partOf, count);
    this.communityOf = identity(count);
    this.#partVolumes = new Float64Array(count);
    for (const lists of this.#lists) {
      partOf.forEach((part, vertex) => this.#partVolumes[part] += degree(lists, vertex));
    }
    this.#volumes = this.#partVolumes.slice();
    this.#edgeChance = resolution / Math.max(1, this.#lists.length * graph.neighbours.length);
    this.#edgesTo = new Int32Array(count);
  }

  /** Puts a part into the community to which it has the most edges beyond chance. Gives the visits that this took. */
  move(part: number): number {
    const volume = this.#partVolumes[part], own = this.communityOf[part];
    const adjacent = this.#countEdgesFrom(part);
    this.#volumes[own] -= volume;
    const gainOf = (community: number): number =>
      this.#edgesTo[community] - this.#edgeChance * volume * this.#volumes[community];
    const best = adjacent.reduce((best, other) => gainOf(other) > gainOf(best) ? other : best, own);
    this.#volumes[best] += volume;
    this.communityOf[part] = best;
    for (const community of adjacent) this.#edgesTo[community] = 0;
    return 1 + volume;
  }

  /** Fills `#edgesTo`, and gives the communities that have an edge. */
  #countEdgesFrom(part: number): number[] {
    const { communityOf, partition: { partOf } } = this;
    const edgesTo = this.#edgesTo, adjacent: number[] = [];
    for (const { offsets, neighbours } of this.#lists) {
      for (const vertex of this.#membersOf(part)) {
        for (let arc = offsets[vertex], end = offsets[vertex + 1]; arc < end; arc++) {
          const other = partOf[neighbours[arc]];
          if (other !== part && edgesTo[communityOf[other]]++ === 0) {
            adjacent.push(communityOf[other]);
          }
        }
      }
    }
    return adjacent;
  }
}

/** The communities as a partition of the vertices. */
function merged({ count, partOf }: Partition, communityOf: Int32Array): Partition {
  const numberOf = new Int32Array(count).fill(-1);
  let communities = 0;
  for (const community of communityOf) {
    if (numberOf[community] < 0) numberOf[community] = communities++;
  }
  return { count: communities, partOf: partOf.map((part) => numberOf[communityOf[part]]) };
}

/**
 * Finds communities of high modularity. It pauses now and then, and yields the number of vertices and
 * edge ends that it has visited since the last pause.
 *
 * @param resolution Above 1 this gives smaller communities than the modularity does, and below 1 larger ones.
 */
export function* findCommunities(
  graph: Adjacency,
  resolution: number,
  random: Random,
): Generator<number, Partition> {
  let partition: Partition = { count: graph.vertexCount, partOf: identity(graph.vertexCount) };
  for (let level = 0; level < LEVELS; level++) {
    const moving = new LocalMoving(graph, partition, resolution);
    const order = identity(partition.count);
    random.shuffle(order);
    for (let pass = 0, visits = 0; pass < PASSES; pass++) {
      for (let i = 0; i < order.length; i++) {
        visits += moving.move(order[i]);
        if (visits < VISITS_BETWEEN_PAUSES && i < order.length - 1) continue;
        yield visits;
        visits = 0;
      }
    }
    partition = merged(partition, moving.communityOf);
  }
  return partition;
}
