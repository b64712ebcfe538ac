export const TAB = 0x09, LF = 0x0a, CR = 0x0d, SPACE = 0x20, QUOTE = 0x22, HASH = 0x23;
export const PERCENT = 0x25, BACKSLASH = 0x5c;

/** Whole lines of UTF-8, and a reader's place in them. The last byte before `end` ends a line. */
export class Block {
  position = 0;
  end = 0;
  /** The number of the line at `position`, from 1. */
  line = 1;
  /** Whether the input ends with this block. */
  isLast = false;

  constructor(public bytes: Uint8Array) {}

  /** A block of this text alone. */
  static of(text: string): Block {
    const block = new Block(new TextEncoder().encode(/[\r\n]$/.test(text) ? text : `${text}\n`));
    block.end = block.bytes.length;
    block.isLast = true;
    return block;
  }

  /** The first index from `index` on that holds no space or tab. */
  skipBlanks(index: number): number {
    const { bytes } = this;
    while (bytes[index] === SPACE || bytes[index] === TAB) index++;
    return index;
  }

  /** Files that were joined have a byte-order mark at the start of each. */
  skipByteOrderMark(): void {
    const { bytes, position } = this;
    if (bytes[position] === 0xef && bytes[position + 1] === 0xbb && bytes[position + 2] === 0xbf) {
      this.position += 3;
    }
  }

  /** The index of the first line end from `index` on. */
  lineEnd(index: number): number {
    const { bytes } = this;
    while (bytes[index] !== LF && bytes[index] !== CR) index++;
    return index;
  }

  /** The index after the line end at `index`: LF, CRLF or a bare CR. */
  afterLineEnd(index: number): number {
    const isPair = this.bytes[index] === CR && index + 1 < this.end && this.bytes[index + 1] === LF;
    return index + (isPair ? 2 : 1);
  }

  /** Moves past that line end. */
  finishLine(index: number): void {
    this.position = this.afterLineEnd(index);
    this.line++;
  }

  /** Moves past the next line, and returns it. */
  takeLine(): string {
    const start = this.position, end = this.lineEnd(start);
    this.finishLine(end);
    return this.text(start, end);
  }

  text(start: number, end: number): string {
    // The decoder costs more to call than a short ASCII text takes to spell out.
    let text = "";
    for (let i = start; i < end; i++) {
      if (this.bytes[i] >= 0x80 || end - start > SHORT_TEXT) {
        return decoder.decode(this.bytes.subarray(start, end));
      }
      text += String.fromCharCode(this.bytes[i]);
    }
    return text;
  }
}

const SHORT_TEXT = 12;
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
