// Values as JSON, Python, numpy and R spell them: `{"a": 1}`, `[('a', 1)]`, `[2 7]`, `c(a = 1L)`.
import { quote } from "../../base/text.ts";
import type { LineError } from "./line_error.ts";
import { closingQuote, LineIndex, matchAt } from "./line_index.ts";
import { withoutFloatSpelling } from "./numbers.ts";
import type { TextInput } from "./text_input.ts";
import { DEEPEST_NESTING, tooDeep } from "./text_window.ts";

const GAP = /[\s,;]*/y, WORD = /[^\s,;:=[\](){}"']+/y, AFTER_KEY = /\s*[:=]\s*/y;
/** The fence around a block of Markdown counts as a comment. */
const COMMENT = /(#|\/\/|```).*/y;
const MARK = /[[\](){}"']/g;
const CLOSERS: Record<string, string> = { "[": "]", "(": ")", "{": "}" };
const ESCAPES: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };
/** R's functions that make a list of their arguments. Any other call wraps its first, as `array` does. */
const LIST_MAKERS = ["c", "list"];

function unescaped(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(
    /\\(u[\da-fA-F]{4}|x[\da-f]{2}|U000[\da-f]{5}|.)/gs,
    (_, code: string) =>
      code.length > 1 ? String.fromCodePoint(parseInt(code.slice(1), 16)) : ESCAPES[code] ?? code,
  ).toWellFormed();
}

/** One value. Those inside it are parsed when they are asked for, so a large text needs no tree. */
export class Literal {
  /** What it is called in a dict. */
  key: string | undefined;

  /** The text from `start` to `end` is a string's or a word's, or that between the brackets. */
  constructor(
    readonly source: LineIndex,
    readonly kind: "string" | "word" | "group",
    readonly start: number,
    readonly end: number,
  ) {}

  get line(): number {
    return this.source.lineAt(this.start);
  }

  get isGroup(): boolean {
    return this.kind === "group";
  }

  get isDict(): boolean {
    return this.children().next().value?.key !== undefined;
  }

  /** A number is spelled as it is written, so it is never rounded. A list is spelled as a tuple. */
  get text(): string {
    const text = this.source.text.slice(this.start, this.end);
    if (this.kind === "string") return unescaped(text);
    return this.isGroup
      ? `(${text.replace(/\s+/g, " ").trim().replace(/ ?, ?/g, ", ")})`
      : text.replace(/(?<=^\d+)L$/, "");
  }

  /** Its text as the label of a vertex, in which the number 7.0 is 7. */
  get label(): string {
    return this.kind === "word" ? withoutFloatSpelling(this.text) : this.text;
  }

  /** Its text in a table: nothing for null, and a dict as networkx writes it after an edge. */
  get cell(): string {
    const { source: { text }, start, end } = this;
    if (this.isGroup && text[start - 1] === "{") {
      return text.slice(start - 1, end + 1).replace(/\s+/g, " ");
    }
    return this.kind === "word" && /^(null|None)$/.test(this.text) ? "" : this.text;
  }

  /** The items of a list, or the values of a dict with their keys. */
  *children(): Generator<Literal, undefined> {
    const { source } = this, { text } = source;
    for (
      let position = this.start;
      this.isGroup && (position = skipGap(text, position)) < this.end;
    ) {
      let value: Literal, key: string | undefined;
      [value, position] = valueAt(source, position);
      if (matchAt(AFTER_KEY, text, position)) {
        key = value.label;
        [value, position] = valueAt(source, AFTER_KEY.lastIndex);
      }
      value.key = key;
      yield value;
    }
  }

  /** The values of a dict. */
  entries(): Map<string, Literal> {
    const entries = new Map<string, Literal>();
    for (const child of this.children()) {
      if (child.key === undefined || entries.size === MOST_KEYS) break;
      entries.set(child.key, child);
    }
    return entries;
  }

  error(cause: string): LineError {
    return this.source.error(this.start, cause);
  }
}

/** A dict with more keys than this holds data, and is not looked up by name. */
const MOST_KEYS = 10_000;

function skipGap(text: string, position: number): number {
  do matchAt(GAP, text, position); while (
    matchAt(COMMENT, text, GAP.lastIndex) && (position = COMMENT.lastIndex)
  );
  return GAP.lastIndex;
}

function stringEnd(source: LineIndex, open: number): number {
  const end = closingQuote(source.text, open);
  if (end < 0) throw source.error(open, "this string is not closed; the file may be cut short");
  return end;
}

/** The index of the bracket that closes the one at `open`. */
function groupEnd(source: LineIndex, open: number): number {
  const { text } = source, opened = [open];
  for (MARK.lastIndex = open + 1; MARK.test(text);) {
    const index = MARK.lastIndex - 1, mark = text[index];
    if (mark === '"' || mark === "'") MARK.lastIndex = stringEnd(source, index) + 1;
    else if (mark in CLOSERS) {
      if (opened.push(index) > DEEPEST_NESTING) throw tooDeep(source.lineAt(index));
    } else if (mark !== CLOSERS[text[opened.pop()!]]) {
      throw source.error(index, `this ${mark} does not match the bracket that it closes`);
    } else if (opened.length === 0) return index;
  }
  throw source.error(opened.at(-1)!, "this bracket is not closed; the file may be cut short");
}

/** The value that starts at a place, and the place after it. */
function valueAt(source: LineIndex, start: number): [Literal, number] {
  const { text } = source, mark = text[start];
  if (mark === '"' || mark === "'" || mark in CLOSERS) {
    const isGroup = mark in CLOSERS, end = (isGroup ? groupEnd : stringEnd)(source, start);
    return [new Literal(source, isGroup ? "group" : "string", start + 1, end), end + 1];
  }
  const word = matchAt(WORD, text, start)?.[0], end = WORD.lastIndex;
  if (!word) throw source.error(start, `expected a value, not ${mark ? quote(mark) : "the end"}`);
  if (word === "...") throw source.error(start, "the dots stand for values that were not printed");
  if (text[end] !== "(") return [new Literal(source, "word", start, end), end];
  const [call, after] = valueAt(source, end);
  return [(LIST_MAKERS.includes(word) ? call : call.children().next().value) ?? call, after];
}

/** The value that a text spells. Several, as on the lines of JSON Lines, make a list. */
export async function readLiteral(input: TextInput): Promise<Literal> {
  const text = await input.whole("JSON"),
    all = new Literal(new LineIndex(text), "group", 0, text.length);
  const [first, second] = all.children().take(2);
  return first && !second && first.key === undefined ? first : all;
}

/** A text from its first value on. */
export function fromFirstValue(text: string): string {
  return text.slice(skipGap(text, 0));
}

/** Whether a text starts like a list or a dict. */
export function startsLiteral(text: string): boolean {
  return /^\s*([[{(]|(c|list|set|array|tensor|dict_keys|\w*View)\()/.test(text);
}
