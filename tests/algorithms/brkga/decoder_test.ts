import { assertEquals } from "@std/assert";
import { Decoder } from "../../../lib/algorithms/brkga/decoder.ts";
import { KEY_SCALE } from "../../../lib/algorithms/brkga/keys.ts";
import { Random } from "../../../lib/base/random.ts";
import { byFallingDegree } from "../../../lib/graph/degree_order.ts";
import { randomProblem } from "../../support/graphs.ts";
import { naiveMdg } from "../../support/naive.ts";

Deno.test("the decoder equals Algorithm 1 with keys, also under ties and extreme keys", () => {
  const random = new Random(6);
  const kinds = [
    () => random.below(KEY_SCALE),
    () => [0, 1, KEY_SCALE / 4, KEY_SCALE / 2, KEY_SCALE - 1][random.below(5)],
  ];
  for (let trial = 0; trial < 1500; trial++) {
    const problem = randomProblem(random, trial % 50 === 0 ? 120 : 20);
    const vertices = byFallingDegree(problem), decoder = new Decoder(problem, vertices);
    for (const drawKey of kinds) {
      const keys = Uint16Array.from(problem.thresholds, drawKey);
      assertEquals(
        Array.from(decoder.decode(keys), (rank) => vertices[rank]),
        naiveMdg(problem, (vertex) => keys[vertices.indexOf(vertex)]),
      );
    }
  }
});
