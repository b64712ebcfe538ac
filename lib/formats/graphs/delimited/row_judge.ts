import { quote } from "../../../base/text.ts";
import { describeDelimiter } from "../../tables/dialect.ts";
import type { Row } from "../../tables/row.ts";
import { areNumbers, column, isTotalRow, share } from "../../tables/sample_rows.ts";
import { HASH, SPACE } from "../../text/block.ts";
import type { Notes } from "../../text/notes.ts";
import { isNumber } from "../../text/numbers.ts";
import { endpointLabels, type Layout } from "./layout.ts";
import { KEYWORD } from "./row_labels.ts";

const [T, G, L, D] = new TextEncoder().encode("tgld"), LOWER_CASE = 0x20, NINE = 0x39, STAR = 0x2a;

/** Whether a row may start with "total" or "grand", by two letters. It spares others a closer look. */
function mayBeTotal({ block: { bytes }, starts }: Row): boolean {
  const first = bytes[starts[0]] | LOWER_CASE, fifth = bytes[starts[0] + 4] | LOWER_CASE;
  return (first === T && fifth === L) || (first === G && fifth === D);
}

/** Judges each row of an edge list by the first rows: what is an edge, and what is something else. */
export class RowJudge {
  readonly #source: number;
  readonly #target: number;
  /** The header's name for the source, unless that could be a label. */
  readonly #headerName: Uint8Array;
  /** Whether `Total,5` could be an edge: so it is where names are tied to numbers. */
  readonly #totalMayBeEdge: boolean;
  /** The delimiters that no label in the first rows holds. */
  readonly #foreign: string[];
  /** Further fields than these mean a delimiter inside a label. */
  readonly #width: number;
  #hasFurtherColumns = false;

  constructor(
    readonly layout: Layout,
    readonly notes: Notes,
    readonly hasNumberLabels: boolean,
    readonly isSettled: boolean,
    /** What to say if a row has further columns. */
    readonly furtherNote: string | undefined,
  ) {
    const { body, columns, header, names } = layout, text = endpointLabels(layout).join("");
    [this.#source, this.#target] = columns;
    const name = header ? names[this.#source] ?? "" : "";
    this.#headerName = new TextEncoder().encode(isNumber(name) ? "" : name);
    this.#totalMayBeEdge = this.#source === 0 && !areNumbers(column(body, 0)) &&
      column(body, this.#target).some(isNumber);
    this.#foreign = [..."\t;|, \xa0"].filter((mark) => !text.includes(mark));
    const last = Math.max(...columns) + 1;
    const width = header && names.length > 0
      ? names.length
      : share(body, ({ cells }) => cells.length <= last) > 0.9 && last;
    this.#width = isSettled || hasNumberLabels || !width ? Infinity : width;
  }

  /** What a row holds. A row that is broken is an error. */
  judge(row: Row): "edge" | "vertex" | "nothing" {
    if (this.#isRepeatedHeader(row)) return this.#skip("with the header again", row);
    if (!this.#totalMayBeEdge && row.count > 1 && mayBeTotal(row) && isTotalRow(row.texts())) {
      return this.#skip("of totals", row);
    }
    if (row.firstByte > NINE || row.firstByte === STAR) this.#checkKeyword(row);
    if (row.spansLines) {
      this.notes.count("joined LINES to the next at a quoted line break", row.line);
    }
    if (row.isEmpty(this.#source) || row.isEmpty(this.#target)) return this.#judgeIncomplete(row);
    const last = Math.max(this.#source, this.#target);
    if (row.count > last + 1) this.#checkFurther(row, last + 1);
    if (this.layout.dialect.delimiter !== SPACE) this.#dropComment(row, last);
    return "edge";
  }

  #skip(what: string, row: Row): "nothing" {
    this.notes.count(`skipped LINES ${what}`, row.line);
    return "nothing";
  }

  #checkKeyword(row: Row): void {
    if (this.isSettled || (row.count > 1 && (!this.hasNumberLabels || this.#source > 0))) return;
    const word = row.text(0);
    if (!KEYWORD.test(word) && !(word === "END" && row.count === 1)) return;
    throw row.error(
      `${quote(word)} is a keyword of some other format, not a vertex; keep only the edges`,
    );
  }

  #isRepeatedHeader(row: Row): boolean {
    const source = this.#source, name = this.#headerName;
    return name.length > 0 && row.ends[source] - row.starts[source] === name.length &&
      row.block.bytes[row.starts[source]] === name[0] &&
      this.layout.columns.every((index) => row.text(index) === this.layout.names[index]);
  }

  #checkFurther(row: Row, first: number): void {
    const isText = (cell: string): boolean => !/^(\{|[-+\d.,:/e]*$)/i.test(cell);
    if (row.count > this.#width && isText(row.text(this.#width))) {
      throw row.error(
        `this row has ${row.count} fields where the table has ${this.#width}; quote a label that holds the delimiter`,
      );
    }
    if (this.#hasFurtherColumns || !this.furtherNote) return;
    this.#hasFurtherColumns = row.texts().slice(first).some((cell) => cell !== "" && cell !== "{}");
    if (this.#hasFurtherColumns) this.notes.add(this.furtherNote);
  }

  /** `1,2 #note` and `a,b # note` end in a comment, but `b,Room #4` does not. */
  #dropComment(row: Row, field: number): void {
    const { bytes } = row.block, start = row.starts[field], end = row.ends[field];
    let hash = start + 1;
    while (hash < end && (bytes[hash] !== HASH || bytes[hash - 1] > SPACE)) hash++;
    if (hash >= end || row.isQuoted(field)) return;
    if (!this.hasNumberLabels && (bytes[hash + 1] > SPACE || !this.#foreign.includes(" "))) return;
    while (bytes[hash - 1] <= SPACE && hash > start + 1) hash--;
    row.ends[field] = hash;
    row.comments++;
  }

  /** One label is a vertex, unless the rest of the row shows that it is a broken edge. */
  #judgeIncomplete(row: Row): "vertex" | "nothing" {
    const source = this.#source, target = this.#target, label = row.text(source);
    if (/^\(\d+ rows?\)$/.test(row.text(0))) return this.#skip("of totals", row);
    if (label === "" && row.isEmpty(target) && row.count > Math.min(source, target)) {
      return this.#skip("with no endpoints", row);
    }
    if (label === "" || row.texts().slice(Math.max(source, target) + 1).some(Boolean)) {
      throw row.error(`the endpoint in column ${(label ? target : source) + 1} is missing`);
    }
    if (row.count === 1 && !row.isQuoted(0) && this.#foreign.some((mark) => label.includes(mark))) {
      const delimiter = describeDelimiter(this.layout.dialect.delimiter);
      throw row.error(`${quote(label)} is not split at ${delimiter} like the other rows`);
    }
    this.notes.count("read LINES with one label as a vertex without an edge", row.line);
    return "vertex";
  }
}
