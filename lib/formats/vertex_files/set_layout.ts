import { isVertexName } from "../tables/column_names.ts";
import { type Reading, readings } from "../tables/dialect.ts";
import type { Dialect } from "../tables/row.ts";
import { areDistinct, column, haveOneWidth, type SampleRow } from "../tables/sample_rows.ts";
import { isUnitsRow } from "../tables/titles.ts";
import { SPACE } from "../text/block.ts";
import { isNumber, valueOf } from "../text/numbers.ts";
import type { Sample } from "../text/text_input.ts";
import { alignedNames, type KnownLabels, PANDAS_SERIES_HEADER } from "./known_labels.ts";
import { findMarks, type Marks } from "./marks.ts";

/** A set that is a column of a table. */
export interface SetTable {
  readonly dialect: Dialect;
  /** "" for a column without a name. */
  readonly names: readonly string[];
  readonly column: number;
  readonly marks?: Marks;
}

/** The last line above the labels, and their table if they are in one. */
export interface SetLayout {
  readonly line: number;
  readonly table?: SetTable;
}

class SetFinder {
  /** @param headings What a column of marks may be called. */
  constructor(readonly known: KnownLabels, readonly headings: readonly RegExp[]) {}

  #table(dialect: Dialect, names: readonly string[], body: readonly SampleRow[]): SetTable {
    const marks = findMarks(names, body, this.known, this.headings);
    const column = this.known.findColumn(names, body, marks.map(({ column }) => column)) ?? 0;
    return { dialect, names, column, marks: marks.find((marks) => marks.column !== column) };
  }

  underHeader({ dialect, rows }: Reading): SetLayout | undefined {
    const { known } = this, isSpaced = dialect.delimiter === SPACE;
    const isHeader = (cells: readonly string[]): boolean => {
      if (cells.join() === PANDAS_SERIES_HEADER) return true;
      if (cells.every((cell) => !cell || known.has(cell))) return false;
      // Between spaces, a title such as "Our seeds" would pass for two names.
      const isNamed = (isSpaced ? cells.slice(0, 1) : cells).some((cell) =>
        isVertexName(cell) || /^(x|V1)$/.test(cell)
      );
      return isNamed ||
        (!isSpaced && cells.length > 1 && rows.length > 2 && cells === rows[0].cells &&
          haveOneWidth(rows) &&
          !cells.some((cell) => known.has(cell) || isNumber(cell)));
    };
    const index = known.findHeader(rows, isHeader);
    if (index < 0) return undefined;
    const { cells } = rows[index],
      hasUnits = isUnitsRow(rows[index + 1], rows[index]),
      body = rows.slice(index + 1 + Number(hasUnits));
    const { line } = rows[index + Number(hasUnits)],
      names = isSpaced ? alignedNames(cells, body) : cells;
    if (names.length > 1 && body.some((row) => row.cells.length > 1)) {
      return { line, table: this.#table(dialect, names, body) };
    }
    return isVertexName(cells.join(" ")) || !isSpaced || cells.length === 1 ? { line } : undefined;
  }

  /** A label and then numbers. Where those are all labels too, the rows could be lists or edges. */
  withoutHeader({ dialect, rows }: Reading): SetLayout | undefined {
    const { known } = this, names = rows[0]?.cells.map(() => "") ?? [];
    if (
      names.length < 2 || !haveOneWidth(rows) || known.confirms(rows, 0) <= 0.5 ||
      !areDistinct(column(rows, 0))
    ) return undefined;
    const [marks] = findMarks(names, rows, known, []).filter(({ column }) => column > 0);
    const others = rows.flatMap(({ cells }) => cells.slice(1)).filter(Boolean);
    const isScore = (cell: string): boolean =>
      !known.has(cell) && (rows.length > 1 || !/^\d+$/.test(cell));
    const areScores = others.some(isScore) && !others.map(valueOf).some(Number.isNaN);
    return areScores || (marks && (rows.length > 2 || marks.heading === "named"))
      ? { line: 0, table: { dialect, names, column: 0, marks } }
      : undefined;
  }
}

/** A header, or a table, stands above the first line that is just a label. */
export function findSetLayout(
  { lines }: Sample,
  known: KnownLabels,
  headings: readonly RegExp[],
): SetLayout | undefined {
  const firstLabel = lines.findIndex(known.isLine), finder = new SetFinder(known, headings);
  const all = readings(lines.slice(0, firstLabel < 0 ? undefined : firstLabel), undefined, {
    isData: known.startsLine,
  });
  const found = all.map((reading) => finder.underHeader(reading));
  const bare = firstLabel < 0 ? all.map((reading) => finder.withoutHeader(reading)) : [];
  return found.find((layout) => layout?.table) ?? found.find(Boolean) ?? bare.find(Boolean);
}

/** A title is some words and an empty line. Among labels of several words it could be a typo. */
export function titleLines(
  { lines: [first = "", second = "x", ...rest] }: Sample,
  known: KnownLabels,
): number {
  const words = first.trim().split(/\s+/);
  const isTitle = words.length > 1 && /^[\s,;|"]*$/.test(second) && !words.some(known.has) &&
    !known.isLine(first) && rest.some(Boolean) &&
    !rest.some((line) => /^[^#%]\S*\s+[^\s#]/.test(line));
  return Number(isTitle);
}
