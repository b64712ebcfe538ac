import { assert, assertEquals } from "@std/assert";
import { Random } from "../../lib/base/random.ts";
import { BoundSearch } from "../../lib/bound/search/bound_search.ts";
import { createInstance } from "../../lib/model/instance.ts";
import { problemOf } from "../../lib/model/problem_of.ts";
import { graphOf, randomProblem } from "../support/graphs.ts";
import { randomMultiProblem } from "../support/multigraphs.ts";
import { bruteForceOptimum, naiveMdg } from "../support/naive.ts";

Deno.test("the bound never exceeds the optimum, and nearly always meets it on small graphs", () => {
  const random = new Random(1), runs = 2000;
  let met = 0;
  for (let i = 0; i < runs; i++) {
    const problem = randomMultiProblem(random, 14), optimum = bruteForceOptimum(problem);
    const search = new BoundSearch(problem, random);
    search.improve(80_000);
    assert(search.value <= optimum, `case ${i}: ${search.value} > ${optimum}`);
    if (search.value === optimum) met++;
  }
  assert(met > 0.97 * runs, `${met} of ${runs}`);
});

Deno.test("the same work gives the same clusters, however it is sliced", () => {
  const random = new Random(2);
  for (let i = 0; i < 10; i++) {
    const problem = randomProblem(random, 200);
    const [whole, sliced] = [0, 1].map(() => new BoundSearch(problem, new Random(i)));
    whole.improve(1e6);
    for (let slice = 0; slice < 1000; slice++) sliced.improve(1000);
    assertEquals(sliced.clusters(), whole.clusters());
    assert(whole.value <= naiveMdg(problem).length);
  }
});

Deno.test("endless work ends at the upper bound", () => {
  const triangles = [0, 3, 6].flatMap((v) => [[v, v + 1], [v + 1, v + 2], [v, v + 2]]);
  const search = new BoundSearch(problemOf(createInstance(graphOf(9, triangles))), new Random(1));
  search.improve(Infinity, 3);
  assertEquals(search.value, 3);
});

Deno.test("counting bounds a grid, a 3-regular graph and a dense ring at once", () => {
  const valueOf = (n: number, edgesAt: (v: number) => number[][], threshold: string) => {
    const graph = graphOf(n, Array.from({ length: n }, (_, v) => edgesAt(v)).flat());
    return new BoundSearch(problemOf(createInstance(graph, { threshold })), new Random(1)).value;
  };
  const grid = (v: number) => [[v, v % 50 < 49 ? v + 1 : v], [v, v < 2450 ? v + 50 : v]];
  assertEquals(valueOf(2500, grid, "bootstrap:2"), 50);
  assertEquals(valueOf(1000, (v) => [[v, (v + 1) % 1000], [v, (v + 500) % 1000]], "majority"), 251);
  assertEquals(valueOf(1000, (v) => [1, 2, 3, 4].map((i) => [v, (v + i) % 1000]), "constant:3"), 3);
});
