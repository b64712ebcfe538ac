import { printable } from "../../base/text.ts";
import type { Summary } from "../../bench/summary.ts";
import { overviewTables } from "./overview_tables.ts";
import { cautions, credits, protocolFacts, REPORT_TITLE } from "./protocol.ts";
import { alignColumns, anchorOf, type Cell, type Table } from "./table.ts";

/** A float cannot break across pages, so a longer table is continued in another. */
const ROWS_PER_FLOAT = 36;

/** Brackets and stars are braced because, first in a row, they would belong to the `\\` above. */
const SPELLINGS: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "|": "\\textbar{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "`": "\\textasciigrave{}",
  '"': "\\texttt{\\char34}",
  "[": "{[}",
  "*": "{*}",
  "±": "$\\pm$",
  "↓": "$\\downarrow$",
  "↑": "$\\uparrow$",
  "–": "--",
};

function escape(text: string): string {
  return printable(text).replace(/-(?=-)|[^\w -]|_/g, (character) => {
    if (character === "-") return "-{}";
    return "#$%&_{}".includes(character) ? `\\${character}` : SPELLINGS[character] ?? character;
  });
}

function drawCell({ text, strong }: Cell): string {
  return strong ? `\\textbf{${escape(text)}}` : escape(text);
}

function drawFloat({ header, rows }: Table, caption: string, label: string): string {
  const [head, ...body] = alignColumns([
    header.map(escape),
    ...rows.map((row) => row.map(drawCell)),
  ])
    .map((row) => `    ${row.join(" & ")} \\\\`);
  return String.raw`\begin{table*}[tp]
  \centering
  \caption{${escape(caption)}}
  \label{tab:tss-${label}}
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

function drawTable(table: Table, remarks: readonly string[]): string[] {
  const label = anchorOf(table.title);
  return Array.from({ length: Math.ceil(table.rows.length / ROWS_PER_FLOAT) }, (_, part) => {
    const rows = table.rows.slice(part * ROWS_PER_FLOAT, (part + 1) * ROWS_PER_FLOAT);
    if (part > 0) {
      return drawFloat({ ...table, rows }, `${table.title}, continued.`, `${label}-${part + 1}`);
    }
    return drawFloat(
      { ...table, rows },
      [`${table.title}.`, table.caption, ...remarks].join(" "),
      label,
    );
  });
}

/** The tables as floats to paste into a paper. The first states the protocol, the last the credit. */
export function latexReport(summary: Summary): string {
  const protocol = protocolFacts(summary).map(([term, text]) => `${term}: ${text}.`);
  const floats = overviewTables(summary).flatMap((table, index, all) =>
    drawTable(table, [
      ...(index === 0 ? [...protocol, ...cautions(summary)] : []),
      ...(index === all.length - 1 ? credits(summary) : []),
    ])
  );
  const preface = `% ${REPORT_TITLE}. Needs \\usepackage{booktabs,graphicx}.`;
  return `${[preface, ...floats].join("\n\n")}\n`;
}
