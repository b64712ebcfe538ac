import { Scale, toUnits } from "../base/decimals.ts";
import { checkMemory, release } from "../base/system/memory.ts";
import { plural } from "../base/text.ts";
import { type AddArc, buildArcs, mirrored } from "./arcs.ts";
import type { BuiltGraph } from "./builder.ts";
import type { Graph } from "./graph.ts";
import { checkLimit } from "./limits.ts";

/** The most units of weight into one vertex: as many as it can have neighbours, so all sums fit. */
const MOST_INCOMING = 1e9;
/** The most digits of a chance. */
const CHANCE_DIGITS = 9;
/** Blocks double up to this many edges, and the allocator gives so large a block back when freed. */
const LARGEST_BLOCK = 2 ** 22;

interface Block {
  /** Tail and head. The head of an edge that counts both ways is stored as its complement. */
  readonly ends: Int32Array<ArrayBuffer>;
  readonly weights: Float64Array<ArrayBuffer>;
  count: number;
}

/** What to make of the edges. */
export interface ArcKind {
  readonly isDirected: boolean;
  readonly isWeighted: boolean;
}

/** Collects edges with directions, weights or both. `GraphBuilder` is quicker at those with neither. */
export class ArcBuilder {
  /** How many edges were added, with all that will be dropped. */
  listed = 0;
  /** Set this if an edge may be listed at both its ends. It then counts once, with the larger weight. */
  listsBothEnds = false;
  readonly #blocks: Block[] = [];
  readonly #scale = new Scale();
  #loops = 0;
  #zeroes = 0;
  #bothWays = 0;
  #largestWeight = 0;

  constructor(readonly kind: ArcKind) {}

  /** `u` influences `v`, and with `isBothWays` also the reverse. The weight is 0 or more. */
  add(u: number, v: number, weight: number, isBothWays: boolean): void {
    this.listed++;
    if (u === v) return void this.#loops++;
    if (weight === 0) return void this.#zeroes++;
    let block = this.#blocks.at(-1);
    if (!block || 2 * block.count === block.ends.length) block = this.#startBlock();
    block.ends[2 * block.count] = u;
    block.ends[2 * block.count + 1] = isBothWays ? ~v : v;
    this.#bothWays += +isBothWays;
    if (this.kind.isWeighted) this.#scale.admit(block.weights[block.count] = weight);
    this.#largestWeight = Math.max(this.#largestWeight, weight);
    block.count++;
  }

  /** Gives the ends so far other numbers. */
  renumber(numberOf: (vertex: number) => number): void {
    for (const { ends, count } of this.#blocks) {
      for (let i = 0; i < 2 * count; i++) {
        ends[i] = ends[i] < 0 ? ~numberOf(~ends[i]) : numberOf(ends[i]);
      }
    }
  }

  /** Builds the graph, and uses the builder up. `notes` say what was done to the weights. */
  build(vertexCount: number): BuiltGraph & { notes: string[] } {
    const { isDirected, isWeighted } = this.kind, scale = this.#scale;
    const kept = this.listed - this.#loops - this.#zeroes;
    checkLimit(kept + (isDirected ? this.#bothWays : 0), "edges");
    if (isWeighted) scale.fit(this.#mostIncoming(vertexCount), MOST_INCOMING);
    const isMirroredLater = !isDirected && this.listsBothEnds;
    let needsChances = false as boolean;
    const onListed = (hasRepeats: boolean): void => {
      needsChances = hasRepeats && isWeighted && this.#largestWeight <= 1 && scale.digits > 0;
      if (!needsChances) this.#release();
    };
    let graph = buildArcs(
      vertexCount,
      (add) => this.#list((u, v, weight) => add(u, v, scale.unitsOf(weight)), isMirroredLater),
      { combine: isWeighted ? undefined : Math.max, onListed },
    );
    const entries = graph.neighbours.length;
    if (isMirroredLater && graph.incoming) graph = mirrored(graph);
    const edgeCount = graph.neighbours.length / (isDirected ? 1 : 2);
    const repeats = isMirroredLater
      ? kept - entries
      : kept + (isDirected ? this.#bothWays : 0) - edgeCount;
    const notes = [
      ...this.#zeroes > 0 ? [`dropped ${plural(this.#zeroes, "edge")} of weight 0`] : [],
      ...isWeighted && repeats > 0
        ? [`added up the weights of ${plural(repeats, "repeated edge")}`]
        : [],
      ...scale.notes("weights"),
    ];
    const dropped = { droppedLoops: this.#loops, droppedRepeats: isWeighted ? 0 : repeats };
    return {
      ...graph,
      ...this.kind,
      weightDigits: scale.digits,
      edgeCount,
      ...dropped,
      notes,
      ...isWeighted && { largestWeight: this.#largestWeight },
      ...needsChances && { asChances: this.#buildAsChances(vertexCount, isMirroredLater) },
    };
  }

  /** The graph in which repeated edges are independent tries. That takes more digits than their sum. */
  #buildAsChances(vertexCount: number, isMirroredLater: boolean): Graph["asChances"] {
    const scale = new Scale();
    scale.digits = CHANCE_DIGITS;
    scale.fit(this.#mostIncoming(vertexCount), MOST_INCOMING);
    const certain = toUnits(1, scale.digits);
    const graph = buildArcs(
      vertexCount,
      (add) => this.#list((u, v, weight) => add(u, v, scale.unitsOf(weight)), isMirroredLater),
      {
        combine: (first, second) => first + second - Math.round(first * second / certain),
        onListed: () => this.#release(),
      },
    );
    return {
      ...isMirroredLater && graph.incoming ? mirrored(graph) : graph,
      weightDigits: scale.digits,
    };
  }

  #startBlock(): Block {
    checkLimit(this.listed, "edges");
    const capacity = Math.min(Math.max(64, this.listed), LARGEST_BLOCK);
    checkMemory(16 * capacity + 8 * this.listed, "the graph");
    const weights = new Float64Array(this.kind.isWeighted ? capacity : 0);
    const block = { ends: new Int32Array(2 * capacity), weights, count: 0 };
    this.#blocks.push(block);
    return block;
  }

  /** Gives every arc, or with `isOneWay` every edge just as it was listed. */
  #list(add: AddArc, isOneWay = false): void {
    const { isDirected, isWeighted } = this.kind;
    for (const { ends, weights, count } of this.#blocks) {
      for (let i = 0; i < count; i++) {
        const u = ends[2 * i], stored = ends[2 * i + 1], v = stored < 0 ? ~stored : stored;
        const weight = isWeighted ? weights[i] : 1;
        add(u, v, weight);
        if (!isOneWay && (stored < 0 || !isDirected)) add(v, u, weight);
      }
    }
  }

  #mostIncoming(vertexCount: number): number {
    const sums = new Float64Array(vertexCount);
    this.#list((_, head, weight) => void (sums[head] += weight));
    return sums.reduce((most, sum) => Math.max(most, sum), 0);
  }

  #release(): void {
    for (const { ends, weights } of this.#blocks) [ends, weights].forEach(release);
  }
}
