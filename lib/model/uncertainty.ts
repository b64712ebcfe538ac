// What may be wrong in the data: who takes part, the thresholds, and which edges pass influence.
import { expect } from "../base/expect.ts";
import { sharedArray } from "../base/shared_array.ts";
import { type Graph, incomingOf, strength } from "../graph/graph.ts";
import { type ColumnRule, columnValues, isColumnRule } from "./column_options.ts";
import { fixedRanges, type VertexThresholds } from "./vertex_thresholds.ts";

/** The errors in the data. With any of them, a set is judged by the reward that it can expect. */
export interface UncertaintyOptions {
  /** The chance that a target takes part. One that declines is paid for, and is an ordinary vertex. A column gives each its own. */
  readonly acceptance?: number | ColumnRule;
  /** Each threshold is off by a normal error, whose deviation is this times the incoming weight. */
  readonly noise?: number;
  /** The chance that an edge passes influence, in each direction on its own. */
  readonly transmission?: number;
}

/** The distribution of each vertex's threshold, in the units of the graph's weights. */
export interface RandomThresholds {
  /** Before noise, a vertex needs a uniform amount above `least`, and at most `span` above it. */
  readonly least: Float64Array;
  readonly span: Float64Array;
  readonly incomingWeight: Int32Array;
  readonly noise: number;
  /** Without weights, a threshold is a whole number both before and after the noise. */
  readonly isWeighted: boolean;
}

/** The chance of an arc is its weight in units times its head's entry, and at most 1. */
export interface ArcChances {
  readonly byHead: Float64Array;
}

/** The chances that targets take part. */
export interface Acceptance {
  /** That of every vertex, or the least of `acceptances`. */
  readonly acceptance: number;
  readonly acceptances?: Float64Array;
}

/** The distribution of the scenarios. It can be sent to a worker as it is. */
export interface Uncertainty extends Acceptance {
  readonly transmission: number;
  /** If present, these take the place of `transmission`. */
  readonly arcChances?: ArcChances;
  /** Absent if the thresholds are certain. */
  readonly thresholds?: RandomThresholds;
}

/** The one scenario in which nothing is wrong. */
export const CERTAINTY: Uncertainty = { acceptance: 1, transmission: 1 };

export const UNCERTAINTY_NAMES = ["acceptance", "noise", "transmission"] as const;

/** Far beyond this, nearly every threshold is drawn at one end of its range. */
export const MOST_NOISE = 1000;

/** Checks these options, and gives those of them that are present. */
export function uncertaintyOptionsOf(options: UncertaintyOptions): UncertaintyOptions {
  const present = UNCERTAINTY_NAMES.filter((name) => (options[name] ?? undefined) !== undefined);
  return Object.fromEntries(present.map((name) => {
    const value = options[name];
    if (name === "acceptance" && isColumnRule(value)) return [name, value];
    const [most, kind] = name === "noise" ? [MOST_NOISE, "a number"] : [1, "a chance"];
    const isValid = typeof value === "number" && value >= 0 && value <= most;
    expect(isValid, name, `${kind} from 0 to ${most}`, value);
    return [name, value];
  }));
}

/** The chances that the options give. `onNote` is told what was assumed about a column. */
export function acceptanceOf(
  graph: Graph,
  { acceptance = 1 }: UncertaintyOptions,
  onNote?: (note: string) => void,
): Acceptance {
  if (typeof acceptance === "number") return { acceptance };
  const { values, notes } = columnValues(graph, acceptance, "acceptance");
  const acceptances = sharedArray(Float64Array, graph.vertexCount).fill(1);
  for (const [label, chance] of values) acceptances[graph.labels.find(label)] = chance;
  for (const note of notes) onNote?.(note);
  return {
    acceptance: acceptances.reduce((least, chance) => Math.min(least, chance), 1),
    acceptances,
  };
}

/** The chance that a vertex takes part if it is a target. */
export function chanceToAccept({ acceptance, acceptances }: Acceptance, vertex: number): number {
  return acceptances ? acceptances[vertex] : acceptance;
}

/** The scenarios under some options. There are none without an option or a rule that draws. */
export function createUncertainty(
  graph: Graph,
  thresholds: VertexThresholds,
  options: UncertaintyOptions,
  acceptance: Acceptance,
): Uncertainty | undefined {
  const { noise = 0, transmission = 1 } = options;
  if (Object.keys(options).length === 0 && !thresholds.ranges) return undefined;
  if (noise === 0 && !thresholds.ranges) return { ...acceptance, transmission };
  const { vertexCount, isWeighted = false } = graph;
  const incomingWeight = sharedArray(Int32Array, vertexCount);
  for (let v = 0; v < vertexCount; v++) incomingWeight[v] = strength(incomingOf(graph), v);
  const ranges = thresholds.ranges ?? fixedRanges(graph, thresholds);
  return {
    ...acceptance,
    transmission,
    thresholds: { ...ranges, incomingWeight, noise, isWeighted },
  };
}

/** Whether the scenarios differ from each other or from the stated instance at all. */
export function isRandom(uncertainty: Uncertainty = CERTAINTY): boolean {
  return uncertainty.acceptance < 1 || hasRandomArcs(uncertainty) ||
    uncertainty.thresholds !== undefined;
}

export function hasRandomArcs({ transmission, arcChances }: Uncertainty): boolean {
  return transmission < 1 || arcChances !== undefined;
}

/** "acceptance 0.9" and so on, for each option that is present. */
export function describeErrors(options: UncertaintyOptions): string[] {
  return UNCERTAINTY_NAMES.flatMap((name) =>
    options[name] === undefined ? [] : `${name} ${options[name]}`
  );
}
