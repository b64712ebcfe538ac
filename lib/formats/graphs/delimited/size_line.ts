// A first line such as `14 28` is an edge, or the size of the graph. Only the whole file can tell.
import { formatCount, plural, quote } from "../../../base/text.ts";
import { LabelTable } from "../../../graph/label_table.ts";
import { filled, type SampleRow } from "../../tables/sample_rows.ts";
import { DeclaredSize } from "../declared_size.ts";
import { Doubt } from "../doubt.ts";
import type { EdgeSink } from "../edge_sink.ts";
import type { Table } from "./table.ts";

/** Above fewer rows, a first row matches their size by chance too often. */
const FEWEST_ROWS = 5;

/** The first rows of a table, if they are shaped like `N`, `N M`, `N N M`, or `N` above `M`. */
export function findSizeRows({ header, body }: Table): SampleRow[] {
  const isCounts = (row: SampleRow, most: number): boolean =>
    row.cells[0] !== "" && filled(row).length <= most &&
    filled(row).every((cell) => /^[1-9]\d{0,9}$|^0$/.test(cell));
  if (header || body.length < 2 || !isCounts(body[0], 3) || body[0].cells[0] === "0") return [];
  const count = isCounts(body[0], 1) && isCounts(body[1], 1) ? 2 : 1;
  // Where other lines hold one label too, these are vertices.
  const isVertex = isCounts(body[0], 1) &&
    body.slice(count).some((row) => filled(row).length === 1);
  return isVertex ? [] : body.slice(0, count);
}

/** What the rows below the first have come to. */
export interface Rest {
  /** It starts with the labels of the first rows. */
  readonly labels: LabelTable;
  /** The vertices that only the first rows name. */
  readonly unused: readonly number[];
  readonly edges: EdgeSink;
  /** Whether the first row has another number of fields than the others. */
  readonly standsOut: boolean;
}

/** The least and the greatest label, if all are whole numbers. */
function rangeOf({ labels, unused }: Rest, most: number): [number, number] | undefined {
  let low = Infinity, high = 0;
  for (let vertex = 0; vertex < labels.count; vertex++) {
    if (unused.includes(vertex)) continue;
    const label = labels.get(vertex), number = Number(label);
    if (!(number <= most) || !/^(0|[1-9]\d*)$/.test(label)) return undefined;
    [low, high] = [Math.min(low, number), Math.max(high, number)];
  }
  return [low, high];
}

/** How the numbers of the first rows compare with the rest. */
function compare(
  numbers: readonly number[],
  rest: Rest,
): { verdict: "size" | "near" | "data"; declared: number } {
  const rows = rest.edges.listed, count = rest.labels.count - rest.unused.length;
  const isSquare = numbers.length === 3 && numbers[0] === numbers[1];
  const [vertices, edges] = isSquare
    ? numbers.slice(1)
    : numbers[0] === rows && numbers[1] === count
    ? [count, rows]
    : numbers;
  if (edges === undefined && vertices === rows && vertices !== count) {
    return { verdict: "size", declared: 0 };
  }
  if (count > vertices) {
    return { verdict: rest.standsOut && edges === rows ? "near" : "data", declared: 0 };
  }
  const [low, high] = rangeOf(rest, vertices) ?? [],
    isNumbered = low !== undefined && high! - low < vertices;
  const isTight = count === vertices || (isNumbered && high! >= vertices - 1);
  // An undirected edge may be counted once and listed twice, or the other way round.
  const matches = edges === undefined || edges === rows ||
    (count === vertices && edges > vertices && (edges === 2 * rows || 2 * edges === rows));
  // An edge between two labels of a sparse graph matches loosely by chance.
  const isNoEdge = rest.standsOut || edges > vertices,
    isLoose = isTight || (edges === rows && 2 * count >= vertices);
  if (matches && (count === vertices || (isNoEdge && isLoose))) {
    return { verdict: "size", declared: isNumbered ? vertices : 0 };
  }
  const isNear = edges !== undefined &&
    ((matches && isLoose) ||
      (rest.standsOut ? isNumbered || isTight : isTight && edges > vertices + 1));
  return { verdict: isNear ? "near" : "data", declared: 0 };
}

/** The labels without those of the size line, and with any declared vertex that no edge names. */
function withoutSizeLine({ labels, unused, edges }: Rest, size: DeclaredSize): LabelTable {
  const kept = new LabelTable();
  for (let vertex = 0; vertex < labels.count; vertex++) {
    if (!unused.includes(vertex)) kept.intern(labels.get(vertex));
  }
  edges.removeVertices(unused);
  const named = kept.count;
  for (let label = 1; kept.count < size.vertexCount; label++) kept.intern(`${label}`);
  if (kept.count > named) {
    edges.notes.add(
      `added ${plural(kept.count - named, "declared vertex", "declared vertices")} without an edge`,
    );
  }
  return kept;
}

/**
 * The labels of the graph if the first rows give its size, and nothing if they are data.
 *
 * @param mayAsk Whether to refuse rows that look like a size, but do not match.
 */
export function settleSizeRows(
  rows: readonly SampleRow[],
  rest: Rest,
  mayAsk: boolean,
): LabelTable | undefined {
  const cells = rows.flatMap(filled),
    text = quote(cells.join(" ")),
    { line } = rows[0],
    { notes, listed } = rest.edges;
  const { verdict, declared } = compare(cells.map(Number), rest);
  if (listed < FEWEST_ROWS || verdict === "data") {
    const isNoted = verdict === "size" && cells.length > 1;
    if (isNoted) {
      notes.add(`read ${text} as an edge; if it is the size of the graph, pass --header`);
    }
    return undefined;
  }
  if (verdict === "size") {
    notes.add(`took ${text} on line ${line} for the size of the graph`);
    return withoutSizeLine(rest, new DeclaredSize(line, declared));
  }
  if (!mayAsk) return undefined;
  throw new Doubt(
    `ambiguous: ${text} looks like the size of the graph, but ${plural(listed, "row")} with ` +
      `${
        formatCount(rest.labels.count - rest.unused.length)
      } labels follow, so the file may be cut short`,
    rest.standsOut ? [{ header: true }] : [{ header: true }, { header: false }],
    line,
  );
}
