// A column of 0 and 1, or the like, that says which rows of a table are in the set.
import { isVertexName, plainName } from "../tables/column_names.ts";
import { areDistinct, column, type SampleRow } from "../tables/sample_rows.ts";
import { MISSING } from "../text/amounts.ts";
import type { KnownLabels } from "./known_labels.ts";

const YES = /^(1([.,]0+)?|1\.0+e\+00|true|yes|x)$/i, NO = /^(0([.,]0+)?|0\.0+e\+00|false|no|)$/i;
/** What R and pandas call a column without a name. */
const NO_NAME = /^(|x|v?\d+)$/;

export interface Marks {
  readonly column: number;
  /**
   * "named" if its heading says that it marks the set. Any other does so only if the table has every
   * vertex; else one with "another" heading describes the members, and one with "none" is in doubt.
   */
  readonly heading: "named" | "another" | "none";
}

/** Whether a cell says yes, or nothing if it is no mark. */
export function markOf(cell: string): boolean | undefined {
  return YES.test(cell) ? true : NO.test(cell) || MISSING.test(cell) ? false : undefined;
}

/** Every column that could mark the set, the likeliest first. */
export function findMarks(
  names: readonly string[],
  body: readonly SampleRow[],
  known: KnownLabels,
  headings: readonly RegExp[],
): Marks[] {
  const all = [...names.keys()].slice(0, 200);
  const holdsLabels = (index: number): boolean =>
    known.confirms(body, index) > 0.5 && areDistinct(column(body, index));
  const marking = all.filter((index) => {
    const cells = column(body, index), others = all.filter((other) => other !== index);
    if (cells.length === 0 && !headings.some((heading) => heading.test(plainName(names[index])))) {
      return false;
    }
    if (
      cells.some((cell) => markOf(cell) === undefined) ||
      !others.some((other) => known.confirms(body, other) > 0.5)
    ) return false;
    // The vertices 0 and 1 look like marks too.
    const isNamedBeside = others.some((other) => isVertexName(names[other]) && holdsLabels(other));
    return !areDistinct(cells) || cells.some((cell) => /^[a-z]/i.test(cell)) ||
      (isNamedBeside && headings.some((heading) => heading.test(plainName(names[index]))));
  });
  const named = headings.flatMap((heading) =>
    marking.filter((index) => heading.test(plainName(names[index])))
  );
  return [...new Set([...named, ...marking])].map((index) => {
    const hasNoName = NO_NAME.test(plainName(names[index])),
      areWords = column(body, index).some((cell) => /^[tfyn]/i.test(cell));
    return {
      column: index,
      heading: named.includes(index) || (hasNoName && areWords)
        ? "named"
        : hasNoName
        ? "none"
        : "another",
    };
  });
}
