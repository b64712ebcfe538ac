// What the columns of an edge list say besides the endpoints: weights and directions.
import { InputError } from "../../../base/errors.ts";
import { quote } from "../../../base/text.ts";
import { plainName } from "../../tables/column_names.ts";
import type { Row } from "../../tables/row.ts";
import { column, share, usedColumns } from "../../tables/sample_rows.ts";
import { parseAmount, weightIn } from "../../text/amounts.ts";
import { valueOf } from "../../text/numbers.ts";
import type { EdgeSink } from "../edge_sink.ts";
import type { Hints } from "../format.ts";
import { resolveColumn } from "./endpoint_columns.ts";
import type { Layout } from "./layout.ts";

/** In the order of preference. */
const WEIGHT_NAMES = [/^(edge|link|tie)?weights?$/, /^(w|wt|value|strength|count|freq(uency)?)$/];
const TIME_NAME = /time|date|year|^(t|ts|day|id|index)$/;
/** Names of the first endpoint that leave no doubt about a direction, by who influences whom. */
const DIRECTED_NAMES = {
  "--directed": /sender|caller|parent|origin/,
  "--reversed": /follower|citing/,
};

/** The weight of a row. */
export type Weigher = (row: Row) => number;

function furtherColumns({ names, body, columns }: Layout): number[] {
  return usedColumns([{ line: 0, cells: names }, ...body]).filter((index) =>
    !columns.includes(index)
  );
}

/** One number is enough: the other cells are then refused, and not passed over. */
function isNumeric({ body }: Layout, index: number): boolean {
  return column(body, index).some((cell) =>
    !Number.isNaN(valueOf(cell)) || /^[+-]?inf/i.test(cell)
  );
}

/** The column named like a weight, or without names the one after the endpoints, if it has numbers. */
function findWeightColumn(layout: Layout): number | undefined {
  const { names, columns } = layout, further = furtherColumns(layout);
  if (names.length > 0) {
    return WEIGHT_NAMES.flatMap((pattern) =>
      further.filter((i) => pattern.test(plainName(names[i] ?? "")))
    )[0];
  }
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
    return (row) => weightIn(row, index);
  }
  // Weights may begin only below the first rows, and are then missing above.
  if (names.length === 0 && furtherColumns(layout).length === 0) {
    return (row) => edges.optionalWeight(row, next);
  }
  const other = furtherColumns(layout).find((i) =>
    isNumeric(layout, i) && !TIME_NAME.test(plainName(names[i] ?? ""))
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

/** Gephi's column that says of each row whether it is "Directed" or "Undirected". */
export function findTypeColumn(layout: Layout): number | undefined {
  return furtherColumns(layout).find((index) =>
    share(column(layout.body, index), (cell) => /^((un)?directed|mutual)$/i.test(cell)) > 0.5
  );
}

/** Points out the directions, if the names, the types or the arrows of a table plainly give some. */
export function noteDirections(layout: Layout, edges: EdgeSink): void {
  const { names, body, columns: [first] } = layout, name = plainName(names[first] ?? "");
  const isArrow = (cell: string): boolean => /^(directed|[-=]+>|→)$/i.test(cell);
  const [flag] = Object.entries(DIRECTED_NAMES).find(([, pattern]) => pattern.test(name)) ?? [];
  if (flag || furtherColumns(layout).some((index) => column(body, index).some(isArrow))) {
    edges.sawDirections(flag);
  }
}
