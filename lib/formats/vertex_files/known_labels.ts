import type { Graph } from "../../graph/graph.ts";
import { isVertexName } from "../tables/column_names.ts";
import { areDistinct, column, type SampleRow, share } from "../tables/sample_rows.ts";
import { MOST_TITLE_ROWS } from "../tables/titles.ts";
import { intendedLabel } from "./label_spelling.ts";

/** The cells that pandas writes above a series without a name, joined. */
export const PANDAS_SERIES_HEADER = ",0";

/** What set files and threshold files share: they are tables whose labels the graph can confirm. */
export class KnownLabels {
  constructor(readonly graph: Graph) {}

  readonly has = (text: string): boolean => intendedLabel(this.graph, text) !== undefined;

  readonly isLine = (text: string): boolean => this.has(text) || this.has(text.trim());

  /** Whether a line that starts like a comment starts with a label: `#ai,2`. */
  readonly startsLine = (text: string): boolean =>
    [/[,;|\t].*/, /\s.*/, /\s+\S+\s*$/].some((rest) => {
      const start = text.replace(rest, "").trim();
      return this.has(start) && (start.length > 1 || /^.[\s,;|]*[\d.]*\s*$/.test(text));
    });

  /** The index of the first row that passes a test and has no label above it, or -1. */
  findHeader(rows: readonly SampleRow[], isHeader: (cells: readonly string[]) => boolean): number {
    let found = -1;
    for (const [index, { cells }] of rows.slice(0, MOST_TITLE_ROWS).entries()) {
      if (isHeader(cells)) found = index;
      else if (this.has(cells[0])) break;
      // Before an empty row, it may yet turn out to be a title.
      if (found === index && !rows[index + 1]?.followsGap) break;
    }
    return found;
  }

  /** The share of a column's cells that are labels. */
  confirms(body: readonly SampleRow[], index: number): number {
    return share(column(body, index), this.has);
  }

  /** The column of labels: of those that are named so, or else at all, the one that the graph confirms best. */
  findColumn(
    names: readonly string[],
    body: readonly SampleRow[],
    except: readonly number[],
  ): number {
    const all = [...names.keys()].filter((index) => !except.includes(index))
      .sort((a, b) => this.confirms(body, b) - this.confirms(body, a));
    const titled = all.filter((index) => names[index] !== "" && this.confirms(body, index) > 0);
    return all.find((index) => isVertexName(names[index])) ?? titled[0] ?? all[0];
  }
}

/** The names above the columns. R's `write.table` has none above the names of the rows. */
export function alignedNames(
  names: readonly string[],
  body: readonly SampleRow[],
): readonly string[] {
  const isShifted = body.length > 0 && areDistinct(column(body, 0)) &&
    body.every(({ cells }) => cells.length === names.length + 1 && cells.at(-1));
  return isShifted ? ["", ...names] : names;
}
