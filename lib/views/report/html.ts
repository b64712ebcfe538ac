import type { Network, Summary } from "../../bench/summary.ts";
import { escapeHtml } from "../html.ts";
import { htmlPage } from "../page.ts";
import { convergencePlot } from "./convergence_plot.ts";
import { networkTable } from "./network_table.ts";
import { overviewTables } from "./overview_tables.ts";
import { colourOf } from "./plot.ts";
import {
  cautions,
  comparisonWithPublished,
  credits,
  protocolFacts,
  REPORT_TITLE,
} from "./protocol.ts";
import { spreadPlot } from "./spread_plot.ts";
import { anchorOf, type Cell, type Table } from "./table.ts";

const STYLE = `
p { max-width: 52rem; margin: .25rem 0 .75rem; }
h3 { margin: 0; font-size: 1.1rem; }
.lead { max-width: none; font-size: 1.1rem; margin-top: .75rem; }
.caution { border-left: 3px solid #b88700; padding-left: .75rem; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .1rem 1rem; margin: 1rem 0; }
dt { color: var(--muted); }
dd { margin: 0; }
.scroll { overflow-x: auto; }
table { width: 100%; font-size: .875rem; white-space: nowrap; }
th, td { padding: .3rem .6rem; }
thead th { color: var(--muted); font-weight: 600; border-bottom: 2px solid var(--grid); }
tbody th { font-weight: 400; }
tbody tr:hover { background: color-mix(in srgb, var(--text) 5%, transparent); }
td.strong { font-weight: 700; }
td.strong:not(.setback) { background: color-mix(in srgb, var(--accent) 13%, transparent); }
th a { text-decoration: none; }
.key { display: inline-block; width: .6em; height: .6em; margin-right: .4em; border-radius: 50%; }
.network { margin-top: 1.5rem; padding: 1rem 1.25rem; border: 1px solid var(--grid);
  border-radius: 8px; break-inside: avoid; }
.plots { display: flex; flex-wrap: wrap; gap: .5rem 1.5rem; margin-bottom: .75rem; }
.plots svg { flex: 4 1 22rem; min-width: 0; max-height: 22rem; }
.plots svg:first-child { flex: 6 1 33rem; }
nav a { margin-right: 1rem; white-space: nowrap; }
footer { margin-top: 2rem; font-size: .875rem; }
`;

const PLOTS_TITLE = "Plots for each network";
const PLOT_GUIDE = "The first plot follows the best set over time: the line is the median of the " +
  "runs, and the band their range. The second shows the final sets: a larger dot stands for more " +
  "runs, and the bar is the mean. A lower size or cost is better, and a higher reward. " +
  "Where the network is one of the paper's, the " +
  "grey dashes mark the best published size, and the last column has the published best / mean.";

function paragraphs(texts: readonly string[], style: string): string {
  return texts.map((text) => `<p class="${style}">${escapeHtml(text)}</p>`).join("\n");
}

/** A network's name links to its section, and an algorithm's shows its colour. */
function drawName(text: string, isNetwork: boolean, summary: Summary): string {
  if (isNetwork) {
    const index = summary.networks.findIndex(({ label }) => label === text);
    return `<a href="#network-${index + 1}">${escapeHtml(text)}</a>`;
  }
  const colour = summary.labels.includes(text) ? colourOf(summary, text) : "none";
  return `<span class="key" style="background:${colour}"></span>${escapeHtml(text)}`;
}

function drawTable({ header, rows }: Table, summary: Summary): string {
  const drawCell = ({ text, strong, isSetback }: Cell, column: number): string =>
    column === 0
      ? `<th scope="row">${drawName(text, header[0] === "Network", summary)}</th>`
      : `<td${strong ? ` class="strong${isSetback ? " setback" : ""}"` : ""}>${
        escapeHtml(text)
      }</td>`;
  const head = header.map((text) => `<th scope="col">${escapeHtml(text)}</th>`).join("");
  const body = rows.map((row) => `<tr>${row.map(drawCell).join("")}</tr>`).join("\n");
  return `<div class="scroll"><table><thead><tr>${head}</tr></thead>\n` +
    `<tbody>${body}</tbody></table></div>`;
}

function heading(title: string): string {
  return `<h2 id="${anchorOf(title)}">${title}</h2>`;
}

function drawOverview(table: Table, summary: Summary): string {
  return `${heading(table.title)}\n${paragraphs([table.caption], "muted")}\n${
    drawTable(table, summary)
  }`;
}

function drawNetwork(network: Network, index: number, summary: Summary): string {
  const table = networkTable(network);
  return `<section class="network" id="network-${index + 1}">
<h3>${escapeHtml(table.title)}</h3>
${paragraphs([table.caption], "muted")}
<div class="plots">${convergencePlot(network, summary)}${spreadPlot(network, summary)}</div>
${drawTable(table, summary)}
</section>`;
}

/** The report as one page that needs no other file and no script. */
export function htmlReport(summary: Summary): string {
  const facts = protocolFacts(summary).map(([term, text]) =>
    `<dt>${term}</dt><dd>${escapeHtml(text)}</dd>`
  );
  const tables = overviewTables(summary);
  const links = [...tables.map(({ title }) => title), PLOTS_TITLE]
    .map((title) => `<a href="#${anchorOf(title)}">${title}</a>`);
  const body = [
    `<h1>${REPORT_TITLE}</h1>`,
    paragraphs(comparisonWithPublished(summary), "lead"),
    `<dl>${facts.join("\n")}</dl>`,
    paragraphs(cautions(summary), "caution"),
    `<nav>${links.join("\n")}</nav>`,
    ...tables.map((table) => drawOverview(table, summary)),
    heading(PLOTS_TITLE),
    paragraphs([PLOT_GUIDE], "muted"),
    ...summary.networks.map((network, index) => drawNetwork(network, index, summary)),
    `<footer>${paragraphs(credits(summary), "muted")}</footer>`,
  ];
  return htmlPage({ title: REPORT_TITLE, body: body.join("\n"), style: STYLE });
}
