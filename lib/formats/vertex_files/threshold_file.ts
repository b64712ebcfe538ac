import { formatCount, quote } from "../../base/text.ts";
import { checkGraph } from "../../graph/arguments.ts";
import type { Graph } from "../../graph/graph.ts";
import { MAX_THRESHOLD } from "../../model/thresholds.ts";
import type { Source } from "../bytes/source.ts";
import { Row, scanRows } from "../tables/row.ts";
import { isTotalRow } from "../tables/titles.ts";
import { LineError } from "../text/line_error.ts";
import { isNumber, valueOf } from "../text/numbers.ts";
import { withText } from "../text/text_input.ts";
import { KnownLabels } from "./known_labels.ts";
import { intendedLabel, unknownLabel } from "./label_spelling.ts";
import { findThresholdLayout, splitRow, type ThresholdLayout } from "./threshold_layout.ts";

/** What a `Map` can hold. */
const MOST_ROWS = 16_000_000;

function parseThreshold(text: string, label: string, line: number): number {
  // "1,000" and "1.000" may be one or a thousand.
  const value = /^[1-9]\d{0,2}[.,]\d{3}$/.test(text) ? NaN : valueOf(text);
  if (Number.isInteger(value) && value >= 0 && value <= MAX_THRESHOLD) return Math.abs(value);
  if (text === "") throw new LineError(line, `${quote(label)} has no threshold`);
  const advice = value > 0 && value < 1 ? "; a threshold counts neighbours, it is not a share" : "";
  throw new LineError(
    line,
    `the threshold of ${quote(label)} is ${quote(text)}, not a whole number from 0 to ` +
      `${formatCount(MAX_THRESHOLD)}${advice}`,
  );
}

function readRow(
  row: Row,
  layout: ThresholdLayout,
  known: KnownLabels,
  thresholds: Map<string, number>,
): void {
  const cells = row.texts().map((cell, field) =>
    field > layout.label ? cell.replace(/\s#.*/, "").trim() : cell
  );
  const [text, value] = splitRow(cells, layout, known), label = intendedLabel(known.graph, text);
  if (label === undefined) {
    if (isTotalRow(cells)) return;
    throw unknownLabel(text, row.line);
  }
  const next = cells[Math.max(layout.label, layout.value) + 1] ?? "";
  if (!layout.isNamed && text === cells[layout.label] && isNumber(next)) {
    throw row.error(
      'ambiguous: more than one number follows the label; head one column "threshold"',
    );
  }
  const threshold = parseThreshold(value, label, row.line), earlier = thresholds.get(label);
  if (earlier !== undefined && earlier !== threshold) {
    throw row.error(`${quote(label)} has the threshold ${threshold} here, and ${earlier} above`);
  }
  if (thresholds.set(label, threshold).size > MOST_ROWS) {
    throw row.error(`more than ${formatCount(MOST_ROWS)} thresholds, the limit`);
  }
}

/**
 * Reads rows of a label and its threshold, in any dialect of table and with or without a header.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph } from "@tss/tss";
 *
 * const graph = createGraph([["a", "b"], ["b", "c"]]);
 * const file = new TextEncoder().encode("node,threshold\nb,2\n");
 * assertEquals(await readThresholds(file, graph), new Map([["b", 2]]));
 * ```
 *
 * @throws {InputError} With the name and the line, for an unknown label or a bad threshold.
 */
export function readThresholds(
  source: Source,
  graph: Graph,
  name?: string,
): Promise<Map<string, number>> {
  return withText(source, name, async (input) => {
    checkGraph(graph);
    const known = new KnownLabels(graph), layout = findThresholdLayout(input.sample.lines, known);
    const thresholds = new Map<string, number>(), row = new Row(layout.dialect);
    await scanRows(input, row, () => {
      if (row.line > layout.skippedLines) readRow(row, layout, known, thresholds);
    });
    return thresholds;
  });
}
