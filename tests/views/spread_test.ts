import { assert, assertEquals, assertThrows } from "@std/assert";
import { InputError } from "../../lib/base/errors.ts";
import { Random } from "../../lib/base/random.ts";
import { neighboursOf } from "../../lib/graph/graph.ts";
import { createInstance, type Instance } from "../../lib/model/instance.ts";
import { spread } from "../../lib/model/outcomes/spread.ts";
import { canLayOut, layOut } from "../../lib/views/spread/layout.ts";
import { NAMES_SCRIPT } from "../../lib/views/spread/names_script.ts";
import { drawnEdges, MOST_DRAWN_EDGES } from "../../lib/views/spread/network_svg.ts";
import { spreadPage } from "../../lib/views/spread/page.ts";
import {
  explanationLines,
  roundsTable,
  spreadCsv,
  spreadJson,
} from "../../lib/views/spread/text.ts";
import { graphOf, randomGraph, randomInstance } from "../support/graphs.ts";
import { cliques } from "../support/large_graphs.ts";
import { verticesOf } from "../support/naive.ts";

/** The active sets of Section 2, round by round, until they stop growing. */
function naiveActiveSets({ graph, thresholds }: Instance, targets: number[]) {
  const sets = [new Set(targets)];
  for (;;) {
    const before = sets.at(-1)!;
    const next = verticesOf(graph).filter((v) =>
      before.has(v) || neighboursOf(graph, v).filter((u) => before.has(u)).length >= thresholds[v]
    );
    if (next.length === before.size) return sets;
    sets.push(new Set(next));
  }
}

function path(n: number, threshold = "majority") {
  const graph = graphOf(n, Array.from({ length: n - 1 }, (_, v) => [v, v + 1]));
  return createInstance(graph, { threshold });
}

Deno.test("rounds, counts and explanations follow the paper's definition", () => {
  const random = new Random(1);
  for (let i = 0; i < 1000; i++) {
    const instance = randomInstance(random, 25), { graph, thresholds } = instance;
    const targets = verticesOf(graph).filter(() => random.below(5) === 0);
    const sets = naiveActiveSets(instance, [...targets, ...instance.required]), end = sets.at(-1)!;
    const result = spread(instance, [...targets, ...targets].map(String));
    assertEquals(
      result.rounds.map(({ round, active, activated }) => [round, active, activated]),
      sets.map((set, round) => [round, set.size, set.size - (sets[round - 1]?.size ?? 0)]),
    );
    assertEquals([result.size, result.inactive], [sets[0].size, graph.vertexCount - end.size]);
    [...result.vertices()].forEach((row, v) => {
      const round = end.has(v) ? sets.findIndex((set) => set.has(v)) : null;
      const before = round === null ? end : sets[round - 1] ?? new Set();
      const helpers = [...neighboursOf(graph, v)].filter((u) => before.has(u));
      assertEquals([row.round, row.threshold, row.activeBefore], [
        round,
        thresholds[v],
        helpers.length,
      ]);
      const { activeNeighbours, lacks } = result.explain(row.label);
      assertEquals(new Set(activeNeighbours.map(({ label }) => +label)), new Set(helpers));
      assertEquals(lacks, round === null ? thresholds[v] - helpers.length : 0);
    });
  }
});

Deno.test("an explanation names the helpers, or what is lacking", () => {
  const lines = (threshold: string, label: string) =>
    explanationLines(spread(path(4, threshold), ["0"]).explain(label));
  assertEquals(lines("majority", "0"), ['"0" is a target, so it is active from round 0']);
  assertEquals(lines("majority", "2"), [
    '"2" activates in round 2: it needs 1 of its 2 neighbours, and 1 is active before',
    '  "1": round 1',
  ]);
  assertEquals(lines("constant:2", "1"), [
    '"1" never activates: it needs 2 of its 2 neighbours, and 1 is active, so it lacks 1',
    '  "0": a target',
    '  "2": never active',
  ]);
  assert(lines("bootstrap:2", "3")[0].includes("only a target"));
  assertThrows(() => lines("majority", "9"), InputError, 'no vertex "9"');
});

