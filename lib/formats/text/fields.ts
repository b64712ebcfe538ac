import { resized } from "../../base/system/memory.ts";
import { quote } from "../../base/text.ts";
import { type Block, CR, LF, SPACE, TAB } from "./block.ts";
import { LineError } from "./line_error.ts";
import type { TextInput } from "./text_input.ts";

/** The fields of one line, as ranges of its block. One object serves line after line. */
export class Fields {
  count = 0;
  starts: Int32Array<ArrayBuffer> = new Int32Array(16);
  ends: Int32Array<ArrayBuffer> = new Int32Array(16);
  /** The line on which they start. */
  line = 0;
  block!: Block;

  /** Takes the next line of a block, split at spaces and tabs. */
  readWords(block: Block): void {
    this.begin(block);
    const { bytes } = block;
    let index = block.position;
    for (let byte = bytes[index]; byte !== LF && byte !== CR;) {
      if (byte === SPACE || byte === TAB) {
        byte = bytes[++index];
        continue;
      }
      const start = index;
      do byte = bytes[++index]; while (byte > SPACE || !isSpace(byte));
      this.push(start, index);
    }
    block.finishLine(index);
  }

  /** The first byte of the first field, or -1 on an empty line. */
  get firstByte(): number {
    return this.count > 0 ? this.block.bytes[this.starts[0]] : -1;
  }

  isEmpty(field: number): boolean {
    return field >= this.count || this.starts[field] === this.ends[field];
  }

  /** A field, or "" if the line has none there. */
  text(field: number): string {
    return field < this.count ? this.block.text(this.starts[field], this.ends[field]) : "";
  }

  texts(): string[] {
    return Array.from({ length: this.count }, (_, field) => this.text(field));
  }

  /** A field that must be digits. `what` names it in the message: "a vertex number". */
  wholeNumber(field: number, what: string): number {
    if (this.isEmpty(field)) throw this.error(`expected ${what}, but the line ends`);
    const { bytes } = this.block;
    let value = 0;
    for (let i = this.starts[field], end = this.ends[field]; i < end; i++) {
      const digit = bytes[i] - 0x30;
      if (digit < 0 || digit > 9) {
        throw this.error(`expected ${what}, not ${quote(this.text(field))}`);
      }
      value = value * 10 + digit;
    }
    return value;
  }

  error(cause: string): LineError {
    return new LineError(this.line, cause);
  }

  protected begin(block: Block): void {
    this.block = block;
    this.line = block.line;
    this.count = 0;
  }

  protected push(start: number, end: number): void {
    if (this.count === this.starts.length) {
      this.starts = resized(this.starts, 2 * this.count);
      this.ends = resized(this.ends, 2 * this.count);
    }
    this.starts[this.count] = start;
    this.ends[this.count++] = end;
  }
}

/** Hands each line of an input to a reader, split at spaces and tabs, and gives its result. */
export async function scanWords<T>(
  input: TextInput,
  reader: { readLine(fields: Fields): void; finish(): T },
): Promise<T> {
  const fields = new Fields();
  await input.scan((block) => {
    while (block.position < block.end) {
      fields.readWords(block);
      reader.readLine(fields);
    }
  });
  return reader.finish();
}

/** Whether a byte is a space, a tab or a line end. */
export function isSpace(byte: number): boolean {
  return byte === SPACE || byte === LF || byte === TAB || byte === CR;
}
