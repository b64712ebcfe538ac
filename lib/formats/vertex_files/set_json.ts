import { InputError } from "../../base/errors.ts";
import type { Graph } from "../../graph/graph.ts";
import type { TextInput } from "../text/text_input.ts";
import { unknownLabel } from "./label_spelling.ts";

/** JSON is parsed as one string, and V8 holds none of twice this length. */
const LONGEST_JSON = 2 ** 28;

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InputError(`this is not valid JSON: ${(error as SyntaxError).message}`);
  }
}

/** The labels in the JSON of `tss solve --json`, or in a bare array. */
export async function readSetJson(input: TextInput, graph: Graph): Promise<string[]> {
  let text = "";
  for await (const piece of input.pieces()) {
    if ((text += piece).length > LONGEST_JSON) {
      throw new InputError("this JSON is longer than 256 MiB, the limit; give one label a line");
    }
  }
  const value = parse(text);
  const items = Array.isArray(value) ? value : (value as { targetSet?: unknown }).targetSet;
  if (!Array.isArray(items)) throw new InputError('this JSON has no array "targetSet"');
  return items.map((item: unknown) => {
    // A larger number has already been rounded, perhaps to another vertex.
    if (typeof item !== "string" && !Number.isSafeInteger(item)) {
      throw new InputError("every label in the JSON must be a string, or a small whole number");
    }
    const label = String(item);
    if (graph.labels.find(label) >= 0) return label;
    const start = text.indexOf('"targetSet"');
    const index = Math.max(0, start, text.indexOf(JSON.stringify(item), start));
    throw unknownLabel(label, text.slice(0, index).split("\n").length);
  });
}
