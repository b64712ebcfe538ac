import { InputError } from "../../../base/errors.ts";
import { formatCount } from "../../../base/text.ts";
import { LabelTable } from "../../../graph/label_table.ts";
import { chooseDialect } from "../../tables/dialect.ts";
import { Row, scanRows } from "../../tables/row.ts";
import type { TextInput } from "../../text/text_input.ts";
import { DeclaredSize } from "../declared_size.ts";
import type { EdgeSink } from "../edge_sink.ts";
import type { Format, Hints, Vertices } from "../format.ts";
import { EDGE_LIST } from "./edge_list.ts";

const BANNER = /^%\s*(sym|asym|bip)\s+[a-z]+\s*$/i;
/** The optional second line: how many edge lines follow, and the vertices in each column. */
const COUNTS = /^%\s*(\d+)\s+(\d+)\s+(\d+)\s*$/;

/** Each side of a bipartite network has its own numbers from 1, so a letter tells them apart. */
async function readBipartite(
  input: TextInput,
  edges: EdgeSink,
  hints: Hints,
): Promise<Vertices> {
  if (!/^[1-9]\d*$/.test(`${hints.weightColumn ?? 3}`)) {
    throw new InputError("the columns of a KONECT file have no names; give the weights' by number");
  }
  const labels = new LabelTable(), row = new Row(chooseDialect(input.sample, hints.delimiter));
  await scanRows(input, row, () => {
    const left = labels.intern(`L${row.wholeNumber(0, "a vertex number")}`);
    const right = labels.intern(`R${row.wholeNumber(1, "a vertex number")}`);
    edges.addEdge(
      left,
      right,
      edges.optionalWeight(row, Number(hints.weightColumn ?? 3) - 1),
      true,
    );
  });
  input.notes.add("labelled the two sides of the bipartite network L1, L2, ... and R1, R2, ...");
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
    const kind = BANNER.exec(banner)?.[1].toLowerCase();
    const [edgeCount = 0, vertexCount = 0] = COUNTS.exec(second)?.slice(1).map(Number) ?? [];
    const size = new DeclaredSize(2, 0, edgeCount);
    const vertices = kind === "bip"
      ? await readBipartite(input, edges, hints)
      : await EDGE_LIST.read(input, edges, {
        header: false,
        ...hints,
        isChosen: true,
        isUndirected: kind === "sym",
      });
    size.checkEdges(edges.listed);
    if (kind === "asym") edges.sawDirections();
    if (kind !== "bip" && vertices.count < vertexCount) {
      input.notes.add(
        `left out those of the ${formatCount(vertexCount)} declared vertices that no line names`,
      );
    }
    return vertices;
  },
};
