import { InputError } from "../../../base/errors.ts";
import { formatCount, quote } from "../../../base/text.ts";
import { filled } from "../../tables/sample_rows.ts";
import type { TextInput } from "../../text/text_input.ts";
import { Doubt } from "../doubt.ts";
import type { EdgeSink } from "../edge_sink.ts";
import type { Format, Vertices } from "../format.ts";
import { noteDirections, oriented } from "./directions.ts";
import { EdgeRows } from "./edge_rows.ts";
import { describeLayout, findLayout, type Layout } from "./layout.ts";

const EXTENSIONS = ["edges", "edgelist", "el", "ncol"];

/** Lines of one field that are not plain words more likely have a delimiter that is not known. */
function checkLoneLabels({ header, body }: Layout): void {
  const odd = body.find((row) =>
    /[^\p{L}\p{N}_]/u.test(filled(row)[0]) || filled(row)[0].length > 40
  );
  if (header && body.length > 0) throw new InputError("no row has both its endpoints");
  if (!odd) return;
  const [label] = filled(odd), marks = [...new Set(label.match(/[!#-/:-@[-^`{-~]/g))];
  const isDelimiter = (mark: string): boolean =>
    body.every((row) => filled(row)[0].split(mark).filter(Boolean).length > 1);
  const remedies = marks.filter(isDelimiter).slice(0, 3).map((delimiter) => ({ delimiter }));
  throw new Doubt(
    `no line holds two labels, and ${quote(label)} is unlikely to be one`,
    remedies,
    odd.line,
  );
}

/** SNAP's comments are prose, and excerpts keep them, so a shortfall is only pointed out. */
function noteComments({ sample, notes }: TextInput, edges: EdgeSink): void {
  const { listed } = edges;
  if (/^# Directed graph/m.test(sample.text)) edges.sawDirections();
  const declared = Number(/^# Nodes: \d+ Edges: (\d+)/m.exec(sample.text)?.[1]);
  if (listed < declared && 2 * listed !== declared) {
    notes.add(
      `found only ${formatCount(listed)} of the ${
        formatCount(declared)
      } edges that a comment announces`,
    );
  }
}

/** One edge a row: SNAP, ncol, the edge lists of networkx, and CSV in its dialects. */
export const EDGE_LIST: Format<"edgelist"> = {
  name: "edgelist",
  title: "edge list",
  extensions: EXTENSIONS,
  isTable: true,
  options: ["delimiter", "columns", "header", "weightColumn"],
  async read(input, edges, hints): Promise<Vertices> {
    const found = findLayout(input, hints),
      layout = edges.isDirected ? oriented(found, hints) : found;
    for (const note of describeLayout(layout, hints, input.origin.isConverted)) {
      input.notes.add(note);
    }
    const rows = new EdgeRows(layout, edges, hints, hints.isChosen || hints.columns !== undefined);
    await input.scan((block) => rows.read(block));
    const labels = rows.finish(input.sample.lines);
    rows.row.noteComments(input.notes);
    noteComments(input, edges);
    noteDirections(oriented(found, hints), edges);
    if (!hints.isChosen && edges.listed === 0) checkLoneLabels(layout);
    return { count: labels.count, labels };
  },
};
