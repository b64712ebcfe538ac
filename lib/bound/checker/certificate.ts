import { createHash } from "node:crypto";
import { InputError } from "../../base/errors.ts";
import { expect } from "../../base/expect.ts";
import { jsonList } from "../../base/json.ts";
import { joinPieces } from "../../base/pieces.ts";
import { formatCount } from "../../base/text.ts";
import { findVertices, labelsOf } from "../../graph/find_vertices.ts";
import { graphFingerprint, instanceFingerprint } from "../../model/fingerprint.ts";
import { checkInstance, type Instance, problemOf } from "../../model/instance.ts";
import { DENOMINATOR, type ProofCluster } from "../proof.ts";
import { checkProof } from "./check_proof.ts";
import { Effort } from "./effort.ts";

const FORMAT = "tss-certificate";
const FORMAT_VERSION = 1;
/** With a larger denominator, sums of multiplier times need might not be exact. */
const MOST_DENOMINATOR = 1_000_000;
/** The steps that a check may take: about two minutes, and more on a large graph. */
const MOST_STEPS = { base: 2e10, perVertexAndEdge: 2000 };

/** What a certificate states. The file adds its format, its version and a checksum. */
interface Claim {
  graph: string;
  instance: string;
  lowerBound: number;
  denominator: number;
  /** The file calls a cluster's multiplier its weight. */
  clusters: { weight: number; need: number; vertices: string[] }[];
}

function checksumOf({ graph, instance, lowerBound, denominator, clusters }: Claim): string {
  const hash = createHash("sha256");
  hash.update(JSON.stringify([graph, instance, lowerBound, denominator]));
  for (const { weight, need, vertices } of clusters) {
    hash.update(JSON.stringify([weight, need, vertices]));
  }
  return hash.digest("hex");
}

/** The text of a certificate: JSON with one cluster a line. */
export function formatCertificate(
  instance: Instance,
  lowerBound: number,
  proof: readonly ProofCluster[],
): string {
  const head = {
    graph: graphFingerprint(instance.graph),
    instance: instanceFingerprint(instance),
    lowerBound,
    denominator: DENOMINATOR,
  };
  const clusters = proof.map(({ multiplier, need, vertices }) => {
    return { weight: multiplier, need, vertices: labelsOf(instance.graph, vertices) };
  });
  const checksum = checksumOf({ ...head, clusters });
  const fields = Object.entries({ format: FORMAT, version: FORMAT_VERSION, ...head, checksum })
    .map(([name, value]) => `  "${name}": ${JSON.stringify(value)},\n`);
  const pieces = [`{\n${fields.join("")}  "clusters": `, ...jsonList(clusters), "\n}\n"];
  return joinPieces(pieces, "the certificate");
}

function checkWhole(value: unknown, what: string, least: number, most: number): void {
  if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= most) {
    return;
  }
  throw new InputError(`${what} must be a whole number from ${least} to ${formatCount(most)}`);
}

function parse(text: string): Claim & { checksum: unknown } {
  let file;
  try {
    file = JSON.parse(text.replace(/^\ufeff/, ""));
  } catch {
    throw new InputError("it is not JSON, or is cut short; make one with tss bound --certificate");
  }
  if (file?.format !== FORMAT) {
    throw new InputError("it is not a certificate; make one with tss bound --certificate");
  }
  checkWhole(file.version, "its version", 1, Number.MAX_SAFE_INTEGER);
  if (file.version > FORMAT_VERSION) {
    throw new InputError(
      `it has version ${file.version}, and this tss reads up to ${FORMAT_VERSION}; upgrade tss`,
    );
  }
  checkWhole(file.lowerBound, "its lowerBound", 0, Number.MAX_SAFE_INTEGER);
  checkWhole(file.denominator, "its denominator", 1, MOST_DENOMINATOR);
  if (!Array.isArray(file.clusters)) throw new InputError("it has no list of clusters");
  return file;
}

function proofOf({ graph }: Instance, { clusters, denominator }: Claim): ProofCluster[] {
  return clusters.map((cluster, index) => {
    const place = `cluster ${index + 1}`, labels = cluster?.vertices;
    if (!Array.isArray(labels) || labels.some((label) => typeof label !== "string")) {
      throw new InputError(`the vertices of ${place} must be a list of strings`);
    }
    const vertices = findVertices(graph, labels, place);
    if (vertices.length === 0) throw new InputError(`${place} is empty`);
    checkWhole(cluster.weight, `the weight of ${place}`, 1, denominator);
    checkWhole(cluster.need, `the need of ${place}`, 1, vertices.length);
    return { vertices, multiplier: cluster.weight, need: cluster.need };
  });
}

function check(instance: Instance, text: string): number {
  const claim = parse(text), { graph, required } = instance;
  if (claim.instance !== instanceFingerprint(instance)) {
    throw new InputError(
      claim.graph === graphFingerprint(graph)
        ? "it was made for other thresholds or constraints; give those that tss bound had"
        : "it was made for another graph",
    );
  }
  const proof = proofOf(instance, claim);
  if (claim.checksum !== checksumOf(claim)) {
    throw new InputError("it was changed after it was written");
  }
  const size = graph.vertexCount + graph.edgeCount;
  const effort = new Effort(MOST_STEPS.base + MOST_STEPS.perVertexAndEdge * size);
  const bound = required.length + checkProof(problemOf(instance), proof, claim.denominator, effort);
  if (bound === claim.lowerBound) return bound;
  throw new InputError(
    `it claims ${formatCount(claim.lowerBound)}, but its clusters prove ${formatCount(bound)}`,
  );
}

/**
 * Recomputes the lower bound from a certificate's clusters, independently of the search.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph, createInstance, lowerBound } from "@tss/tss";
 *
 * const instance = createInstance(createGraph([["a", "b"], ["c", "d"]]));
 * const text = (await lowerBound(instance)).certificate();
 * assertEquals(checkCertificate(instance, text), 2);
 * ```
 *
 * @param name What messages call the certificate.
 * @throws {InputError} If it is malformed, altered, too new, or made for another instance.
 */
export function checkCertificate(instance: Instance, text: string, name = "certificate"): number {
  checkInstance(instance);
  expect(typeof text === "string", "the certificate", "its text", text);
  try {
    return check(instance, text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${name}: certificate refused: ${error.message}`);
  }
}
