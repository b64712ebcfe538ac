import { plural } from "../../base/text.ts";
import { FAILED_FORMULA } from "../text/amounts.ts";
import { BACKSLASH, type Block, CR, HASH, LF, QUOTE, SPACE, TAB } from "../text/block.ts";
import { Fields, isSpace } from "../text/fields.ts";
import type { Notes } from "../text/notes.ts";
import type { TextInput } from "../text/text_input.ts";

/** How the lines of a table are cut into fields. */
export interface Dialect {
  /** A byte. A space stands for any run of spaces and tabs. */
  readonly delimiter: number;
  /** The byte that quotes a field, if it is not `"`. */
  readonly quote?: number;
  /** Whether a line that looks like a comment is a row after all. */
  readonly isData?: (text: string, line: number) => boolean;
}

/** A comment, a code fence, a rule such as `---+---`, Excel's note of the delimiter, or DOS's end. */
const NOT_A_ROW = /^([#%]|\/\/(\s|$)|```|(?=.*(---|===))[-=+|:\s]+$|"?sep=.?"?$|\cZ$)/i;
/** 1 for the bytes that such a line can start with. Excel's note is looked for on line 1. */
const MAY_START_COMMENT = Uint8Array.from(
  { length: 256 },
  (_, byte) => Number("#%/`-=+|\x1a".includes(String.fromCharCode(byte))),
);

const NOT_QUOTED = -1, INCOMPLETE = -2;

/** One row of a table: RFC 4180, any delimiter, and blanks around a field left out. */
export class Row extends Fields {
  /** How many comments were skipped. */
  comments = 0;
  readonly #isData: Dialect["isData"];
  readonly #delimiter: number;
  readonly #quote: number;
  /** The fields with an escaped quote in them, and the line ends inside quotes. */
  readonly #escaped: number[] = [];
  #innerLines = 0;

  constructor({ delimiter, quote = QUOTE, isData }: Dialect) {
    super();
    this.#isData = isData;
    this.#delimiter = delimiter;
    this.#quote = quote;
  }

  /** Takes the next row that is neither a comment nor empty. Returns whether the block had one. */
  readData(block: Block): boolean {
    while (block.position < block.end) {
      if (this.#skipComment(block)) continue;
      if (!this.#read(block)) return false;
      for (let field = 0; field < this.count; field++) if (!this.isEmpty(field)) return true;
    }
    return false;
  }

  isQuoted(field: number): boolean {
    return this.block.bytes[this.starts[field] - 1] === this.#quote;
  }

  noteComments(notes: Notes): void {
    if (this.comments > 0) notes.add(`skipped ${plural(this.comments, "comment")}`);
  }

  #skipComment(block: Block): boolean {
    block.skipByteOrderMark();
    const start = block.skipBlanks(block.position);
    if (!MAY_START_COMMENT[block.bytes[start]] && block.line > 1) return false;
    const end = block.lineEnd(start), text = block.text(start, end);
    if (!NOT_A_ROW.test(text) || FAILED_FORMULA.test(text)) return false;
    if (this.#isData?.(text, block.line)) return false;
    block.finishLine(end);
    this.comments++;
    return true;
  }

  /** If a quoted field goes on in the next block, this takes nothing. */
  #read(block: Block): boolean {
    this.begin(block);
    this.#innerLines = 0;
    if (this.#escaped.length > 0) this.#escaped.length = 0;
    const end = this.#delimiter === SPACE ? this.#splitAtBlanks() : this.#splitAtDelimiter();
    if (end === INCOMPLETE) return false;
    for (let i = 0; i < this.#escaped.length; i++) this.#unescape(this.#escaped[i]);
    block.line += this.#innerLines;
    block.finishLine(end);
    return true;
  }

  /** Whether a quoted field of the row holds a line end. */
  get spansLines(): boolean {
    return this.#innerLines > 0;
  }

  /** A `#` after white space starts a comment here. */
  #splitAtBlanks(): number {
    const { block } = this, { bytes } = block;
    for (let index = block.skipBlanks(block.position);; index = block.skipBlanks(index)) {
      const start = index;
      let byte = bytes[index];
      if (byte === LF || byte === CR) return index;
      if (byte === HASH && this.count > 0) {
        this.comments++;
        return block.lineEnd(index);
      }
      if (byte === this.#quote && (index = this.#readQuoted(start)) >= 0) continue;
      index = start;
      do byte = bytes[++index]; while (byte > SPACE || !isSpace(byte));
      this.push(start, index);
    }
  }

  #splitAtDelimiter(): number {
    const { bytes } = this.block, delimiter = this.#delimiter;
    for (let index = this.block.position;; index++) {
      const start = this.#skipPadding(index);
      index = bytes[start] === this.#quote ? this.#readQuoted(start) : NOT_QUOTED;
      if (index === INCOMPLETE) return index;
      if (index === NOT_QUOTED) {
        let byte = bytes[index = start];
        while (byte !== delimiter && (byte > CR || (byte !== LF && byte !== CR))) {
          byte = bytes[++index];
        }
        let end = index;
        while (end > start && (bytes[end - 1] === SPACE || bytes[end - 1] === TAB)) end--;
        this.push(start, end);
      }
      if (bytes[index] !== delimiter) return index;
    }
  }

  #skipPadding(index: number): number {
    const { bytes } = this.block;
    while (bytes[index] === SPACE || (bytes[index] === TAB && this.#delimiter !== TAB)) index++;
    return index;
  }

  /** The index of the delimiter or line end that follows a field at `index`, or -1. */
  #fieldEnd(index: number): number {
    if (this.#delimiter === SPACE) return isSpace(this.block.bytes[index]) ? index : -1;
    const next = this.#skipPadding(index), byte = this.block.bytes[next];
    return byte === this.#delimiter || byte === LF || byte === CR ? next : -1;
  }

  /** Reads the field that a quote opens, and returns its end. `"Big" Joe` is not quoted. */
  #readQuoted(open: number): number {
    const { bytes, end, isLast } = this.block, quote = this.#quote;
    let lines = 0, isEscaped = false, isSplit = false;
    for (let index = open + 1; index < end; index++) {
      const byte = bytes[index];
      if (byte === this.#delimiter) isSplit = true;
      if (byte === LF || (byte === CR && (index + 1 === end || bytes[index + 1] !== LF))) {
        if (this.#delimiter === SPACE) return this.#strayQuote(false);
        lines++;
      } else if (this.#isEscape(index)) {
        isEscaped = true;
        index++;
      } else if (byte === quote) {
        const next = this.#fieldEnd(index + 1);
        if (next < 0) return this.#strayQuote(isSplit || lines > 0);
        if (isEscaped) this.#escaped.push(this.count);
        this.#innerLines += lines;
        this.push(open + 1, index);
        return next;
      }
    }
    return isLast ? this.#strayQuote(true) : INCOMPLETE;
  }

  #strayQuote(isFault: boolean): number {
    if (!isFault) return NOT_QUOTED;
    throw this.error(`the quote that opens field ${this.count + 1} is not closed at a field's end`);
  }

  /** A doubled quote, or the `\"` that R writes. In `"C:\"` and `"\"""` the backslash is text. */
  #isEscape(index: number): boolean {
    const { bytes } = this.block, quote = this.#quote;
    if (bytes[index] !== quote && bytes[index] !== BACKSLASH) return false;
    if (bytes[index + 1] !== quote) return false;
    if (bytes[index] === quote) return true;
    if (bytes[index + 2] === quote) return false;
    return this.#fieldEnd(index + 2) < 0;
  }

  /** Rewrites a field in place. This waits for the whole row, which may have to be read again. */
  #unescape(field: number): void {
    const { bytes } = this.block;
    let to = this.starts[field];
    for (let from = to; from < this.ends[field]; from++) {
      if (this.#isEscape(from)) from++;
      bytes[to++] = bytes[from];
    }
    this.ends[field] = to;
  }
}

/** Hands each row below the `skippedLines` to `read`, except comments and empty rows. */
export async function scanRows(
  input: TextInput,
  { dialect, skippedLines = 0 }: { dialect: Dialect; skippedLines?: number },
  read: (row: Row) => void,
): Promise<void> {
  const row = new Row(dialect);
  await input.scan((block) => {
    while (row.readData(block)) if (row.line > skippedLines) read(row);
  });
  row.noteComments(input.notes);
}
