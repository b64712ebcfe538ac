import { assertEquals } from "@std/assert";
import { readGraph } from "../../lib/formats/read_graph.ts";
import { graphFingerprint, instanceFingerprint } from "../../lib/model/fingerprint.ts";
import { createInstance, type InstanceOptions } from "../../lib/model/instance.ts";
import { graphOf } from "../support/graphs.ts";

const read = (text: string) => readGraph(new TextEncoder().encode(text));

Deno.test("fingerprints ignore the order of edges, and keep their stored values", async () => {
  for (const text of ["a b\nb c\nc d\n", "d c\nb a\nc b\n"]) {
    const graph = await read(text);
    assertEquals(graphFingerprint(graph), "a6659fa522582a11");
    assertEquals(instanceFingerprint(createInstance(graph)), "93b19b28f8325578");
  }
});

Deno.test("all labelled graphs on five vertices have different fingerprints", () => {
  const pairs = [0, 1, 2, 3, 4].flatMap((u, _, all) => all.slice(0, u).map((v) => [u, v]));
  const graphs = Array.from(
    { length: 1024 },
    (_, bits) => graphOf(5, pairs.filter((_, i) => bits >> i & 1)),
  );
  assertEquals(new Set(graphs.map(graphFingerprint)).size, 1024);
});

Deno.test("each threshold and constraint changes the instance's fingerprint", async () => {
  const graph = await read("a b\nb c\n");
  const variants = ["a", "b", "c"].flatMap((label): InstanceOptions[] => [
    { require: [label] },
    { forbid: [label] },
    { thresholds: [[label, 0]] },
    { thresholds: [[label, 2]] },
  ]);
  const all = [{}, ...variants].map((options) =>
    instanceFingerprint(createInstance(graph, options))
  );
  assertEquals(new Set(all).size, 13);
});
