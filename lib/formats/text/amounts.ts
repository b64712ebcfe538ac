import { LARGEST_AMOUNT } from "../../base/decimals.ts";
import { quote } from "../../base/text.ts";
import type { Fields } from "./fields.ts";
import { LineError } from "./line_error.ts";
import { valueOf } from "./numbers.ts";

/** What R, pandas, databases and spreadsheets write for a value that is not there. */
export const MISSING = /^(na|n\/a|nan|null|none|<na>|#n\/a|#[a-z/0]+[!?]|\\n)$/i;

/** The same for a cell that holds text, where "Nan" is a person's name. */
export function isMissingText(text: string): boolean {
  return text !== "Nan" && MISSING.test(text);
}

/** Stands for a formula that was saved without its value. */
export const UNCALCULATED = "#UNCALCULATED";
/** What a spreadsheet shows for a formula that has failed. */
export const FAILED_FORMULA = /^#(N\/A|[A-Z/0]{3,5}[!?]|UNCALCULATED)/;

const ZERO = 0x30, POINT = 0x2e;
/** So many digits are a whole number that a double holds exactly. */
const EXACT_DIGITS = 15;

/** A weight, a cost or the like: a finite number of 0 or more. `what` names it in a message. */
export function parseAmount(text: string, line: number, what: string): number {
  const value = valueOf(text);
  if (text === "" || MISSING.test(text)) throw new LineError(line, `${what} is missing`);
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    throw new LineError(
      line,
      `${what} is ${quote(text)}, which is ambiguous; write it without a comma`,
    );
  }
  if (value >= 0 && value <= LARGEST_AMOUNT) return Math.abs(value);
  const fault = value < 0
    ? "is negative"
    : value > 0 || /inf/i.test(text)
    ? "is too large"
    : "is no number";
  throw new LineError(line, `${what} is ${quote(text)}, which ${fault}`);
}

/** The weight in a field. Plain decimals, which nearly all are, never become a string. */
export function weightIn(fields: Fields, field: number): number {
  const { bytes } = fields.block, start = fields.starts[field], end = fields.ends[field];
  let digits = 0, divisor = 0, i = start;
  for (; field < fields.count && i < end && end - start <= EXACT_DIGITS; i++) {
    if (bytes[i] === POINT && divisor === 0 && i + 1 < end) divisor = 1;
    else if ((bytes[i] - ZERO) >>> 0 > 9) break;
    else {
      digits = 10 * digits + bytes[i] - ZERO;
      divisor *= 10;
    }
  }
  if (i === end && i > start) return digits / (divisor || 1);
  return parseAmount(fields.text(field).replace(/\s#.*/, "").trim(), fields.line, "the weight");
}

/** Refuses a number beyond the `width` of a header, if there is one: it may be the rest of a decimal. */
export function checkWidth(fields: Fields, width: number): void {
  if (width === 0 || fields.count <= width || !/^\d+$/.test(fields.text(width))) return;
  throw fields.error(
    "this row has more values than the header has names; write decimals with a point",
  );
}

export function hasDecimalCommas(cells: readonly string[]): boolean {
  return cells.some((cell) => /^\d+,\d+$/.test(cell));
}

/** In a column with decimal commas, refuses a point that may mark thousands. */
export function checkPoint(text: string, line: number, what: string): void {
  if (!/^[1-9]\d{0,2}\.\d{3}$/.test(text)) return;
  throw new LineError(line, `${what} ${quote(text)} is ambiguous beside decimal commas`);
}
