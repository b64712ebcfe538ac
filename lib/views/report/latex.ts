import { maximum, sum } from "../../base/statistics.ts";
import type { Summary } from "../../bench/summary.ts";
import { alignColumns } from "../align_columns.ts";
import { cautions } from "./cautions.ts";
import { escapeLatex, labelPrefixOf } from "./latex_text.ts";
import { type TableName, tablesOf } from "./overview_tables.ts";
import { PGFPLOTS_PREAMBLE, pgfplotsFloats } from "./pgfplots.ts";
import { credits, protocolFacts, REPORT_TITLE } from "./protocol.ts";
import { anchorOf, type Cell, type Table } from "./table.ts";

/** A float cannot break across pages, so a longer table is continued in another. */
const ROWS_PER_FLOAT = 36;
/** A wider one is too, before it would be scaled to much less than three quarters. */
const CHARACTERS_PER_FLOAT = 130, COLUMN_GAP = 2;
const MOST_WAITING = 12;
const PREAMBLE = String.raw`\usepackage{booktabs,graphicx}`;

function drawCell({ text, strong }: Cell): string {
  return strong ? `\\textbf{${escapeLatex(text)}}` : escapeLatex(text);
}

/** A heading's brackets go on a line of their own. */
function headingLines(heading: string): string[] {
  return heading.split(/ (?=\([^(]*\)$)/);
}

function drawHeading(heading: string): string {
  const lines = headingLines(heading).map(escapeLatex);
  return lines.length > 1 ? `\\shortstack[r]{${lines.join("\\\\")}}` : lines[0];
}

/** The columns of each float. Each begins with the names. */
function columnGroups({ header, rows }: Table): number[][] {
  const widths = header.map((heading, column) =>
    COLUMN_GAP +
    maximum([
      ...headingLines(heading),
      ...rows.map((row) => row[column].text),
    ].map(({ length }) => length))
  );
  const total = sum(widths), room = CHARACTERS_PER_FLOAT - widths[0];
  const count = Math.min(header.length - 1, Math.ceil((total - widths[0]) / Math.max(room, 1)));
  const size = Math.ceil((header.length - 1) / count);
  const groups = Map.groupBy([...header.keys()].slice(1), (column) => Math.ceil(column / size));
  return [...groups.values()].map((columns) => [0, ...columns]);
}

function drawFloat({ header, rows }: Table, caption: string, label: string): string {
  const [head, ...body] = alignColumns([
    header.map(drawHeading),
    ...rows.map((row) => row.map(drawCell)),
  ])
    .map((row) => `    ${row.join(" & ")} \\\\`);
  return String.raw`\begin{table*}[tp]
  \centering
  \caption{${escapeLatex(caption)}}
  \label{tab:${label}}
  \smallskip
  \resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%
  \begin{tabular}{l${"r".repeat(header.length - 1)}}
    \toprule
${head}
    \midrule
${body.join("\n")}
    \bottomrule
  \end{tabular}}
\end{table*}`;
}

function drawTable(table: Table, remarks: readonly string[], prefix: string): string[] {
  const { title, caption, header, rows } = table, label = `${prefix}-${anchorOf(table)}`;
  const pages = [...Map.groupBy(rows, (_, row) => Math.floor(row / ROWS_PER_FLOAT)).values()];
  const parts = columnGroups(table).flatMap((columns) =>
    pages.map((page) => ({
      ...table,
      header: columns.map((column) => header[column]),
      rows: page.map((row) => columns.map((column) => row[column])),
    }))
  );
  return parts.map((part, i) =>
    i === 0
      ? drawFloat(part, [`${title}.`, caption, ...remarks].join(" "), label)
      : drawFloat(part, `${title}, continued.`, `${label}-${i + 1}`)
  );
}

/** The first states the protocol, the last the credit. */
function tableFloats(
  summary: Summary,
  names: readonly TableName[] | undefined,
  prefix: string,
): string[] {
  const protocol = protocolFacts(summary).map(([term, text]) => `${term}: ${text}.`);
  return tablesOf(summary, names).flatMap((table, index, all) =>
    drawTable(table, [
      ...(index === 0 ? [...protocol, ...cautions(summary)] : []),
      ...(index === all.length - 1 ? credits(summary, names) : []),
    ], prefix)
  );
}

/** The tables as floats to paste into a paper. */
export function latexReport(
  summary: Summary,
  names?: readonly TableName[],
  prefix = labelPrefixOf(summary),
): string {
  return `${
    [`% ${REPORT_TITLE}. Needs ${PREAMBLE}.`, ...tableFloats(summary, names, prefix)].join("\n\n")
  }\n`;
}

/** The tables and the plots as a whole document. */
export function latexDocument(
  summary: Summary,
  names?: readonly TableName[],
  prefix = labelPrefixOf(summary),
): string {
  const floats = [...tableFloats(summary, names, prefix), ...pgfplotsFloats(summary, prefix)];
  // LaTeX holds back only so many floats.
  const body = floats.map((float, i) =>
    i % MOST_WAITING === MOST_WAITING - 1 ? `${float}\n\\clearpage` : float
  );
  return String.raw`\documentclass{article}
\usepackage[margin=2cm]{geometry}
${PREAMBLE}
${PGFPLOTS_PREAMBLE}
\pgfplotsset{compat=1.5}
\begin{document}

${body.join("\n\n")}

\end{document}
`;
}
