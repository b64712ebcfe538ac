import { InputError } from "../../../base/errors.ts";
import { mix } from "../../../base/random.ts";
import { quote } from "../../../base/text.ts";
import { weightIn } from "../../text/amounts.ts";
import { Block, PERCENT } from "../../text/block.ts";
import { Fields, scanWords } from "../../text/fields.ts";
import { LineError } from "../../text/line_error.ts";
import type { Sample } from "../../text/text_input.ts";
import { DeclaredSize } from "../declared_size.ts";
import { EdgeSink } from "../edge_sink.ts";
import type { Format, Vertices } from "../format.ts";

/** The header `VERTICES EDGES [FMT [NCON]]`, which says what else the lines hold. */
interface Header {
  readonly size: DeclaredSize;
  /** How many numbers come before the neighbours: a vertex size, and NCON vertex weights. */
  readonly leading: number;
  /** 2 if a weight follows each neighbour. */
  readonly step: number;
}

function readHeader(fields: Fields): Header {
  const number = (field: number): number =>
    fields.wholeNumber(field, "VERTICES EDGES [FMT [NCON]]");
  const size = new DeclaredSize(fields.line, number(0), number(1));
  const digits = String(fields.count > 2 ? number(2) : 0).padStart(3, "0");
  const [hasSize, hasWeights, hasEdgeWeights] = [...digits].map(Number);
  const weights = fields.count > 3 ? number(3) : 0;
  if (!/^[01]{3}$/.test(digits) || fields.count > 4 || (weights > 1 && !hasWeights)) {
    const text = quote(fields.texts().join(" "));
    throw fields.error(`expected VERTICES EDGES [FMT [NCON]] with FMT like 011, not ${text}`);
  }
  return { size, leading: hasSize + hasWeights * (weights || 1), step: 1 + hasEdgeWeights };
}

/**
 * Every edge is listed at both its ends, so it is added once and checked off once. With
 * directions, as in PACE 2022, each entry is an arc of its own.
 */
class MetisReader {
  header?: Header;
  vertex = 0;
  entries = 0;
  /** For each vertex, a checksum of the lower vertices that listed it. */
  #listedBy = new Int32Array(0);

  /** @param mostVertices A bound on the lines to come, if there is one. */
  constructor(readonly edges: EdgeSink, readonly mostVertices = Infinity) {
    edges.expectBothEnds();
  }

  readLine(fields: Fields): void {
    if (fields.firstByte === PERCENT) return;
    if (!this.header) {
      if (fields.count === 0) return;
      this.header = readHeader(fields);
      this.#listedBy = new Int32Array(Math.min(this.header.size.vertexCount, this.mostVertices));
    } else if (this.vertex < this.header.size.vertexCount) {
      this.#readNeighbours(fields, this.header);
    } else if (fields.count > 0) {
      const { line, vertexCount } = this.header.size;
      throw fields.error(`more lines than the ${vertexCount} vertices that line ${line} declares`);
    }
  }

  #readNeighbours(fields: Fields, { size, leading, step }: Header): void {
    const { edges } = this, vertex = this.vertex++, listedBy = this.#listedBy;
    if (fields.count < leading || (fields.count - leading) % step !== 0) {
      throw fields.error(`a weight that line ${size.line} declares is missing`);
    }
    let checksum = listedBy[vertex];
    for (let field = leading; field < fields.count; field += step) {
      const neighbour = size.vertex(fields, field);
      if (neighbour < vertex) checksum = (checksum - mix(neighbour + 1)) | 0;
      if (neighbour >= vertex || edges.isDirected) {
        edges.addEdge(
          vertex,
          neighbour,
          step > 1 && edges.isWeighted ? weightIn(fields, field + 1) : 1,
        );
      }
      if (neighbour > vertex && neighbour < listedBy.length) listedBy[neighbour] += mix(vertex + 1);
      if (neighbour !== vertex) this.entries++;
    }
    if (checksum === 0 || edges.isDirected) return;
    throw fields.error(
      `the neighbours of vertex ${vertex + 1} do not match the earlier lines; ` +
        "METIS lists every edge at both its ends, and --directed reads lists of arcs",
    );
  }

  finish(): Vertices {
    if (!this.header) throw new InputError("the input holds no graph");
    const { size, leading, step } = this.header, found = this.entries / 2;
    const isComplete = size.edgeCount === found || size.edgeCount === this.edges.listed;
    // An editor may have dropped the last line end, and with it the line of an isolated vertex.
    if (this.vertex < size.vertexCount - Number(isComplete && leading === 0)) {
      throw size.mismatch(size.vertexCount, this.vertex, "vertex line");
    }
    if (!isComplete && size.edgeCount !== this.entries) {
      throw size.mismatch(size.edgeCount, Math.floor(found), "edge");
    }
    if (leading > 0) this.edges.notes.add("ignored the weights of the vertices");
    if (step > 1) this.edges.sawWeights();
    return size.vertices;
  }
}

/** Whether the sample is a METIS file, or the start of one with more than a few edges. */
export function couldBeMetis({ lines, isWhole }: Sample): boolean {
  const reader = new MetisReader(new EdgeSink(), lines.length);
  const block = Block.of(`${lines.join("\n")}\n`), fields = new Fields();
  try {
    while (block.position < block.end) {
      fields.readWords(block);
      reader.readLine(fields);
    }
  } catch (error) {
    if (error instanceof LineError) return false;
    throw error;
  }
  const { edgeCount = 0, vertexCount = 0 } = reader.header?.size ?? {};
  if (edgeCount === 0 || reader.entries > 2 * edgeCount) return false;
  const isComplete = reader.entries === 2 * edgeCount;
  return !isWhole || reader.entries > reader.edges.listed + 2 ||
    (isComplete && reader.vertex >= vertexCount - 1);
}

/** The format of the METIS partitioner and the tenth DIMACS challenge: a line for each vertex. */
export const METIS: Format<"metis"> = {
  name: "metis",
  title: "METIS",
  extensions: ["graph", "metis", "mgraph", "chaco"],
  async read(input, edges): Promise<Vertices> {
    const reader = new MetisReader(edges);
    await scanWords(input, (fields) => reader.readLine(fields));
    return reader.finish();
  },
};
