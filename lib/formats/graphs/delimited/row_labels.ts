import { quote } from "../../../base/text.ts";
import { LabelTable } from "../../../graph/label_table.ts";
import type { Row } from "../../tables/row.ts";
import { share } from "../../tables/sample_rows.ts";
import { FAILED_FORMULA, MISSING } from "../../text/amounts.ts";
import { HASH } from "../../text/block.ts";
import { LineError } from "../../text/line_error.ts";
import type { Notes } from "../../text/notes.ts";
import { isNumber, withoutFloatSpelling, withPlainDigits } from "../../text/numbers.ts";

/** What heads or ends a section in formats that are no edge lists. */
export const KEYWORD =
  /^[*@[]?(nodes|vertices|edges|arcs|links|section|terminals|dimension|eof)[\]:]?$/i;

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

function areBetween(
  bytes: Uint8Array,
  start: number,
  end: number,
  low: number,
  high: number,
): boolean {
  for (let i = start; i < end; i++) if (bytes[i] < low || bytes[i] > high) return false;
  return true;
}

/** The labels of a table, where a vertex is declared by its first use. That is checked closely. */
export class RowLabels {
  readonly table = new LabelTable();
  /** Whether the labels are whole numbers, but for a stray few. */
  readonly areNumbers: boolean;

  /** @param sample The labels in the first rows. */
  constructor(sample: readonly string[], readonly notes: Notes) {
    const present = sample.filter((label) => !MISSING.test(label) && !KEYWORD.test(label));
    this.areNumbers = share(present, (label) => /^-?\d+$/.test(withoutFloatSpelling(label))) > 0.9;
  }

  /** The vertex that a field names. */
  at(row: Row, field: number): number {
    return this.vertex(row.block.bytes, row.starts[field], row.ends[field], row.line);
  }

  /** The vertex of a label, which is added if it is new. */
  vertex(bytes: Uint8Array, start: number, end: number, line: number): number {
    const { table } = this;
    const known = table.findBytes(bytes, start, end);
    if (known >= 0) return known;
    // Digits among numbers, and ASCII among texts, need no closer look.
    const isPlain = this.areNumbers
      ? areBetween(bytes, start, end, 0x30, 0x39)
      : areBetween(bytes, start, end, 0x01, 0x7f);
    if (isPlain && bytes[start] !== HASH) return table.internBytes(bytes, start, end);
    const label = decoder.decode(bytes.subarray(start, end));
    if (label.includes("\0")) {
      throw new LineError(line, `the label ${quote(label)} holds a NUL byte`);
    }
    if (FAILED_FORMULA.test(label) || (this.areNumbers && MISSING.test(label))) {
      throw new LineError(line, `${quote(label)} is a missing value, not a vertex; remove the row`);
    }
    return this.areNumbers ? this.#number(label, line) : this.#text(label);
  }

  #number(label: string, line: number): number {
    const plain = withoutFloatSpelling(label);
    if (plain !== label) {
      this.notes.add("read labels such as 7.0 as whole numbers");
      return this.table.intern(plain);
    }
    const digits = withPlainDigits(label.trim());
    if (digits !== label && isNumber(digits)) {
      this.notes.count("read LINES with wide digits or odd spaces as plain numbers", line);
      return this.table.intern(digits);
    }
    if (!isNumber(label)) this.notes.count("kept LINES with a new label that is no number", line);
    return this.#text(label);
  }

  /** Unicode can store an accent in two ways, which look the same and mean the same. */
  #text(label: string): number {
    for (const form of [label.normalize("NFC"), label.normalize("NFD")]) {
      const vertex = form === label ? -1 : this.table.find(form);
      if (vertex < 0) continue;
      this.notes.add("merged labels that differ only in how their accents are stored");
      return vertex;
    }
    return this.table.intern(label);
  }
}
