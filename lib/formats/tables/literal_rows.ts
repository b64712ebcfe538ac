// The shapes in which JSON and Python hold a table, as pandas knows them.
import type { SourceRow } from "../text/converted.ts";
import type { Literal } from "../text/literal.ts";

/** The keys of so many records name the columns. */
const NAMING_RECORDS = 1000;

function cellsOf(row: Literal): string[] {
  return row.isGroup ? Array.from(row.children(), ({ cell }) => cell) : [row.cell];
}

/**
 * A row for each item of a list, or for each value of a dict with its key in front. Items that are
 * dicts are records, whose keys make a header.
 */
export function* rowsOf(table: Literal): Generator<SourceRow> {
  const first = table.children().next().value, isKeyed = first?.key !== undefined;
  const records = first?.isDict ? table.children().take(NAMING_RECORDS) : [].values();
  const names = [...new Set(records.flatMap((record: Literal) => record.entries().keys()))];
  if (names.length > 0) yield { line: table.line, cells: isKeyed ? ["", ...names] : names };
  for (const item of table.children()) {
    if (isKeyed === (item.key === undefined) || item.isDict !== names.length > 0) {
      throw item.error("this item is of another kind than the first");
    }
    const entries = names.length > 0 ? item.entries() : undefined;
    const cells = entries ? names.map((name) => entries.get(name)?.cell ?? "") : cellsOf(item);
    yield { line: item.line, cells: isKeyed ? [item.key!, ...cells] : cells };
  }
}

/** The rows of a dict of columns. Each is a list, or a dict with the same keys as the others. */
export function* rowsOfColumns(table: Literal): Generator<SourceRow> {
  const columns = [...table.entries().values()].filter(({ isGroup }) => isGroup);
  const isKeyed = columns[0]?.isDict, names = columns.map(({ key }) => key!);
  yield { line: table.line, cells: isKeyed ? ["", ...names] : names };
  for (const cursors = columns.map((column) => column.children());;) {
    const values = cursors.map((cursor) => cursor.next().value), first = values.find(Boolean);
    if (!first) return;
    if (values.some((value) => !value || value.key !== first.key)) {
      throw first.error("the columns differ in their length or their keys");
    }
    const cells = values.map((value) => value!.cell);
    yield { line: values[0]!.line, cells: isKeyed ? [first.key ?? "", ...cells] : cells };
  }
}
