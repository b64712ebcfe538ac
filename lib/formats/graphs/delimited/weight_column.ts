// Which column of an edge list holds the weights, and how they are read.
import { InputError } from "../../../base/errors.ts";
import { quote } from "../../../base/text.ts";
import { findEndpointNames, plainName } from "../../tables/column_names.ts";
import type { Row } from "../../tables/row.ts";
import { column } from "../../tables/sample_rows.ts";
import {
  checkPoint,
  checkWidth,
  hasDecimalCommas,
  parseAmount,
  weightIn,
} from "../../text/amounts.ts";
import { valueOf } from "../../text/numbers.ts";
import type { EdgeSink } from "../edge_sink.ts";
import type { Hints } from "../format.ts";
import { resolveColumn } from "./chosen_columns.ts";
import { furtherColumns, type Layout } from "./layout.ts";

/** In the order of preference. */
const WEIGHT_NAMES = [/^(edge|link|tie)?weights?$/, /^(w|wt|value|strength|count|freq(uency)?)$/];
const TIME_NAME = /time|date|year|^(t|ts|day|id|index|unnamed0)$/;

/** The weight of a row. */
export type Weigher = (row: Row) => number;

/** One number is enough: the other cells are then refused, and not passed over. */
function isNumeric({ body }: Layout, index: number): boolean {
  return column(body, index).some((cell) =>
    !Number.isNaN(valueOf(cell)) || /^[+-]?inf/i.test(cell)
  );
}

/** The column named like a weight, or without names the one after the endpoints, if it has numbers. */
function findWeightColumn(layout: Layout): number | undefined {
  const { names, columns } = layout, further = furtherColumns(layout);
  const [named] = WEIGHT_NAMES.flatMap((pattern) =>
    further.filter((i) => pattern.test(plainName(names[i] ?? "")))
  );
  // A comment that only may be a header does not rule the next column out.
  const areNamesSure = layout.header ? names.length > 0 : findEndpointNames(names)?.isCertain;
  if (named !== undefined || areNamesSure) return named;
  const next = further.find((index) => index > Math.max(...columns));
  return next !== undefined && isNumeric(layout, next) ? next : undefined;
}

/** networkx writes `u v {'weight': 3}`. */
function dictWeigher(key: string, field: number, edges: EdgeSink, isRequired: boolean): Weigher {
  const entry = new RegExp(String.raw`['"]${RegExp.escape(key)}['"]+: *(?:np\.\w+\()?([^,})]*)`);
  return (row) => {
    const rest = row.count > field
      ? row.block.text(row.starts[field], row.ends[row.count - 1])
      : "";
    const text = entry.exec(rest)?.[1].trim();
    edges.checkWeight(text !== undefined, row.line);
    return text === undefined && !isRequired ? 1 : parseAmount(text ?? "", row.line, "the weight");
  };
}

/** Refuses the weights that a decimal comma has split, or has made ambiguous. */
function columnWeigher({ names, body }: Layout, index: number): Weigher {
  const hasCommas = hasDecimalCommas(column(body, index));
  return (row) => {
    checkWidth(row, names.length);
    if (hasCommas) checkPoint(row.text(index), row.line, "the weight");
    return weightIn(row, index);
  };
}

/** How to weigh the rows of a weighted table. It says which column it takes. */
export function chooseWeigher(layout: Layout, { weightColumn }: Hints, edges: EdgeSink): Weigher {
  const { names, body, columns } = layout, next = Math.max(...columns) + 1;
  if (column(body, next).includes("{}")) {
    return dictWeigher(String(weightColumn ?? "weight"), next, edges, weightColumn !== undefined);
  }
  const index = weightColumn === undefined
    ? findWeightColumn(layout)
    : resolveColumn(weightColumn, names, body);
  if (index !== undefined) {
    if (columns.includes(index)) {
      throw new InputError("the column of the weights holds an endpoint");
    }
    edges.notes.add(
      `took the weights from column ${names[index] ? quote(names[index]) : index + 1}`,
    );
    return columnWeigher(layout, index);
  }
  // Weights may begin only below the first rows, and are then missing above.
  if (names.length === 0 && furtherColumns(layout).length === 0) {
    return (row) => edges.optionalWeight(row, next);
  }
  const other = furtherColumns(layout).find((i) =>
    (names[i] || i >= next) && isNumeric(layout, i) && !TIME_NAME.test(plainName(names[i] ?? ""))
  );
  const advice = other === undefined
    ? ""
    : `; --weight-column ${names[other] ? quote(names[other]) : other + 1} takes that one`;
  edges.notes.add(`found no column of weights, so each row counts 1${advice}`);
  return () => 1;
}

/** The note on the further columns of a table that is read without weights. */
export function describeFurther(layout: Layout): string {
  const index = findWeightColumn(layout),
    hasDicts = column(layout.body, Math.max(...layout.columns) + 1).includes("{}");
  const flag = index !== undefined || hasDicts
    ? "--weighted counts them"
    : "--weight-column counts one";
  return `ignored the weights or other further columns; ${flag}`;
}
