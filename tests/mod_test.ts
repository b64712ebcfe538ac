import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { Random } from "../lib/base/random.ts";
import * as tss from "../lib/mod.ts";

const bytes = (text: string) => new TextEncoder().encode(text);
const graph = await tss.readGraph(bytes("1 2\n2 3\n3 12\n")), instance = tss.createInstance(graph);

Deno.test("a wrong argument is an InputError that says what was expected", async () => {
  const untyped = tss as unknown as Record<string, (...values: unknown[]) => unknown>;
  const cases: [name: string, values: unknown[], message: string][] = [
    ["solve", [graph], "what createInstance(graph) gives, not a graph"],
    ["solve", [], "not undefined"],
    ["solve", [instance, null], "the options must be an object"],
    ["solve", [instance, { algorithm: 5 }], "algorithm must be a string"],
    ["solve", [instance, { time: "5" }], 'not the string "5"'],
    ["solve", [instance, { start: 5 }], "start must be a list of labels"],
    ["solve", [instance, { signal: new AbortController() }], "signal must be an AbortSignal"],
    ["solve", [instance, { onProgress: true }], "onProgress must be a function"],
    ["lowerBound", [graph], "createInstance"],
    ["verify", [graph, []], "createInstance"],
    ["verify", [instance, { targetSet: [] }], "a list of labels"],
    ["verify", [instance, [null]], "a label must be a string or a whole number"],
    ["spread", [graph, []], "createInstance"],
    ["checkCertificate", [graph, ""], "createInstance"],
    ["checkCertificate", [instance, {}], "its text"],
    ["createInstance", [Promise.resolve(graph)], "a promise; await it"],
    ["createInstance", [instance], "not an instance"],
    ["createInstance", [graph, { thresholds: { "1": 2 } }], "Object.entries"],
    ["createInstance", [graph, { thresholds: [2] }], "a pair"],
    ["createInstance", [graph, { threshold: 0.5 }], "threshold must be a string"],
    ["createInstance", [graph, { require: "12" }], "require must be a list of labels"],
    ["createGraph", [{ a: "b" }], "the edges must be a list of pairs"],
    ["createGraph", [[["a", "b"], "cd"]], "edge 2 must be a pair"],
    ["createGraph", [[["a", 0.5]]], "edge 1: a label must be"],
    ["createGraph", [[["a", "\ud800"]]], "not valid Unicode"],
    ["createGraph", [[]], "at least one vertex"],
    ["readGraph", [[1, 2]], "bytes"],
    ["readGraph", [], "the source must be a path"],
    ["readGraph", [bytes("a b"), { columns: 2 }], "columns must be a pair"],
    ["readVertexSet", [bytes("1"), instance], "not an instance"],
    ["readThresholds", [bytes("1 1")], "the graph must be"],
    ["formatVertexSet", [instance], "a list of labels"],
  ];
  for (const [name, values, message] of cases) {
    await assertRejects(async () => await untyped[name](...values), tss.InputError, message);
  }
});

Deno.test("a whole number stands for the label that spells it", () => {
  const numbered = tss.createInstance(graph, { require: [12], costs: new Map([[12, 5]]) });
  assertEquals([tss.verify(numbered, [12]).valid, tss.verify(numbered, [12]).cost], [true, 5]);
  assertEquals(tss.spread(numbered, [1]).explain(12).round, 0);
});

Deno.test("a rule or an algorithm may be any string, and a wrong one names the near match", async () => {
  const threshold: string = "majorty";
  assertThrows(() => tss.createInstance(graph, { threshold }), tss.InputError, "mean majority?");
  assertThrows(() => tss.createInstance(graph, { cost: "degre" }), tss.InputError, "mean degree?");
  const solving = tss.solve(instance, { algorithm: "aneal" });
  await assertRejects(() => solving, tss.InputError, "mean anneal?");
});

Deno.test("an unknown option earns one note, with the likely name", async () => {
  const notes: string[] = [];
  const { warn } = console;
  console.warn = (note) => notes.push(note);
  try {
    const options = { timeLimit: 5, signal: AbortSignal.abort(), maxTime: undefined };
    await tss.solve(instance, options);
    await tss.solve(instance, options);
    tss.createInstance(graph, { treshold: "majority", budget: 1 } as tss.InstanceOptions);
    tss.spread(instance, [], { colour: 1 } as tss.SpreadOptions);
  } finally {
    console.warn = warn;
  }
  assertEquals(notes, [
    'tss: solve ignores the unknown option "timeLimit"; did you mean time?',
    'tss: createInstance ignores the unknown option "treshold"; did you mean threshold?',
    'tss: spread ignores the unknown option "colour"; it has loss, scenarios, seed',
  ]);
});

Deno.test("createGraph gives the graph that the same edge list would", async () => {
  const random = new Random(1);
  for (let trial = 0; trial < 100; trial++) {
    const edges = Array.from(
      { length: 1 + random.below(30) },
      () => [random.below(12), `${random.below(12)}`],
    );
    const text = bytes(edges.map((edge) => `${edge.join(" ")}\n`).join(""));
    const read = await tss.readGraph(text, { format: "edgelist", header: false });
    const [ours, theirs] = [tss.createGraph(edges), read].map((
      { vertexCount, offsets, neighbours, labels },
    ) => [
      [...offsets],
      [...neighbours],
      Array.from({ length: vertexCount }, (_, v) => labels.get(v)),
    ]);
    assertEquals(ours, theirs);
  }
});
