// Checks a proof by cycles in exact arithmetic. It relies on no rule that makes one vertex a better
// target than another.
import { InputError } from "../../base/errors.ts";
import { incomingOf, placeOf, weightAt } from "../../graph/graph.ts";
import { byFallingMerit } from "../../model/merit.ts";
import { costOf, type Problem } from "../../model/problem.ts";
import { inactiveVertices } from "../../model/rounds.ts";
import { withRestActive } from "../../model/subproblem.ts";
import type { CycleProof } from "../proof.ts";
import { VertexMap } from "./vertex_map.ts";
import type { WorkLimit } from "./work_limit.ts";

/** The most vertices of a part. */
const MOST_ENUMERATED = 256;

/** For each vertex, the prices of those arcs into it that have one, by their tails. */
type Prices = VertexMap<VertexMap<bigint>>;

/** Whether `allowed` vertices that cost less than `limit` together complete the set `targets`. */
function completesBelow(
  part: Problem,
  targets: number[],
  allowed: number[],
  limit: number,
  workLimit: WorkLimit,
): boolean {
  const inactiveAfter = (set: number[]): Int32Array => {
    workLimit.spend(200 + 5 * part.vertexCount + part.neighbours.length);
    return inactiveVertices(part, part.thresholds, set);
  };
  const inactive = inactiveAfter(targets);
  if (inactive.length === 0) return true;
  let open = allowed.filter((vertex) => inactive.includes(vertex) && costOf(part, vertex) < limit);
  // All of `spare` together do not suffice, so one of the others has to be a target.
  const spare = [...targets], needed: number[] = [];
  for (const vertex of open.toReversed()) {
    (inactiveAfter([...spare, vertex]).length > 0 ? spare : needed).push(vertex);
  }
  return needed.reverse().some((vertex) => {
    open = open.filter((other) => other !== vertex);
    return completesBelow(
      part,
      [...targets, vertex],
      open,
      limit - costOf(part, vertex),
      workLimit,
    );
  });
}

/** The cost of all parts. It marks their vertices in `isInPart`. */
function sumParts(
  problem: Problem,
  { parts }: CycleProof,
  isInPart: Uint8Array,
  workLimit: WorkLimit,
): bigint {
  const scratch = new Int32Array(problem.vertexCount);
  return parts.reduce((sum, { vertices, cost }, index) => {
    const place = `part ${index + 1}`;
    if (vertices.length > MOST_ENUMERATED) throw new InputError(`${place} is too large to check`);
    if (vertices.some((vertex) => isInPart[vertex]++)) {
      throw new InputError(`${place} overlaps another`);
    }
    const part = withRestActive(problem, vertices, scratch);
    const allowed = [...byFallingMerit(part)].filter((vertex) => !part.forbidden[vertex]);
    if (!completesBelow(part, [], allowed, cost, workLimit)) return sum + BigInt(cost);
    throw new InputError(`${place} can be activated for less than it claims`);
  }, 0n);
}

/**
 * Adds each cycle's multiplier to the prices of its arcs. Returns the constant term that the bound
 * subtracts: each multiplier times one less than the length of its cycle.
 */
function priceArcs(problem: Problem, { cycles }: CycleProof, prices: Prices): bigint {
  return cycles.reduce((constantTerm, { vertices, multiplier }, index) => {
    vertices.forEach((tail, i) => {
      const head = vertices[(i + 1) % vertices.length];
      if (placeOf(problem, tail, head) < 0) throw new InputError(`cycle ${index + 1} is none`);
      const own = prices.get(head) ?? new VertexMap<bigint>();
      own.set(tail, (own.get(tail) ?? 0n) + BigInt(multiplier));
      prices.set(head, own);
    });
    return constantTerm + BigInt(multiplier) * BigInt(vertices.length - 1);
  }, 0n);
}

/** A lower bound on the price of arcs that cover the vertex's threshold. Nothing if no arcs do. */
function leastPrice(problem: Problem, vertex: number, own?: VertexMap<bigint>): bigint | undefined {
  const incoming = incomingOf(problem), priced: { price: bigint; weight: number }[] = [];
  let need = problem.thresholds[vertex];
  for (let arc = incoming.offsets[vertex]; arc < incoming.offsets[vertex + 1]; arc++) {
    const price = own?.get(incoming.neighbours[arc]), weight = weightAt(incoming, arc);
    if (price) priced.push({ price, weight });
    else need -= weight;
  }
  if (need <= 0) return 0n;
  const byUnitPrice = priced.map(({ price, weight }) => ({
    price,
    weight: BigInt(Math.min(weight, need)),
  }))
    .sort((a, b) => Number(a.price * b.weight - b.price * a.weight));
  let total = 0n;
  let left = BigInt(need);
  for (const { price, weight } of byUnitPrice) {
    // Whole arcs cost a whole number, so the price of the last part is rounded up.
    if (weight >= left) return total + (price * left + weight - 1n) / weight;
    total += price;
    left -= weight;
  }
  return undefined;
}

/**
 * The lower bound that the parts and the cycles prove, in the units of the costs.
 *
 * @throws {InputError} If a part's cost is not confirmed, parts overlap, or a cycle is none.
 */
export function checkCycles(problem: Problem, proof: CycleProof, workLimit: WorkLimit): number {
  const denominator = BigInt(proof.denominator), isInPart = new Uint8Array(problem.vertexCount);
  const prices: Prices = new VertexMap();
  const ofParts = sumParts(problem, proof, isInPart, workLimit);
  let sum = -priceArcs(problem, proof, prices);
  for (let vertex = 0; vertex < problem.vertexCount; vertex++) {
    if (isInPart[vertex]) continue;
    const asTarget = denominator * BigInt(costOf(problem, vertex));
    const byArcs = leastPrice(problem, vertex, prices.get(vertex)) ?? asTarget;
    sum += problem.forbidden[vertex] || byArcs < asTarget ? byArcs : asTarget;
  }
  return Number(ofParts + (sum > 0n ? (sum + denominator - 1n) / denominator : 0n));
}
