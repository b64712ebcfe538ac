import { printable } from "../../base/text.ts";
import { wrap } from "../../base/wrap.ts";
import type { Summary } from "../../bench/summary.ts";
import { alignColumns } from "../align_columns.ts";
import { cautions } from "./cautions.ts";
import {
  explainPValues,
  hasContent,
  type TableName,
  tablesOf,
  wordsOf,
} from "./overview_tables.ts";
import { comparisonWithPublished, credits, protocolFacts } from "./protocol.ts";
import type { Table } from "./table.ts";

const WIDTH = 80;

function paragraph(text: string): string {
  return wrap(printable(text), WIDTH).join("\n");
}

/** Each figure is followed by a star or a space, so that the digits line up. */
function drawTable({ title, caption, header, rows }: Table): string {
  const lines = alignColumns([
    header.map((text) => `${printable(text)} `),
    ...rows.map((row) => row.map(({ text, strong }) => printable(text) + (strong ? "*" : " "))),
  ]).map((row) => row.join(" ").trimEnd());
  return [printable(title), paragraph(caption.replace(". Bold: ", ". Starred: ")), "", ...lines]
    .join("\n");
}

/** A table for each network, then the ranking, and then those across the instances. */
function usualTables(summary: Summary): TableName[] {
  const across = (["families", "wilcoxon"] as const).filter((name) => hasContent(summary, name));
  return summary.networks.length > 1 ? ["networks", "ranking", ...across] : ["networks"];
}

/** The report for a terminal. */
export function textReport(
  summary: Summary,
  tables: readonly TableName[] = usualTables(summary),
): string {
  const sources = credits(summary, tables), { best } = wordsOf(summary);
  const legend = `* marks the ${best} set, the ${best} mean and a significant p. ` +
    `p: ${explainPValues(summary)}${sources.length > 0 ? " Published: best / mean." : ""}`;
  return [
    protocolFacts(summary).map(([term, text]) => paragraph(`${term}: ${text}`)).join("\n"),
    ...cautions(summary).map(paragraph),
    ...tables.flatMap((name) => [
      ...tablesOf(summary, [name]).map(drawTable),
      ...name === "networks" ? [paragraph([legend, ...sources].join(" "))] : [],
    ]),
    ...tables.includes("networks") ? [] : sources.map(paragraph),
    ...comparisonWithPublished(summary).map(paragraph),
  ].join("\n\n") + "\n";
}
