import { isVertexName } from "../tables/column_names.ts";
import { areDistinct, column, haveOneWidth } from "../tables/sample_rows.ts";
import type { Table } from "../tables/sniffer.ts";
import { SPACE } from "../text/block.ts";
import { valueOf } from "../text/numbers.ts";
import type { Sample } from "../text/text_input.ts";
import type { KnownLabels } from "./known_labels.ts";
import { findMarks, type Marks } from "./marks.ts";

/** A set that is a column of a table. */
export interface SetTable extends Table {
  readonly column: number;
  readonly marks?: Marks;
}

/** A label and then numbers. Where those are all labels too, the rows could be lists or edges. */
function withoutHeader(table: Table, known: KnownLabels): SetTable | undefined {
  const { body } = table, names = body[0]?.cells.map(() => "") ?? [];
  const hasLabels = known.confirms(body, 0) > 0.5 && areDistinct(column(body, 0));
  if (names.length < 2 || !haveOneWidth(body) || !hasLabels) return undefined;
  const [marks] = findMarks({ ...table, names }, known, []).filter(({ column }) => column > 0);
  const others = body.flatMap(({ cells }) => cells.slice(1)).filter(Boolean);
  const isScore = (cell: string): boolean =>
    !known.has(cell) && (body.length > 1 || !/^\d+$/.test(cell));
  const areScores = others.some(isScore) && !others.map(valueOf).some(Number.isNaN);
  const isTable = areScores || (marks && (body.length > 2 || marks.heading === "named"));
  return isTable ? { ...table, names, column: 0, marks } : undefined;
}

/** A title is some words and an empty line. Among labels of several words it could be a typo. */
function titleLines(
  [first = "", second = "x", ...rest]: readonly string[],
  known: KnownLabels,
): number {
  const words = first.trim().split(/\s+/);
  const isTitle = words.length > 1 && /^[\s,;|"]*$/.test(second) && !words.some(known.has) &&
    !known.isLine(first) && rest.some(Boolean) &&
    !rest.some((line) => /^[^#%]\S*\s+[^\s#]/.test(line));
  return Number(isTitle);
}

/**
 * The table that holds a set, or else the number of lines above its labels. A header or a table stands
 * above the first line that is just a label.
 */
export function findSetLayout(
  { lines }: Sample,
  known: KnownLabels,
  headings: readonly RegExp[],
): SetTable | number {
  const firstLabel = lines.findIndex(known.isLine);
  const table = known.sniff(firstLabel < 0 ? lines : lines.slice(0, firstLabel), []);
  const { dialect, header, names, body } = table;
  if (names.length > 1 && body.some(({ cells }) => cells.length > 1)) {
    const marks = findMarks(table, known, headings);
    const column = known.findColumn(table, marks.map(({ column }) => column));
    return { ...table, column, marks: marks.find((marks) => marks.column !== column) };
  }
  // Between spaces, other words than "Node ID" or the like may be a misspelled label.
  const areNames = dialect.delimiter !== SPACE || names.length === 1;
  if (header && (areNames || isVertexName(header.cells.join(" ")))) return table.skippedLines;
  return (firstLabel < 0 ? withoutHeader(table, known) : undefined) ?? titleLines(lines, known);
}
