import { quote } from "../../../base/text.ts";
import { describeDelimiter } from "../../tables/dialect.ts";
import {
  areNumbers,
  column,
  filled,
  haveOneWidth,
  isCounter,
  overlap,
  type SampleRow,
  share,
} from "../../tables/sample_rows.ts";
import { SPACE } from "../../text/block.ts";
import { LineError } from "../../text/line_error.ts";
import { isNumber } from "../../text/numbers.ts";
import type { Layout } from "./layout.ts";

/** The cells of a row, up to an attribute dict of networkx. */
function beforeDict(row: SampleRow): string[] {
  const cells = filled(row), dict = cells.findIndex((cell) => /^\{(['"}]|$)/.test(cell));
  return dict < 0 ? cells : cells.slice(0, dict);
}

/** Whether each list that names another vertex is named back by it, in the further columns too. */
function isSymmetric(lists: readonly string[][], isWhole: boolean): boolean {
  const neighbours = new Map(lists.map(([vertex, ...others]) => [vertex, new Set(others)]));
  const answers = lists.flatMap(([vertex, ...others]) =>
    others.map((other) => other !== vertex && neighbours.get(other)?.has(vertex))
  );
  if (answers.includes(false)) return false;
  if (isWhole) return !answers.includes(undefined);
  // Further down, the answers may all lie beyond the sample.
  return answers.includes(true) || isCounter(lists.map(([vertex]) => vertex));
}

/** Whether the cells after the second could be further neighbours of the first. */
export function couldBeAdjacencyList(body: readonly SampleRow[], isWhole: boolean): boolean {
  const lists = body.map(filled), further = lists.flatMap((cells) => cells.slice(2));
  if (further.length === 0 || further.some((cell) => cell.startsWith("{"))) return false;
  if (body.some(({ cells }, i) => !cells.slice(0, lists[i].length).every(Boolean))) return false;
  const labels = lists.flatMap((cells) => cells.slice(0, 2));
  const isWholeNumber = (cell: string): boolean => /^\d+$/.test(cell);
  const areLikeLabels = labels.every(isWholeNumber)
    ? further.every(isWholeNumber)
    : labels.some(isNumber) || !further.some(isNumber);
  if (!areLikeLabels) return false;
  const widths = new Set(lists.map((cells) => cells.length));
  if (new Set(column(body, 0)).size < body.length) {
    return widths.size > 3 && labels.every(isWholeNumber);
  }
  if (widths.size === 1) return isSymmetric(lists, isWhole);
  const known = new Set(labels);
  // A spreadsheet pads its rows to one width, and so does a table with an optional column.
  return !haveOneWidth(body) || share(further, (cell) => known.has(cell)) >= 0.5;
}

function isBalanced(cell: string): boolean {
  return /^[([]/.test(cell) ? /[)\]]/.test(cell) : true;
}

/** networkx writes its dict right after the two labels, so `Ann Lee Bo {}` has one cut in two. */
function hasLateDict(row: SampleRow): boolean {
  const cells = beforeDict(row);
  return cells.length > 2 && cells.length < filled(row).length && !cells.every(isNumber) &&
    !isNumber(cells[2]);
}

/** A row in which white space seems to cut through a label. */
function cutsLabels(body: readonly SampleRow[]): SampleRow | undefined {
  const isCut = (row: SampleRow): boolean => beforeDict(row).length > 2 && !isNumber(row.cells[2]);
  const cut = body.filter(isCut);
  if (cut.length === 0 || areNumbers([...column(body, 0), ...column(body, 1)])) return undefined;
  const firstNames = new Set(column(body, 0));
  const fullNames = new Set(body.map(({ cells }) => `${cells[0]} ${cells[1]}`)).size;
  const isUneven =
    new Set(body.map((row) => beforeDict(row).length).filter((width) => width > 1)).size > 1;
  // As edges, first and last names would be the same few pairs again and again.
  const arePairsFixed = overlap(body, 0, 1) === 0 && fullNames <= 1.25 * firstNames.size &&
    fullNames < 0.75 * cut.length;
  const holdsLabels = cut.some(({ cells }) => firstNames.has(cells[2]));
  const isRagged = isUneven && overlap(body, 0, 1) === 0;
  const isProse =
    share(body, ({ cells }) => cells.filter((cell) => /^\p{L}+[.,]?$/u.test(cell)).length > 4) >
      0.5;
  return isProse || arePairsFixed || holdsLabels || isRagged ? cut[0] : undefined;
}

/** Refuses a table whose delimiter seems to fall inside its labels. */
export function checkLabelsAreWhole({ dialect, header, body, columns }: Layout): void {
  if (share(body, ({ cells }) => !isBalanced(cells[columns[0]] ?? "")) > 0.5) {
    throw new LineError(
      body[0].line,
      `${quote(body[0].cells[columns[0]])} is part of a tuple or list; write each edge as two ` +
        "labels with a tab between them, or pass --format edgelist to take it as a label",
    );
  }
  if (header && dialect.delimiter !== SPACE) return;
  const row = columns[1] === 1 &&
    (body.find(hasLateDict) ?? (dialect.delimiter === SPACE && cutsLabels(body)));
  if (!row) return;
  throw new LineError(
    row.line,
    `ambiguous: ${
      quote(row.cells.join(String.fromCharCode(dialect.delimiter)))
    } could hold labels with ` +
      `${
        describeDelimiter(dialect.delimiter)
      } in them; quote them, or pass --columns 1,2 to take the first two fields`,
  );
}