Deno.test("under a deadline, only neighbours that come in time count", () => {
  const lines = (deadline: number) =>
    explanationLines(spread({ ...path(4), deadline }, ["0"]).explain("2"), deadline);
  assertEquals(lines(1), [
    '"2" is not active by round 1: it needs 1 of its 2 neighbours, and 0 are active before, so it lacks 1',
    '  "1": not active early enough to help',
    '  "3": not active early enough to help',
  ]);
  assertEquals([lines(0)[0], lines(2)[1]], [
    '"2" is not active by round 0, as it is no target',
    '  "1": round 1',
  ]);
});

Deno.test("names stay inside the drawing and apart, and the first ones get their place", () => {
  const placeNames = new Function(`${NAMES_SCRIPT} return placeNames;`)(), random = new Random(3);
  type Box = { left: number; top: number; width: number; height: number; id: number };
  for (let i = 0; i < 30; i++) {
    const names = Array.from({ length: 100 }, (_, id) => ({
      id,
      x: random.below(300),
      y: random.below(200),
      radius: 4,
      width: 10 + random.below(60),
      height: 16,
      isTarget: id < 5,
    }));
    const placed: Box[] = placeNames(names, 300, 200);
    assert(placed[0].id === 0 && placed.length > 20 && placed.length < 100);
    for (const a of placed) {
      assert(a.left >= 0 && a.top >= 0 && a.left + a.width <= 300 && a.top + a.height <= 200);
      const isBefore = (a: Box, b: Box) => a.left + a.width <= b.left || a.top + a.height <= b.top;
      assert(placed.every((b) => a === b || isBefore(a, b) || isBefore(b, a)));
    }
  }
});

Deno.test("a long cascade is whole in CSV and JSON, and shortened for people", () => {
  const n = 20_000, instance = path(n), result = spread(instance, ["0"]);
  const json = JSON.parse([...spreadJson(result)].join(""));
  assertEquals([json.rounds, json.vertices], [result.rounds, [...result.vertices()]]);
  assertEquals([...spreadCsv(result)].join("").trim().split("\n").length, n + 1);
  assertEquals(roundsTable(result).length, 202);
  assertEquals(roundsTable(result).at(-2), ["19,998", "1", "19,999", "99.9%"]);
  const { html: page, lacks } = spreadPage(instance, result, "path");
  assert(!page.includes("<script") && page.length < 100_000);
  assert(page.includes("<td>0</td><td>1</td><td>20,000</td>") && lacks[0].includes("too large"));
});

Deno.test("a label stays text on the page", () => {
  const label = (v: number) => `</script><b>${v}`, { graph } = path(3);
  const instance = createInstance({ ...graph, labels: { get: label, find: () => 0 } });
  const page = spreadPage(instance, spread(instance, [label(0)]), "<b>").html;
  assert(!page.includes("<b>"));
  assertEquals(page.split("</script>").length, 2);
});

Deno.test("a layout keeps the vertices apart and inside its box", () => {
  const random = new Random(2);
  for (let i = 0; i < 100; i++) {
    const graph = randomGraph(random, 40), { x, y, width, height } = layOut(graph);
    assert(x.every((_, v) => x[v] > 0 && x[v] < width && y[v] > 0 && y[v] < height));
    assertEquals(new Set(verticesOf(graph).map((v) => `${x[v]} ${y[v]}`)).size, graph.vertexCount);
  }
  const { width, height } = layOut(path(50).graph);
  assert(width > 4 * height);
});

Deno.test("small components are drawn even if they add up to many vertices, with few names", () => {
  assertEquals([canLayOut(cliques(2000, 3)), canLayOut(path(3000).graph)], [true, false]);
  const placeNames = new Function(`${NAMES_SCRIPT} return placeNames;`)(), random = new Random(4);
  const names = Array.from({ length: 3000 }, (_, id) => (
    {
      x: random.below(600),
      y: random.below(400),
      radius: 2,
      width: 30,
      height: 16,
      isTarget: id < 200,
    }
  ));
  const { length } = placeNames(names, 600, 400);
  assert(length > 5 && length < 30, `${length}`);
});

Deno.test("all edges are drawn, up to a limit", () => {
  const all = verticesOf({ vertexCount: 300 });
  assertEquals(drawnEdges(path(3).graph), [1, 0, 2, 1]);
  const clique = graphOf(300, all.flatMap((u) => all.map((v) => [u, v])));
  assert(Math.abs(drawnEdges(clique).length / 2 - MOST_DRAWN_EDGES) <= 1);
});
