import { assertAlmostEquals, assertEquals, assertNotEquals } from "@std/assert";
import { randomSeeded } from "@std/random";
import { Random } from "../../lib/base/random.ts";

const fourOf = (draw: () => number) => [draw(), draw(), draw(), draw()];

Deno.test("randomSeeded gives the same draws from JSR and from the offline copy", () => {
  const draws = (seed: bigint) => fourOf(randomSeeded(seed)).map((draw) => draw * 2 ** 32);
  assertEquals(draws(0n), [298703107, 4236525527, 336081875, 1056616254]);
  assertEquals(draws(1n), [866585574, 2109535214, 3403630417, 296513984]);
  assertEquals(draws(42n), [3400036912, 3349765444, 515166382, 4224707908]);
});

Deno.test("a stream depends on its name alone, not on earlier draws", () => {
  const random = new Random(7);
  const stream = (a: number, b: number) => (random.jumpTo(a, b), fourOf(() => random.word()));
  const first = stream(3, 4);
  assertNotEquals(stream(4, 3), first);
  assertEquals(stream(3, 4), first);
});

Deno.test("below is uniform, also on the first draw of neighbouring streams", () => {
  const random = new Random(1);
  const counts = [0, 0, 0, 0, 0];
  for (let stream = 0; stream < 50_000; stream++) {
    random.jumpTo(stream, 0);
    counts[random.below(5)]++;
  }
  for (const count of counts) assertAlmostEquals(count, 10_000, 400);
});

Deno.test("an exponential draw is minus the logarithm of a uniform one", () => {
  const [first, second] = [new Random(3), new Random(3)];
  for (let i = 0; i < 20_000; i++) {
    assertAlmostEquals(first.exponential(), -Math.log(((second.word() | 1) >>> 0) / 2 ** 32), 1e-7);
  }
});
