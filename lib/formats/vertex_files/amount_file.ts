import { quote } from "../../base/text.ts";
import type { Graph } from "../../graph/graph.ts";
import { type ValueName, VERTEX_VALUES } from "../../model/vertex_attributes.ts";
import { type Noted, reported, withText } from "../archives/with_text.ts";
import type { Source } from "../bytes/source.ts";
import { parseAmount } from "../text/amounts.ts";
import { readValueRows } from "./value_rows.ts";
import type { ValueKind, VertexValues } from "./vertex_values.ts";

/** The cells of an attribute whose values are amounts, such as costs. */
export function amountKind(attribute: ValueName): ValueKind {
  const { noun, fallback } = VERTEX_VALUES[attribute];
  return {
    name: noun,
    fallback: fallback.short,
    hasDecimals: true,
    parse: ({ text, label, line }) => parseAmount(text, line, `the ${noun} of ${quote(label)}`),
  };
}

/** A reader of such an attribute, with notes. */
export function amountReader(
  attribute: ValueName,
): (source: Source, graph: Graph, name?: string) => Promise<Noted<VertexValues>> {
  return (source, graph, name) =>
    withText(source, name, {
      what: attribute,
      member: null,
      read: (input) => readValueRows(input, graph, amountKind(attribute)),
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
  return reported(amountReader("costs")(source, graph, name), onNote);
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
  return reported(amountReader("rewards")(source, graph, name), onNote);
}
