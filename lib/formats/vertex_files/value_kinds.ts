// How the cells of a threshold, a cost, a reward and an acceptance are read.
import { ceilExactly, fromUnits, withoutNoise } from "../../base/decimals.ts";
import { formatCount, quote } from "../../base/text.ts";
import { type Graph, incomingOf, strength } from "../../graph/graph.ts";
import { MAX_THRESHOLD } from "../../model/thresholds.ts";
import { VERTEX_VALUES } from "../../model/vertex_attributes.ts";
import { plainName } from "../tables/column_names.ts";
import { parseAmount } from "../text/amounts.ts";
import { LineError } from "../text/line_error.ts";
import type { Notes } from "../text/notes.ts";
import { valueOf } from "../text/numbers.ts";
import { PERCENT_HEADING, SHARE_HEADING, type ValueNoun } from "./headings.ts";
import type { ValueCell, ValueKind, VertexValues } from "./vertex_values.ts";

/** The share of the whole that a cell states, with or without a percent sign. */
function shareIn({ text, line }: ValueCell, what: string, isPercent: boolean): number {
  return parseAmount(text.replace(/\s*%$/, ""), line, what) / (isPercent ? 100 : 1);
}

/** Reads the cells of a threshold file. A share that says so is turned into a threshold at once. */
class ThresholdCells implements ValueKind {
  readonly name = "threshold";
  readonly fallback = VERTEX_VALUES.thresholds.fallback.short;
  /** The labels whose bare value is 1. They change their meaning if the file turns out to hold shares. */
  readonly #ones: string[] = [];
  /** The first bare value between 0 and 1, and the first above 1. */
  #share: { text: string; line: number } | undefined;
  #count: { text: string; line: number } | undefined;
  /** The complaint about the first "1.000", which is one only among shares. */
  #doubt: LineError | undefined;

  constructor(readonly graph: Graph) {}

  get hasDecimals(): boolean {
    return this.graph.isWeighted === true;
  }

  parse(cell: ValueCell): number {
    const { text, label, line, heading } = cell;
    const what = `the threshold of ${quote(label)}`, title = plainName(heading);
    const isShare = SHARE_HEADING.test(title);
    const isPercent = text.endsWith("%") || heading.includes("%") ||
      (isShare && PERCENT_HEADING.test(title));
    if (isShare || isPercent) {
      const share = shareIn(cell, what, isPercent);
      if (share <= 1) return this.#thresholdOf(label, share);
      throw new LineError(line, `${what} is ${quote(text)}, a share of more than the whole`);
    }
    if (this.graph.isWeighted) return parseAmount(text, line, what);

    const value = valueOf(text);
    if (value > 0 && value < 1) {
      this.#share ??= { text, line };
      return this.#thresholdOf(label, value);
    }
    const refusal = (): LineError =>
      new LineError(
        line,
        `${what} is ${quote(text)}, not a whole number from 0 to ${
          formatCount(MAX_THRESHOLD)
        } or a share`,
      );
    if (!Number.isInteger(value) || value < 0 || value > MAX_THRESHOLD) throw refusal();
    // "1,000" and "1.000" may be one or a thousand.
    if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) this.#doubt ??= refusal();
    if (value > 1) this.#count ??= { text, line };
    if (value === 1) this.#ones.push(label);
    return Math.abs(value);
  }

  /** Settles whether the bare values were shares, now that all are known. */
  finish(values: VertexValues, notes: Notes): void {
    const share = this.#share, count = this.#count;
    if (!share && this.#doubt) throw this.#doubt;
    if (!share) return;
    const seen = `line ${notes.lineOf(share.line)} has the share ${quote(share.text)}`;
    if (count) {
      throw new LineError(
        count.line,
        `${quote(count.text)} counts neighbours, but ${seen}; write that with %`,
      );
    }
    for (const label of this.#ones) values.set(label, this.#thresholdOf(label, 1));
    notes.add(`read the thresholds as shares of the neighbours, since ${seen}`);
  }

  #thresholdOf(label: string, share: number): number {
    const { graph } = this, need = share * strength(incomingOf(graph), graph.labels.find(label));
    return graph.isWeighted
      ? withoutNoise(fromUnits(need, graph.weightDigits ?? 0))
      : ceilExactly(need);
  }
}

const ACCEPTANCE: ValueKind = {
  name: "acceptance",
  fallback: "at 1",
  parse(cell): number {
    const { text, label, line, heading } = cell;
    const what = `the acceptance of ${quote(label)}`;
    const isPercent = `${text}${heading}`.includes("%") || PERCENT_HEADING.test(plainName(heading));
    const chance = shareIn(cell, what, isPercent);
    if (chance <= 1) return withoutNoise(chance);
    throw new LineError(line, `${what} is ${quote(text)}, not a chance from 0 to 1 or 0% to 100%`);
  },
};

export function kindOf(noun: ValueNoun, graph: Graph): ValueKind {
  if (noun === "threshold") return new ThresholdCells(graph);
  if (noun === "acceptance") return ACCEPTANCE;
  return {
    name: noun,
    fallback: VERTEX_VALUES[`${noun}s`].fallback.short,
    hasDecimals: true,
    parse: ({ text, label, line }) => parseAmount(text, line, `the ${noun} of ${quote(label)}`),
  };
}
