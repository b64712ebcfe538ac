// What the columns of an edge list say about directions.
import { findEndpointNames, plainName } from "../../tables/column_names.ts";
import { column, share } from "../../tables/sample_rows.ts";
import type { EdgeSink } from "../edge_sink.ts";
import type { Hints } from "../format.ts";
import { furtherColumns, type Layout } from "./layout.ts";

/** Names of the first endpoint that leave no doubt about a direction, by who influences whom. */
const DIRECTED_NAMES = {
  "--directed": /sender|caller|parent|origin|followe[ed]|cited/,
  "--reversed": /follower|citing/,
};

/** An arc goes from the left column to the right, unless the user or a "source" says otherwise. */
export function oriented(layout: Layout, hints: Hints): Layout {
  if (hints.columns || findEndpointNames(layout.names)?.isCertain) return layout;
  return { ...layout, columns: [Math.min(...layout.columns), Math.max(...layout.columns)] };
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
