import type { Network, Summary } from "../../bench/summary.ts";
import { escapeHtml } from "../html.ts";
import { htmlPage, ON_A_PHONE } from "../page.ts";
import { cautions } from "./cautions.ts";
import { convergencePlot } from "./convergence_plot.ts";
import { lookOf } from "./looks.ts";
import { networkTable } from "./network_table.ts";
import { type TableName, tablesOf } from "./overview_tables.ts";
import { comparisonWithPublished, credits, protocolFacts, REPORT_TITLE } from "./protocol.ts";
import { SCALING_CAPTION } from "./scaling.ts";
import { scalingPlots } from "./scaling_plot.ts";
import { spreadPlot } from "./spread_plot.ts";
import { anchorOf, BLANK, type Cell, type Table } from "./table.ts";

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
.plots > * { flex: 6 1 33rem; min-width: 0; }
.plots > svg { flex: 0 1 auto; align-self: start; }
.plots .wide svg { width: 100%; max-height: 24rem; }
.scaling { display: flex; flex-wrap: wrap; gap: 1rem; max-width: 44rem; }
nav a { margin-right: 1rem; white-space: nowrap; }
footer { margin-top: 2rem; font-size: .875rem; }
tr > :first-child { position: sticky; left: 0; background: var(--background); }
${ON_A_PHONE} {
  dl { display: block; }
  dd { margin-bottom: .4rem; }
  .network { padding: 1rem 0 0; border-width: 1px 0 0; border-radius: 0; }
  .plots svg { width: 100%; }
  /* Each row folds into a card, so that no column is out of view. */
  table, tbody { display: block; white-space: normal; }
  thead { display: none; }
  tbody tr { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); padding: .4rem 0;
    border-bottom: 1px solid var(--grid); }
  tbody th { grid-column: 1 / -1; font-weight: 600; }
  th, td { padding: .15rem .3rem; border: 0; text-align: left; }
  td { display: flex; flex-direction: column; justify-content: space-between; }
  td::before { content: attr(data-column); color: var(--muted); font-size: .8rem; font-weight: 400; }
  td.blank { display: none; }
}
`;

const SCALING_TITLE = "Scaling";
const PLOTS_TITLE = "Plots for each network";
const PLOT_GUIDE = "The first plot follows the best set over time: the line is the median of the " +
  "runs, and the band their range. The second shows the final sets: a larger dot stands for more " +
  "runs, and the bar is the mean. A lower size or cost is better, and a higher reward. " +
  "Where the network is one of the paper's, the " +
  "grey dashes mark the best published size, and the table has the published best / mean. " +
  "Imported runs stand at their reported times, else at their limit, and without one span the plot.";

function paragraphs(texts: readonly string[], style: string): string {
  return texts.map((text) => `<p class="${style}">${escapeHtml(text)}</p>`).join("\n");
}

/** A network's name links to its section, and an algorithm's shows its colour. */
function drawName(text: string, kind: string, summary: Summary): string {
  if (kind === "Family") return escapeHtml(text);
  if (kind === "Network") {
    const index = summary.networks.findIndex(({ label }) => label === text);
    return `<a href="#network-${index + 1}">${escapeHtml(text)}</a>`;
  }
  const colour = summary.labels.includes(text) ? lookOf(summary, text).colour : "none";
  return `<span class="key" style="background:${colour}"></span>${escapeHtml(text)}`;
}

function drawTable({ header, rows }: Table, summary: Summary): string {
  const drawCell = (cell: Cell, column: number): string => {
    const { text, strong, isSetback } = cell;
    if (column === 0) {
      return `<th scope="row">${drawName(text, header[0], summary)}</th>`;
    }
    const classes = [strong && "strong", isSetback && "setback", cell === BLANK && "blank"].filter(
      Boolean,
    ).join(" ");
    return `<td data-column="${escapeHtml(header[column])}"${classes && ` class="${classes}"`}>${
      escapeHtml(text)
    }</td>`;
  };
  const head = header.map((text) => `<th scope="col">${escapeHtml(text)}</th>`).join("");
  const body = rows.map((row) => `<tr>${row.map(drawCell).join("")}</tr>`).join("\n");
  return `<div class="scroll"><table><thead><tr>${head}</tr></thead>\n` +
    `<tbody>${body}</tbody></table></div>`;
}

function heading(title: string): string {
  return `<h2 id="${anchorOf({ title })}">${title}</h2>`;
}

function drawOverview(table: Table, summary: Summary): string {
  return `${heading(table.title)}\n${paragraphs([table.caption], "muted")}\n${
    drawTable(table, summary)
  }`;
}

function drawNetwork(network: Network, index: number, summary: Summary, hasTable: boolean): string {
  const table = networkTable(network);
  return `<section class="network" id="network-${index + 1}">
<h3>${escapeHtml(table.title)}</h3>
${paragraphs([table.caption], "muted")}
<div class="plots">${convergencePlot(network, summary)}${spreadPlot(network, summary)}</div>
${hasTable ? drawTable(table, summary) : ""}
</section>`;
}

/** The report as one page that needs no other file and no script. */
export function htmlReport(summary: Summary, names?: readonly TableName[]): string {
  const facts = protocolFacts(summary).map(([term, text]) =>
    `<dt>${term}</dt><dd>${escapeHtml(text)}</dd>`
  );
  const tables = tablesOf(summary, names?.filter((name) => name !== "networks"));
  const scaling = scalingPlots(summary);
  const links = [
    ...tables.map(({ title }) => title),
    ...scaling.length > 0 ? [SCALING_TITLE] : [],
    PLOTS_TITLE,
  ]
    .map((title) => `<a href="#${anchorOf({ title })}">${title}</a>`);
  const body = [
    `<h1>${REPORT_TITLE}</h1>`,
    paragraphs(comparisonWithPublished(summary), "lead"),
    `<dl>${facts.join("\n")}</dl>`,
    paragraphs(cautions(summary), "caution"),
    `<nav>${links.join("\n")}</nav>`,
    ...tables.map((table) => drawOverview(table, summary)),
    ...scaling.length > 0
      ? [
        heading(SCALING_TITLE),
        paragraphs([SCALING_CAPTION], "muted"),
        `<div class="scaling">${scaling.join("")}</div>`,
      ]
      : [],
    heading(PLOTS_TITLE),
    paragraphs([PLOT_GUIDE], "muted"),
    ...summary.networks.map((network, index) =>
      drawNetwork(network, index, summary, names?.includes("networks") ?? true)
    ),
    `<footer>${paragraphs(credits(summary), "muted")}</footer>`,
  ];
  return htmlPage({ title: REPORT_TITLE, body: body.join("\n"), style: STYLE });
}
