import { maximum, minimum } from "../../../base/statistics.ts";
import { isAttributeName, isIndexName, plainName } from "../../tables/column_names.ts";
import { type SampleRow, share } from "../../tables/sample_rows.ts";
import { areTimes, areYears, isDate, valueOf, withoutFloatSpelling } from "../../text/numbers.ts";

/** A column with at most so many values, each several times over, sorts the rows into kinds. */
const CATEGORY = { values: 12, rowsEach: 2.5 };

/** What a column seems to hold. Only labels are likely ends, but a tree has a counter for one. */
export type Content =
  | "labels"
  | "categories"
  | "counter"
  | "serials"
  | "years"
  | "times"
  | "measures";

/** How often each value occurs. */
export function tally<T>(values: Iterable<T>): Map<T, number> {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** What the first rows show of one column. */
export class ColumnFacts {
  /** For each row. Numbers are spelled alike. */
  readonly cells: readonly string[];
  /** The cells that are not empty. */
  readonly values: readonly string[];
  readonly counts: Map<string, number>;
  /** The values, if nearly all are numbers. */
  readonly numbers: readonly number[] | undefined;
  readonly range: readonly [number, number];
  /** Whether equal values stand together. */
  readonly isGrouped: boolean;
  readonly content: Content;

  constructor(
    rows: readonly SampleRow[],
    readonly index: number,
    readonly name: string | undefined,
  ) {
    this.cells = rows.map(({ cells }) => withoutFloatSpelling(cells[index] ?? ""));
    const values = this.values = this.cells.filter(Boolean);
    this.counts = tally(values);
    const numbers = values.map(valueOf).filter((number) => !Number.isNaN(number));
    this.numbers = numbers.length > 0.9 * values.length ? numbers : undefined;
    this.range = [minimum(numbers), maximum(numbers)];
    this.isGrouped =
      values.filter((value, i) => value !== values[i - 1]).length === this.counts.size;
    this.content = this.#findContent();
  }

  get isDistinct(): boolean {
    return this.counts.size === this.values.length;
  }

  /** Whether it never falls, and at times stands still. */
  get isLikeClock(): boolean {
    return !this.isDistinct && this.counts.size > 2 &&
      (this.numbers?.every((number, i, all) => i === 0 || number >= all[i - 1]) ?? false);
  }

  /** Whether its name says that it holds no vertices. */
  get isNamedOtherwise(): boolean {
    return this.name !== undefined && (isAttributeName(this.name) || isIndexName(this.name));
  }

  get isNamedId(): boolean {
    return /^(node|vertex)?id$/.test(plainName(this.name ?? ""));
  }

  #findContent(): Content {
    const { values, numbers, counts: { size } } = this;
    if (share(values, isDate) > 0.9) return "times";
    if (numbers && share(numbers, Number.isInteger) < 0.9) return "measures";
    if (numbers && areTimes(numbers)) return "times";
    if (numbers && areYears(numbers)) return "years";
    if (size <= CATEGORY.values && values.length >= CATEGORY.rowsEach * size) return "categories";
    if (!this.isDistinct || size < 3) return "labels";
    // Ids may have a prefix, as in `e17`, and their rows may have been sorted anew.
    const serials = numbers ?? values.map((value) => Number(/\d+$/.exec(value)?.[0]));
    if (maximum(serials) - minimum(serials) === size - 1) return "counter";
    return serials.every((serial, i) => i === 0 || serial > serials[i - 1]) ? "serials" : "labels";
  }
}
