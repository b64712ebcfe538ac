import { InputError } from "../../base/errors.ts";
import { formatCount, quote, quoteSome } from "../../base/text.ts";
import { checkGraph } from "../../graph/arguments.ts";
import type { Graph } from "../../graph/graph.ts";
import { type Row, scanRows } from "../tables/row.ts";
import { column, isTotalRow } from "../tables/sample_rows.ts";
import { checkWidth, hasDecimalCommas, MISSING } from "../text/amounts.ts";
import { readAsTable } from "../text/converted.ts";
import { readLiteral } from "../text/literal.ts";
import { isNumber } from "../text/numbers.ts";
import type { TextInput } from "../text/text_input.ts";
import { VALUE_HEADINGS } from "./headings.ts";
import { KnownLabels } from "./known_labels.ts";
import { intendedLabel, unknownLabel } from "./label_spelling.ts";
import { findValueLayout, splitRow, type ValueLayout } from "./value_layout.ts";
import { findVertexData, isLiteral, vertexRows } from "./vertex_literal.ts";
import { ValueCollector, type ValueKind, type VertexValues } from "./vertex_values.ts";

class ValueReader {
  readonly #values: ValueCollector;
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
  ) {
    const hasCommas = hasDecimalCommas(column(layout.body, layout.value));
    this.#values = new ValueCollector(kind, input.notes, hasCommas);
  }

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
      checkWidth(row, layout.isNamed ? layout.names.length : 0);
    }
    this.#knownRows++;
    this.#hasValueCells ||= cells.length > 1;
    this.#values.add({ text, label, line, heading: layout.names[layout.value] ?? "" });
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
    return this.#values.finish();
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
  const layout = findValueLayout(input.sample.lines, known, kind.name);
  const heading = layout.isNamed ? undefined : layout.names[layout.value];
  if (heading) input.notes.add(`took the ${kind.name}s from column ${quote(heading)}`);
  const reader = new ValueReader(input, known, layout, kind);
  await scanRows(input, layout, (row) => reader.readRow(row));
  return reader.finish();
}
