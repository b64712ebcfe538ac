// The paper's definitions, transcribed with no thought for speed.
import { type Adjacency, weightAt } from "../../lib/graph/graph.ts";
import { costOf, type Problem } from "../../lib/model/problem.ts";

export function verticesOf(problem: { vertexCount: number }) {
  return Array.from({ length: problem.vertexCount }, (_, vertex) => vertex);
}

/** Each arc as its tail, head and weight, from the outgoing lists alone. */
export function arcsOf(graph: Adjacency) {
  return verticesOf(graph).flatMap((tail) =>
    Array.from(graph.neighbours.subarray(graph.offsets[tail], graph.offsets[tail + 1]))
      .map((head, i) => [tail, head, weightAt(graph, graph.offsets[tail] + i)])
  );
}

/** The finally active set of Section 2. */
export function finallyActive(problem: Problem, targets: Iterable<number>) {
  const arcs = arcsOf(problem);
  for (let active = new Set(targets);;) {
    const before = active, support = verticesOf(problem).fill(0);
    for (const [tail, head, weight] of arcs) if (before.has(tail)) support[head] += weight;
    active = new Set(
      verticesOf(problem).filter((v) => before.has(v) || support[v] >= problem.thresholds[v]),
    );
    if (active.size === before.size) return active;
  }
}

/** The outgoing weight for the cost: in the paper's problem, the degree. */
function meritsOf(problem: Problem) {
  const sums = verticesOf(problem).fill(0);
  for (const [tail, , weight] of arcsOf(problem)) sums[tail] += weight;
  return sums.map((sum, v) => costOf(problem, v) === 0 ? Infinity : sum / costOf(problem, v));
}

export function isValid(problem: Problem, targets: Iterable<number>) {
  const list = [...targets];
  return list.every((v) => !problem.forbidden[v]) &&
    finallyActive(problem, list).size === problem.vertexCount;
}

/** Algorithm 1, with `weight[v] * degree` in line 4. Ties go to the higher degree, then lower number. */
export function naiveMdg(problem: Problem, weight = (_vertex: number) => 1) {
  const merits = meritsOf(problem),
    priority = (v: number) => weight(v) * merits[v];
  const targets: number[] = [];
  let covered = finallyActive(problem, []);
  while (covered.size < problem.vertexCount) {
    const [best] = verticesOf(problem).filter((v) => !covered.has(v) && !problem.forbidden[v])
      .sort((u, v) => priority(v) - priority(u) || merits[v] - merits[u] || 0);
    covered = finallyActive(problem, [...covered, best]);
    targets.push(best);
  }
  return targets;
}

/** Algorithm 3. Among equal degrees the higher number is tried first. */
export function naiveReverseMdg(problem: Problem, targets: Iterable<number>) {
  const kept = new Set(targets), merits = meritsOf(problem);
  const order = verticesOf(problem).sort((u, v) => merits[u] - merits[v] || v - u);
  for (const vertex of order) {
    if (kept.delete(vertex) && !isValid(problem, kept)) kept.add(vertex);
  }
  return [...kept];
}

/** The least cost of a valid set, by trying all sets that could beat the best. Up to 20 vertices. */
export function bruteForceOptimum(problem: Problem) {
  const { vertexCount, thresholds, forbidden } = problem, arcs = arcsOf(problem);
  const support = new Float64Array(vertexCount);
  const activatesAll = (active: number): boolean => {
    let next = active;
    support.fill(0);
    for (const arc of arcs) support[arc[1]] += ((active >> arc[0]) & 1) * arc[2];
    for (let v = 0; v < vertexCount; v++) if (support[v] >= thresholds[v]) next |= 1 << v;
    return next === active ? active === 2 ** vertexCount - 1 : activatesAll(next);
  };
  let best = Infinity;
  const extend = (chosen: number, cost: number, from: number) => {
    if (cost >= best) return;
    if (activatesAll(chosen)) return void (best = cost);
    for (let v = from; v < vertexCount; v++) {
      if (!forbidden[v]) extend(chosen | (1 << v), cost + costOf(problem, v), v + 1);
    }
  };
  extend(0, 0, 0);
  return best;
}
