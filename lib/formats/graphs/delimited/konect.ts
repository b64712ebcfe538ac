import { InputError } from "../../../base/errors.ts";
import { formatCount, plural } from "../../../base/text.ts";
import { LabelTable } from "../../../graph/label_table.ts";
import { chooseDialect } from "../../tables/dialect.ts";
import { type Row, scanRows } from "../../tables/row.ts";
import { valueOf } from "../../text/numbers.ts";
import type { TextInput } from "../../text/text_input.ts";
import { DeclaredSize } from "../declared_size.ts";
import type { EdgeSink } from "../edge_sink.ts";
import type { Format, Hints, Vertices } from "../format.ts";
import { NO_WEIGHTS } from "../weight_choice.ts";
import { EDGE_LIST } from "./edge_list.ts";

const BANNER = /^%\s*(sym|asym|bip)\s+([a-z]+)\s*$/i;
/** The optional second line: how many edge lines follow, and the vertices in each column. */
const COUNTS = /^%\s*(\d+)\s+(\d+)\s+(\d+)\s*$/;

/** The edges of a dynamic network, in which a line adds one with +1 or removes it with -1. */
class History {
  readonly #pairs = new LabelTable();
  /** For each pair: the time of its last change, and whether that added it. */
  readonly #times: number[] = [];
  readonly #arePresent: boolean[] = [];
  lines = 0;

  constructor(readonly isUndirected: boolean) {}

  record(u: number, v: number, row: Row): void {
    const change = valueOf(row.text(2)), time = row.isEmpty(3) ? 0 : valueOf(row.text(3));
    if (Math.abs(change) !== 1 || Number.isNaN(time)) {
      throw row.error("expected +1 or -1 and a time after the two vertices");
    }
    const pair = this.#pairs.intern(this.isUndirected && u > v ? `${v} ${u}` : `${u} ${v}`);
    if (!(time < this.#times[pair])) {
      [this.#times[pair], this.#arePresent[pair]] = [time, change > 0];
    }
    this.lines++;
  }

  addRemaining(edges: EdgeSink): void {
    this.#arePresent.forEach((isPresent, pair) => {
      const [u, v] = this.#pairs.get(pair).split(" ").map(Number);
      if (isPresent) edges.addEdge(u, v, 1, this.isUndirected);
    });
    const removed = plural(this.#pairs.count - edges.listed, "edge");
    edges.notes.add(
      `took the network as it is in the end, without the ${removed} that it has lost`,
    );
  }
}

/** Each side of a bipartite network has its own numbers from 1, so a letter tells them apart. */
async function readRows(
  input: TextInput,
  edges: EdgeSink,
  hints: Hints,
  isBipartite: boolean,
  history?: History,
): Promise<Vertices> {
  const { weightColumn = 3 } = hints;
  if (!/^[1-9]\d*$/.test(`${weightColumn}`) && weightColumn !== NO_WEIGHTS) {
    throw new InputError("the columns of a KONECT file have no names; give the weights' by number");
  }
  const labels = new LabelTable(), dialect = chooseDialect(input.sample, hints.delimiter);
  const vertexAt = (row: Row, field: number): number =>
    labels.intern(`${isBipartite ? "LR"[field] : ""}${row.wholeNumber(field, "a vertex number")}`);
  await scanRows(input, { dialect }, (row) => {
    const u = vertexAt(row, 0), v = vertexAt(row, 1);
    if (history) history.record(u, v, row);
    else if (weightColumn === NO_WEIGHTS) edges.addEdge(u, v, 1, true);
    else edges.addEdge(u, v, edges.optionalWeight(row, Number(weightColumn) - 1), true);
  });
  history?.addRemaining(edges);
  if (isBipartite) {
    input.notes.add("labelled the two sides of the bipartite network L1, L2, ... and R1, R2, ...");
  }
  return { count: labels.count, labels };
}

/** The `out.*` files of KONECT, which Network Repository republishes as `.edges`. */
export const KONECT: Format<"konect"> = {
  name: "konect",
  title: "KONECT",
  extensions: ["konect"],
  isTable: true,
  options: ["delimiter", "header", "weightColumn"],
  recognises: ({ lines: [first = ""] }) => BANNER.test(first),
  async read(input, edges, hints): Promise<Vertices> {
    const [banner = "", second = ""] = input.sample.lines;
    const [, kind, weights] = BANNER.exec(banner.toLowerCase()) ?? [];
    const history = weights === "dynamic" ? new History(kind !== "asym") : undefined;
    const [edgeCount = 0, vertexCount = 0] = COUNTS.exec(second)?.slice(1).map(Number) ?? [];
    const size = new DeclaredSize(2, 0, edgeCount);
    const vertices = kind === "bip" || history
      ? await readRows(input, edges, hints, kind === "bip", history)
      : await EDGE_LIST.read(input, edges, {
        header: false,
        ...hints,
        columns: [1, 2],
        isChosen: true,
        isUndirected: kind === "sym",
      });
    size.checkEdges(history?.lines ?? edges.listed);
    if (kind === "asym") edges.sawDirections();
    if (kind !== "bip" && vertices.count < vertexCount) {
      input.notes.add(
        `left out those of the ${formatCount(vertexCount)} declared vertices that no line names`,
      );
    }
    return vertices;
  },
};
