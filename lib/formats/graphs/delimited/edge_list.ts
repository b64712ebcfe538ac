import { InputError } from "../../../base/errors.ts";
import { formatCount, quote } from "../../../base/text.ts";
import { filled } from "../../tables/sample_rows.ts";
import { LineError } from "../../text/line_error.ts";
import type { Notes } from "../../text/notes.ts";
import type { TextInput } from "../../text/text_input.ts";
import type { EdgeSink } from "../edge_sink.ts";
import type { Format, Hints, Vertices } from "../format.ts";
import { noteDirections, oriented } from "./directions.ts";
import { checkLabelsAreWhole } from "./doubts.ts";
import { EdgeRows } from "./edge_rows.ts";
import { describeLayout, findLayout, type Layout } from "./layout.ts";

const EXTENSIONS = ["edges", "edgelist", "el", "ncol"];
/** With fewer edges, a first row matches the size of the rest by chance too often to refuse it. */
const FEWEST_EDGES_FOR_SIZE_ROW = 5;

/** Refuses a first row `VERTICES EDGES` that matches the rest, and so is probably no edge. */
function checkSizeRow(
  { header, body }: Layout,
  { count }: Vertices,
  listed: number,
  notes: Notes,
): void {
  const [vertices, ...rest] = header || !body[0] ? [] : filled(body[0]).map(Number);
  const hasShape = rest.length === 1 || (rest.length === 2 && rest[0] === vertices);
  if (!hasShape || rest.at(-1) !== listed - 1) return;
  if (count > vertices + 2 || 2 * count < vertices) return;
  const row = quote(body[0].cells.join(" "));
  if (listed <= FEWEST_EDGES_FOR_SIZE_ROW) {
    return notes.add(`read ${row} as an edge; if it is the size of the graph, pass --header`);
  }
  throw new LineError(
    body[0].line,
    `ambiguous: ${row} could be an edge or the size of the graph; ` +
      "pass --header to skip it, or --no-header to keep it",
  );
}

/** Lines of one field that are not plain words more likely have a delimiter that is not known. */
function checkLoneLabels({ header, body }: Layout): void {
  const odd = body.find((row) =>
    /[^\p{L}\p{N}_]/u.test(filled(row)[0]) || filled(row)[0].length > 40
  );
  if (header && body.length > 0) throw new InputError("no row has both its endpoints");
  if (!odd) return;
  throw new LineError(
    odd.line,
    `no line holds two labels; if ${quote(filled(odd)[0])} does, pass its --delimiter`,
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

function isSettled({ isChosen, columns }: Hints): boolean {
  return isChosen || columns !== undefined;
}

/** One edge a row: SNAP, ncol, the edge lists of networkx, and CSV in its dialects. */
export const EDGE_LIST: Format<"edgelist"> = {
  name: "edgelist",
  title: "edge list",
  extensions: EXTENSIONS,
  isTable: true,
  options: ["delimiter", "columns", "header", "weightColumn"],
  async read(input, edges, hints): Promise<Vertices> {
    const found = findLayout(input.sample, hints, hints.isChosen);
    const layout = edges.isDirected ? oriented(found, hints) : found;
    if (!isSettled(hints)) checkLabelsAreWhole(layout);
    for (const note of describeLayout(layout, hints)) input.notes.add(note);
    const rows = new EdgeRows(layout, edges, hints, isSettled(hints));
    await input.scan((block) => rows.read(block));
    rows.row.noteComments(input.notes);
    noteComments(input, edges);
    noteDirections(oriented(found, hints), edges);
    const vertices = { count: rows.labels.table.count, labels: rows.labels.table };
    if (!hints.isChosen && edges.listed === 0) checkLoneLabels(layout);
    if (!isSettled(hints) && hints.header === undefined) {
      checkSizeRow(layout, vertices, edges.listed, input.notes);
    }
    return vertices;
  },
};
