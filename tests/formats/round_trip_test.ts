import { assert, assertEquals } from "@std/assert";
import { gzipSync } from "node:zlib";
import { InputError } from "../../lib/base/errors.ts";
import { Random } from "../../lib/base/random.ts";
import { readGraph } from "../../lib/formats/read_graph.ts";
import { type Graph, neighboursOf } from "../../lib/graph/graph.ts";
import { randomGraph } from "../support/graphs.ts";
import { verticesOf } from "../support/naive.ts";
import { bytesOf, damage, inChunks, pick, utf16 } from "./support.ts";
import { sketchOf, WRITERS } from "./writers.ts";

const ROUNDS = 600;

function encode(lines: string[], random: Random): Uint8Array {
  const lineEnd = pick(random, ["\n", "\r\n", "\r"]);
  const text = pick(random, ["", "\ufeff"]) + lines.join(lineEnd) + pick(random, ["", lineEnd]);
  const bytes = random.below(4) > 0 ? bytesOf(text) : utf16(text, random.below(2) === 0);
  return random.below(8) > 0 ? bytes : gzipSync(bytes);
}

function neighboursByLabel(graph: Graph) {
  return new Map(
    verticesOf(graph).map((v) => [
      graph.labels.get(v),
      [...neighboursOf(graph, v)].map((u) => graph.labels.get(u)).sort(),
    ]),
  );
}

for (const [index, [name, writer]] of Object.entries(WRITERS).entries()) {
  Deno.test(`${name}: a random graph reads back the same, however its bytes are cut`, async () => {
    const random = new Random(index);
    for (let round = 0; round < 20; round++) {
      const graph = randomGraph(random, round % 10 === 0 ? 150 : 20);
      if (graph.edgeCount === 0) continue;
      const sketch = sketchOf(graph, writer, random), { names, lists } = sketch;
      const lines = writer.lines(sketch, random);
      const loaded = await readGraph(inChunks(encode(lines, random), random), writer.options);
      const expected = new Map(
        lists.map((list, v) => [names[v], list.map((u) => names[u]).sort()]),
      );
      assertEquals(neighboursByLabel(loaded), expected, lines.join("\n"));
    }
  });

  Deno.test(`${name}: a damaged file gives a graph or an error of one line`, async () => {
    const random = new Random(index, 1);
    for (let round = 0; round < (writer.mutations ?? 80); round++) {
      const lines = writer.lines(sketchOf(randomGraph(random, 10), writer, random), random);
      const bytes = damage(damage(encode(lines, random), random), random);
      try {
        const graph = await readGraph(bytes, round % 2 ? writer.options : {});
        assertEquals(graph.offsets[graph.vertexCount], 2 * graph.edgeCount);
        assert(graph.neighbours.every((v) => v >= 0 && v < graph.vertexCount));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        assert(/^in[\w.]*(:\d+)?: \P{Cc}+$/u.test(error.message), error.message);
      }
    }
  });
}

Deno.test("a file longer than the sample reads the same in any chunks, line numbers included", async () => {
  const random = new Random(1);
  const graph = randomGraph(random, 4000);
  for (const name of ["integer pairs", "CSV", "GML", "GraphML"]) {
    const writer = WRITERS[name], sketch = sketchOf(graph, writer, random);
    const lines = [
      name === "GraphML" ? "" : `#${" ".repeat(60_000)}`,
      ...writer.lines(sketch, random),
    ];
    const bytes = bytesOf(lines.join("\r\n"));
    const loaded = await readGraph(inChunks(bytes, random), writer.options);
    assertEquals(loaded.edgeCount, graph.edgeCount);
    assertEquals(
      neighboursByLabel(loaded),
      neighboursByLabel(await readGraph(bytes, writer.options)),
    );
    const broken = bytesOf([...lines, '"\0<a ="'].join("\r\n"));
    const error = await readGraph(inChunks(broken, random), writer.options).catch((error) => error);
    assert(error.message.startsWith(`input:${lines.length + 1}: `), error.message);
  }
});

Deno.test("a plain table loses no edge to a guess: it is read as it is, or called ambiguous", async () => {
  const random = new Random(2);
  const styles = [
    (v: number) => `${v}`,
    (v: number) => `${v + 1}`,
    (v: number) => String.fromCharCode(97 + v),
    (v: number) => `node${v}`,
    (v: number) => `P${v}.x-1`,
    (v: number) => `${["Ann", "Bo", "Cy"][v % 3]} Mc${String.fromCharCode(65 + v)}`,
  ];
  const extras = [
    () => [],
    () => [random.below(9)],
    () => [random.fraction()],
    () => ["kin", 2020],
  ];
  let doubts = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const { edges } = sketchOf(randomGraph(random, 26), WRITERS.CSV, random);
    const name = pick(random, styles), extra = pick(random, extras);
    const delimiter = pick(random, [",", ";", "\t", "|", ", ", name(0).includes(" ") ? "," : " "]);
    const text = edges.map((edge) => [...edge.map(name), ...extra()].join(delimiter)).join("\n");
    try {
      const { edgeCount, vertexCount } = await readGraph(bytesOf(text));
      assertEquals([edgeCount, vertexCount], [edges.length, new Set(edges.flat()).size], text);
    } catch (error) {
      if (!/ambiguous|holds no graph/.test(String(error))) throw new Error(text, { cause: error });
      doubts += Number(edges.length > 0);
    }
  }
  assert(doubts < ROUNDS / 100, `${doubts} were called ambiguous`);
});
