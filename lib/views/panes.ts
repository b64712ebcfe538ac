// What the pages of `spread` and `tradeoff` share.
import { formatCount, plural } from "../base/text.ts";
import { VERSION } from "../base/version.ts";
import type { Instance } from "../model/instance.ts";
import { describeErrors } from "../model/uncertainty.ts";
import { escapeHtml } from "./html.ts";
import { inTwoSizes, ON_A_PHONE } from "./page.ts";

export const PANES_STYLE = `
:root { --target: #c2257f; --fresh: #e88a00; }
@media screen and (prefers-color-scheme: dark) { :root { --target: #ff6eb9; --fresh: #ffc04d; } }
h1 + p { margin: 0; }
.panes { display: grid; grid-template-columns: minmax(0, 2fr) minmax(0, 1fr); gap: 0 1.5rem; }
.panes h2 { margin: 1rem 0 .25rem; font-size: 1rem; }
.panes p { margin: .25rem 0; }
.controls { display: flex; flex-wrap: wrap; gap: .5rem 1rem; align-items: center; margin: 1rem 0 .5rem; }
.controls input[type=range] { flex: 1 1 12rem; min-height: 2rem; }
button, select { padding: .3rem .8rem; border: 1px solid var(--grid); border-radius: 6px;
  background: var(--background); color: inherit; font: inherit; cursor: pointer; }
button:hover { border-color: var(--accent); }
input { accent-color: var(--accent); }
.curve { fill: none; stroke: var(--accent); stroke-width: 2; stroke-linejoin: round; }
.scroll { max-height: 18rem; overflow: auto; }
.scroll table { width: 100%; font-size: .85rem; }
.scroll th, .scroll td { padding: .25rem .4rem; }
.scroll td:first-child { overflow-wrap: anywhere; }
.scroll th { position: sticky; top: 0; background: var(--background); }
.pickable tbody tr { cursor: pointer; }
.pickable tbody tr:hover, tr.picked { background: color-mix(in srgb, var(--accent) 14%, transparent); }
@media (max-width: 52rem) { .panes { grid-template-columns: minmax(0, 1fr); } }
@media print {
  .panes { display: block; }
  .panes .scroll { max-height: none !important; overflow: visible; }
  .scroll th { position: static; }
  .scroll th, .scroll td { padding: 0 .4rem; }
}
${ON_A_PHONE} {
  .scroll table { font-size: .95rem; }
  .scroll td { padding: .45rem .4rem; }
}
`;

/** The title, a sentence, and what the instance is. */
export function pageHead(instance: Instance, title: string, sentence: string): string {
  const { graph: { edgeCount, isDirected }, thresholdRule, customThresholds } = instance;
  const custom = customThresholds > 0
    ? `, but for ${formatCount(customThresholds)} from a file`
    : "";
  const facts = [
    plural(edgeCount, isDirected ? "arc" : "edge"),
    `thresholds: ${thresholdRule}${custom}`,
    ...instance.deadline === undefined ? [] : [`deadline: round ${formatCount(instance.deadline)}`],
    ...describeErrors(instance),
    `tss ${VERSION}`,
  ];
  return `<h1>${escapeHtml(title)}</h1>
<p>${escapeHtml(sentence)}. <span class="muted">${escapeHtml(facts.join(" · "))}</span></p>`;
}

/** A table in a box that scrolls. Its first row is the header. */
export function scrollingTable(
  id: string,
  [header, ...rows]: readonly (readonly string[])[],
): string {
  const draw = (cells: readonly string[], tag: string): string =>
    `<tr>${cells.map((cell) => `<${tag}>${escapeHtml(cell)}</${tag}>`).join("")}</tr>`;
  return `<div class="scroll" tabindex="0"><table id="${id}"><thead>${draw(header, "th")}</thead>` +
    `<tbody>${rows.map((row) => draw(row, "td")).join("\n")}</tbody></table></div>`;
}

/** The chart of a pane, at the sizes for a desk and for a phone. */
export function paneChart(draw: (width: number, height: number) => string): string {
  return inTwoSizes(draw(720, 420), draw(350, 300));
}
