import { quote } from "../../../base/text.ts";
import { describeDelimiter, withoutDicts } from "../../tables/dialect.ts";
import {
  filled,
  recurs,
  type SampleRow,
  sampleRows,
  usedColumns,
} from "../../tables/sample_rows.ts";
import { SPACE } from "../../text/block.ts";
import type { TextInput } from "../../text/text_input.ts";
import type { Hints } from "../format.ts";
import { type ColumnPair, resolveColumns } from "./chosen_columns.ts";
import { findColumns } from "./endpoint_columns.ts";
import { checkColumnsAreEnds, checkRows } from "./row_checks.ts";
import { findSizeRows } from "./size_line.ts";
import { surveyTable, type Table } from "./table.ts";

/** The values in so many lines tell which columns hold the endpoints. */
const EVIDENCE_LINES = 1200;

/** Where the edges are in a table. */
export interface Layout extends Table {
  /** The first lines, as they are written. */
  readonly lines: readonly string[];
  readonly columns: ColumnPair;
  /** The first rows of the body, if they may turn out to give the size of the graph. */
  readonly sizeRows: readonly SampleRow[];
}

/** Finds the edges in a table. Unless the user has said that it is an edge list, it has to earn that. */
export function findLayout({ sample }: TextInput, hints: Hints): Layout {
  const table = surveyTable(sample, hints), { dialect, names } = table;
  const sizeRows = hints.header === undefined ? findSizeRows(table) : [];
  const rest = { ...table, body: table.body.slice(sizeRows.length) };
  // A first row that is like the others is evidence like them.
  const usual = rest.body[0]?.cells.length === sizeRows[0]?.cells.length ? table : rest;
  const moreRows = (): SampleRow[] => {
    if (sample.isWhole) return [];
    const end = table.body.at(-1)?.line ?? 0;
    const lines = withoutDicts(sample.allLines.slice(0, end + EVIDENCE_LINES));
    return sampleRows(lines, dialect).filter(({ line }) => line > end);
  };
  const isChecked = !hints.isChosen && !hints.columns;
  if (isChecked) checkRows(usual);
  const columns = hints.columns
    ? resolveColumns(hints.columns, names, table.body)
    : findColumns(names, usual.body, moreRows, hints.isChosen);
  if (isChecked) checkColumnsAreEnds(usual, columns);
  return {
    ...table,
    lines: sample.lines,
    columns,
    sizeRows: columns[0] + columns[1] === 1 ? sizeRows : [],
  };
}

/** What was assumed about a table, for the summary. */
export function describeLayout(layout: Layout, hints: Hints, isConverted = false): string[] {
  const { dialect, titles, header, body, names, columns } = layout;
  const show = (row: SampleRow): string => `line ${row.line}, ${quote(filled(row).join(" "))}`;
  const ends = columns.map((index) => body[0]?.cells[index] ?? "");
  const areLoneWords = ends.every((cell) => /\p{L}/u.test(cell)) && !recurs(ends, body.slice(1));
  // pandas names its columns 0 and 1 by default.
  const areDefaultNames = dialect.delimiter !== SPACE && ends.join() === "0,1";
  const mayBeHeader = !header && hints.header === undefined && body.length > 2 &&
    (areLoneWords || areDefaultNames);
  const chosen = columns.map((index) => names[index] ? quote(names[index]) : index + 1);
  return [
    dialect.delimiter !== SPACE && !isConverted &&
    `split the rows at ${describeDelimiter(dialect.delimiter)}`,
    ...titles.map((row) => `skipped the title on ${show(row)}`),
    header && `skipped the header on ${show(header)}`,
    mayBeHeader && `read ${show(body[0])}, as an edge; pass --header if it names the columns`,
    (columns[0] !== 0 || columns[1] !== 1 || furtherColumns(layout).length > 0) &&
    `took the endpoints from columns ${chosen.join(" and ")}`,
  ].filter((note) => typeof note === "string");
}

/** The labels of the edges in the first rows. */
export function endpointLabels({ body, columns }: Layout): string[] {
  const pairs = body.map(({ cells }) =>
    columns.map((index) => cells[index]?.replace(/\s#.*/, "").trim())
  );
  return pairs.filter((pair) => pair.every(Boolean)).flat();
}

/** The columns with a name or a value, but for the endpoints. */
export function furtherColumns({ names, body, columns }: Layout): number[] {
  return usedColumns([{ line: 0, cells: names }, ...body]).filter((index) =>
    !columns.includes(index)
  );
}
