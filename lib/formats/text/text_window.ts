import { LineError } from "./line_error.ts";
import { LONGEST_LINE, type TextInput, tooLong } from "./text_input.ts";

/** How deep elements or lists may nest. Real files stay below 20. */
export const DEEPEST_NESTING = 1000;

export function tooDeep(line: number): LineError {
  return new LineError(line, `nested more than ${DEEPEST_NESTING} deep, the limit`);
}

/** The part of a text that a parser has yet to read, with every line end as LF. */
export class TextWindow {
  text = "";
  position = 0;
  /** Whether the input ends with this text. */
  isLast = false;
  #line = 1;
  /** The first line end that `#line` does not count yet. */
  #nextLineEnd = Infinity;

  /** The number of the line at `position`. */
  get line(): number {
    while (this.#nextLineEnd < this.position) {
      this.#line++;
      this.#findLineEnd(this.#nextLineEnd + 1);
    }
    return this.#line;
  }

  error(cause: string): LineError {
    return new LineError(this.line, cause);
  }

  checkDepth(depth: number): void {
    if (depth > DEEPEST_NESTING) throw tooDeep(this.line);
  }

  /** Goes through an input, and pauses for each piece. What is left, such as half a tag, comes again. */
  async *steps(input: TextInput): AsyncGenerator<void> {
    let pending = "", endsInReturn = false;
    for await (const piece of input.pieces()) {
      pending += (endsInReturn ? piece.replace(/^\n/, "") : piece).replace(/\r\n?/g, "\n");
      if (piece) endsInReturn = piece.endsWith("\r");
      // Waiting until the rest has doubled keeps the work on a long token linear.
      const rest = this.text.length - this.position;
      if (pending.length < rest && pending.length + rest <= LONGEST_LINE) continue;
      this.#append(pending);
      pending = "";
      yield;
      if (this.text.length - this.position > LONGEST_LINE) throw tooLong(this.line, "tag or text");
    }
    this.#append(pending);
    this.isLast = true;
    yield;
  }

  #append(more: string): void {
    this.#line = this.line;
    this.text = this.text.slice(this.position) + more;
    this.position = 0;
    this.#findLineEnd(0);
  }

  #findLineEnd(from: number): void {
    const index = this.text.indexOf("\n", from);
    this.#nextLineEnd = index < 0 ? Infinity : index;
  }
}
