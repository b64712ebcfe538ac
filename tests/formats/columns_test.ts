import { assert, assertEquals } from "@std/assert";
import { InputError } from "../../lib/base/errors.ts";
import { Random } from "../../lib/base/random.ts";
import { totalWeight } from "../../lib/graph/statistics.ts";
import { randomTable, sociomatrix, tableOfAmounts, tableOfVertices } from "./random_tables.ts";
import { assertFails, bytesOf, outline, read } from "./support.ts";

const TABLES = 1000;

const sorted = (edges: string[][]) => edges.map((edge) => edge.toSorted().join("~")).sort();

Deno.test("a table with further columns in any order is read rightly or refused, and mostly read", async () => {
  const random = new Random(1);
  let refused = 0;
  for (let round = 0; round < TABLES; round++) {
    const { text, edges } = randomTable(random), graph = await read(text).catch((error) => error);
    if (graph instanceof InputError) refused++;
    else {
      assertEquals(
        sorted(outline(graph).split(" ").map((edge) => edge.split("~"))),
        sorted(edges),
        text,
      );
      assert(
        graph.notes.some((note: string) => note.startsWith("took the endpoints from columns")),
        text,
      );
    }
  }
  assert(refused < TABLES / 50, `${refused} were refused`);
});

Deno.test("a labelled matrix is read whatever its corner, its diagonal and its totals", async () => {
  const random = new Random(4);
  for (let round = 0; round < 150; round++) {
    const { text, size, edges } = sociomatrix(random), graph = await read(text);
    const found = outline(graph).split(" ").map((edge) => edge.split("~"));
    assertEquals(sorted(found.filter(({ length }) => length === 2)), sorted(edges), text);
    assertEquals(graph.vertexCount, size, text);
  }
});

Deno.test("amounts under any name are the weights, and a table of all pairs is a question", async () => {
  const random = new Random(2);
  for (let round = 0; round < 80; round++) {
    const allPairs = round % 2 === 0,
      { text, edgeCount, weight } = tableOfAmounts(random, allPairs);
    const graph = await read(text, { weighted: true });
    assertEquals([graph.edgeCount, totalWeight(graph)], [edgeCount, weight], text);
    if (allPairs) await assertFails(read(text), /for no edge; pass --weight-column/);
  }
});

Deno.test("a table of vertices with its columns in any order gives each vertex its value", async () => {
  const random = new Random(3);
  for (let round = 0; round < 60; round++) {
    const { edges, table, prices } = tableOfVertices(random);
    const graph = await read(edges, { vertices: bytesOf(table) });
    assertEquals(graph.columns!.numbers("Preis", "cost", graph).values, prices, table);
  }
});
