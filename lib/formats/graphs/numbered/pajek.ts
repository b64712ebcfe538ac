import { InputError } from "../../../base/errors.ts";
import { sum } from "../../../base/statistics.ts";
import { nearMatch } from "../../../base/suggest.ts";
import { quote } from "../../../base/text.ts";
import { LabelTable } from "../../../graph/label_table.ts";
import { weightIn } from "../../text/amounts.ts";
import { HASH, PERCENT } from "../../text/block.ts";
import { decodeEntities } from "../../text/entities.ts";
import { type Fields, scanWords } from "../../text/fields.ts";
import type { LineError } from "../../text/line_error.ts";
import type { Notes } from "../../text/notes.ts";
import { isNumber } from "../../text/numbers.ts";
import { DeclaredSize } from "../declared_size.ts";
import type { EdgeSink } from "../edge_sink.ts";
import type { Format, Vertices } from "../format.ts";
import { cellWeight, Symmetry } from "../matrix_cell.ts";
import { preferNames } from "../vertex_names.ts";

const STAR = 0x2a, MINUS = 0x2d, COLON = 0x3a;
const SECTIONS = ["vertices", "edges", "arcs", "edgeslist", "arcslist", "matrix"];
/** What a project file holds besides networks. Each has a `*Vertices` line of its own. */
const OTHER_DATA = ["partition", "vector", "permutation", "cluster", "hierarchy"];
/** networkx does not escape the quotes inside a name, so a pair of them may come before the end. */
const QUOTED_NAME = /^"((?:\\"|[^"]|"[^"\s][^"]*")*?)"(?!\S)/;
const DRAWING_OPTION = /^(?!inf|nan)[a-z]{1,3}\d?$/;

function endsInSum(fields: Fields): boolean {
  const values = fields.texts().map(Number);
  return values.pop() === sum(values);
}

/** Lists may hold an edge at both its ends. This tells whether an entry is the second of such a pair. */
function mirrorFinder(): (from: number, to: number) => boolean {
  const pairs = new LabelTable(), unmatched: number[] = [];
  return (from, to) => {
    const pair = pairs.intern(`${Math.min(from, to)} ${Math.max(from, to)}`);
    const before = unmatched[pair] ?? 0, sign = Math.sign(to - from);
    unmatched[pair] = before + sign;
    return before * sign < 0;
  };
}

class PajekReader {
  #size?: DeclaredSize;
  /** The number of rows in the matrix of a two-mode network, whose columns are the other vertices. */
  #firstMode = 0;
  readonly #names: string[] = [];
  #named = 0;
  #hasEdgeSection = false;
  #isOtherData = false;
  #unknownSection: LineError | undefined;
  /** The current section's way to read a line, and to check that it is whole. */
  #read: (fields: Fields) => void = (fields) => this.#skipText(fields);
  #check = (): void => {};

  constructor(readonly edges: EdgeSink, readonly notes: Notes) {}

  readLine(fields: Fields): void {
    const first = fields.firstByte;
    if (first === STAR) this.#startSection(fields);
    else if (first >= 0 && first !== PERCENT && first !== HASH) this.#read(fields);
  }

  #declared(fields: Fields): DeclaredSize {
    if (this.#size) return this.#size;
    throw fields.error('expected the line "*Vertices N" first');
  }

  /** Words may stand above the network, but numbers there are data that has lost its heading. */
  #skipText(fields: Fields): void {
    if (this.#size || fields.texts().every(isNumber)) {
      throw fields.error('expected the line "*Vertices N" first');
    }
    this.notes.count("skipped LINES of text above the network", fields.line);
  }

  /** A section that is only misspelled, or the only one after the vertices, may hold the edges. */
  #skipSection(fields: Fields, keyword: string): void {
    const name = quote(fields.text(0)), meant = nearMatch(keyword, SECTIONS);
    if (meant && keyword.length > 2) {
      throw fields.error(`unknown section ${name}; did you mean *${meant}?`);
    }
    this.#unknownSection ??= fields.error(`unknown section ${name}, and none with edges`);
    this.notes.add(`skipped the unknown section ${name} on line ${fields.line}`);
    this.#read = (): void => {};
  }

  #startSection(fields: Fields): void {
    this.#check();
    this.#check = (): void => {};
    const keyword = fields.text(0).slice(1).toLowerCase().replace(/:.*/, "");
    if (OTHER_DATA.includes(keyword) || keyword === "network") {
      this.#isOtherData = keyword !== "network";
      this.#read = (fields): unknown => this.#isOtherData || this.#skipText(fields);
    } else if (keyword === "vertices") {
      if (!this.#isOtherData) this.#startVertices(fields);
    } else if (/^((arc|edge)s?(list)?|matrix)$/.test(keyword)) {
      const size = this.#declared(fields);
      this.#hasEdgeSection = true;
      if (keyword === "matrix") this.#startMatrix(size);
      else this.#startEdges(fields, size, keyword);
    } else if (keyword !== "description") this.#skipSection(fields, keyword);
  }

  #startVertices(fields: Fields): void {
    if (this.#size) throw fields.error("a second network starts here; save each in its own file");
    const count = fields.wholeNumber(1, "the number of vertices");
    const size = this.#size = new DeclaredSize(fields.line, count);
    this.#firstMode = /^\d+$/.test(fields.text(2)) ? Math.min(count, Number(fields.text(2))) : 0;
    this.#read = (fields): void => this.#readName(fields, size.vertex(fields, 0));
  }

  #readName(fields: Fields, vertex: number): void {
    if (this.#names[vertex] !== undefined) {
      throw fields.error(`vertex ${vertex + 1} is described twice; is a line "*Edges" missing?`);
    }
    let name = fields.text(1);
    if (name.startsWith('"')) {
      const rest = fields.block.text(fields.starts[1], fields.ends[fields.count - 1]);
      const quoted = QUOTED_NAME.exec(rest.slice(0, 2 ** 16)) ?? /^"(.*)"/.exec(rest);
      if (!quoted) throw fields.error("the quote that opens the name is not closed");
      name = decodeEntities(quoted[1].replaceAll('\\"', '"'));
    }
    this.#names[vertex] = name;
    this.#named++;
  }

  #startEdges(heading: Fields, size: DeclaredSize, keyword: string): void {
    const { edges } = this, before = edges.listed;
    const isList = keyword.endsWith("list"), isArc = keyword.startsWith("arc");
    const isMirrored = isList && !(isArc && edges.isDirected) && edges.isWeighted
      ? mirrorFinder()
      : undefined;
    this.#read = (fields): void => {
      // In a network with several relations, a line may start with the number of its own: "2:".
      const first = Number(fields.block.bytes[fields.ends[0] - 1] === COLON);
      const vertex = size.vertex(fields, first);
      // Drawing options may follow in place of a weight, which is then 1.
      const hasWeight = !isList && fields.count > first + 2 &&
        !DRAWING_OPTION.test(fields.text(first + 2));
      const weight = hasWeight && edges.isWeighted ? weightIn(fields, first + 2) : 1;
      for (let field = first + 1; field < (isList ? fields.count : first + 2); field++) {
        // A minus sign in a list marks a negative tie.
        if (isList && fields.block.bytes[fields.starts[field]] === MINUS) {
          if (edges.isWeighted) throw fields.error("this tie is negative");
          fields.starts[field]++;
        }
        const other = size.vertex(fields, field);
        if (!isMirrored?.(vertex, other)) edges.addEdge(vertex, other, weight, !isArc);
      }
      if (hasWeight) edges.sawWeights();
      if (hasWeight) edges.lookForZero(fields, first + 2);
      if (isArc) edges.sawDirections();
    };
    if (isList || !/^\d+$/.test(heading.text(1))) return;
    const declared = new DeclaredSize(heading.line, 0, Number(heading.text(1)));
    this.#check = (): void => declared.checkEdges(edges.listed - before);
  }

  #startMatrix(size: DeclaredSize): void {
    const firstColumn = this.#firstMode, columns = size.vertexCount - firstColumn;
    const cells = (firstColumn || columns) * columns;
    const symmetry = new Symmetry();
    let cell = 0;
    this.edges.expectBothEnds();
    this.#read = (fields): void => {
      const hasSum = cell % columns === 0 && fields.count === columns + 1 && endsInSum(fields);
      if (hasSum) this.notes.add("ignored the sum at the end of each row of the matrix");
      for (let field = 0; field < fields.count - Number(hasSum); field++, cell++) {
        const weight = cell < cells ? cellWeight(fields, field, this.edges) : 0;
        if (weight === 0) continue;
        const row = Math.floor(cell / columns), column = firstColumn + cell % columns;
        this.edges.addEdge(row, column, weight, firstColumn > 0);
        if (firstColumn === 0) symmetry.add(row, column, weight);
      }
    };
    this.#check = (): void => {
      if (cell !== cells) throw size.mismatch(cells, cell, "matrix cell");
      if (!symmetry.holds) this.edges.sawDirections();
    };
  }

  finish(): Vertices {
    this.#check();
    const size = this.#size;
    if (!size) throw new InputError('the line "*Vertices N" is missing');
    if (!this.#hasEdgeSection && this.#unknownSection) throw this.#unknownSection;
    if (!this.#hasEdgeSection && this.#named < size.vertexCount) {
      throw size.mismatch(size.vertexCount, this.#named, "vertex", "vertices");
    }
    if (this.#named === 0) return size.vertices;
    return preferNames(
      size.vertices,
      (vertex) => this.#names[vertex] || `${vertex + 1}`,
      this.notes,
    );
  }
}

/** Pajek's `.net`, and a `.paj` project with one network. */
export const PAJEK: Format<"pajek"> = {
  name: "pajek",
  title: "Pajek",
  extensions: ["net", "paj", "pajek"],
  recognises({ lines }): boolean {
    const first = lines.find((line) => !/^\s*([%#`]|$)/.test(line)) ?? "";
    return /^\s*\*(network|vertices|description|partition|vector)(?!\S)/i.test(first) ||
      lines.some((line) => /^\s*\*vertices\s+\d/i.test(line));
  },
  read: (input, edges) => scanWords(input, new PajekReader(edges, input.notes)),
};
