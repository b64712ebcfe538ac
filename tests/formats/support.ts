// Ways to read a text in a test, and to say what came of it.
import { assert, assertEquals, assertRejects } from "@std/assert";
import { InputError } from "../../lib/base/errors.ts";
import type { Random } from "../../lib/base/random.ts";
import { concatenate } from "../../lib/formats/bytes/source.ts";
import { readGraph, type ReadOptions } from "../../lib/formats/read_graph.ts";
import { type Graph, neighboursOf } from "../../lib/graph/graph.ts";
import { verticesOf } from "../support/naive.ts";

export function bytesOf(text: string | Uint8Array) {
  return typeof text === "string" ? new TextEncoder().encode(text) : text;
}

/** One byte for each character, as in Latin-1. */
export function latin1(text: string) {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

export function utf16(text: string, littleEndian = true) {
  const view = new DataView(new ArrayBuffer(2 * text.length));
  for (let i = 0; i < text.length; i++) view.setUint16(2 * i, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

export function pick<T>(random: Random, items: readonly T[]) {
  return items[random.below(items.length)];
}

/** The bytes as a stream that is cut at random, from single bytes to long pieces. */
export function inChunks(bytes: Uint8Array, random: Random) {
  const longest = pick(random, [3, 40, 700]), chunks = [];
  for (let start = 0, end; start < bytes.length; start = end) {
    chunks.push(bytes.slice(start, end = start + 1 + random.below(longest)));
  }
  return ReadableStream.from(chunks);
}

export function read(text: string | Uint8Array, options: ReadOptions = {}) {
  return readGraph(bytesOf(text), { name: "in", ...options });
}

/** Each edge as `a~b` and each isolated vertex as `a`, in the graph's own order. */
export function outline(graph: Graph) {
  return verticesOf(graph).flatMap((v) => {
    const label = graph.labels.get(v), neighbours = [...neighboursOf(graph, v)];
    if (neighbours.length === 0) return [label];
    return neighbours.filter((u) => u > v).map((u) => `${label}~${graph.labels.get(u)}`);
  }).join(" ");
}

export async function assertFails(reading: Promise<unknown>, expected: RegExp) {
  const { message } = await assertRejects(() => reading, InputError);
  assert(expected.test(message), `${message} does not match ${expected}`);
}

/** What is tested, the text, its {@linkcode outline} or error, and the options or a note to expect. */
export type Case = [
  what: string,
  text: string | Uint8Array,
  expected: string | RegExp,
  more?: ReadOptions & { note?: RegExp },
];

export function testCases(subject: string, cases: Case[]) {
  for (const [what, text, expected, { note, ...options } = {}] of cases) {
    Deno.test(`${subject}: ${what}`, async () => {
      if (expected instanceof RegExp) return await assertFails(read(text, options), expected);
      const graph = await read(text, options);
      assertEquals(outline(graph), expected);
      if (note) assert(graph.notes.some((text) => note.test(text)), graph.notes.join("\n"));
    });
  }
}

/** The bytes with a stretch replaced, and now and then without their end. */
export function damage(bytes: Uint8Array, random: Random) {
  const start = random.below(bytes.length), end = start + random.below(pick(random, [2, 9, 200]));
  const [before, after] = [bytes.subarray(0, start), bytes.subarray(end)];
  const noise = pick(random, [
    [],
    [random.below(256)],
    bytesOf(
      pick(random, [..."\n\"'<>[]{}:=\\#%*&,;- 09", "\0\0\0", "]]>", "<!", "1e9", "99999999999"]),
    ),
    bytes.subarray(start >> 1, end),
  ]);
  const ending = random.below(5) > 0 ? [after] : [];
  return concatenate([before, Uint8Array.from(noise), ...ending]);
}
