// A column of 0 and 1, or the like, that says which rows of a table are in the set.
import { isVertexName, plainName } from "../tables/column_names.ts";
import { areDistinct, column } from "../tables/sample_rows.ts";
import { MOST_COLUMNS, type Table } from "../tables/sniffer.ts";
import { MISSING } from "../text/amounts.ts";
import { valueOf } from "../text/numbers.ts";
import type { KnownLabels } from "./known_labels.ts";

const YES = /^(true|yes|x)$/i, NO = /^(false|no|)$/i;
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
  if (YES.test(cell) || valueOf(cell) === 1) return true;
  return NO.test(cell) || valueOf(cell) === 0 || MISSING.test(cell) ? false : undefined;
}

/** Every column that could mark the set, the likeliest first. */
export function findMarks(
  { names, body }: Table,
  known: KnownLabels,
  headings: readonly RegExp[],
): Marks[] {
  const all = [...names.keys()].slice(0, MOST_COLUMNS);
  const named = headings.flatMap((heading) => all.filter((i) => heading.test(plainName(names[i]))));
  const withLabels = all.filter((index) => known.confirms(body, index) > 0.5);
  return [...new Set([...named, ...all])].flatMap((index): Marks[] => {
    const cells = column(body, index), isNamed = named.includes(index);
    const labels = withLabels.filter((other) => other !== index);
    if (labels.length === 0 || cells.some((cell) => markOf(cell) === undefined)) return [];
    // The vertices 0 and 1 look like marks too, but each comes only once.
    const areMarks = !areDistinct(cells) || cells.some((cell) => /^[a-z]/i.test(cell)) ||
      (isNamed && labels.some((other) => isVertexName(names[other])));
    if (!areMarks) return [];
    if (isNamed) return [{ column: index, heading: "named" }];
    if (!NO_NAME.test(plainName(names[index]))) return [{ column: index, heading: "another" }];
    const areWords = cells.some((cell) => /^[tfyn]/i.test(cell));
    return [{ column: index, heading: areWords ? "named" : "none" }];
  });
}
