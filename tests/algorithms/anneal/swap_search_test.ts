import { assertEquals, assertGreater, assertNotEquals } from "@std/assert";
import { SwapSearch } from "../../../lib/algorithms/anneal/swap_search.ts";
import { mdg } from "../../../lib/algorithms/mdg.ts";
import { Random } from "../../../lib/base/random.ts";
import { reduce } from "../../../lib/exact/reduce.ts";
import { generalProblem } from "../../support/general.ts";
import { randomProblem } from "../../support/graphs.ts";
import { isValid, verticesOf } from "../../support/naive.ts";
import { assertConsistent } from "../../support/orders.ts";

/** A third are kernels, which have parallel edges, and a third have directions, weights or costs. */
function someProblem(random: Random, trial: number) {
  if (trial % 3 === 2) return generalProblem(random, 40);
  const problem = randomProblem(random, 40);
  return trial % 3 ? reduce(problem).kernel : problem;
}

Deno.test("after every move and replay, the order is what a recomputation gives", () => {
  const random = new Random(10);
  let accepted = 0, replayed = 0;
  for (let trial = 0; trial < 450; trial++) {
    const problem = someProblem(random, trial);
    const searches = [0, 1].map(() => new SwapSearch(problem, random));
    for (const search of searches) {
      search.reset(mdg(problem));
      const own = [...search.order.targets()];
      for (let move = 0; move < 25 && own.length > 0; move++) {
        search.move(own, random.below(own.length), 0.6);
        assertConsistent(search.order);
        assertEquals(
          new Set(own.filter((v) => !problem.costs || search.order.isTarget(v))),
          new Set(search.order.targets()),
        );
      }
      accepted += search.journal.length;
    }
    const before = searches[0].order.targets().join();
    searches[0].replay(Int32Array.from(searches[1].journal));
    assertConsistent(searches[0].order);
    if (searches[0].order.targets().join() !== before) replayed++;
  }
  assertGreater(accepted, 5000);
  assertGreater(replayed, 30);
});

Deno.test("with no work limit, a repair succeeds exactly when the target is redundant", () => {
  const random = new Random(11);
  const outcomes = new Set<boolean>();
  for (let trial = 0; trial < 600; trial++) {
    const problem = someProblem(random, trial);
    const search = new SwapSearch(problem, random);
    search.reset(mdg(problem, verticesOf(problem).filter(() => random.below(4) === 0)));
    for (const target of search.order.targets()) {
      const isRedundant = isValid(problem, search.order.targets().filter((v) => v !== target));
      assertEquals(search.drop(target, Infinity), isRedundant);
      outcomes.add(isRedundant);
    }
    assertConsistent(search.order);
  }
  assertNotEquals(outcomes.size, 1);
});
