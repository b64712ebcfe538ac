import { InputError } from "../../../base/errors.ts";
import { plural, quote, quoteSome } from "../../../base/text.ts";
import { plainName } from "../../tables/column_names.ts";
import type { SampleRow } from "../../tables/sample_rows.ts";

export type ColumnPair = readonly [number, number];

/** The column that the user chose, by name or by number from 1. */
export function resolveColumn(
  chosen: string | number,
  names: readonly string[],
  body: readonly SampleRow[],
): number {
  const width = body.reduce(
    (most, { cells }) => Math.max(most, cells.length),
    Math.max(2, names.length),
  );
  const name = String(chosen);
  if (/^\d+$/.test(name)) {
    if (Number(name) >= 1 && Number(name) <= width) return Number(name) - 1;
    throw new InputError(
      `there is no column ${name} among ${plural(width, "column")}, counted from 1`,
    );
  }
  const index = names.includes(name)
    ? names.indexOf(name)
    : names.map(plainName).indexOf(plainName(name));
  if (index >= 0) return index;
  const known = names.length > 0 ? `the header has ${quoteSome(names)}` : "there is no header";
  throw new InputError(`no column is named ${quote(name)}; ${known}`);
}

/** The two columns that the user chose for the endpoints. */
export function resolveColumns(
  chosen: readonly (string | number)[],
  names: readonly string[],
  body: readonly SampleRow[],
): ColumnPair {
  const [first, second] = chosen.map((name) => resolveColumn(name, names, body));
  if (chosen.length !== 2 || first === second) throw new InputError("choose two different columns");
  return [first, second];
}
