import { createHash } from "node:crypto";
import { InputError } from "../../base/errors.ts";
import { expect } from "../../base/expect.ts";
import { jsonList } from "../../base/json.ts";
import { joinPieces } from "../../base/pieces.ts";
import { formatCount } from "../../base/text.ts";
import { statedCost } from "../../model/costs.ts";
import { graphFingerprint, instanceFingerprint } from "../../model/fingerprint.ts";
import { checkInstance, type Instance, instanceForBounds } from "../../model/instance.ts";
import { isPlain, totalCost } from "../../model/problem.ts";
import { problemOf } from "../../model/problem_of.ts";
import type { Proof } from "../proof.ts";
import { checkCycles } from "./check_cycles.ts";
import { checkProof } from "./check_proof.ts";
import { checkWhole, type Claim, claimOf, clusterProofOf, cycleProofOf, LISTS } from "./claims.ts";
import { WorkLimit } from "./work_limit.ts";

const FORMAT = "tss-certificate";
const NEWEST_VERSION = 2;
/** The steps that a check may take: about two minutes, and more on a large graph. */
const MOST_STEPS = { base: 2e10, perVertexAndEdge: 2000 };

/** What a certificate states. The file adds its format and a checksum. */
interface Statement extends Claim {
  readonly version: number;
  readonly graph: string;
  readonly instance: string;
  readonly lowerBound: number;
}

function checksumOf(
  { version, graph, instance, lowerBound, denominator, lists }: Statement,
): string {
  const hash = createHash("sha256");
  hash.update(JSON.stringify([graph, instance, lowerBound, denominator]));
  for (const [name, fields] of Object.entries(LISTS[version])) {
    for (const item of lists[name]) hash.update(JSON.stringify(fields.map((field) => item[field])));
  }
  return hash.digest("hex");
}

/** The text of a certificate: JSON with one cluster, part or cycle a line. */
export function formatCertificate(instance: Instance, lowerBound: number, proof: Proof): string {
  const { version, denominator, lists } = claimOf(instance.graph, proof);
  const prints = {
    graph: graphFingerprint(instance.graph),
    instance: instanceFingerprint(instance),
  };
  const head = { format: FORMAT, version, ...prints, lowerBound, denominator };
  const checksum = checksumOf({ ...head, lists });
  const opening = JSON.stringify({ ...head, checksum }, null, 2).slice(0, -"\n}".length);
  const rest = Object.entries(lists).flatMap((
    [name, items],
  ) => [`,\n  "${name}": `, ...jsonList(items)]);
  return joinPieces([opening, ...rest, "\n}\n"], "the certificate");
}

function parse(text: string): Statement & { checksum: unknown } {
  let file;
  try {
    file = JSON.parse(text.replace(/^\ufeff/, ""));
  } catch {
    throw new InputError("it is not JSON, or is cut short; make one with tss bound --certificate");
  }
  if (file?.format !== FORMAT) {
    throw new InputError("it is not a certificate; make one with tss bound --certificate");
  }
  if (checkWhole(file.version, "its version", 1, Number.MAX_SAFE_INTEGER) > NEWEST_VERSION) {
    throw new InputError(
      `it has version ${file.version}, and this tss reads up to ${NEWEST_VERSION}; upgrade tss`,
    );
  }
  if (!(Number.isFinite(file.lowerBound) && file.lowerBound >= 0)) {
    throw new InputError("its lowerBound must be a number of 0 or more");
  }
  const lost = Object.keys(LISTS[file.version]).find((name) => !Array.isArray(file[name]));
  if (lost) throw new InputError(`it has no list of ${lost}`);
  return { ...file, lists: file };
}

function check(instance: Instance, text: string): number {
  const claim = parse(text), { graph, required } = instance;
  if (claim.instance !== instanceFingerprint(instance)) {
    throw new InputError(
      claim.graph === graphFingerprint(graph)
        ? "it was made for other costs, thresholds or constraints; give those that tss bound had"
        : "it was made for another graph, or with other directions or weights",
    );
  }
  const proof = (claim.version === 1 ? clusterProofOf : cycleProofOf)(graph, claim);
  if (claim.checksum !== checksumOf(claim)) {
    throw new InputError("it was changed after it was written");
  }
  const problem = problemOf(instance), size = graph.vertexCount + graph.edgeCount;
  const workLimit = new WorkLimit(MOST_STEPS.base + MOST_STEPS.perVertexAndEdge * size);
  const isByClusters = "clusters" in proof;
  if (isByClusters && !isPlain(problem)) {
    throw new InputError("its clusters prove nothing under directions, weights or costs");
  }
  const units = isByClusters
    ? checkProof(problem, proof.clusters, claim.denominator, workLimit)
    : checkCycles(problem, proof, workLimit);
  const bound = statedCost(instance, totalCost(instance, required) + units);
  // The search for cycles allows for its rounding errors, so it may claim a little less.
  if (isByClusters ? bound === claim.lowerBound : bound >= claim.lowerBound) {
    return claim.lowerBound;
  }
  throw new InputError(
    `it claims ${formatCount(claim.lowerBound)}, but its ${
      isByClusters ? "clusters" : "cycles"
    } prove ${formatCount(bound)}`,
  );
}

/**
 * Recomputes the lower bound of a certificate, independently of the search.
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
    return check(instanceForBounds(instance), text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${name}: certificate refused: ${error.message}`);
  }
}
