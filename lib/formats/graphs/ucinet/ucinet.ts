import { InputError } from "../../../base/errors.ts";
import { quote, quoteSome, shellWord } from "../../../base/text.ts";
import { MISSING, parseAmount } from "../../text/amounts.ts";
import { LineError } from "../../text/line_error.ts";
import { valueOf } from "../../text/numbers.ts";
import { LONGEST_LINE, tooLong } from "../../text/text_input.ts";
import { DeclaredSize } from "../declared_size.ts";
import type { EdgeSink } from "../edge_sink.ts";
import type { Format, Vertices } from "../format.ts";
import { Symmetry } from "../matrix_cell.ts";
import { preferNames } from "../vertex_names.ts";
import { Actors } from "./actors.ts";
import { type Header, parseHeader, wordsOf } from "./header.ts";

/** A generator that is given the words of the data, one at a time, and ends when it has all. */
type Walk = Generator<void, void, string>;

/** The matrix that is meant, of several. */
function chooseMatrix({ matrices }: Header, wish: string | undefined): number {
  const index = matrices.findIndex((name) => name.toLowerCase() === wish?.toLowerCase());
  if (index >= 0 || (wish === undefined && matrices.length === 1)) return Math.max(0, index);
  if (wish !== undefined) {
    throw new InputError(`no matrix is named ${quote(wish)}; it has ${quoteSome(matrices)}`);
  }
  return -1;
}

/** Reads what follows `DATA:`. Every layout spells matrices, of which one is kept. */
class DataReader {
  readonly #rows: Actors;
  readonly #columns: Actors;
  #isTwoMode: boolean;
  readonly #symmetry = new Symmetry();
  readonly #walk: Walk | undefined;
  #isDone = false;
  #matrix = 0;
  #line = 0;

