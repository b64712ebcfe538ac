import { InputError } from "../../../base/errors.ts";
import { mix } from "../../../base/random.ts";
import { quote } from "../../../base/text.ts";
import { weightIn } from "../../text/amounts.ts";
import { Block, HASH, PERCENT } from "../../text/block.ts";
import { Fields, scanWords } from "../../text/fields.ts";
import type { Sample } from "../../text/text_input.ts";
import { DeclaredSize } from "../declared_size.ts";
import { Doubt } from "../doubt.ts";
import { EdgeSink } from "../edge_sink.ts";
import type { Format, Likelihood, Vertices } from "../format.ts";

/** Fewer lines may agree with each other by chance. */
const FEW_VERTICES = 5;

/** The header `VERTICES EDGES [FMT [NCON]]`, which says what else the lines hold. */
interface Header {
  readonly size: DeclaredSize;
  /** How many numbers come before the neighbours: a vertex size, and NCON vertex weights. */
  readonly leading: number;
  /** 2 if a weight follows each neighbour. */
  readonly step: number;
}

/** The tenth DIMACS challenge marks a multigraph with FMT 100, which to METIS means vertex sizes. */
function readHeader(fields: Fields, isMultigraph: boolean): Header {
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
  return {
    size,
    leading: (isMultigraph ? 0 : hasSize) + hasWeights * (weights || 1),
    step: 1 + hasEdgeWeights,
  };
}

/**
 * Every edge is listed at both its ends, so it is added once and checked off once. With
 * directions, as in PACE 2022, each entry is an arc of its own.
 */
class MetisReader {
  header?: Header;
  vertex = 0;
  entries = 0;
  #loops = 0;
  /** For each vertex, a checksum of the lower vertices that listed it. */
  #listedBy = new Int32Array(0);

  /** @param mostVertices A bound on the lines to come, if there is one. */
  constructor(
    readonly edges: EdgeSink,
    readonly isMultigraph: boolean,
    readonly mostVertices = Infinity,
  ) {
    edges.expectBothEnds();
  }

  readLine(fields: Fields): void {
    if (fields.firstByte === PERCENT || fields.firstByte === HASH) return;
    if (!this.header) {
      if (fields.count === 0) return;
      this.header = readHeader(fields, this.isMultigraph);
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
      else this.#loops++;
    }
    if (checksum === 0 || edges.isDirected) return;
    throw new Doubt(
      `the neighbours of vertex ${
        vertex + 1
      } do not match the earlier lines, as METIS lists every edge at both its ends`,
      [{ directed: true }],
      fields.line,
    );
  }

  /** Whether the lines so far hold as many edges as the header declares. */
  get hasAllEdges(): boolean {
    const counts = [
      this.entries / 2,
      this.edges.listed,
      ...this.isMultigraph ? [this.entries + this.#loops] : [],
    ];
    return counts.includes(this.header!.size.edgeCount);
  }

  finish(): Vertices {
    if (!this.header) throw new InputError("the input holds no graph");
    const { size, leading, step } = this.header,
      found = this.entries / 2,
      isComplete = this.hasAllEdges;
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

/** A reader that has taken the sample without a fault, if one can. */
function tryReading({ lines }: Sample, isMultigraph: boolean): MetisReader | undefined {
  const reader = new MetisReader(new EdgeSink(), isMultigraph, lines.length);
  const block = Block.of(`${lines.join("\n")}\n`), fields = new Fields();
  try {
    while (block.position < block.end) {
      fields.readWords(block);
      reader.readLine(fields);
    }
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
  return reader;
}

function fittingReader(sample: Sample): MetisReader | undefined {
  return tryReading(sample, false) ?? tryReading(sample, true);
}

/** Whether the sample is a METIS file, or the start of one. `isNamed` says that the file is named so. */
export function isMetis(sample: Sample, isNamed: boolean): Likelihood {
  const [first = "", ...rows] = sample.lines.filter((line) => !/^\s*([%#]|$)/.test(line));
  if (!/^\s*\d+\s+\d+(\s+[01]{1,3}(\s+\d+)?)?\s*$/.test(first)) return "no";
  const widths = new Set(rows.map((line) => line.trim().split(/\s+/).length));
  const isPairs = rows.length > 1 && widths.size === 1 && widths.has(2) &&
    /^\s*\d+\s+\d+\s*$/.test(first);
  if (isNamed && !isPairs) return "surely";
  const reader = fittingReader(sample);
  const { edgeCount = 0, vertexCount = 0 } = reader?.header?.size ?? {};
  if (!reader || edgeCount === 0 || reader.entries > 2 * edgeCount) return "no";
  // Pairs throughout would be cycles, which have as many edges as vertices.
  if (isPairs && edgeCount !== vertexCount) return "no";
  const isComplete =
    (reader.isMultigraph ? reader.hasAllEdges : reader.entries === 2 * edgeCount) &&
    reader.vertex >= vertexCount - 1;
  if (sample.isWhole && !isComplete && reader.entries <= reader.edges.listed + 2) return "no";
  const signs = [isComplete, reader.vertex >= FEW_VERTICES, widths.size > (isComplete ? 1 : 2)];
  return isNamed || signs.filter(Boolean).length >= 2 ? "surely" : "maybe";
}

/** The format of the METIS partitioner and the tenth DIMACS challenge: a line for each vertex. */
export const METIS: Format<"metis"> = {
  name: "metis",
  title: "METIS",
  extensions: ["graph", "metis", "mgraph", "chaco"],
  read: (input, edges) =>
    scanWords(input, new MetisReader(edges, fittingReader(input.sample)?.isMultigraph ?? false)),
};
