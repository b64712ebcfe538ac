// The start of a table of edges: how its rows are cut, and which of them are edges.
import { chooseDialect, withoutDicts } from "../../tables/dialect.ts";
import type { Dialect } from "../../tables/row.ts";
import { filled, type SampleRow, sampleRows } from "../../tables/sample_rows.ts";
import { commentedNames, sniffTable, type Table } from "../../tables/sniffer.ts";
import { SPACE } from "../../text/block.ts";
import { isNumber } from "../../text/numbers.ts";
import type { Sample } from "../../text/text_input.ts";
import type { Hints } from "../format.ts";
import { NO_WEIGHTS } from "../weight_choice.ts";
import { edgeEvidence } from "./edge_evidence.ts";

export type { Table };

/** In a CSV with a header, or with hashtags in later columns, `#ai,#ml` is a row and no comment. */
function withMarkedLabels({ dialect, header, body }: Table, lines: readonly string[]): Dialect {
  if (dialect.delimiter === SPACE) return dialect;
  const delimiter = String.fromCharCode(dialect.delimiter), first = header ?? body[0];
  const hasMarks = lines.slice(first ? first.line - 1 : 0)
    .some((text) => /^"?[#%]\S/.test(text.split(delimiter)[1]?.trim() ?? ""));
  if (!header && !hasMarks) return dialect;
  const width = Math.max(2, first ? filled(first).length : 0);
  const isData = (text: string, line: number): boolean => {
    const cells = text.split(delimiter);
    return line > (header?.line ?? 0) && /^[#%][^\s#%]/.test(text) && cells.length >= width &&
      (hasMarks || !isNumber(cells[0].slice(1)));
  };
  return { ...dialect, isData };
}

/** Reads the start of a table. */
export function surveyTable(sample: Sample, hints: Hints): Table {
  const { lines } = sample;
  const hasDicts = lines.some((line) => /[\s,;|]\{['"]/.test(line));
  const chosen = [...hints.columns ?? [], ...hasDicts ? [] : [hints.weightColumn ?? 1]];
  const names = chosen.map(String).filter((name) => !/^\d+$/.test(name) && name !== NO_WEIGHTS);
  const survey = (dialect: Dialect): Table => {
    const reading = { dialect, rows: sampleRows(withoutDicts(lines), dialect) };
    const isCommented = commentedNames(lines, reading).length > 0;
    const table = sniffTable(lines, reading, edgeEvidence(hints.header, isCommented ? [] : names));
    // Between spaces, more words than columns are names of several words: "From Node To Node".
    const areSplit = dialect.delimiter === SPACE &&
      table.body.every(({ cells }) => cells.length + 1 < table.names.length);
    return areSplit ? { ...table, names: [] } : table;
  };
  const table = survey(chooseDialect(sample, hints.delimiter));
  const dialect = withMarkedLabels(table, lines);
  const hasMarkedRows = lines.some((text, i) => dialect.isData?.(text, i + 1));
  return hasMarkedRows ? survey(dialect) : { ...table, dialect };
}

/** The cells of a row, up to an attribute dict of networkx. */
export function beforeDict({ cells }: SampleRow): readonly string[] {
  const dict = cells.findIndex((cell) => /^\{(['"}]|$)/.test(cell));
  return dict < 0 ? cells : cells.slice(0, dict);
}
