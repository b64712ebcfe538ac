// The style and the script of the trade-off's page.
import { PANES_STYLE } from "../panes.ts";

export const STYLE = `${PANES_STYLE}
.chart { width: 100%; cursor: pointer; }
.degrees { fill: none; stroke: var(--muted); stroke-width: 2; stroke-dasharray: 6 4; }
.band { fill: var(--accent); opacity: .18; }
.points circle { fill: var(--accent); stroke: var(--background); r: 4.5px; }
.points circle.picked { fill: var(--target); r: 8px; }
.panes .scroll { max-height: 30rem; }
#outcome { display: block; min-height: 3em; }
#set { display: flex; flex-wrap: wrap; gap: .3rem; margin: .25rem 0; padding: 0; list-style: none; }
#set li { padding: 0 .45rem; border: 1px solid var(--grid); border-radius: 6px; overflow-wrap: anywhere; }
#set .new { border-color: var(--target); color: var(--target); }
`;

/** It expects `data`: `labels`, and `points`, each with its `outcome` and `targets` as indexes of those. */
export const SCRIPT = `
const { labels, csvCells, points, first } = data, $ = (id) => document.getElementById(id);
const rows = [...$("figures").tBodies[0].rows], charts = [...document.querySelectorAll(".chart")];
const dotsOf = (chart) => [...chart.querySelector(".points").children];

function pick(index) {
  const { outcome, targets } = points[index], before = new Set(points[index - 1]?.targets);
  const items = document.createDocumentFragment();
  for (const target of targets) {
    const item = items.appendChild(document.createElement("li"));
    item.textContent = labels[target];
    if (!before.has(target)) item.className = "new";
  }
  $("set").replaceChildren(items);
  $("outcome").textContent = outcome;
  $("slider").value = index;
  for (const list of [rows, ...charts.map(dotsOf)]) {
    list.forEach((element, i) => element.classList.toggle("picked", i === index));
  }
}

$("slider").oninput = () => pick($("slider").valueAsNumber);
$("download").onclick = () => {
  const { targets } = points[$("slider").valueAsNumber], link = document.createElement("a");
  const lines = ["label", ...targets.map((target) => csvCells[target] ?? labels[target])];
  link.href = URL.createObjectURL(new Blob([lines.join("\\r\\n") + "\\r\\n"], { type: "text/csv" }));
  link.download = "targets-" + targets.length + ".csv";
  link.click();
};
rows.forEach((row, i) => row.onclick = () => pick(i));
for (const chart of charts) {
  chart.onclick = ({ clientX, clientY }) => {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(chart.getScreenCTM().inverse());
    const gaps = dotsOf(chart).map(({ cx, cy }) => Math.hypot(cx.baseVal.value - x, cy.baseVal.value - y));
    pick(gaps.indexOf(Math.min(...gaps)));
  };
}
pick(first);
`;
