// The further columns of an edge list, and how the weights are read from one.
import { InputError } from "../../../base/errors.ts";
import { quote } from "../../../base/text.ts";
import type { Row } from "../../tables/row.ts";
import { column } from "../../tables/sample_rows.ts";
import {
  checkPoint,
  checkWidth,
  hasDecimalCommas,
  parseAmount,
  weightIn,
} from "../../text/amounts.ts";
import type { EdgeSink } from "../edge_sink.ts";
import type { Hints } from "../format.ts";
import {
  type EdgeValues,
  NO_WEIGHTS,
  severalWeights,
  weightCandidates,
  withZeroes,
} from "../weight_choice.ts";
import { resolveColumn } from "./chosen_columns.ts";
import { ColumnFacts } from "./column_facts.ts";
import { furtherColumns, type Layout } from "./layout.ts";

/** networkx writes `u v {'weight': 3}`. */
const DICT_ENTRY = /['"]([^'"{,]+)['"]+: *(?:np\.\w+\()?([^,})]*)/g;

/** The weight of a row. */
export type Weigher = (row: Row) => number;

/** A column, or without an `index` a key of the dicts. */
interface Further extends EdgeValues {
  readonly index?: number;
}

/** A multigraph numbers the edges between two vertices from 0. */
function holdsKeys({ body, columns }: Layout, index: number): boolean {
  const byEnds = Map.groupBy(body, ({ cells }) => columns.map((end) => cells[end]).join());
  return byEnds.values().every((rows) => rows.every(({ cells }, i) => cells[index] === `${i}`));
}

function hasDicts(layout: Layout): boolean {
  return furtherColumns(layout).some((index) => column(layout.body, index).includes("{}"));
}

/** All that is not plainly a key, or a clock before the endpoints. */
function furtherValues(layout: Layout): Further[] {
  const { names, body, columns, lines } = layout;
  const entries = hasDicts(layout) ? lines.flatMap((line) => [...line.matchAll(DICT_ENTRY)]) : [];
  const inDicts = Array.from(
    Map.groupBy(entries, ([, key]) => key),
    ([name, found]) => ({ name, values: found.map(([, , value]) => value.trim()) }),
  );
  const isClock = (index: number): boolean =>
    index < Math.min(...columns) && new ColumnFacts(body, index, undefined).isLikeClock;
  const inColumns = furtherColumns(layout)
    .filter((index) =>
      names[index] || !(holdsKeys(layout, index) || isClock(index) || names[index] === "")
    )
    .map((index) => ({ name: names[index] || `${index + 1}`, values: column(body, index), index }));
  return [...inColumns, ...inDicts];
}

/** Of columns without names, it is the custom that the first after the endpoints holds the weights. */
function findWeights(layout: Layout, further = furtherValues(layout)): Further[] {
  const found = weightCandidates(further);
  const next = found.find(({ index = -1 }) => index > Math.max(...layout.columns));
  return next && found.every(({ index = -1, name }) => name === `${index + 1}`) ? [next] : found;
}

function dictWeigher(key: string, field: number, edges: EdgeSink, isRequired: boolean): Weigher {
  return (row) => {
    const rest = row.count > field
      ? row.block.text(row.starts[field], row.ends[row.count - 1])
      : "";
    const text = rest.matchAll(DICT_ENTRY).find(([, name]) => name === key)?.[2].trim();
    edges.checkWeight(text !== undefined, row.line);
    return text === undefined && !isRequired ? 1 : parseAmount(text ?? "", row.line, "the weight");
  };
}

/** Refuses the weights that a decimal comma has split, or has made ambiguous. */
function columnWeigher({ names, body, columns }: Layout, index: number, edges: EdgeSink): Weigher {
  if (columns.includes(index)) throw new InputError("the column of the weights holds an endpoint");
  edges.notes.add(`took the weights from column ${names[index] ? quote(names[index]) : index + 1}`);
  const hasCommas = hasDecimalCommas(column(body, index));
  return (row) => {
    if (index < names.length) checkWidth(row, names.length);
    if (hasCommas) checkPoint(row.text(index), row.line, "the weight");
    return weightIn(row, index);
  };
}

/** How to weigh the rows of a weighted table. It says what it takes. */
export function chooseWeigher(layout: Layout, { weightColumn }: Hints, edges: EdgeSink): Weigher {
  const { names, body, columns } = layout, next = Math.max(...columns) + 1;
  if (weightColumn === NO_WEIGHTS && !names.includes(NO_WEIGHTS)) return () => 1;
  if (weightColumn !== undefined) {
    return hasDicts(layout) && !/^\d+$/.test(`${weightColumn}`)
      ? dictWeigher(`${weightColumn}`, next, edges, true)
      : columnWeigher(layout, resolveColumn(weightColumn, names, body), edges);
  }
  const found = findWeights(layout), [chosen] = found;
  if (found.length > 1) throw severalWeights(found.map(({ name }) => name));
  if (chosen?.index !== undefined) return columnWeigher(layout, chosen.index, edges);
  if (chosen) edges.notes.add(`took the weights from the attribute ${quote(chosen.name)}`);
  if (hasDicts(layout)) return dictWeigher(chosen?.name ?? "weight", next, edges, false);
  // Weights may begin only below the first rows, and are then missing above.
  if (names.length === 0 && furtherColumns(layout).length === 0) {
    return (row) => edges.optionalWeight(row, next);
  }
  edges.notes.add("found no weights, so each edge counts 1; --weight-column names others");
  return () => 1;
}

/** For a table that is read without weights: tells `edges` of zeroes, and gives the note on further columns. */
export function ignoreFurther(layout: Layout, edges: EdgeSink): string {
  const further = furtherValues(layout);
  edges.ignoredZeroes = withZeroes(further);
  const flag = findWeights(layout, further).length === 1 || hasDicts(layout)
    ? "--weighted counts them"
    : "--weight-column counts one";
  return `ignored the weights or other further columns; ${flag}`;
}
