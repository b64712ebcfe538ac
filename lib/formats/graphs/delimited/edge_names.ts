// Cytoscape's table of edges has their ends only in the column "name", as `A (relation) B`.
import { findEndpointNames } from "../../tables/column_names.ts";
import { chooseDialect } from "../../tables/dialect.ts";
import { scanRows } from "../../tables/row.ts";
import { sampleRows } from "../../tables/sample_rows.ts";
import type { SourceRow } from "../../text/converted.ts";
import type { Sample, TextInput } from "../../text/text_input.ts";
import type { Hints } from "../format.ts";

export function hasEdgeNames(sample: Sample, { delimiter, columns }: Hints): boolean {
  const [first = ""] = sample.lines;
  if (columns || !first.includes("interaction")) return false;
  const names = sampleRows([first], chooseDialect(sample, delimiter))[0]?.cells ?? [];
  return names.includes("name") && names.includes("interaction") && !findEndpointNames(names);
}

/** The rows, with the two ends as further columns. */
export async function withSplitEdgeNames(input: TextInput, hints: Hints): Promise<SourceRow[]> {
  const rows: SourceRow[] = [];
  await scanRows(input, { dialect: chooseDialect(input.sample, hints.delimiter) }, (row) => {
    const cellOf = (name: string): string => row.text(rows[0].cells.indexOf(name));
    const ends = rows[0]
      ? cellOf("name").split(` (${cellOf("interaction")}) `)
      : ["source", "target"];
    if (ends.length !== 2) throw row.error("expected a name like A (interaction) B");
    rows.push({ line: row.line, cells: [...row.texts(), ...ends] });
  });
  return rows;
}
