import { assertEquals, assertGreater } from "@std/assert";
import { InsertionSearch } from "../../../../lib/algorithms/anneal/full/insertion_search.ts";
import { mdg } from "../../../../lib/algorithms/mdg.ts";
import { Random } from "../../../../lib/base/random.ts";
import { generalProblem } from "../../../support/general.ts";
import { assertConsistent } from "../../../support/orders.ts";

Deno.test("after every insertion, the order is what a recomputation gives", () => {
  const random = new Random(18);
  let changes = 0;
  for (let trial = 0; trial < 400; trial++) {
    const search = new InsertionSearch(generalProblem(random, 30), random);
    search.reset(mdg(search.problem));
    for (let move = 0; move < 40 && search.targets().length > 0; move++) {
      const before = search.targets().join();
      search.move(0.8);
      if (move % 9 === 0) search.respace();
      assertConsistent(search.order);
      assertEquals(search.targets().sort(), search.order.targets());
      if (search.targets().join() !== before) changes++;
    }
  }
  assertGreater(changes, 3000);
});
