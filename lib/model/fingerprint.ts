// Fingerprints are stored in certificates and benchmark records, so their values must never change.
// They tell inputs apart by accident, not against an adversary: 64 bits, not cryptographic.
import { mix } from "../base/random.ts";
import type { Graph, Labels } from "../graph/graph.ts";
import type { Instance } from "./instance.ts";
import { hasObjectiveOptions } from "./objective_options.ts";

/** What a term of the sum describes, so that equal words of different meaning differ. */
const TERM = {
  vertex: 1,
  edge: 2,
  threshold: 3,
  required: 4,
  forbidden: 5,
  arc: 6,
  cost: 7,
  unit: 8,
  reward: 9,
  objective: 10,
  uncertainty: 11,
  drawn: 12,
  arcChances: 13,
  acceptance: 14,
  group: 15,
} as const;

/** A sum of hashed terms, which is the same in whatever order they are added. */
class HashSum {
  readonly #sums = new Int32Array(2);

  add(kind: number, first: number, second: number): void {
    const low = mix(first ^ mix((second + kind) | 0));
    this.#sums[0] += low;
    this.#sums[1] += mix((second + Math.imul(low, 0x9e3779b1)) | 0);
  }

  toString(): string {
    return Array.from(this.#sums, (sum) => (sum >>> 0).toString(16).padStart(8, "0")).join("");
  }
}

/** Two words for each vertex, which depend on its label alone. */
function hashLabels(
  { vertexCount, labels }: { vertexCount: number; labels: Pick<Labels, "get"> },
): Int32Array {
  const hashes = new Int32Array(2 * vertexCount);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const label = labels.get(vertex);
    let first = 0x243f6a88, second = 0x13198a2e;
    for (let i = 0; i < label.length; i++) {
      first = mix(first ^ label.charCodeAt(i));
      second = mix((second + first) | 0);
    }
    hashes[2 * vertex] = first;
    hashes[2 * vertex + 1] = second;
  }
  return hashes;
}

function hashUnits(units: number): number {
  return mix(units / 2 ** 32) ^ units;
}

function sumGraph(graph: Graph, hashes: Int32Array): HashSum {
  const { vertexCount, offsets, neighbours, weights, weightDigits = 0 } = graph;
  const sum = new HashSum();
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const first = hashes[2 * vertex], second = hashes[2 * vertex + 1];
    sum.add(TERM.vertex, first, second);
    for (let edge = offsets[vertex]; edge < offsets[vertex + 1]; edge++) {
      const other = neighbours[edge];
      const ofOther = hashes[2 * other];
      const alsoOfOther = hashes[2 * other + 1];
      if (weights) {
        sum.add(TERM.arc, mix(first ^ weights[edge]) ^ ofOther, mix(second) ^ alsoOfOther);
      } else if (other < vertex) {
        sum.add(TERM.edge, (first + ofOther) | 0, (second + alsoOfOther) | 0);
      }
    }
  }
  if (weightDigits !== 0) sum.add(TERM.unit, TERM.arc, weightDigits);
  return sum;
}

/** 16 hex digits that depend on the labels, edges, directions and weights, but not on their order. */
export function graphFingerprint(graph: Graph): string {
  return sumGraph(graph, hashLabels(graph)).toString();
}

/** Like {@linkcode graphFingerprint}, and also of each vertex's values and constraint, the objective and the errors. */
export function instanceFingerprint(instance: Instance): string {
  const { graph, thresholds, required, forbidden } = instance;
  const hashes = hashLabels(graph);
  const sum = sumGraph(graph, hashes);
  const addFact = (kind: number, vertex: number, value: number): void =>
    sum.add(kind, hashes[2 * vertex], hashes[2 * vertex + 1] ^ mix(value));
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    addFact(TERM.threshold, vertex, thresholds[vertex]);
    if (forbidden[vertex]) addFact(TERM.forbidden, vertex, -1);
  }
  for (const name of ["cost", "reward"] as const) {
    const digits = instance[`${name}Digits`];
    instance[`${name}s`]?.forEach((units, vertex) => addFact(TERM[name], vertex, hashUnits(units)));
    if (digits !== 0) sum.add(TERM.unit, TERM[name], digits);
  }
  const addValues = (kind: number, values: unknown[]): void => {
    const text = JSON.stringify(values);
    for (let i = 0; i < text.length; i++) sum.add(kind, mix(i), text.charCodeAt(i));
  };
  if (hasObjectiveOptions(instance)) {
    addValues(TERM.objective, [instance.budget, instance.coverage, instance.deadline]);
  }
  if (instance.uncertainty) {
    const { acceptance, transmission, arcChances, thresholds: random } = instance.uncertainty;
    addValues(TERM.uncertainty, [acceptance, transmission, random?.noise, random?.isWeighted]);
    instance.uncertainty.acceptances?.forEach((chance, vertex) =>
      addFact(TERM.acceptance, vertex, Math.round(chance * 2 ** 30))
    );
    if (arcChances) addValues(TERM.arcChances, [graph.isWeighted ?? false]);
    random?.least.forEach((least, vertex) => {
      const range = mix(hashUnits(least * 2 ** 20)) ^ hashUnits(random.span[vertex] * 2 ** 20);
      addFact(TERM.drawn, vertex, range);
    });
  }
  // Groups change the figures that are shown, but only fairness makes them part of the problem.
  if (instance.fair) {
    const { names, groupOf } = instance.groups!;
    const nameHashes = hashLabels({ vertexCount: names.length, labels: { get: (i) => names[i] } });
    groupOf.forEach((group, vertex) => addFact(TERM.group, vertex, nameHashes[2 * group] ?? 0));
  }
  for (const vertex of required) addFact(TERM.required, vertex, -2);
  return sum.toString();
}
