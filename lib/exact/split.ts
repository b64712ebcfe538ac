import { incomingOf, strength, weightAt } from "../graph/graph.ts";
import { strongComponents } from "../graph/strong_components.ts";
import { Cascade } from "../model/cascade.ts";
import { costOf, type Problem } from "../model/problem.ts";
import type { Rewrite } from "./rewrite.ts";

/** A problem taken apart into independent pieces. */
export interface Split {
  /** Targets of some optimal set: those that nothing can activate, and those that are free. */
  readonly forced: number[];
  /** The strongly connected components of what they leave inactive. The others have -1. */
  readonly componentOf: Int32Array;
  readonly count: number;
}

/**
 * A component can count on every arc from outside: whatever lies upstream of it has to become active
 * without its help. So each component is a problem of its own.
 */
export function split(problem: Problem): Split {
  const { vertexCount, thresholds, forbidden } = problem;
  const cascade = new Cascade(problem), forced: number[] = [];
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const isFree = costOf(problem, vertex) === 0 && !forbidden[vertex];
    const isForced = isFree || thresholds[vertex] > strength(incomingOf(problem), vertex);
    if (isForced && cascade.activate(vertex)) forced.push(vertex);
  }
  return { forced, ...strongComponents(problem, (vertex) => !cascade.isActive(vertex)) };
}

/** Keeps only the arcs inside components. A vertex that then has none activates by itself. */
export function splitRewrite(problem: Problem): Rewrite {
  const { vertexCount, offsets, neighbours, forbidden } = problem;
  const { forced, componentOf } = split(problem);
  const thresholds = problem.thresholds.slice(), isKept = new Uint8Array(vertexCount);
  const isInside = (tail: number, arc: number): boolean =>
    componentOf[tail] >= 0 && componentOf[tail] === componentOf[neighbours[arc]];
  let gain = vertexCount;
  for (let tail = 0; tail < vertexCount; tail++) {
    for (let arc = offsets[tail]; arc < offsets[tail + 1]; arc++) {
      if (isInside(tail, arc)) isKept[tail] = 1;
      else {
        thresholds[neighbours[arc]] -= weightAt(problem, arc);
        gain++;
      }
    }
    gain -= isKept[tail];
  }
  return {
    gain,
    forced,
    thresholds,
    forbidden,
    isKept: (vertex) => isKept[vertex] === 1,
    listArcs(add): void {
      for (let tail = 0; tail < vertexCount; tail++) {
        for (let arc = offsets[tail]; arc < offsets[tail + 1]; arc++) {
          if (isInside(tail, arc)) add(tail, neighbours[arc], weightAt(problem, arc));
        }
      }
    },
  };
}
