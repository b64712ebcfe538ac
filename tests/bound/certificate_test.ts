import { assert, assertEquals, assertThrows } from "@std/assert";
import { InputError } from "../../lib/base/errors.ts";
import { Random } from "../../lib/base/random.ts";
import { checkCertificate, formatCertificate } from "../../lib/bound/checker/certificate.ts";
import { checkProof } from "../../lib/bound/checker/check_proof.ts";
import { WorkLimit } from "../../lib/bound/checker/work_limit.ts";
import { DENOMINATOR } from "../../lib/bound/proof.ts";
import { BoundSearch } from "../../lib/bound/search/bound_search.ts";
import { ComponentBounds } from "../../lib/bound/search/component_bounds.ts";
import { liftProof } from "../../lib/bound/search/lift_proof.ts";
import { reduce } from "../../lib/exact/reduce.ts";
import { readGraph } from "../../lib/formats/read_graph.ts";
import { createInstance } from "../../lib/model/instance.ts";
import { problemOf } from "../../lib/model/problem_of.ts";
import { lowerBound } from "../../lib/solver/lower_bound.ts";
import { graphOf, randomInstance, randomProblem } from "../support/graphs.ts";
import { randomMultiProblem, randomTreeProblem } from "../support/multigraphs.ts";
import { bruteForceOptimum, verticesOf } from "../support/naive.ts";

const unlimited = () => new WorkLimit(Infinity);
const TWO_CLIQUES = "a b\na c\na d\nb c\nb d\nc d\nd e\ne f\nf g\nf h\nf i\ng h\ng i\nh i\n";

async function instanceOf(text: string, options = {}) {
  return createInstance(await readGraph(new TextEncoder().encode(text)), options);
}

Deno.test("on small instances the bound is the optimum, and its certificate proves it", async () => {
  const random = new Random(1);
  for (let i = 0; i < 2000; i++) {
    const instance = randomInstance(random, 14), result = await lowerBound(instance);
    const optimum = bruteForceOptimum(problemOf(instance)) + instance.required.length;
    assertEquals([result.lowerBound, result.optimal], [optimum, true]);
    assertEquals(checkCertificate(instance, result.certificate()), optimum);
  }
});

Deno.test("the checker confirms a cluster's true need, and refuses one more", () => {
  const random = new Random(2);
  for (let i = 0; i < 2000; i++) {
    const whole = i % 4 === 0
      ? randomTreeProblem(random, 1 + random.below(13), random.fraction())
      : randomMultiProblem(random, 13);
    const vertices = Int32Array.from(verticesOf(whole).filter(() => random.below(8) > 0));
    const thresholds = whole.thresholds.map((t, v) => vertices.includes(v) ? t : 0);
    const need = bruteForceOptimum({ ...whole, thresholds });
    const check = (need: number) =>
      checkProof(whole, [{ vertices, need, multiplier: 1 }], 1, unlimited());
    if (need > 0) assertEquals(check(need), need);
    assertThrows(() => check(need + 1), InputError, "not shown to need");
  }
});

Deno.test("the checker recomputes what the search found on a kernel, multipliers and all", () => {
  const random = new Random(3);
  let fractional = 0;
  for (let i = 0; i < 150; i++) {
    const problem = randomProblem(random, 250), reduction = reduce(problem);
    const search = new BoundSearch(reduction.kernel, random);
    search.improve(1e6);
    const proof = liftProof(problem, reduction, search.clusters());
    const value = reduction.forced.length + search.value;
    assertEquals(checkProof(problem, proof, DENOMINATOR, unlimited()), value);
    if (proof.some(({ multiplier }) => multiplier < DENOMINATOR)) fractional++;
  }
  assert(fractional > 30);
});

Deno.test("the components' clusters prove their sum after every step", () => {
  const random = new Random(4);
  for (let i = 0; i < 40; i++) {
    const problem = i % 4 ? randomMultiProblem(random, 90) : randomTreeProblem(random, 2000, 0.5);
    const bounds = new ComponentBounds(problem, random);
    while (!bounds.isExact && bounds.work < 3e6) {
      bounds.step();
      assertEquals(checkProof(problem, bounds.clusters(), DENOMINATOR, unlimited()), bounds.value);
    }
  }
});

