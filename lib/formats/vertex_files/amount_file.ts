import { quote } from "../../base/text.ts";
import type { Graph } from "../../graph/graph.ts";
import type { Source } from "../bytes/source.ts";
import { MISSING, parseAmount } from "../text/amounts.ts";
import { withText } from "../text/text_input.ts";
import { readValueRows, type VertexValues } from "./value_rows.ts";

/** What the column of each amount may be headed, and what a row without one comes to. */
const AMOUNTS = {
  cost: {
    headings: [/^(node|vertex|target|seed)?costs?$/, /^(prices?|fees?)$/],
    fallback: "to the rule",
  },
  reward: {
    headings: [
      /^(node|vertex)?rewards?$/,
      /^(benefits?|profits?|worth|revenues?|utility|prizes?)$/,
    ],
    fallback: "at 1",
  },
};

/** A reader of costs or of rewards, with notes. */
export function amountReader(
  amount: keyof typeof AMOUNTS,
): (source: Source, graph: Graph, name?: string) => Promise<VertexValues> {
  const { headings, fallback } = AMOUNTS[amount];
  return (source, graph, name) =>
    withText(source, name, async (input) => {
      const { notes } = input;
      const values = await readValueRows(input, graph, {
        name: amount,
        headings,
        hasDecimals: true,
        parse({ text, label, line }): number | undefined {
          if (text !== "" && !MISSING.test(text)) {
            return parseAmount(text, line, `the ${amount} of ${quote(label)}`);
          }
          notes.count(`left the ${amount} ${fallback} on LINES without one`, line);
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
  return (await amountReader("cost")(source, graph, name)).values;
}

/**
 * Reads rows of a label and its reward, as {@linkcode readCosts} does.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph } from "@tss/tss";
 *
 * const file = new TextEncoder().encode("node,cost,reward\na,1,2.5\n");
 * assertEquals(await readRewards(file, createGraph([["a", "b"]])), new Map([["a", 2.5]]));
 * ```
 *
 * @throws {InputError} With the name and the line, for an unknown label or a bad reward.
 */
export async function readRewards(
  source: Source,
  graph: Graph,
  name?: string,
): Promise<Map<string, number>> {
  return (await amountReader("reward")(source, graph, name)).values;
}
