// The start of a table: how its rows are cut, which of them are edges, and what its columns are called.
import {
  findEndpointNames,
  isAttributeName,
  isIndexName,
  isVertexName,
} from "../../tables/column_names.ts";
import { chooseDialect, withoutDicts } from "../../tables/dialect.ts";
import { findSections, type Sections } from "../../tables/header.ts";
import type { Dialect } from "../../tables/row.ts";
import {
  column,
  filled,
  isCounter,
  type SampleRow,
  sampleRows,
  share,
} from "../../tables/sample_rows.ts";
import { isTotalRow } from "../../tables/titles.ts";
import { SPACE } from "../../text/block.ts";
import { isNumber } from "../../text/numbers.ts";
import type { Sample } from "../../text/text_input.ts";
import type { Hints } from "../format.ts";

/** The first rows of a table, cut into fields and sorted by their role. */
export interface Table extends Sections {
  readonly dialect: Dialect;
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
    const rows = sampleRows(withoutDicts(sample.lines), dialect);
    if (rows.length > 1 && isTotalRow(rows.at(-1)!.cells)) rows.pop();
    const isCommented = names.length > 0 && commentedNames(sample, dialect, rows).length > 0;
    return { dialect, ...findSections(rows, hints.header, isCommented ? [] : names) };
  };
  const table = survey(chooseDialect(sample, hints.delimiter));
  const dialect = withMarkedLabels(table);
  const hasMarkedRows = sample.lines.some((text, i) => dialect.isData?.(text, i + 1));
  return hasMarkedRows ? survey(dialect) : { ...table, dialect };
}

/** The names in a comment just above the first row, as SNAP, numpy and BioGRID write them. */
function commentedNames(
  sample: Sample,
  dialect: Dialect,
  rows: readonly SampleRow[],
): readonly string[] {
  const comment = /^[#%]+ *(.*)/.exec(sample.lines[(rows[0]?.line ?? 0) - 2] ?? "")?.[1];
  const cells = comment ? sampleRows([comment], dialect)[0]?.cells : undefined;
  if (
    !cells || cells.length !== rows[0].cells.length || findEndpointNames(rows[0].cells)?.isCertain
  ) return [];
  const isKnown = (cell: string): boolean =>
    isVertexName(cell) || isIndexName(cell) || isAttributeName(cell);
  return findEndpointNames(cells) || (cells.length > 2 && share(cells, isKnown) > 0.5) ? cells : [];
}

/** R, and pandas with spaces, write no name above the row numbers. */
function alignNames(names: readonly string[], body: readonly SampleRow[]): readonly string[] {
  const areWhole = (index: number): boolean =>
    column(body, index).every((cell) => /^\d+$/.test(cell));
  const isShifted = body.every(({ cells }) => cells.length === names.length + 1 && cells.at(-1)) &&
    isCounter(column(body, 0)) && (names.length > 2 || areWhole(1) === areWhole(2));
  return isShifted ? ["", ...names] : names;
}

/** The name of each column, or none at all. */
export function namesOf(sample: Sample, { dialect, header, body }: Table): readonly string[] {
  const written = header ? alignNames(header.cells, body) : commentedNames(sample, dialect, body);
  // Between spaces, more words than columns are names of several words: "From Node To Node".
  const areSplit = dialect.delimiter === SPACE &&
    body.every(({ cells }) => cells.length + 1 < written.length);
  return areSplit ? [] : written;
}

/** The cells of a row, up to an attribute dict of networkx. */
export function beforeDict({ cells }: SampleRow): readonly string[] {
  const dict = cells.findIndex((cell) => /^\{(['"}]|$)/.test(cell));
  return dict < 0 ? cells : cells.slice(0, dict);
}
