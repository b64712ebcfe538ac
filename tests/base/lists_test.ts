import { assertEquals, assertThrows } from "@std/assert";
import { InputError } from "../../lib/base/errors.ts";
import { concatenated, distinctSorted, filtered } from "../../lib/base/int_arrays.ts";
import { jsonPieces } from "../../lib/base/json.ts";
import { joinPieces } from "../../lib/base/pieces.ts";
import { Random } from "../../lib/base/random.ts";
import { VertexMap } from "../../lib/bound/checker/vertex_map.ts";

Deno.test("the helpers for long lists do what a Set and an array would", () => {
  const random = new Random(1);
  for (let trial = 0; trial < 200; trial++) {
    const list = Array.from({ length: random.below(20) }, () => random.below(12) - 2);
    const typed = Int32Array.from(list), test = (value: number, i: number) => (value + i) % 3;
    assertEquals([...filtered(typed, test)], list.filter(test));
    assertEquals([...distinctSorted(typed)], [...new Set(list)].sort((a, b) => a - b));
    assertEquals([...concatenated(typed, [7])], [...list, 7]);
  }
});

Deno.test("a VertexMap does what a Map would, across its pages", () => {
  const random = new Random(2), ours = new VertexMap<number>(), plain = new Map();
  for (let step = 0; step < 2000; step++) {
    const vertex = random.below(4) * 2 ** 25 + random.below(5);
    assertEquals(ours.get(vertex), plain.get(vertex));
    plain.set(vertex, random.below(3) ? step : undefined);
    ours.set(vertex, plain.get(vertex));
  }
});

Deno.test("JSON in pieces is that of JSON.stringify, and too long a text is refused", () => {
  const long = Array.from({ length: 25_000 }, (_, i) => i % 2 ? `${i}` : { i, list: [i] });
  const value = { a: null, none: [], long, nested: { b: [1] }, skipped: undefined, method() {} };
  assertEquals(joinPieces(jsonPieces(value), "it"), `${JSON.stringify(value, null, 2)}\n`);
  const pieces = Array(501).fill("x".repeat(1e6));
  assertThrows(() => joinPieces(pieces, "it"), InputError, "it is longer than 500 MB");
});
