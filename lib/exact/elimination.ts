import type { AddArc } from "../graph/arcs.ts";
import {
  degree,
  incomingOf,
  type Lists,
  neighboursOf,
  placeOf,
  strength,
  weightAt,
} from "../graph/graph.ts";
import type { Problem } from "../model/problem.ts";
import { Dominance } from "./dominance.ts";
import type { Rewrite } from "./rewrite.ts";

// What becomes of a vertex. One that is never a target may only pass activity on.
const KEPT = 0;
/** It is adjacent to a removed vertex, so it has to stay in this pass. */
const LOCKED = 1;
/**
 * Removed. For each of its out-neighbours just one other vertex can activate it, and does so alone.
 * An arc from that vertex to the out-neighbour replaces it.
 */
const BYPASSED = 2;
/**
 * Removed. It needs all its in-neighbours, and so does its only out-neighbour, which inherits its
 * incoming arcs.
 */
const CONTRACTED = 3;

/** Forbids the dominated vertices, and replaces forbidden ones by arcs where that is exact. */
export class Elimination implements Rewrite {
  readonly thresholds: Int32Array;
  readonly forbidden: Uint8Array;
  gain: number;
  readonly #dominance: Dominance;
  readonly #incoming: Lists;
  readonly #roles: Uint8Array;
  /** The incoming weight that each vertex can do without. */
  readonly #slack: Int32Array;

  constructor(readonly problem: Problem) {
    const { vertexCount, offsets, thresholds } = problem;
    this.#incoming = incomingOf(problem);
    this.#dominance = new Dominance(problem);
    this.forbidden = this.#dominance.forbidden;
    this.gain = this.#dominance.count;
    this.thresholds = thresholds.slice();
    this.#slack = thresholds.map((threshold, v) => strength(this.#incoming, v) - threshold);
    this.#roles = new Uint8Array(vertexCount).fill(KEPT);
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      if (!this.forbidden[vertex] || thresholds[vertex] <= 0) continue;
      if (this.#roles[vertex] === KEPT) this.#tryToRemove(vertex);
      for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
        if (this.#isUseless(vertex, problem.neighbours[arc])) this.gain++;
      }
    }
  }

  readonly isKept = (vertex: number): boolean => this.#roles[vertex] <= LOCKED;

  standInOf(vertex: number): number {
    return this.#dominance.standInOf(vertex);
  }

  listArcs(add: AddArc): void {
    const { problem } = this, { vertexCount, offsets, neighbours } = problem;
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      for (let arc = offsets[vertex]; arc < offsets[vertex + 1]; arc++) {
        const head = neighbours[arc], weight = weightAt(problem, arc), role = this.#roles[vertex];
        if (role > LOCKED) {
          // An arc from the head itself into a bypassed vertex becomes a loop, which is dropped.
          for (const tail of neighboursOf(this.#incoming, vertex)) {
            add(tail, head, role === BYPASSED ? weight : 1);
          }
        } else if (!this.#isUseless(vertex, head)) add(vertex, head, weight);
      }
    }
  }

  /** An arc is of no use if its tail is never a target, and cannot activate before its head. */
  #isUseless(tail: number, head: number): boolean {
    if (!this.forbidden[tail]) return false;
    const back = placeOf(this.#incoming, tail, head);
    return back >= 0 && weightAt(this.#incoming, back) > this.#slack[tail];
  }

  /** With weights of 1, as a rewrite gives them to every such vertex. */
  #needsAll(vertex: number): boolean {
    return this.#slack[vertex] === 0 &&
      this.problem.thresholds[vertex] === degree(this.#incoming, vertex);
  }

  #tryToRemove(vertex: number): void {
    const tails = neighboursOf(this.#incoming, vertex), heads = neighboursOf(this.problem, vertex);
    const isBetweenTwo = tails.length === 2 && this.problem.thresholds[vertex] === 1 &&
      heads.every((head) => tails.includes(head));
    if (tails.length === 1 || isBetweenTwo) this.#roles[vertex] = BYPASSED;
    else if (heads.length === 1 && this.#needsAll(vertex) && this.#needsAll(heads[0])) {
      this.#roles[vertex] = CONTRACTED;
      this.thresholds[heads[0]] += tails.length - 1;
    } else return;
    for (const side of [tails, heads]) for (const other of side) this.#roles[other] = LOCKED;
    this.gain++;
  }
}
