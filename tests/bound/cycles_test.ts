import { assert, assertEquals, assertGreater, assertLessOrEqual, assertThrows } from "@std/assert";
import { InputError } from "../../lib/base/errors.ts";
import { Random } from "../../lib/base/random.ts";
import { checkCertificate, formatCertificate } from "../../lib/bound/checker/certificate.ts";
import { checkCycles } from "../../lib/bound/checker/check_cycles.ts";
import { WorkLimit } from "../../lib/bound/checker/work_limit.ts";
import { CycleBound } from "../../lib/bound/cycles/cycle_bound.ts";
import { CycleProofSearch } from "../../lib/bound/cycles/cycle_proof_search.ts";
import { DENOMINATOR } from "../../lib/bound/proof.ts";
import { createGraph } from "../../lib/graph/create_graph.ts";
import { neighboursOf } from "../../lib/graph/graph.ts";
import { createInstance } from "../../lib/model/instance.ts";
import { problemOf } from "../../lib/model/problem_of.ts";
import { lowerBound } from "../../lib/solver/lower_bound.ts";
import { generalInstance, generalProblem, statedOptimum } from "../support/general.ts";
import { bruteForceOptimum, verticesOf } from "../support/naive.ts";

const unlimited = () => new WorkLimit(Infinity);

Deno.test("on small general instances the bound is the optimum, and no certificate proves more", async () => {
  const random = new Random(1);
  for (let i = 0; i < 2000; i++) {
    const instance = generalInstance(random, 12), optimum = statedOptimum(instance);
    const result = await lowerBound(instance);
    assertEquals([result.lowerBound, result.optimal], [optimum, true]);
    assertEquals(checkCertificate(instance, result.certificate()), optimum);

    // These forgeries have a right checksum.
    const search = new CycleProofSearch(problemOf(instance), random);
    while (!search.isExact) search.step();
    const proof = search.proof(), claim = optimum + 10 ** -instance.costDigits;
    const parts = proof.parts.map((part) => ({ ...part, cost: part.cost + 1 }));
    const twice = [...proof.parts, ...proof.parts];
    for (const forged of [proof, { ...proof, parts }, { ...proof, parts: twice }]) {
      const text = formatCertificate(instance, claim, forged);
      assertThrows(() => checkCertificate(instance, text), InputError, "certificate refused");
    }
  }
});

Deno.test("the prices on cycles never exceed the optimum, and the checker confirms them", () => {
  const random = new Random(2);
  let proven = 0, optima = 0;
  for (let i = 0; i < 2000; i++) {
    const problem = generalProblem(random, 12), bound = new CycleBound(problem, random);
    bound.improve(1e5);
    const proof = { parts: [], cycles: bound.cycles(), denominator: bound.denominator };
    const checked = checkCycles(problem, proof, unlimited()), optimum = bruteForceOptimum(problem);
    assert(bound.value <= checked && checked <= optimum, `${bound.value} ${checked} ${optimum}`);
    if (optimum > 0) [proven, optima] = [proven + bound.value / optimum, optima + 1];
  }
  assertGreater(proven / optima, 0.75);
});

Deno.test("no closed walks, at any prices and beside any part, prove more than the optimum", () => {
  const random = new Random(3);
  for (let i = 0; i < 3000; i++) {
    const problem = generalProblem(random, 8), cycles = [];
    for (let walks = random.below(12); walks > 0; walks--) {
      const walk = [random.below(problem.vertexCount)];
      for (let heads; walk.length < 6 && (heads = neighboursOf(problem, walk.at(-1)!)).length;) {
        walk.push(heads[random.below(heads.length)]);
        if (walk.at(-1) !== walk[0]) continue;
        cycles.push({ vertices: Int32Array.from(walk.slice(1)), multiplier: 1 + random.below(9) });
        if (random.below(3) > 0) break;
      }
    }
    const vertices = Int32Array.from(verticesOf(problem).filter(() => i % 2 && random.below(2)));
    const thresholds = problem.thresholds.map((t, v) => vertices.includes(v) ? t : 0);
    const cost = bruteForceOptimum({ ...problem, thresholds });
    const proof = { parts: cost > 0 ? [{ vertices, cost }] : [], cycles, denominator: 3 };
    assertLessOrEqual(checkCycles(problem, proof, unlimited()), bruteForceOptimum(problem));
  }
});

Deno.test("a cycle against the directions, and clusters under costs, are refused", () => {
  const triangle = [["a", "b"], ["b", "c"], ["c", "a"]];
  const directed = createInstance(createGraph(triangle, { directed: true }));
  const byCycle = (...vertices: number[]) => {
    const cycles = [{ vertices: Int32Array.from(vertices), multiplier: 1 }];
    return formatCertificate(directed, 1, { parts: [], cycles, denominator: 1 });
  };
  assertEquals(checkCertificate(directed, byCycle(0, 1, 2)), 1);
  assertThrows(() => checkCertificate(directed, byCycle(2, 1, 0)), InputError, "cycle 1 is none");

  const cheap = createInstance(createGraph(triangle), { costs: [["a", 0.5]] });
  const clusters = [{ vertices: Int32Array.of(0, 1, 2), need: 1, multiplier: DENOMINATOR }];
  const text = formatCertificate(cheap, 1, { clusters });
  assertThrows(() => checkCertificate(cheap, text), InputError, "prove nothing");
});
