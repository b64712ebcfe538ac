// The columns of a table of vertices, or the attributes in a graph's own file.
import { InputError } from "../../base/errors.ts";
import { plural, printable, quote, quoteSome } from "../../base/text.ts";
import type { Graph, VertexColumns } from "../../graph/graph.ts";
import type { VertexRows } from "../tables/cells.ts";
import { findName } from "../tables/column_names.ts";
import { hasDecimalCommas, isMissingText } from "../text/amounts.ts";
import { LineError } from "../text/line_error.ts";
import { Notes } from "../text/notes.ts";
import { withoutFloatSpelling } from "../text/numbers.ts";
import type { ValueNoun } from "./headings.ts";
import { kindOf } from "./value_kinds.ts";
import { ValueCollector } from "./vertex_values.ts";

/** The first cells show whether a column has decimal commas. */
const SAMPLE_CELLS = 300;
/** A message lists at most so many columns. */
const MOST_LISTED = 60;

export class TableColumns implements VertexColumns {
  readonly names: readonly string[];
  readonly #rows: VertexRows;

  /** @param place What messages call the file. */
  constructor(rows: VertexRows, readonly place: string) {
    this.#rows = rows;
    this.names = rows.cells.names;
  }

  numbers(
    wish: string,
    noun: ValueNoun,
    graph: Graph,
  ): { values: Map<string, number>; notes: string[] } {
    const { cells, lines, vertices } = this.#rows;
    const heading = this.#find(wish);
    const kind = kindOf(noun, graph);
    const first = Array.from(cells.column(heading).take(SAMPLE_CELLS), ([, text]) => text);
    const collector = new ValueCollector(kind, new Notes(), hasDecimalCommas(first));
    try {
      for (const [row, text] of cells.column(heading)) {
        const vertex = vertices?.[row] ?? row;
        if (vertex >= 0) {
          collector.add({ text, label: graph.labels.get(vertex), line: lines[row], heading });
        }
      }
      const values = collector.finish(), rest = graph.vertexCount - values.size;
      const count = plural(values.size, "vertex", "vertices");
      const others = rest > 0 ? `, and left ${plural(rest, "other")} ${kind.fallback}` : "";
      const summary = `took the ${noun}s of ${count} from column ${quote(heading)}${others}`;
      const notes = [summary, ...collector.notes.list()];
      return { values, notes: notes.map((note) => printable(`${this.place}: ${note}`)) };
    } catch (error) {
      if (!(error instanceof LineError)) throw error;
      throw new InputError(printable(`${this.place}:${error.line}: ${error.message}`));
    }
  }

  texts(wish: string, graph: Graph): Map<string, string> {
    const { cells, lines, vertices } = this.#rows;
    const values = new Map<string, string>();
    for (const [row, cell] of cells.column(this.#find(wish))) {
      const vertex = vertices?.[row] ?? row;
      // "None" is a usual answer in a survey.
      if (vertex < 0 || (isMissingText(cell) && !/^none$/i.test(cell))) continue;
      const label = graph.labels.get(vertex), text = withoutFloatSpelling(cell);
      if ((values.get(label) ?? text) !== text) {
        const both = `${quote(values.get(label)!)} and ${quote(text)}`;
        throw new InputError(printable(`${this.place}:${lines[row]}: ${quote(label)} has ${both}`));
      }
      values.set(label, text);
    }
    return values;
  }

  #find(wish: string): string {
    const { names } = this;
    const found = findName(names, wish);
    if (found !== undefined) return found;
    const known = quoteSome(names, names.length, MOST_LISTED);
    throw new InputError(
      printable(`${this.place}: no column is named ${quote(wish)}; the vertices have ${known}`),
    );
  }
}
