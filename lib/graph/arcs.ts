import { sharedArray } from "../base/shared_array.ts";
import { checkMemory, release } from "../base/system/memory.ts";
import { type Adjacency, type Lists, weightAt } from "./graph.ts";

/** Takes an arc: `tail` influences `head`. */
export type AddArc = (tail: number, head: number, weight: number) => void;

/** Lists whose weights are written out. */
export type WeightedLists = Required<Lists>;

/** How `buildArcs` treats the arcs. */
export interface ArcRules {
  /** The weight of two arcs with the same ends. Default: their sum. */
  combine?(first: number, second: number): number;
  /** May change the weights of the arcs into a vertex, once the repeats are combined. */
  adjust?(head: number, weights: Int32Array): void;
  /** Called when the arcs have been listed for the last time, with whether any was repeated. */
  onListed?(hasRepeats: boolean): void;
}

type Scratch = { [Name in keyof WeightedLists]: Int32Array<ArrayBuffer> };

/** A counting sort by head, without the loops. */
function groupByHead(vertexCount: number, listArcs: (add: AddArc) => void): Scratch {
  const offsets = new Int32Array(vertexCount + 1);
  listArcs((tail, head) => void (offsets[head] += +(tail !== head)));
  for (let vertex = 1; vertex <= vertexCount; vertex++) offsets[vertex] += offsets[vertex - 1];
  checkMemory(8 * offsets[vertexCount], "the graph");
  const [neighbours, weights] = [0, 1].map(() => new Int32Array(offsets[vertexCount]));
  listArcs((tail, head, weight) => {
    if (tail === head) return;
    neighbours[--offsets[head]] = tail;
    weights[offsets[head]] = weight;
  });
  return { offsets, neighbours, weights };
}

/** Closes the lists up in place, each neighbour once. */
function combineRepeats({ offsets, neighbours, weights }: Scratch, rules: ArcRules): void {
  const { combine = (first, second): number => first + second, adjust } = rules;
  const vertexCount = offsets.length - 1, lastPlace = new Int32Array(vertexCount).fill(-1);
  let kept = 0;
  for (let vertex = 0, place = 0; vertex < vertexCount; vertex++) {
    const start = offsets[vertex] = kept;
    for (const end = offsets[vertex + 1]; place < end; place++) {
      const neighbour = neighbours[place], earlier = lastPlace[neighbour];
      if (earlier >= start) weights[earlier] = combine(weights[earlier], weights[place]);
      else {
        neighbours[kept] = neighbour;
        weights[kept] = weights[place];
        lastPlace[neighbour] = kept++;
      }
    }
    adjust?.(vertex, weights.subarray(start, kept));
  }
  offsets[vertexCount] = kept;
  release(lastPlace);
}

/** The same arcs listed at their other ends, each list in rising order. It may share `ones`. */
function transposed(
  { offsets, neighbours, weights }: WeightedLists,
  ones?: Int32Array,
): WeightedLists {
  const vertexCount = offsets.length - 1, count = offsets[vertexCount];
  checkMemory((ones ? 4 : 8) * count, "the graph");
  const other = {
    offsets: sharedArray(Int32Array, vertexCount + 1),
    neighbours: sharedArray(Int32Array, count),
    weights: ones ?? sharedArray(Int32Array, count),
  };
  for (let place = 0; place < count; place++) other.offsets[neighbours[place] + 1]++;
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    other.offsets[vertex + 1] += other.offsets[vertex];
  }
  const next = new Int32Array(other.offsets);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    for (let place = offsets[vertex]; place < offsets[vertex + 1]; place++) {
      const to = next[neighbours[place]]++;
      other.neighbours[to] = vertex;
      if (!ones) other.weights[to] = weights[place];
    }
  }
  release(next);
  return other;
}

/** Whether the unsorted lists `rough` hold what `lists` do. */
function haveSameArcs(rough: WeightedLists, lists: WeightedLists): boolean {
  const { offsets } = lists;
  if (offsets.some((offset, vertex) => offset !== rough.offsets[vertex])) return false;
  const places = new Int32Array(offsets.length).fill(-1);
  for (let vertex = 0; vertex + 1 < offsets.length; vertex++) {
    const start = offsets[vertex], end = offsets[vertex + 1];
    for (let place = start; place < end; place++) places[lists.neighbours[place]] = place;
    for (let place = start; place < end; place++) {
      const twin = places[rough.neighbours[place]];
      if (twin < start || lists.weights[twin] !== rough.weights[place]) return false;
    }
  }
  return true;
}

/**
 * The graph of the arcs that `listArcs` gives, which is called twice. Loops are dropped. It has no
 * more than it needs: no `incoming` if every arc has its reverse, and then no `weights` if all are 1.
 */
export function buildArcs(
  vertexCount: number,
  listArcs: (add: AddArc) => void,
  rules: ArcRules = {},
): Adjacency {
  const rough = groupByHead(vertexCount, listArcs);
  combineRepeats(rough, rules);
  const count = rough.offsets[vertexCount];
  rules.onListed?.(count < rough.neighbours.length);
  const areOnes = rough.weights.subarray(0, count).every((weight) => weight === 1);
  const ones = areOnes ? sharedArray(Int32Array, count).fill(1) : undefined;
  const outgoing = transposed(rough, ones), isSymmetric = haveSameArcs(rough, outgoing);
  Object.values(rough).forEach(release);
  if (!isSymmetric) return { vertexCount, ...outgoing, incoming: transposed(outgoing, ones) };
  const { offsets, neighbours } = outgoing;
  return ones ? { vertexCount, offsets, neighbours } : { vertexCount, ...outgoing };
}

/** Each arc in both directions, with the larger weight of the two. */
export function mirrored(graph: Adjacency): Adjacency {
  const { vertexCount, offsets, neighbours } = graph;
  return buildArcs(vertexCount, (add) => {
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      for (let place = offsets[vertex]; place < offsets[vertex + 1]; place++) {
        add(vertex, neighbours[place], weightAt(graph, place));
        add(neighbours[place], vertex, weightAt(graph, place));
      }
    }
  }, { combine: Math.max });
}
