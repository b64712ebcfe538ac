import { quote } from "../../../base/text.ts";
import { findEndpointNames } from "../../tables/column_names.ts";
import { chooseDialect, describeDelimiter, withoutDicts } from "../../tables/dialect.ts";
import { findSections, type Sections } from "../../tables/header.ts";
import type { Dialect } from "../../tables/row.ts";
import {
  filled,
  recurs,
  type SampleRow,
  sampleRows,
  usedColumns,
} from "../../tables/sample_rows.ts";
import { isTotalRow } from "../../tables/titles.ts";
import { SPACE } from "../../text/block.ts";
import { isNumber } from "../../text/numbers.ts";
import type { Sample } from "../../text/text_input.ts";
import type { Hints } from "../format.ts";
import { alignNames, type ColumnPair, findColumns, resolveColumns } from "./endpoint_columns.ts";

/** The first rows of a table, cut into fields and sorted by their role. */
export interface Table extends Sections {
  readonly dialect: Dialect;
}

/** Where the edges are in a table. */
export interface Layout extends Table {
  readonly names: readonly string[];
  readonly columns: ColumnPair;
  /** The last line above the edges. */
  readonly skippedLines: number;
}

/** In a CSV with a header, or with hashtags in later columns, `#ai,#ml` is a row and no comment. */
function withMarkedLabels({ dialect, header, body }: Table): Dialect {
  const hasMarks = body.some(({ cells }) => /^[#%]\S/.test(cells[1] ?? ""));
  if (dialect.delimiter === SPACE || !(header || hasMarks)) return dialect;
  const delimiter = String.fromCharCode(dialect.delimiter);
  const width = Math.max(2, filled(header ?? body[0]).length);
  const isData = (text: string, line: number): boolean => {
    const cells = text.split(delimiter);
    return line > (header?.line ?? 0) && /^[#%][^\s#%]/.test(text) && cells.length >= width &&
      (hasMarks || !isNumber(cells[0].slice(1)));
  };
  return { ...dialect, isData };
}

/** Reads the start of a table. */
export function surveyTable(sample: Sample, hints: Hints): Table {
  const hasDicts = sample.lines.some((line) => /[\s,;|]\{['"]/.test(line));
  const chosen = [...hints.columns ?? [], ...hasDicts ? [] : [hints.weightColumn ?? 1]];
  const names = chosen.map(String).filter((name) => !/^\d+$/.test(name));
  const survey = (dialect: Dialect): Table => {
    const rows = sampleRows(withoutDicts(sample), dialect);
    if (rows.length > 1 && isTotalRow(rows.at(-1)!.cells)) rows.pop();
    const isCommented = names.length > 0 && commentedNames(sample, dialect, rows).length > 0;
    return { dialect, ...findSections(rows, hints.header, isCommented ? [] : names) };
  };
  const table = survey(chooseDialect(sample, hints.delimiter));
  const dialect = withMarkedLabels(table);
  const hasMarkedRows = sample.lines.some((text, i) => dialect.isData?.(text, i + 1));
  return hasMarkedRows ? survey(dialect) : { ...table, dialect };
}

/** The names in a comment just above the first row, as SNAP and numpy write them. */
function commentedNames(
  sample: Sample,
  dialect: Dialect,
  rows: readonly SampleRow[],
): readonly string[] {
  const comment = /^[#%]+ *(.*)/.exec(sample.lines[(rows[0]?.line ?? 0) - 2] ?? "")?.[1];
  const cells = comment ? sampleRows([comment], dialect)[0]?.cells : undefined;
  const isHeader = cells && cells.length === rows[0].cells.length &&
    findEndpointNames(cells)?.isCertain &&
    !findEndpointNames(rows[0].cells)?.isCertain;
  return isHeader ? cells : [];
}

/** Finds the edges in a table. `isSettled` says that it is known to start with its endpoints. */
export function findLayout(sample: Sample, hints: Hints, isSettled: boolean): Layout {
  const table = surveyTable(sample, hints), { dialect, titles, header, body } = table;
  const written = header ? alignNames(header.cells, body) : commentedNames(sample, dialect, body);
  // Between spaces, more words than columns are names of several words: "From Node To Node".
  const areSplit = dialect.delimiter === SPACE &&
    body.every(({ cells }) => cells.length + 1 < written.length);
  const names = areSplit ? [] : written;
  const columns = hints.columns
    ? resolveColumns(hints.columns, names, body)
    : findColumns(names, body, isSettled, dialect.delimiter !== SPACE);
  return {
    ...table,
    names,
    columns,
    skippedLines: Math.max(header?.line ?? 0, titles.at(-1)?.line ?? 0),
  };
}

/** What was assumed about a table, for the summary. */
export function describeLayout(layout: Layout, hints: Hints): string[] {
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
    dialect.delimiter !== SPACE && `split the rows at ${describeDelimiter(dialect.delimiter)}`,
    ...titles.map((row) => `skipped the title on ${show(row)}`),
    header && `skipped the header on ${show(header)}`,
    mayBeHeader && `read ${show(body[0])}, as an edge; pass --header if it names the columns`,
    (columns[0] !== 0 || columns[1] !== 1) &&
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
