import { quote } from "../../base/text.ts";
import type { Fields } from "../text/fields.ts";
import { IGNORED_WEIGHTS, type Notes } from "../text/notes.ts";
import { valueOf } from "../text/numbers.ts";

/** Whether a cell of a dense matrix stands for an edge: any number but 0 does. */
export function isEdgeCell(fields: Fields, field: number, notes: Notes): boolean {
  const start = fields.starts[field], length = fields.ends[field] - start;
  if (length === 0 || (length === 1 && fields.block.bytes[start] === 0x30)) return false;
  const text = fields.text(field), value = valueOf(text);
  if (Number.isNaN(value)) throw fields.error(`expected a number, not ${quote(text)}`);
  if (value !== 0 && value !== 1) notes.add(IGNORED_WEIGHTS);
  return value !== 0;
}
