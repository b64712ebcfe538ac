import { inBatches } from "./pieces.ts";
import { printable } from "./text.ts";

/** A value as JSON on one line, with no raw control character in it. */
export function jsonLine(value: unknown): string {
  return printable(JSON.stringify(value));
}

function indented(value: unknown, indent: string): string {
  return JSON.stringify(value, null, 2).split("\n").map(printable).join(`\n${indent}`);
}

/** A list that is a field of an object, with each item on a new line. */
export function* jsonList(
  items: Iterable<unknown>,
  format: (item: unknown) => string = jsonLine,
): Generator<string> {
  let before = "";
  yield "[";
  for (const batch of inBatches(items)) {
    yield before + batch.map((item) => `\n    ${format(item)}`).join(",");
    before = ",";
  }
  yield "\n  ]";
}

/** An object as indented JSON, with no raw control character in it. Its lists may be very long. */
export function* jsonPieces(object: object): Generator<string> {
  let before = "{";
  for (const [name, value] of Object.entries(object)) {
    if (value === undefined || typeof value === "function") continue;
    yield `${before}\n  "${name}": `;
    if (!Array.isArray(value) || value.length === 0) yield indented(value, "  ");
    else yield* jsonList(value, (item) => indented(item, "    "));
    before = ",";
  }
  yield "\n}\n";
}
