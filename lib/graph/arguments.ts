// Graphs and labels as callers of the library pass them.
import { LARGEST_AMOUNT } from "../base/decimals.ts";
import { expect, isIterable, isObject } from "../base/expect.ts";
import type { Graph } from "./graph.ts";

/** What names a vertex. A whole number stands for its digits. */
export type Label = string | number;

/** Refuses what is not a graph. */
export function checkGraph(graph: Graph): void {
  const isGraph = isObject(graph) && isObject(graph.offsets) && isObject(graph.labels);
  expect(isGraph, "the graph", "what readGraph or createGraph gives", graph);
}

/** A label as text. */
export function labelText(label: unknown, place: string): string {
  if (typeof label === "string") return label;
  expect(Number.isSafeInteger(label), `${place}: a label`, "a string or a whole number", label);
  return String(label);
}

/** The labels in a list. A string of several characters is refused: it would pass for as many. */
export function* labelsIn(labels: Iterable<Label>, place: string): Generator<string> {
  const isList = typeof labels === "string" ? labels.length <= 1 : isIterable(labels);
  expect(isList, place, 'a list of labels, such as ["a", "b"]', labels);
  for (const label of labels) yield labelText(label, place);
}

/** A weight, a cost or the like. */
export function amountOf(value: unknown, name: string): number {
  const isAmount = typeof value === "number" && value >= 0 && value <= LARGEST_AMOUNT;
  expect(isAmount, name, `a number from 0 to ${LARGEST_AMOUNT}`, value);
  return Math.abs(value as number);
}
