import { printable, quote } from "../../base/text.ts";
import type { Graph } from "../../graph/graph.ts";
import { LineError } from "../text/line_error.ts";
import { withoutFloatSpelling, withPlainDigits } from "../text/numbers.ts";

/** Starts of a line that would make a set file pass for something else. */
const MISLEADING = /^(\ufeff|<\?xml|BZh\d1AY&SY)|"targetSet"/;

/** The text that a JSON string stands for, if the text is one. */
function unescaped(text: string): string | undefined {
  if (!text.startsWith('"') || !text.endsWith('"')) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Whether a label cannot stand on a line as it is, or would be taken for the escape of another. */
function needsEscape(label: string): boolean {
  if (label === "" || MISLEADING.test(label) || printable(label) !== label) return true;
  const inner = unescaped(label);
  return inner !== undefined && needsEscape(inner);
}

/** A label for a line of its own: as it is, or as a JSON string where it has to be. */
export function spellLabel(label: string): string {
  return needsEscape(label) ? printable(JSON.stringify(label)) : label;
}

/** The label that {@linkcode spellLabel} spells like this, if the graph has it. */
export function exactLabel(graph: Graph, text: string): string | undefined {
  const inner = unescaped(text);
  if (inner !== undefined && needsEscape(inner) && graph.labels.find(inner) >= 0) return inner;
  return graph.labels.find(text) >= 0 ? text : undefined;
}

/**
 * The label that a user means by a text. Tools change a label on its way: they write 7 as 7.0,
 * store accents or spaces differently, put an apostrophe before what looks like a formula, or escape a control
 * character.
 */
export function intendedLabel(graph: Graph, text: string): string | undefined {
  return exactLabel(graph, text) ?? [
    withoutFloatSpelling(text),
    text.normalize("NFC"),
    text.normalize("NFD"),
    withPlainDigits(text),
    text.replaceAll("\xa0", " "),
    text.replace(/^'(?=\s*[=+\-@])/, ""),
    unescaped(text) ?? text,
    text.replace(/\\u00[\da-f]{2}/g, (escape) => JSON.parse(`"${escape}"`)),
  ].find((label) => label !== text && graph.labels.find(label) >= 0);
}

export function unknownLabel(text: string, line: number): LineError {
  return new LineError(line, `the graph has no vertex ${quote(text)}`);
}
