import type { Graph } from "../../graph/graph.ts";
import { type ValueName, VERTEX_VALUES } from "../../model/vertex_attributes.ts";
import { type Noted, reported, withText } from "../archives/with_text.ts";
import type { Source } from "../bytes/source.ts";
import { kindOf } from "./value_kinds.ts";
import { readValueRows } from "./value_rows.ts";
import type { VertexValues } from "./vertex_values.ts";

/** Reads a file of thresholds, costs or rewards, with notes. */
export function readValueFile(
  what: ValueName,
  source: Source,
  graph: Graph,
  name?: string,
): Promise<Noted<VertexValues>> {
  return withText(source, name, {
    what,
    member: null,
    read: (input) => readValueRows(input, graph, kindOf(VERTEX_VALUES[what].noun, graph)),
  });
}

/**
 * Reads rows of a label and its threshold, in any dialect of table and with or without a header.
 * Shares of the incoming weight are turned into the thresholds that they stand for. A row without a
 * value is left out, and so are a few labels that the graph lacks; `onNote` is told of those.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph } from "@tss/tss";
 *
 * const graph = createGraph([["a", "b"], ["b", "c"]]);
 * const file = new TextEncoder().encode("node,threshold\nb,2\n");
 * assertEquals(await readThresholds(file, graph), new Map([["b", 2]]));
 * ```
 *
 * @throws {InputError} With the name and the line, for mostly unknown labels or a bad threshold.
 */
export function readThresholds(
  source: Source,
  graph: Graph,
  name?: string,
  onNote?: (note: string) => void,
): Promise<Map<string, number>> {
  return reported(readValueFile("thresholds", source, graph, name), onNote);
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
  return reported(readValueFile("costs", source, graph, name), onNote);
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
  return reported(readValueFile("rewards", source, graph, name), onNote);
}
