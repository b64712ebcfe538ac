import { quote } from "../../../base/text.ts";
import type { LineError } from "../../text/line_error.ts";
import { closingQuote, LineIndex, matchAt } from "../../text/line_index.ts";

const GAP = /\s+|(\/\/|#).*|\/\*[^]*?\*\//y;
const WORD = /[a-z_\x80-\uffff][\w\x80-\uffff]*|-?(\.\d+|\d+(\.\d*)?)(e[-+]?\d+)?/iy;
const MARK = /--|->|[{}[\];,=:+]/y, ANGLE = /[<>]/g;
const KEYWORD = /^(strict|graph|digraph|subgraph|node|edge)$/i;

/** The tokens of Graphviz's DOT, one at a time. */
export class DotTokens {
  /** A mark, a keyword in lower case, "id" for any other word or a string, or "" at the end. */
  kind = "";
  #text = "";
  #start = 0;
  #end = 0;
  readonly #source: LineIndex;

  constructor(text: string) {
    this.#source = new LineIndex(text);
    this.#advance();
  }

  get line(): number {
    return this.#source.lineAt(this.#start);
  }

  /** Moves past a token of one of these kinds, if that is what comes, and gives its kind. */
  accept(...kinds: string[]): string | undefined {
    const { kind } = this;
    if (!kinds.includes(kind)) return undefined;
    this.#advance();
    return kind;
  }

  expect(...kinds: string[]): string {
    const kind = this.accept(...kinds);
    if (kind) return kind;
    const expected = kinds.map((kind) => kind === "id" ? "a name" : `"${kind}"`).join(" or ");
    throw this.error(
      `expected ${expected}, ${
        this.kind ? `not ${quote(this.#text)}` : "but the file ends; it may be cut short"
      }`,
    );
  }

  /** A name or a value. Strings may be joined by `+`. */
  id(): string {
    let text = "";
    do {
      text += this.#text;
      this.expect("id");
    } while (this.accept("+"));
    return text;
  }

  error(cause: string): LineError {
    return this.#source.error(this.#start, cause);
  }

  #advance(): void {
    const { text } = this.#source;
    let start = this.#end;
    while (matchAt(GAP, text, start)) start = GAP.lastIndex;
    this.#start = start;
    if (text[start] === '"' || text[start] === "<") return this.#readString(text, start);
    const mark = matchAt(MARK, text, start)?.[0],
      word = mark ?? matchAt(WORD, text, start)?.[0] ?? "";
    if (word === "" && start < text.length) {
      throw this.error(`${quote(text[start])} must be in quotes`);
    }
    [this.#text, this.#end] = [word, start + word.length];
    this.kind = mark ?? (word === "" || KEYWORD.test(word) ? word.toLowerCase() : "id");
    // Graphviz would cut `2nd` into two names, with a warning.
    if (!mark && /[\w.]/.test(text[this.#end] ?? "")) {
      throw this.error(
        `the name that starts with ${quote(word + text[this.#end])} must be in quotes`,
      );
    }
  }

  #readString(text: string, open: number): void {
    const isHtml = text[open] === "<",
      end = isHtml ? closingAngle(text, open) : closingQuote(text, open);
    if (end < 0) throw this.error("this string is not closed; the file may be cut short");
    const inner = text.slice(open + 1, end);
    this.#text = isHtml
      ? inner
      : inner.replace(/\\([^])/g, (all, next) => next === "\n" ? "" : next === '"' ? next : all);
    [this.kind, this.#end] = ["id", end + 1];
  }
}

function closingAngle(text: string, open: number): number {
  ANGLE.lastIndex = open;
  for (let depth = 0, match; (match = ANGLE.exec(text));) {
    if ((depth += match[0] === "<" ? 1 : -1) === 0) return match.index;
  }
  return -1;
}