Deno.test("a certificate holds for the same graph in another edge order", async () => {
  const text = (await lowerBound(await instanceOf(TWO_CLIQUES))).certificate();
  const reversed = await instanceOf([...TWO_CLIQUES].reverse().join(""));
  assertEquals(checkCertificate(reversed, text), bruteForceOptimum(problemOf(reversed)));
});

Deno.test("a certificate for another graph, thresholds or constraints is refused", async () => {
  const text = (await lowerBound(await instanceOf(TWO_CLIQUES))).certificate();
  const other = await instanceOf(`${TWO_CLIQUES}a i\n`);
  assertThrows(() => checkCertificate(other, text, "p.json"), InputError, "another graph");
  for (const options of [{ threshold: "constant:3" }, { require: ["a"] }, { forbid: ["a"] }]) {
    const instance = await instanceOf(TWO_CLIQUES, options);
    assertThrows(() => checkCertificate(instance, text), InputError, "thresholds or constraints");
  }
});

Deno.test("an edited or malformed certificate is refused with its cause", async () => {
  const instance = await instanceOf(TWO_CLIQUES), text = (await lowerBound(instance)).certificate();
  const edited = (change: object) => JSON.stringify({ ...JSON.parse(text), ...change });
  const cluster = (change: object) =>
    edited({ clusters: [{ ...JSON.parse(text).clusters[0], ...change }] });
  const cases = [
    [text.slice(0, -9), "cut short"],
    ["null", "not a certificate"],
    [edited({ version: 3 }), "upgrade tss"],
    [edited({ lowerBound: 9 }), "changed after"],
    [edited({ denominator: 0 }), "denominator"],
    [edited({ clusters: 3 }), "no list"],
    [edited({ clusters: [null] }), "list of strings"],
    [cluster({ vertices: ["z"] }), 'no vertex "z"'],
    [cluster({ vertices: [] }), "is empty"],
    [cluster({ weight: -1 }), "weight of cluster 1"],
    [cluster({ need: 1.5 }), "need of cluster 1"],
  ];
  for (const [bad, cause] of cases) {
    assertThrows(() => checkCertificate(instance, bad), InputError, cause);
  }
  assertEquals(checkCertificate(instance, edited({})), JSON.parse(text).lowerBound);
});

Deno.test("a false proof is refused even with a correct checksum", () => {
  const instance = createInstance(graphOf(3, [[0, 1], [1, 2], [0, 2]]));
  const all = { vertices: Int32Array.of(0, 1, 2), need: 1, multiplier: DENOMINATOR };
  const check = (bound: number, ...clusters: (typeof all)[]) =>
    checkCertificate(instance, formatCertificate(instance, bound, { clusters }));
  assertEquals(check(1, all), 1);
  assertThrows(() => check(2, all), InputError, "claims 2, but its clusters prove 1");
  assertThrows(() => check(2, all, all), InputError, "more than once");
  assertThrows(() => check(2, { ...all, need: 2 }), InputError, "not shown");
  assertThrows(
    () => check(2, { ...all, multiplier: 1 }, { ...all, multiplier: 1 }),
    InputError,
    "prove 1",
  );
});

Deno.test("a claim that is too hard to check ends at the work limit", () => {
  const random = new Random(5);
  const graph = graphOf(
    200,
    Array.from({ length: 1500 }, () => [random.below(200), random.below(200)]),
  );
  const claim = { vertices: Int32Array.from(verticesOf(graph)), need: 25, multiplier: 1 };
  const problem = problemOf(createInstance(graph));
  assertThrows(() => checkProof(problem, [claim], 1, new WorkLimit(1e7)), InputError, "more work");
});

Deno.test("a large clique beside a small blocking set is quick to check, in either order", () => {
  const clique = verticesOf({ vertexCount: 23 }).flatMap((u, _, all) => all.map((v) => [u, v]));
  const edges = [...clique, [23, 24], [23, 25], [23, 26], [24, 25], [24, 26], [25, 26]];
  for (const list of [edges, edges.map((edge) => edge.map((v) => 26 - v))]) {
    const problem = problemOf(createInstance(graphOf(27, list)));
    const claim = { vertices: Int32Array.from(verticesOf(problem)), need: 13, multiplier: 1 };
    assertEquals(checkProof(problem, [claim], 1, new WorkLimit(1e6)), 13);
  }
});
