import { InputError } from "../../../base/errors.ts";
import { formatCount, quote } from "../../../base/text.ts";
import type { BuiltGraph } from "../../../graph/builder.ts";
import { type Fields, scanWords } from "../../text/fields.ts";
import type { Notes } from "../../text/notes.ts";
import type { Sample, TextInput } from "../../text/text_input.ts";
import { DeclaredSize } from "../declared_size.ts";
import type { EdgeSink } from "../edge_sink.ts";
import type { Format, Vertices } from "../format.ts";

const COMMENT = /^\s*([c#%]|$)/i;
const PROBLEM_LINE = /^\s*p\s+[a-z][\w-]*\s+\d+\s+\d+(\s+\d+)*\s*$/i;
/** Problems in the same syntax whose lines are not edges. */
const NOT_GRAPHS = /^(w?cnf|sat|hs|htd|aux)$/i;

/** Whether the comments go on beyond the sample. `c d` over and over would be an edge list. */
function isAllComments({ lines, isWhole }: Sample): boolean {
  return !isWhole && lines.every((line) => /^c(\s|$)|^$/.test(line)) &&
    new Set(lines.map((line) => line.split(/\s+/).length)).size > 2;
}

class DimacsReader {
  #size?: DeclaredSize;
  #isDirected = false;

  constructor(readonly edges: EdgeSink, readonly notes: Notes) {}

  readLine(fields: Fields): void {
    const first = fields.firstByte;
    if (first >= 0x30 && first <= 0x39) return this.#readEdge(fields, 0, false);
    const letter = fields.ends[0] - fields.starts[0] === 1 ? String.fromCharCode(first | 0x20) : "";
    if (first < 0) return;
    if (letter === "e") return this.#readEdge(fields, 1, true);
    if (letter === "a") {
      this.#isDirected = true;
      return this.#readEdge(fields, 1, false);
    }
    if (letter === "p") return this.#readProblem(fields);
    if (letter === "n") return this.notes.add("ignored the values on the n lines");
    // The challenge's optional lines: dimension, coordinates, parameters.
    if (["d", "v", "x"].includes(letter) || COMMENT.test(fields.text(0))) return;
    throw fields.error(`a DIMACS line starts with c, p, e, a or n, not ${quote(fields.text(0))}`);
  }

  #readProblem(fields: Fields): void {
    if (this.#size) throw fields.error(`a second p line; the first is line ${this.#size.line}`);
    const problem = fields.text(1);
    if (NOT_GRAPHS.test(problem)) throw fields.error(`a "p ${problem}" file holds no graph`);
    const count = (field: number): number => fields.wholeNumber(field, "p edge VERTICES EDGES");
    // PACE's crossing minimisation gives the two sides of a bipartite graph.
    this.#size = problem.toLowerCase() === "ocr"
      ? new DeclaredSize(fields.line, count(2) + count(3), count(4))
      : new DeclaredSize(fields.line, count(2), count(3));
  }

  #readEdge(fields: Fields, field: number, isUndirected: boolean): void {
    const size = this.#size;
    if (!size) throw fields.error('an edge comes before the line "p edge VERTICES EDGES"');
    const u = size.vertex(fields, field), v = size.vertex(fields, field + 1);
    this.edges.addEdge(u, v, this.edges.optionalWeight(fields, field + 2), isUndirected);
  }

  finish(): Vertices {
    const size = this.#size;
    if (!size) throw new InputError('the line "p edge VERTICES EDGES" is missing');
    const declared = size.edgeCount, found = this.edges.listed;
    if (this.#isDirected) this.edges.sawDirections();
    if (found > declared) {
      this.notes.add(
        `read ${formatCount(found)} edges where ${formatCount(declared)} are declared`,
      );
    }
    const check = (graph: BuiltGraph): void => {
      // With repeats, it is rather the first half of a file that lists each edge twice.
      const countsTwice = declared === 2 * found && !this.#isDirected && graph.droppedRepeats === 0;
      if (!countsTwice) size.checkEdges(found);
      else if (found > 0) {
        this.notes.add(`took the declared ${formatCount(declared)} edges to count each edge twice`);
      }
    };
    return { ...size.vertices, check };
  }
}

function read(input: TextInput, edges: EdgeSink): Promise<Vertices> {
  return scanWords(input, new DimacsReader(edges, input.notes));
}

/** The PACE challenges' `.gr`: a DIMACS problem line, then edges as bare pairs. */
export const PACE: Format<"pace"> = {
  name: "pace",
  title: "PACE",
  extensions: [],
  recognises(sample): boolean {
    const [first = "", second = ""] = sample.lines.filter((line) => !COMMENT.test(line));
    return PROBLEM_LINE.test(first) && /^\s*\d/.test(second);
  },
  read,
};

/** The DIMACS challenges' formats: `p edge N M` and `e U V`, or `p sp N M` and `a U V W`. */
export const DIMACS: Format<"dimacs"> = {
  name: "dimacs",
  title: "DIMACS",
  extensions: ["dimacs", "col", "clq"],
  recognises(sample): boolean {
    const lines = sample.lines.filter((line) => !COMMENT.test(line)), [first = ""] = lines;
    // A damaged file is recognised too, so that it is refused and not read as an edge list.
    const hasLostStart = lines.length > 0 && lines.every((line) => /^e\s+\d+\s+\d+\s*$/.test(line));
    return PROBLEM_LINE.test(first) || /^\s*p\s+(edges?|col)\s+-?\d/i.test(first) || hasLostStart ||
      isAllComments(sample);
  },
  read,
};
