// What tells the header and the titles of an edge list from its edges.
import { findEndpointNames, isVertexName, plainName } from "../../tables/column_names.ts";
import {
  areNumbers,
  column,
  filled,
  recurs,
  type SampleRow,
  shapeOf,
  usedColumns,
} from "../../tables/sample_rows.ts";
import { type Evidence, HEADER_POINTS, MOST_TITLE_ROWS } from "../../tables/sniffer.ts";
import { isNumber } from "../../text/numbers.ts";

type Rows = readonly SampleRow[];

/** Whether a row names its endpoints, in words that are not labels like those below. */
function namesEndpoints(cells: readonly string[], below: Rows, isFirst: boolean): boolean {
  const found = findEndpointNames(cells);
  if (!found) return false;
  const { columns, isCertain, stem } = found, names = columns.map((index) => cells[index]);
  if (isCertain) return isFirst || !recurs(names, below);
  if (below.length === 0) return stem === "id";
  const isAlike = (label: string): boolean =>
    stem ? plainName(label).startsWith(stem) : names[0].length === 1 && /^\D$/.test(label);
  return (isFirst || isVertexName(stem ?? "")) && !recurs(names, below) &&
    !columns.some((index) => column(below, index).some(isAlike));
}

/** Whether a row is a title or a detail of the export, by how it differs from the rows below. */
function isTitle(row: SampleRow, below: Rows): boolean {
  const cells = filled(row), ends = cells.slice(0, 2);
  // More titles may follow, so it is the later rows that show what the table is like.
  const pairs = below.filter((row) => filled(row).length > 1);
  const later = pairs.slice(Math.min(MOST_TITLE_ROWS, pairs.length >> 1));
  if (ends.every(isNumber) || later.length === 0) return false;
  const labels = usedColumns(later).slice(0, 2).flatMap((index) => column(later, index));
  const width = filled(later[0]).length;
  const wordCount = ends.join(" ").replace(/\s#.*/, "").split(/\s+/).length;

  const isProse = wordCount > ends.length && !labels.some((label) => label.includes(" "));
  const hasOtherWidth = cells.length !== width &&
    later.every((row) => filled(row).length === width);
  const isSetOff = below[0].followsGap;
  if (areNumbers(labels)) {
    return (isSetOff || hasOtherWidth || isProse) && !recurs(cells.slice(0, 1), later);
  }
  if (wordCount < 2 || recurs(ends, below)) return false;
  if (isSetOff) {
    const shapes = new Set(labels.map(shapeOf));
    return isProse || hasOtherWidth || ends.some((cell) => !shapes.has(shapeOf(cell)));
  }
  const isSentence = cells.length > width + 1 &&
    !cells.slice(2).some((cell) => /^[{\d]/.test(cell));
  return (isProse && cells.length === 1) || (hasOtherWidth && isSentence);
}

/** @param chosen The names that the user has given for columns, which the header has to hold. */
export function edgeEvidence(hasHeader: boolean | undefined, chosen: readonly string[]): Evidence {
  return {
    hasHeader: hasHeader ?? (chosen.length > 0 || undefined),
    pointsFor(cells, below, isFirst): number {
      const isNamed = chosen.length > 0
        ? chosen.every((name) => cells.map(plainName).includes(plainName(name)))
        : namesEndpoints(cells, below, isFirst);
      if (isNamed) return HEADER_POINTS.certain;
      return recurs(cells.filter(Boolean).slice(0, 2), below) ? -Infinity : 0;
    },
    isData(row, header, below): boolean {
      const cells = filled(row), ends = cells.slice(0, 2);
      if (cells.length === 1) return recurs(cells, below) && !findEndpointNames(header.cells);
      return cells.length >= filled(header).length && (ends.every(isNumber) || recurs(ends, below));
    },
    isTitle,
  };
}
