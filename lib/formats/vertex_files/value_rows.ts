import { formatCount, quote } from "../../base/text.ts";
import { checkGraph } from "../../graph/arguments.ts";
import type { Graph } from "../../graph/graph.ts";
import { Row, scanRows } from "../tables/row.ts";
import { isTotalRow } from "../tables/titles.ts";
import { checkWidth } from "../text/amounts.ts";
import { isNumber } from "../text/numbers.ts";
import type { TextInput } from "../text/text_input.ts";
import { KnownLabels } from "./known_labels.ts";
import { intendedLabel, unknownLabel } from "./label_spelling.ts";
import { findValueLayout, splitRow } from "./value_layout.ts";

/** What a `Map` can hold. */
const MOST_ROWS = 16_000_000;

/** One kind of number that a table gives to vertices. */
export interface ValueKind {
  /** Such as "threshold". */
  readonly name: string;
  /** What its column may be headed, without case and punctuation, the best first. */
  readonly headings: readonly RegExp[];
  /** Whether its values need not be whole, so that a comma may have split one. */
  readonly hasDecimals?: boolean;
  /** The number in a cell, or nothing to pass the row over. */
  parse(cell: { text: string; label: string; line: number; heading: string }): number | undefined;
}

/** The values in a file, and what is worth saying about them. */
export interface VertexValues {
  readonly values: Map<string, number>;
  readonly notes: readonly string[];
}

/** Reads rows of a label and a value, in any dialect of table and with or without a header. */
export async function readValueRows(
  input: TextInput,
  graph: Graph,
  kind: ValueKind,
): Promise<Map<string, number>> {
  checkGraph(graph);
  const known = new KnownLabels(graph),
    layout = findValueLayout(input.sample.lines, known, kind.headings);
  const values = new Map<string, number>(), { name } = kind, { heading } = layout;
  if (heading && !layout.isNamed) {
    input.notes.add(`took the ${name}s from column ${quote(heading)}`);
  }
  await scanRows(input, new Row(layout.dialect), (row) => {
    if (row.line <= layout.skippedLines) return;
    const cells = row.texts().map((cell, field) =>
      field > layout.label ? cell.replace(/\s#.*/, "").trim() : cell
    );
    const [written, text] = splitRow(cells, layout, known), label = intendedLabel(graph, written);
    if (label === undefined) {
      if (isTotalRow(cells)) return;
      throw unknownLabel(written, row.line);
    }
    const next = cells[Math.max(layout.label, layout.value) + 1] ?? "";
    if (!layout.isNamed && written === cells[layout.label] && isNumber(next)) {
      throw row.error(
        `ambiguous: more than one number follows the label; head one column "${name}"`,
      );
    }
    if (kind.hasDecimals && layout.dialect.delimiter === ",".charCodeAt(0)) {
      checkWidth(row, layout.width);
    }
    const value = kind.parse({ text, label, line: row.line, heading }), earlier = values.get(label);
    if (value === undefined) return;
    if (earlier !== undefined && earlier !== value) {
      throw row.error(`${quote(label)} has the ${name} ${value} here, and ${earlier} above`);
    }
    if (values.set(label, value).size > MOST_ROWS) {
      throw row.error(`more than ${formatCount(MOST_ROWS)} ${name}s, the limit`);
    }
  });
  return values;
}
