import { quote } from "../../base/text.ts";
import type { Graph } from "../../graph/graph.ts";
import { type Noted, reported, withText } from "../archives/with_text.ts";
import type { Source } from "../bytes/source.ts";
import { parseAmount } from "../text/amounts.ts";
import { readValueRows, type ValueKind, type VertexValues } from "./value_rows.ts";

const FALLBACKS = { cost: "to the rule", reward: "at 1" };

/** A reader of costs or of rewards, with notes. */
export function amountReader(
  amount: keyof typeof FALLBACKS,
): (source: Source, graph: Graph, name?: string) => Promise<Noted<VertexValues>> {
  const kind: ValueKind = {
    name: amount,
    fallback: FALLBACKS[amount],
    hasDecimals: true,
    parse: ({ text, label, line }) => parseAmount(text, line, `the ${amount} of ${quote(label)}`),
  };
  return (source, graph, name) =>
    withText(source, name, {
      what: `${amount}s`,
      member: null,
      read: (input) => readValueRows(input, graph, kind),
    });
}

/**
 * Reads rows of a label and its cost. A row whose cost is empty or NA is left out, and so are a
 * few labels that the graph lacks; `onNote` is told of those.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph } from "@tss/tss";
 *
 * const file = new TextEncoder().encode("node,threshold,cost\na,1,2.5\nb,1,NA\n");
 * assertEquals(await readCosts(file, createGraph([["a", "b"]])), new Map([["a", 2.5]]));
 * ```
 *
 * @throws {InputError} With the name and the line, for mostly unknown labels or a bad cost.
 */
export function readCosts(
  source: Source,
  graph: Graph,
  name?: string,
  onNote?: (note: string) => void,
): Promise<Map<string, number>> {
  return reported(amountReader("cost")(source, graph, name), onNote);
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
 * @throws {InputError} With the name and the line, for mostly unknown labels or a bad reward.
 */
export function readRewards(
  source: Source,
  graph: Graph,
  name?: string,
  onNote?: (note: string) => void,
): Promise<Map<string, number>> {
  return reported(amountReader("reward")(source, graph, name), onNote);
}
