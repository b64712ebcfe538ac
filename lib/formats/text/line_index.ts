import { LineError } from "./line_error.ts";

/** The lines of places in a text whose line ends are LF. It is quick where they come in order. */
export class LineIndex {
  #line = 1;
  /** Where that line starts and ends. */
  #start = 0;
  #end: number;

  constructor(readonly text: string) {
    this.#end = this.#lineEnd(0);
  }

  lineAt(position: number): number {
    for (; position < this.#start; this.#line--) {
      this.#end = this.#start - 1;
      this.#start = this.#end === 0 ? 0 : this.text.lastIndexOf("\n", this.#end - 1) + 1;
    }
    for (; position > this.#end; this.#line++) {
      this.#end = this.#lineEnd(this.#start = this.#end + 1);
    }
    return this.#line;
  }

  error(position: number, cause: string): LineError {
    return new LineError(this.lineAt(position), cause);
  }

  #lineEnd(from: number): number {
    const index = this.text.indexOf("\n", from);
    return index < 0 ? Infinity : index;
  }
}

/** The match of a sticky pattern at a place. Its `lastIndex` is then the end of the match. */
export function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

/** The index of the quote that closes the one at `open`, or -1. A backslash escapes one character. */
export function closingQuote(text: string, open: number): number {
  for (let i = open + 1, quote = text.charCodeAt(open); i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === quote) return i;
    if (code === 0x5c) i++;
  }
  return -1;
}
