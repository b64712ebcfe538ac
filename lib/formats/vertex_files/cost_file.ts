import { quote } from "../../base/text.ts";
import type { Graph } from "../../graph/graph.ts";
import type { Source } from "../bytes/source.ts";
import { MISSING, parseAmount } from "../text/amounts.ts";
import { withText } from "../text/text_input.ts";
import { readValueRows, type VertexValues } from "./value_rows.ts";

const HEADINGS = [/^(node|vertex|target|seed)?costs?$/, /^(prices?|fees?)$/];

/** {@linkcode readCosts}, with notes. */
export function readCostFile(source: Source, graph: Graph, name?: string): Promise<VertexValues> {
  return withText(source, name, async (input) => {
    const { notes } = input;
    const values = await readValueRows(input, graph, {
      name: "cost",
      headings: HEADINGS,
      hasDecimals: true,
      parse({ text, label, line }): number | undefined {
        if (text !== "" && !MISSING.test(text)) {
          return parseAmount(text, line, `the cost of ${quote(label)}`);
        }
        notes.count("left the cost to the rule on LINES without one", line);
      },
    });
    return { values, notes: notes.list() };
  });
}

/**
 * Reads rows of a label and its cost. A row whose cost is empty or NA is left out.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph } from "@tss/tss";
 *
 * const file = new TextEncoder().encode("node,threshold,cost\na,1,2.5\nb,1,NA\n");
 * assertEquals(await readCosts(file, createGraph([["a", "b"]])), new Map([["a", 2.5]]));
 * ```
 *
 * @throws {InputError} With the name and the line, for an unknown label or a bad cost.
 */
export async function readCosts(
  source: Source,
  graph: Graph,
  name?: string,
): Promise<Map<string, number>> {
  return (await readCostFile(source, graph, name)).values;
}
