// The table of `tss bench --instances`: a row for each instance, with its flags as columns.
import { InputError } from "../../base/errors.ts";
import { nearMatch } from "../../base/suggest.ts";
import { quote, quoteSome } from "../../base/text.ts";
import type { Membership } from "../../bench/record.ts";
import type { NamedRow } from "../../formats/tables/named_rows.ts";
import { valueOf } from "../../formats/text/numbers.ts";
import type { Flag, Flags } from "../command.ts";
import { loadNamedRows, pathInTable } from "../input.ts";
import { INSTANCE_FLAGS } from "../instance_flags.ts";
import type { Failures } from "./bench_failures.ts";
import type { GraphFlags, InstanceSource } from "./bench_graphs.ts";

/** The number of scenarios is a part of how the runs are made, so it is the same for all instances. */
const { scenarios: _scenarios, ...COLUMN_FLAGS }: Flags = INSTANCE_FLAGS;
const OWN_COLUMNS = ["graph", "family", "parameter"];
/** Columns for people, some of which are spelt much like a flag. */
const REMARKS = /^(remark|note|comment|description)s?$/;
const YES = /^(true|yes|y|1|x)$/i, NO = /^(false|no|n|0)$/i;

/** A column may be named like `--weight-column` or `weight_column`. */
function flagName(column: string): string {
  return column.replace(/^--/, "").replaceAll("_", "-");
}

/** Refuses a column that seems to be a misspelt one, and warns of the others that mean nothing to tss. */
function checkColumns(rows: readonly NamedRow[], name: string, failures: Failures): void {
  const known = [...OWN_COLUMNS, ...Object.keys(COLUMN_FLAGS)];
  const columns = new Set(rows.flatMap(({ cells }) => [...cells.keys()]));
  const unknown = [...columns].filter((column) => !known.includes(flagName(column)));
  for (const column of unknown.filter((column) => !REMARKS.test(column))) {
    const match = nearMatch(flagName(column), known);
    if (match) {
      throw new InputError(`${name}: unknown column ${quote(column)}; did you mean ${match}?`);
    }
  }
  if (unknown.length > 0) {
    failures.warn(
      `${name}: ignored the columns that are no flags of an instance: ${quoteSome(unknown)}`,
    );
  }
}

function parseCell(flag: Flag<unknown>, text: string, table: string): unknown {
  if (flag.value === "FILE") return pathInTable(table, text);
  if (flag.value !== undefined) return flag.parse(text);
  if (YES.test(text) || NO.test(text)) return YES.test(text) || undefined;
  throw new InputError(`expected true or false, not ${quote(text)}`);
}

function flagsOf({ cells }: NamedRow, table: string): GraphFlags {
  const entries = [...cells].filter(([column]) => Object.hasOwn(COLUMN_FLAGS, flagName(column)));
  return Object.fromEntries(entries.map(([column, text]) => {
    try {
      return [flagName(column), parseCell(COLUMN_FLAGS[flagName(column)], text, table)];
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${column}: ${error.message}`) : error;
    }
  }));
}

function familyOf({ cells }: NamedRow): Membership | undefined {
  const name = cells.get("family"), text = cells.get("parameter");
  if (text === undefined) return name === undefined ? undefined : { name };
  if (name === undefined) throw new InputError("the row has a parameter but no family");
  const parameter = valueOf(text);
  // In a size, "1,000" would be taken for 1.
  if (Number.isFinite(parameter) && !/,\d{3}$/.test(text)) return { name, parameter };
  throw new InputError(`parameter: expected a number like 1000 or 0.5, not ${quote(text)}`);
}

/** The instances of a table. An empty cell takes the flag of the command line. A bad row is a failure. */
export async function listInstances(
  table: string,
  defaults: GraphFlags,
  failures: Failures,
): Promise<InstanceSource[]> {
  const { rows, name } = await loadNamedRows(table, "graph");
  checkColumns(rows, name, failures);
  return rows.flatMap((row) => {
    const place = `${name}:${row.line}`, graph = row.cells.get("graph");
    try {
      if (graph === undefined) throw new InputError("the row names no graph");
      const flags = { ...defaults, ...flagsOf(row, table) };
      return { path: pathInTable(table, graph), place, flags, family: familyOf(row) };
    } catch (error) {
      failures.add(error, place);
      return [];
    }
  });
}
