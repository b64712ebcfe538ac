import { assert, assertEquals } from "@std/assert";
import { InputError } from "../../lib/base/errors.ts";
import { Random } from "../../lib/base/random.ts";
import { randomTable } from "./random_tables.ts";
import { outline, read } from "./support.ts";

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
