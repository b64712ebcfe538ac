import { printable } from "../../base/text.ts";
import { wrap } from "../../base/wrap.ts";
import type { Summary } from "../../bench/summary.ts";
import { alignColumns } from "../align_columns.ts";
import { cautions } from "./cautions.ts";
import { type TableName, tablesOf } from "./overview_tables.ts";
import { comparisonWithPublished, credits, protocolFacts, REPORT_TITLE } from "./protocol.ts";
import type { Cell, Table } from "./table.ts";

const WIDTH = 100;

/** An underscore inside a word, and "<" before a space, are no markup and stay as they are. */
function escape(text: string): string {
  return printable(text).replace(/[\\`*[\]|&~$#>]|<(?! )|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&");
}

function paragraph(text: string): string {
  return wrap(escape(text), WIDTH).join("\n");
}

/** Spaces in a figure do not break, so that a narrow page scrolls and does not fold the rows. */
function drawCell({ text, strong }: Cell, column: number): string {
  const shown = column === 0 ? escape(text) : escape(text).replaceAll(" ", "\u00a0");
  return strong ? `**${shown}**` : shown;
}

function drawTable({ title, caption, header, rows }: Table): string {
  const [head, rule, ...body] = alignColumns([
    header.map(escape),
    header.map((_, column) => column === 0 ? "---" : "--:"),
    ...rows.map((row) => row.map(drawCell)),
  ]);
  const lines = [head, rule.map((dashes) => dashes.replaceAll(" ", "-")), ...body]
    .map((row) => `| ${row.join(" | ")} |`);
  return [`## ${escape(title)}`, paragraph(caption), lines.join("\n")].join("\n\n");
}

/** The report as a page of GitHub Flavored Markdown. */
export function markdownReport(summary: Summary, tables?: readonly TableName[]): string {
  const facts = protocolFacts(summary).map(([term, text]) =>
    `- ${wrap(`**${term}:** ${escape(text)}`, WIDTH - 2).join("\n  ")}`
  );
  return [
    `# ${REPORT_TITLE}`,
    facts.join("\n"),
    ...[...cautions(summary), ...comparisonWithPublished(summary)].map(paragraph),
    ...tablesOf(summary, tables).map(drawTable),
    ...credits(summary, tables).map(paragraph),
  ].join("\n\n") + "\n";
}
