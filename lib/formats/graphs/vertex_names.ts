import { quote } from "../../base/text.ts";
import { LabelTable } from "../../graph/label_table.ts";
import type { Notes } from "../text/notes.ts";
import type { Vertices } from "./format.ts";

/** The vertices under their names if each has its own, and else under their ids as before. */
export function preferNames(
  byId: Vertices,
  nameOf: (vertex: number) => string | undefined,
  notes: Notes,
): Vertices {
  const labels = new LabelTable();
  for (let vertex = 0; vertex < byId.count; vertex++) {
    const name = nameOf(vertex);
    if (name && labels.intern(name) === vertex) continue;
    const reason = name
      ? `two have the name ${quote(name)}`
      : `${quote(byId.labels.get(vertex))} has no name`;
    notes.add(`labelled the vertices by their ids, since ${reason}`);
    return byId;
  }
  return { count: byId.count, labels };
}
