import { LabelTable } from "../../../graph/label_table.ts";
import { scanRows } from "../../tables/row.ts";
import { column, filled } from "../../tables/sample_rows.ts";
import { weightIn } from "../../text/amounts.ts";
import { SPACE, TAB } from "../../text/block.ts";
import { isNumber } from "../../text/numbers.ts";
import type { Sample } from "../../text/text_input.ts";
import type { Format, Vertices } from "../format.ts";
import { RowLabels } from "./row_labels.ts";
import type { Table } from "./table.ts";

/** Those that Cytoscape's manual lists. */
const COMMON_RELATIONS = new Set(["pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp"]);

/** With a tab anywhere, tabs separate the fields, and a name may hold spaces. */
function delimiterOf({ text }: Sample): number {
  return text.includes("\t") ? TAB : SPACE;
}

/** Whether the second column holds a few relations, and any number of targets follow. */
export function isSif(
  { lines, text }: Sample,
  { header, dialect, body }: Table,
  isNamed: boolean,
): boolean {
  const rows = lines.filter((line) => /^[^#]/.test(line)).map((line) =>
    line.trim().split(text.includes("\t") ? /\t+/ : / +/)
  );
  const widths = new Set(rows.map(({ length }) => length).filter((width) => width > 1));
  if ((header && body.some(({ cells }) => cells.length > 1)) || widths.has(2)) return false;
  // More columns in every row are attributes, which only an edge list has.
  if (isNamed) {
    return widths.size > 1 || widths.has(3) ||
      !body.some((row) => filled(row).slice(3).some(isNumber));
  }
  const relations = new Set(column(body, 1));
  const labels = rows.flatMap((cells) => cells.toSpliced(1, 1)),
    targets = rows.flatMap((cells) => cells.slice(3));
  const known = new Set(rows.flatMap(([source, , target]) => [source, target]));
  return (dialect.delimiter === TAB || dialect.delimiter === SPACE) && widths.size > 1 &&
    relations.size <= body.length / 2 &&
    ![...relations].some(isNumber) && !labels.some((label) => relations.has(label)) &&
    (targets.some((label) => known.has(label)) || relations.isSubsetOf(COMMON_RELATIONS));
}

/** Cytoscape's simple interaction format: `source relation target...`, or one vertex alone. */
export const SIF: Format<"sif"> = {
  name: "sif",
  title: "Cytoscape SIF",
  extensions: ["sif"],
  isTable: true,
  async read(input, edges): Promise<Vertices> {
    const labels = new RowLabels([], input.notes);
    // The format has no comments, so a line that starts like one and has three fields is an edge.
    const isData = (text: string): boolean => /^[#%][^\s#%]+[\t ]+\S+[\t ]+\S/.test(text);
    const dialect = { delimiter: delimiterOf(input.sample), isData };
    // An entry that comes again is ignored, so its weight must not add up.
    const entries = new LabelTable();
    const isNew = (...entry: (string | number)[]): boolean =>
      entries.count === entries.intern(entry.join());
    await scanRows(input, { dialect }, (row) => {
      if (row.isEmpty(0)) throw row.error("the source is missing");
      const source = labels.at(row, 0), relation = row.text(1), isWeight = isNumber(relation);
      if (relation !== "" && row.texts().slice(2).every((cell) => cell === "")) {
        throw row.error(
          "expected a source, a relation and its targets, but the line has two fields",
        );
      }
      if (isWeight) edges.sawWeights();
      for (let field = 2; field < row.count; field++) {
        const target = row.isEmpty(field) ? -1 : labels.at(row, field);
        if (target < 0 || (edges.isWeighted && !isNew(source, target, relation))) continue;
        edges.addEdge(source, target, isWeight && edges.isWeighted ? weightIn(row, 1) : 1);
      }
    });
    return { count: labels.table.count, labels: labels.table };
  },
};
