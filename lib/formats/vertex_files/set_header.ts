import { isVertexName } from "../tables/column_names.ts";
import { type Reading, readings } from "../tables/dialect.ts";
import type { Dialect } from "../tables/row.ts";
import { isUnitsRow } from "../tables/titles.ts";
import { SPACE } from "../text/block.ts";
import type { Sample } from "../text/text_input.ts";
import { type KnownLabels, PANDAS_SERIES_HEADER } from "./known_labels.ts";

/** A header, and the column of labels below it if there are several. */
export interface SetHeader {
  readonly line: number;
  readonly table?: { readonly dialect: Dialect; readonly column: number };
}

function headerUnder({ dialect, rows }: Reading, known: KnownLabels): SetHeader | undefined {
  const isHeader = (cells: readonly string[]): boolean => {
    // Between spaces, a title such as "Our seeds" would pass for two names.
    const names = dialect.delimiter === SPACE ? cells.slice(0, 1) : cells;
    return cells.join() === PANDAS_SERIES_HEADER ||
      (names.some(isVertexName) && !cells.every((cell) => !cell || known.has(cell)));
  };
  const index = known.findHeader(rows, isHeader);
  if (index < 0) return undefined;
  const { cells } = rows[index], body = rows.slice(index + 1);
  const { line } = isUnitsRow(body[0]) ? body[0] : rows[index];
  if (cells.length > 1 && body.some((row) => row.cells.length > 1)) {
    return { line, table: { dialect, column: known.findColumn(cells, body) } };
  }
  return isVertexName(cells.join(" ")) || dialect.delimiter !== SPACE ? { line } : undefined;
}

/** A header stands above the first line that is a label. */
export function findSetHeader({ lines }: Sample, known: KnownLabels): SetHeader | undefined {
  const firstLabel = lines.findIndex(known.isLine);
  const above = lines.slice(0, firstLabel < 0 ? undefined : firstLabel);
  const found = readings(above, undefined, { isData: known.startsLine })
    .map((reading) => headerUnder(reading, known));
  return found.find((header) => header?.table) ?? found.find(Boolean);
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
