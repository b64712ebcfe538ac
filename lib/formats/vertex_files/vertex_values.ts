import { formatCount, quote } from "../../base/text.ts";
import { checkPoint, MISSING } from "../text/amounts.ts";
import { LineError } from "../text/line_error.ts";
import type { Notes } from "../text/notes.ts";
import type { ValueNoun } from "./headings.ts";

/** What a `Map` can hold. */
const MOST_ROWS = 16_000_000;

export type VertexValues = Map<string, number>;

export interface ValueCell {
  readonly text: string;
  readonly label: string;
  readonly line: number;
  readonly heading: string;
}

/** One kind of number that a table gives to vertices. */
export interface ValueKind {
  readonly name: ValueNoun;
  /** What a vertex without a value is left at, in words. */
  readonly fallback: string;
  /** Whether its values need not be whole, so that a comma may have split one. */
  readonly hasDecimals?: boolean;
  parse(cell: ValueCell): number;
  /** May change the values, once all are known. */
  finish?(values: VertexValues, notes: Notes): void;
}

/** Collects the values of one column. */
export class ValueCollector {
  readonly #values: VertexValues = new Map();

  /** @param hasDecimalCommas Whether the first cells have some. */
  constructor(
    readonly kind: ValueKind,
    readonly notes: Notes,
    readonly hasDecimalCommas: boolean,
  ) {}

  add(cell: ValueCell): void {
    const { kind } = this, { name } = kind, { text, label, line } = cell;
    if (this.hasDecimalCommas) checkPoint(text, line, `the ${name}`);
    if (text === "" || MISSING.test(text)) {
      return this.notes.count(`left the ${name} ${kind.fallback} on LINES without one`, line);
    }
    const value = kind.parse(cell), earlier = this.#values.get(label);
    if (earlier !== undefined && earlier !== value) {
      throw new LineError(
        line,
        `${quote(label)} has the ${name} ${value} here, and ${earlier} above`,
      );
    }
    if (this.#values.set(label, value).size > MOST_ROWS) {
      throw new LineError(line, `more than ${formatCount(MOST_ROWS)} ${name}s, the limit`);
    }
  }

  finish(): VertexValues {
    this.kind.finish?.(this.#values, this.notes);
    return this.#values;
  }
}
