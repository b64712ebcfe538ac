import { InputError } from "../../base/errors.ts";
import { formatCount, quote, quoteSome } from "../../base/text.ts";
import { checkGraph } from "../../graph/arguments.ts";
import type { Graph } from "../../graph/graph.ts";
import { plainName } from "../tables/column_names.ts";
import { Row, scanRows } from "../tables/row.ts";
import { isTotalRow } from "../tables/titles.ts";
import { checkPoint, checkWidth, MISSING } from "../text/amounts.ts";
import { readAsTable } from "../text/converted.ts";
import { LineError } from "../text/line_error.ts";
import { readLiteral } from "../text/literal.ts";
import { isNumber } from "../text/numbers.ts";
import type { TextInput } from "../text/text_input.ts";
import { VALUE_HEADINGS } from "./headings.ts";
import { KnownLabels } from "./known_labels.ts";
import { intendedLabel, unknownLabel } from "./label_spelling.ts";
import { findValueLayout, splitRow, type ValueLayout } from "./value_layout.ts";
import { findVertexData, isLiteral, vertexRows } from "./vertex_literal.ts";

/** What a `Map` can hold. */
const MOST_ROWS = 16_000_000;

/** One kind of number that a table gives to vertices. */
export interface ValueKind {
  readonly name: keyof typeof VALUE_HEADINGS;
  /** What a vertex without a value is left at, in words. */
  readonly fallback: string;
  /** Whether its values need not be whole, so that a comma may have split one. */
  readonly hasDecimals?: boolean;
  parse(cell: { text: string; label: string; line: number; heading: string }): number;
}

export type VertexValues = Map<string, number>;

/** Refuses a column that says that it holds another kind of value. */
function checkHeading({ heading, skippedLines }: ValueLayout, { name }: ValueKind): void {
  const [other] =
    Object.entries(VALUE_HEADINGS).find(([kind, headings]) =>
      headings.slice(0, kind === "threshold" ? 1 : undefined).some((pattern) =>
        pattern.test(plainName(heading))
      )
    ) ?? [];
  if (!other) return;
  throw new LineError(
    skippedLines,
    `the column ${quote(heading)} holds ${other}s, and none is headed "${name}"`,
  );
}

class ValueReader {
  readonly #values: VertexValues = new Map();
  #knownRows = 0;
  /** The rows whose label the graph lacks: how many, and the first few. */
  #unknownRows = 0;
  readonly #unknown: { label: string; line: number }[] = [];
  /** Whether a row has had more than its label. */
  #hasValueCells = false;

  constructor(
    readonly input: TextInput,
    readonly known: KnownLabels,
    readonly layout: ValueLayout,
    readonly kind: ValueKind,
  ) {}

  readRow(row: Row): void {
    const { known, layout, kind } = this, { name } = kind, { line } = row;
    const cells = row.texts().map((cell, field) =>
      field > layout.label ? cell.replace(/\s#.*/, "").trim() : cell
    );
    const [written, text] = splitRow(cells, layout, known),
      label = intendedLabel(known.graph, written);
    if (label === undefined) {
      return isTotalRow(cells) ? undefined : this.#skipUnknown(written, text, line);
    }
    const next = cells[Math.max(layout.label, layout.value) + 1] ?? "";
    if (!layout.isNamed && written === cells[layout.label] && isNumber(next)) {
      throw row.error(
        `ambiguous: more than one number follows the label; head one column "${name}"`,
      );
    }
    if (kind.hasDecimals && layout.dialect.delimiter === ",".charCodeAt(0)) {
      checkWidth(row, layout.width);
    }
    if (layout.hasDecimalCommas) checkPoint(text, line, `the ${name}`);
    this.#knownRows++;
    this.#hasValueCells ||= cells.length > 1;
    if (text === "" || MISSING.test(text)) {
      return this.input.notes.count(`left the ${name} ${kind.fallback} on LINES without one`, line);
    }
    const value = kind.parse({ text, label, line, heading: layout.heading }),
      earlier = this.#values.get(label);
    if (earlier !== undefined && earlier !== value) {
      throw row.error(`${quote(label)} has the ${name} ${value} here, and ${earlier} above`);
    }
    if (this.#values.set(label, value).size > MOST_ROWS) {
      throw row.error(`more than ${formatCount(MOST_ROWS)} ${name}s, the limit`);
    }
  }

  /** A survey also lists people without a tie. A row that lacks its label or its number is broken, though. */
  #skipUnknown(label: string, text: string, line: number): void {
    if (
      label === "" || (!/\d/.test(text) && !MISSING.test(text) && text !== "") ||
      (text === "" && /[\s,;|]\d/.test(label))
    ) throw unknownLabel(label, line);
    if (this.#unknownRows++ < 10) this.#unknown.push({ label, line });
  }

  finish(): VertexValues {
    const [first] = this.#unknown, count = this.#unknownRows;
    if (first && count >= this.#knownRows) {
      const error = unknownLabel(first.label, first.line),
        rows = formatCount(count + this.#knownRows);
      if (count > 1) error.message += `, and lacks ${formatCount(count)} of these ${rows} labels`;
      throw error;
    }
    if (this.#knownRows > 0 && !this.#hasValueCells) {
      throw new InputError(
        `no row has a ${this.kind.name}; write each label with its ${this.kind.name} beside it`,
      );
    }
    if (first) {
      const labels = quoteSome(this.#unknown.map(({ label }) => label), count);
      this.input.notes.add(
        `skipped what the graph lacks, from line ${
          this.input.notes.lineOf(first.line)
        } on: ${labels}`,
      );
    }
    return this.#values;
  }
}

/** Reads labels and their values: rows in any dialect and with or without a header, or a dict. */
export async function readValueRows(
  input: TextInput,
  graph: Graph,
  kind: ValueKind,
): Promise<VertexValues> {
  checkGraph(graph);
  const known = new KnownLabels(graph), headings = VALUE_HEADINGS[kind.name];
  if (isLiteral(input.sample, known)) {
    const rows = vertexRows(findVertexData(await readLiteral(input), known, headings));
    return await readAsTable(input, rows, (table) => readValueRows(table, graph, kind));
  }
  const layout = findValueLayout(input.sample.lines, known, headings);
  if (layout.heading && !layout.isNamed) {
    checkHeading(layout, kind);
    input.notes.add(`took the ${kind.name}s from column ${quote(layout.heading)}`);
  }
  const reader = new ValueReader(input, known, layout, kind);
  await scanRows(
    input,
    new Row(layout.dialect),
    (row) => row.line > layout.skippedLines && reader.readRow(row),
  );
  return reader.finish();
}
