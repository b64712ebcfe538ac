// The two kinds of proof as a certificate states them: with labels, and in whole numbers.
import { InputError } from "../../base/errors.ts";
import { formatCount } from "../../base/text.ts";
import { findVertex, findVertices, labelsOf } from "../../graph/find_vertices.ts";
import type { Graph } from "../../graph/graph.ts";
import { type ClusterProof, type CycleProof, DENOMINATOR, type Proof } from "../proof.ts";

/** A cluster, a part or a cycle. The file calls a multiplier a weight. */
export type Item = Readonly<Record<string, unknown>>;

/** The fields of a certificate that hold its proof. */
export interface Claim {
  readonly denominator: number;
  readonly lists: Readonly<Record<string, readonly Item[]>>;
}

/** For each version of the format: its lists, and the fields of their items in checksum order. */
export const LISTS: Readonly<Record<number, Readonly<Record<string, readonly string[]>>>> = {
  1: { clusters: ["weight", "need", "vertices"] },
  2: { parts: ["cost", "vertices"], cycles: ["weight", "vertices"] },
};

export function checkWhole(value: unknown, what: string, least: number, most: number): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= most) {
    return value;
  }
  throw new InputError(`${what} must be a whole number from ${least} to ${formatCount(most)}`);
}

/** The claim of a proof, with the oldest version of the format that holds it. */
export function claimOf(graph: Graph, proof: Proof): Claim & { version: number } {
  if ("clusters" in proof) {
    const clusters = proof.clusters.map(({ multiplier, need, vertices }) => {
      return { weight: multiplier, need, vertices: labelsOf(graph, vertices) };
    });
    return { version: 1, denominator: DENOMINATOR, lists: { clusters } };
  }
  const parts = proof.parts.map(({ cost, vertices }) => ({
    cost,
    vertices: labelsOf(graph, vertices),
  }));
  const cycles = proof.cycles.map(({ multiplier, vertices }) => {
    return { weight: multiplier, vertices: labelsOf(graph, vertices) };
  });
  return { version: 2, denominator: proof.denominator, lists: { parts, cycles } };
}

function labelsIn(item: Item | undefined, place: string): string[] {
  const labels = item?.vertices;
  if (!Array.isArray(labels) || labels.some((label) => typeof label !== "string")) {
    throw new InputError(`the vertices of ${place} must be a list of strings`);
  }
  if (labels.length === 0) throw new InputError(`${place} is empty`);
  return labels;
}

/** With a larger denominator, sums of multiplier times need might not be exact. */
const MOST_CLUSTER_DENOMINATOR = 1_000_000;

export function clusterProofOf(graph: Graph, { lists, denominator }: Claim): ClusterProof {
  checkWhole(denominator, "its denominator", 1, MOST_CLUSTER_DENOMINATOR);
  const clusters = lists.clusters.map((item, index) => {
    const place = `cluster ${index + 1}`,
      vertices = findVertices(graph, labelsIn(item, place), place);
    const multiplier = checkWhole(item.weight, `the weight of ${place}`, 1, denominator);
    return {
      vertices,
      multiplier,
      need: checkWhole(item.need, `the need of ${place}`, 1, vertices.length),
    };
  });
  return { clusters };
}

export function cycleProofOf(graph: Graph, { lists, denominator }: Claim): CycleProof {
  const positive = (value: unknown, what: string): number =>
    checkWhole(value, what, 1, Number.MAX_SAFE_INTEGER);
  const parts = lists.parts.map((item, index) => {
    const place = `part ${index + 1}`, vertices = findVertices(graph, labelsIn(item, place), place);
    return { vertices, cost: positive(item.cost, `the cost of ${place}`) };
  });
  const cycles = lists.cycles.map((item, index) => {
    const place = `cycle ${index + 1}`;
    const vertices = Int32Array.from(
      labelsIn(item, place),
      (label) => findVertex(graph, label, place),
    );
    return { vertices, multiplier: positive(item.weight, `the weight of ${place}`) };
  });
  return { parts, cycles, denominator: positive(denominator, "its denominator") };
}
