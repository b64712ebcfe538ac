// The paper's definitions, transcribed with no thought for speed.
import { degree, neighboursOf } from "../../lib/graph/graph.ts";
import type { Problem } from "../../lib/model/problem.ts";

export function verticesOf(problem: { vertexCount: number }) {
  return Array.from({ length: problem.vertexCount }, (_, vertex) => vertex);
}

/** The finally active set of Section 2. */
export function finallyActive(problem: Problem, targets: Iterable<number>) {
  let active = new Set(targets);
  for (;;) {
    const before = active;
    active = new Set(
      verticesOf(problem).filter((v) =>
        before.has(v) ||
        neighboursOf(problem, v).filter((u) => before.has(u)).length >= problem.thresholds[v]
      ),
    );
    if (active.size === before.size) return active;
  }
}

export function isValid(problem: Problem, targets: Iterable<number>) {
  const list = [...targets];
  return list.every((v) => !problem.forbidden[v]) &&
    finallyActive(problem, list).size === problem.vertexCount;
}

/** Algorithm 1, with `weight[v] * degree` in line 4. Ties go to the higher degree, then lower number. */
export function naiveMdg(problem: Problem, weight = (_vertex: number) => 1) {
  const priority = (v: number) => weight(v) * degree(problem, v);
  const targets: number[] = [];
  let covered = finallyActive(problem, []);
  while (covered.size < problem.vertexCount) {
    const [best] = verticesOf(problem).filter((v) => !covered.has(v) && !problem.forbidden[v])
      .sort((u, v) => priority(v) - priority(u) || degree(problem, v) - degree(problem, u));
    covered = finallyActive(problem, [...covered, best]);
    targets.push(best);
  }
  return targets;
}

/** Algorithm 3. Among equal degrees the higher number is tried first. */
export function naiveReverseMdg(problem: Problem, targets: Iterable<number>) {
  const kept = new Set(targets);
  const order = verticesOf(problem).sort((u, v) =>
    degree(problem, u) - degree(problem, v) || v - u
  );
  for (const vertex of order) {
    if (kept.delete(vertex) && !isValid(problem, kept)) kept.add(vertex);
  }
  return [...kept];
}

/** The size of a smallest valid set, by trying all sets in order of size. For up to 20 vertices. */
export function bruteForceOptimum(problem: Problem) {
  const { vertexCount, thresholds, forbidden } = problem;
  const lists = verticesOf(problem).map((v) => [...neighboursOf(problem, v)]);
  const activatesAll = (active: number): boolean => {
    let next = active;
    for (let v = 0; v < vertexCount; v++) {
      let count = 0;
      for (const u of lists[v]) count += (next >> u) & 1;
      if (count >= thresholds[v]) next |= 1 << v;
    }
    return next === active ? active === 2 ** vertexCount - 1 : activatesAll(next);
  };
  const exists = (chosen: number, from: number, left: number): boolean => {
    if (left === 0) return activatesAll(chosen);
    for (let v = from; v < vertexCount; v++) {
      if (!forbidden[v] && exists(chosen | (1 << v), v + 1, left - 1)) return true;
    }
    return false;
  };
  for (let size = 0; size <= vertexCount; size++) if (exists(0, 0, size)) return size;
  return Infinity;
}
