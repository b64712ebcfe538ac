import { groupBy } from "../base/group_by.ts";
import type { Random } from "../base/random.ts";
import { connectedComponents } from "./components.ts";
import type { Adjacency } from "./graph.ts";

/** The sources in each component, as in the training of MMAS-Learn. A smaller one is exact. */
const MOST_SOURCES = 500;
/** Keeps a count above 0 where its level has 10^280 times as many, as far out on a lattice. */
const LEAST_COUNT = 1e-280;
/** A level with this share of all vertices is worth sorting, so that memory is read in order. */
const WIDE_LEVEL = 0.02;
const UNSEEN = 2 ** 30 - 1;

/** The algorithm of Brandes (2001), which adds up what one source after another contributes. */
class PathSums {
  /** The shares of the shortest paths from the sources that pass through each vertex. */
  readonly dependencies: Float64Array;
  /** The distances from the sources. */
  readonly distances: Float64Array;
  readonly #levels: Int32Array;
  readonly #queue: Int32Array;
  /** The neighbours on the next level of the `i`th vertex of the queue begin at `#firstChildren[i]`. */
  readonly #children: Int32Array;
  readonly #firstChildren: Int32Array;
  /** Going out, a vertex's shortest paths. Coming back, what it owes to each path to a parent. */
  readonly #counts: Float64Array;
  /** What the counts of each level were divided by, so that they cannot overflow. */
  readonly #scales: number[] = [];

  constructor(readonly graph: Adjacency) {
    const { vertexCount } = graph;
    this.dependencies = new Float64Array(vertexCount);
    this.distances = new Float64Array(vertexCount);
    this.#levels = new Int32Array(vertexCount).fill(UNSEEN);
    this.#queue = new Int32Array(vertexCount + 1);
    this.#children = new Int32Array(graph.neighbours.length / (graph.incoming ? 1 : 2) + 1);
    this.#firstChildren = new Int32Array(vertexCount + 1);
    this.#counts = new Float64Array(vertexCount);
  }

  add(source: number): void {
    const reached = this.#countPaths(source), { dependencies, distances } = this;
    const levels = this.#levels, queue = this.#queue, counts = this.#counts;
    const children = this.#children, firstChildren = this.#firstChildren;
    for (let i = reached - 1; i > 0; i--) {
      const vertex = queue[i], level = levels[vertex];
      let owed = 0;
      for (let j = firstChildren[i]; j < firstChildren[i + 1]; j++) owed += counts[children[j]];
      const dependency = owed * counts[vertex];
      dependencies[vertex] += dependency;
      distances[vertex] += level;
      counts[vertex] = (1 + dependency) / counts[vertex] / this.#scales[level];
    }
    for (let i = 0; i < reached; i++) {
      levels[queue[i]] = UNSEEN;
      counts[queue[i]] = 0;
    }
  }

  /** A breadth-first search. Returns how many vertices it reached. */
  #countPaths(source: number): number {
    const queue = this.#queue, counts = this.#counts;
    const children = this.#children, firstChildren = this.#firstChildren;
    queue[0] = source;
    this.#levels[source] = 0;
    counts[source] = 1;
    let end = 1;
    for (let start = 0, level = 0; start < end; level++) {
      if (end - start > WIDE_LEVEL * this.graph.vertexCount) this.#sortLevel(start, level);
      const nextEnd = this.#findChildren(start, end, level);
      let scale = 0;
      for (let i = start; i < end; i++) scale = Math.max(scale, counts[queue[i]]);
      this.#scales[level] = scale;
      for (let i = start; i < end; i++) {
        const count = counts[queue[i]] = Math.max(counts[queue[i]] / scale, LEAST_COUNT);
        for (let j = firstChildren[i]; j < firstChildren[i + 1]; j++) counts[children[j]] += count;
      }
      [start, end] = [end, nextEnd];
    }
    return end;
  }

  #sortLevel(start: number, level: number): void {
    const levels = this.#levels, queue = this.#queue;
    for (let vertex = 0, i = start; vertex < levels.length; vertex++) {
      queue[i] = vertex;
      i = (i + +(levels[vertex] === level)) | 0;
    }
  }

  /** Queues the level after the one in `start..end - 1`, and returns the new end. */
  #findChildren(start: number, end: number, level: number): number {
    const { offsets, neighbours } = this.graph, levels = this.#levels, queue = this.#queue;
    const children = this.#children, firstChildren = this.#firstChildren;
    let tail = end, count = firstChildren[start];
    for (let i = start; i < end; i++) {
      for (let edge = offsets[queue[i]], last = offsets[queue[i] + 1]; edge < last; edge++) {
        const next = neighbours[edge], known = levels[next], isNew = +(known === UNSEEN);
        queue[tail] = children[count] = next;
        levels[next] = known + isNew * (level + 1 - UNSEEN);
        tail = (tail + isNew) | 0;
        count = (count + +(known > level)) | 0;
      }
      firstChildren[i + 1] = count;
    }
    return tail;
  }
}

/**
 * Betweenness, and in an undirected graph closeness, normalised as networkx does. Weights play no part.
 * In a component of more than `mostSources` vertices, both are estimates from that many random sources.
 * Once `isHurried`, a component gets only two.
 */
export function pathCentralities(
  graph: Adjacency,
  random: Random,
  isHurried: () => boolean = () => false,
  mostSources = MOST_SOURCES,
): { betweenness: Float64Array; closeness: Float64Array } {
  const sums = new PathSums(graph), others = graph.vertexCount - 1;
  const { dependencies: betweenness, distances: closeness } = sums;
  const { count, componentOf } = connectedComponents(graph),
    verticesOf = groupBy(componentOf, count);
  for (let component = 0; component < count; component++) {
    const vertices = verticesOf(component), size = vertices.length;
    if (size === 1) continue;
    random.shuffle(vertices);
    let sources = 0;
    while (sources < Math.min(size, mostSources) && (sources < 2 || !isHurried())) {
      sums.add(vertices[sources++]);
    }
    vertices.forEach((vertex, i) => {
      const otherSources = i < sources ? sources - 1 : sources;
      betweenness[vertex] *= (size - 1) / otherSources / Math.max(1, others * (others - 1));
      closeness[vertex] = otherSources / closeness[vertex] * (size - 1) / others;
    });
  }
  return { betweenness, closeness };
}