  constructor(
    readonly header: Header,
    readonly chosen: number,
    readonly edges: EdgeSink,
    readonly dataLine: number,
  ) {
    const { rows, columns, layout, mayBeTwoMode } = header;
    const differ = rows.labels.length > 0 &&
      !new Set(columns.labels).isSubsetOf(new Set(rows.labels));
    this.#isTwoMode = layout.endsWith("2") || rows.size !== columns.size ||
      (mayBeTwoMode && differ);
    new DeclaredSize(dataLine, rows.size + columns.size);
    this.#columns = new Actors(
      columns.labels.length > 0 || this.#isTwoMode ? columns : { ...columns, labels: rows.labels },
    );
    this.#rows = new Actors(rows);
    edges.expectBothEnds();
    if (layout === "nodelist1b") this.#walk = this.#countedLists();
    else if (!layout.includes("list")) this.#walk = this.#matrices();
    this.#isDone = this.#walk?.next().done ?? false;
  }

  /** In one mode, rows and columns are the same actors. */
  get #rowActors(): Actors {
    return this.#isTwoMode ? this.#rows : this.#columns;
  }

  readLine(text: string, line: number): void {
    const words = wordsOf(text);
    this.#line = line;
    if (!this.#walk) return this.#readList(words);
    for (const word of words.filter((word) => word !== "!" && word !== "|")) {
      if (this.#isDone) throw new LineError(line, "there is more data than the header declares");
      this.#isDone = this.#walk.next(word).done ?? false;
    }
  }

  #add(row: number, column: number, value = "1"): void {
    const { edges, header: { rows, layout } } = this, line = this.#line, number = valueOf(value);
    if (
      this.#matrix !== this.chosen || number === 0 ||
      (row === column && !this.#isTwoMode && MISSING.test(value))
    ) return;
    if (Number.isNaN(number)) throw new LineError(line, `expected a number, not ${quote(value)}`);
    if (number !== 1) edges.sawWeights();
    const weight = edges.isWeighted ? parseAmount(value, line, "the weight") : 1;
    const isUndirected = this.#isTwoMode || layout.endsWith("half");
    edges.addEdge(row, this.#isTwoMode ? rows.size + column : column, weight, isUndirected);
    if (!isUndirected) this.#symmetry.add(row, column, weight);
  }

  /** `FROM TO [VALUE]` or `FROM TO...`. A line `!` ends a matrix. */
  #readList([first, ...rest]: string[]): void {
    const line = this.#line;
    if (first === "!" || first === "|") this.#matrix++;
    if (first === undefined || first === "!" || first === "|") return;
    if (this.#matrix >= this.header.matrices.length) {
      throw new LineError(line, "there is more data than the header declares");
    }
    const row = this.#rowActors.listed(first, line), isEdge = this.header.layout.startsWith("edge");
    if (isEdge && rest.length > 2) {
      throw new LineError(line, "expected two actors and at most one value");
    }
    for (const word of isEdge ? rest.slice(0, 1) : rest) {
      this.#add(row, this.#columns.listed(word, line), isEdge ? rest[1] : undefined);
    }
  }

  /** For each actor in turn: how many ties it has, and then those. */
  *#countedLists(): Walk {
    for (; this.#matrix < this.header.matrices.length; this.#matrix++) {
      for (let row = 0; row < this.header.rows.size; row++) {
        const word = yield;
        if (!/^\d+$/.test(word)) {
          throw new LineError(this.#line, `expected a number of ties, not ${quote(word)}`);
        }
        for (let left = Number(word); left > 0; left--) {
          this.#add(row, this.#columns.listed(yield, this.#line));
        }
      }
    }
  }

  /** A matrix runs on over any line ends. */
  *#matrices(): Walk {
    const { rows, columns, layout, hasDiagonal, matrices, mayBeTwoMode } = this.header;
    for (; this.#matrix < matrices.length; this.#matrix++) {
      const order: number[] = [];
      while (columns.isEmbedded && order.length < columns.size) {
        order.push(this.#columns.named(yield, this.#line));
      }
      for (let i = 0; i < rows.size; i++) {
        const label = rows.isEmbedded ? yield : undefined;
        if (i === 0 && label !== undefined && mayBeTwoMode && columns.isEmbedded) {
          this.#isTwoMode ||= !this.#columns.has(label);
        }
        const row = label === undefined ? i : this.#rowActors.named(label, this.#line);
        const [start, end] = [
          layout === "upperhalf" ? i : 0,
          layout === "lowerhalf" ? i + 1 : columns.size,
        ];
        for (let j = start; j < end; j++) {
          if (j !== i || hasDiagonal) this.#add(row, order[j] ?? j, yield);
        }
      }
    }
  }

  finish(): Vertices {
    const { rows, columns } = this.header, { edges } = this;
    if (this.#walk ? !this.#isDone : this.#matrix < this.header.matrices.length - 1) {
      throw new LineError(
        this.#line,
        "the data ends before all that the header declares; the file may be cut short",
      );
    }
    if (!this.#symmetry.holds) edges.sawDirections();
    if (this.#isTwoMode) {
      edges.notes.add("read the rows and the columns as the two sides of a bipartite network");
    }
    const firstColumn = this.#isTwoMode ? rows.size : 0,
      { vertices } = new DeclaredSize(this.dataLine, firstColumn + columns.size);
    if (this.#rowActors.names.length + this.#columns.names.length === 0) return vertices;
    const nameOf = (vertex: number): string =>
      (vertex < firstColumn
        ? this.#rows.names[vertex]
        : this.#columns.names[vertex - firstColumn]) ?? `unnamed${vertex + 1}`;
    return preferNames(vertices, nameOf, edges.notes);
  }
}

/** UCINET's data language. */
export const UCINET: Format<"dl"> = {
  name: "dl",
  title: "UCINET DL",
  extensions: ["dl"],
  hasMembers: true,
  recognises: ({ text }) =>
    /^\s{0,99}dl[\s,]/i.test(text) && /\bn[rc]?\s{0,9}=|\bdata:/i.test(text),
  async read(input, edges): Promise<Vertices> {
    const { member, fileName, isMember } = input.origin;
    let above = "", reader: DataReader | undefined;
    const start = (line: number): DataReader => {
      const header = parseHeader(above, line), chosen = chooseMatrix(header, member);
      if (chosen >= 0) return new DataReader(header, chosen, edges, line);
      const flags = header.matrices.slice(0, 12).map((name) =>
        `--member ${shellWord(isMember ? `${fileName}/${name}` : name)}`
      );
      throw new InputError(`this holds several networks; pass ${flags.join(" or ")}`);
    };
    await input.scan((block) => {
      while (block.position < block.end) {
        const { line } = block,
          text = block.takeLine(),
          data = reader ? null : /\bdata\s?:/i.exec(text);
        if (reader) reader.readLine(text, line);
        else if ((above += `${text.slice(0, data?.index)}\n`).length > LONGEST_LINE) {
          throw tooLong(line, "header");
        }
        if (data) (reader = start(line)).readLine(text.slice(data.index + data[0].length), line);
      }
    });
    if (!reader) throw new InputError('the line "DATA:" is missing');
    return reader.finish();
  },
};
