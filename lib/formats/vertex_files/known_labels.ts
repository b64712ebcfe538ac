import { sum } from "../../base/statistics.ts";
import type { Graph } from "../../graph/graph.ts";
import { isIndexName, isVertexName, plainName } from "../tables/column_names.ts";
import { type Reading, readings } from "../tables/dialect.ts";
import { column, filled, type SampleRow, share, usedColumns } from "../tables/sample_rows.ts";
import { type Evidence, HEADER_POINTS, sniffTable, type Table } from "../tables/sniffer.ts";
import { SPACE } from "../text/block.ts";
import { isNumber, valueOf } from "../text/numbers.ts";
import { intendedLabel } from "./label_spelling.ts";

/** What the matches of a column count for: one that is named like vertices or is first, and row numbers. */
const PRIOR = { likely: 3, unlikely: 0.5 };

/** What all files of vertices share: they are tables whose labels the graph can confirm. */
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

  /** The share of a column's cells that are labels. */
  confirms(body: readonly SampleRow[], index: number): number {
    return share(column(body, index), this.has);
  }

  /**
   * Some lines as the table under which they make the most sense.
   *
   * @param headings What the caller's columns may be called.
   * @param marks Delimiters to try besides those of tables.
   */
  sniff(
    lines: readonly string[],
    headings: readonly RegExp[],
    marks: readonly string[] = [],
  ): Table {
    const tables = [undefined, ...marks.filter((mark) => lines.some((line) => line.includes(mark)))]
      .flatMap((mark) => readings(lines, mark, { isData: this.startsLine }))
      .map((reading) => sniffTable(lines, reading, this.#evidence(reading, headings)));
    const points = tables.map((table) => this.#pointsFor(table));
    return tables[points.indexOf(Math.max(...points))];
  }

  /** The columns that may hold the labels, with the factor that their names or places give them. */
  labelPriors(
    { names, body }: Table,
    except: readonly number[] = [],
  ): [index: number, prior: number][] {
    return usedColumns(body).filter((index) => !except.includes(index)).map((index, place) => {
      if (names[index] !== undefined && isIndexName(names[index])) return [index, PRIOR.unlikely];
      const isLikely = names.some(isVertexName) ? isVertexName(names[index] ?? "") : place === 0;
      return [index, isLikely ? PRIOR.likely : 1];
    });
  }

  /** How many different labels some cells have. */
  countIn(cells: Iterable<string>): number {
    const isSeen = new Uint8Array(this.graph.vertexCount);
    for (const cell of cells) {
      isSeen[this.graph.labels.find(intendedLabel(this.graph, cell) ?? cell)] = 1;
    }
    return isSeen.reduce((count, flag) => count + flag, 0);
  }

  /** The column of labels: that with the most of them, whatever its type. Without any, the likeliest. */
  findColumn(table: Table, except: readonly number[]): number {
    const priors = this.labelPriors(table, except);
    const points = priors.map(([index, prior]) =>
      prior * (new Set(column(table.body, index).filter(this.has)).size + 0.1)
    );
    return priors[points.indexOf(Math.max(...points))]?.[0] ?? 0;
  }

  /** A row gets a point if it is split, two for a label, and two for a number in another cell. */
  #pointsFor({ header, body }: Table): number {
    const rowPoints = ({ cells }: SampleRow): number => {
      const label = cells.findIndex(this.has);
      const hasNumber = cells.length > 1 &&
        cells.some((cell, i) => i !== label && valueOf(cell) >= 0);
      return Number(cells.length > 1) + 2 * Number(label >= 0) + 2 * Number(hasNumber);
    };
    return sum(body.map(rowPoints)) + (header ? Math.min(filled(header).length, 2) : 0);
  }

  #evidence({ dialect }: Reading, headings: readonly RegExp[]): Evidence {
    const isSpaced = dialect.delimiter === SPACE;
    const isHeading = (cell: string): boolean =>
      headings.some((heading) => heading.test(plainName(cell)));
    // Between spaces, a title such as "Our seeds" would pass for two names.
    const isName = (cell: string, index: number): boolean =>
      isHeading(cell) ||
      ((isVertexName(cell) || /^(x|V1)$/.test(cell)) && !(isSpaced && index > 0));
    const holdsLabel = (cells: readonly string[]): boolean =>
      cells.every((cell) => !cell || this.has(cell)) ||
      cells.some((cell, i) => this.has(cell) && !isName(cell, i) && (i === 0 || !isNumber(cell)));
    const isWords = ({ cells }: SampleRow): boolean =>
      !holdsLabel(cells) && !cells.some((cell) => valueOf(cell) >= 0);
    return {
      pointsFor: (cells, below): number => {
        if (holdsLabel(cells)) return -Infinity;
        if (isName(cells[0], 0) || cells.some(isHeading)) {
          return HEADER_POINTS.certain + cells.length;
        }
        const areWords = cells.length > 1 && !cells.some(isNumber);
        const points = areWords ? 1 + Number(!isSpaced && below.length > 1) : 0;
        return points + HEADER_POINTS.enough * cells.filter(isName).length;
      },
      isData: ({ cells }) => holdsLabel(cells),
      // The last row of words may be the header.
      isTitle(row, [next]): boolean {
        if (!next || holdsLabel(row.cells)) return false;
        if (next.followsGap) return row.cells.length !== next.cells.length || isWords(next);
        return isWords(next) && (isSpaced || filled(row).length < filled(next).length);
      },
    };
  }
}
