import { assertEquals } from "@std/assert";
import { Decoder } from "../../../lib/algorithms/brkga/decoder.ts";
import { KEY_SCALE } from "../../../lib/algorithms/brkga/keys.ts";
import { Random } from "../../../lib/base/random.ts";
import { byFallingMerit } from "../../../lib/model/merit.ts";
import { generalProblem } from "../../support/general.ts";
import { randomProblem } from "../../support/graphs.ts";
import { naiveMdg } from "../../support/naive.ts";

/** The decoder rounds merits, which changes none if the costs are powers of two. */
function exactProblem(random: Random, most: number) {
  const problem = generalProblem(random, most);
  return { ...problem, costs: Float64Array.from(problem.thresholds, () => 2 ** random.below(4)) };
}

Deno.test("the decoder equals Algorithm 1 with keys, also under ties and extreme keys", () => {
  const random = new Random(6);
  const kinds = [
    () => random.below(KEY_SCALE),
    () => [0, 1, KEY_SCALE / 4, KEY_SCALE / 2, KEY_SCALE - 1][random.below(5)],
  ];
  for (let trial = 0; trial < 1500; trial++) {
    const problem = (trial % 2 ? randomProblem : exactProblem)(random, trial % 25 ? 20 : 120);
    const vertices = byFallingMerit(problem), decoder = new Decoder(problem, vertices);
    for (const drawKey of kinds) {
      const keys = Uint16Array.from(problem.thresholds, drawKey);
      assertEquals(
        Array.from(decoder.decode(keys), (rank) => vertices[rank]),
        naiveMdg(problem, (vertex) => keys[vertices.indexOf(vertex)]),
      );
    }
  }
});
