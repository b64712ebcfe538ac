import { stringify } from "@std/csv";
import { printable } from "../base/text.ts";

export type CsvCell = string | number | boolean | null | undefined;

/**
 * A spreadsheet would run text that starts like a formula, so such text gets an apostrophe. A
 * terminal would obey control characters, so all but tabs and line breaks are spelled as escapes.
 */
function asText(cell: CsvCell): CsvCell {
  if (typeof cell !== "string") return cell;
  // The writer quotes a cell for a line feed but not for a lone carriage return.
  const text = cell.replace(/\r(?!\n)/g, "\n").replace(/[^\P{Cc}\t\r\n]/gu, printable);
  return /^\s*[=+\-@]|^\t/.test(text) && !/^-\d+(\.\d+)?$/.test(text) ? `'${text}` : text;
}

/** Rows as RFC 4180 CSV, in which a user's text stays text. */
export function formatCsv(rows: readonly (readonly CsvCell[])[]): string {
  return stringify(rows.map((row) => row.map(asText)), { headers: false });
}
