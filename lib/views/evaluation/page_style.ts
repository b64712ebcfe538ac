import { ON_A_PHONE } from "../page.ts";

export const STYLE = `
body { max-width: 58rem; }
p { margin: .4rem 0; }
h3 { margin: 1rem 0 .25rem; font-size: 1rem; overflow-wrap: anywhere; }
.finding { margin: 1rem 0; padding-left: 1rem; border-left: 4px solid var(--accent); font-size: 1.25rem; }
.caution { padding-left: .75rem; border-left: 3px solid #b88700; }
table { width: 100%; margin-top: .5rem; font-size: .9rem; }
th { color: var(--muted); font-weight: 600; vertical-align: bottom; }
td:first-child { min-width: 5.5rem; overflow-wrap: anywhere; }
.ways td:first-child { width: 36%; }
td:not(:first-child) { white-space: nowrap; }
td small { display: block; color: var(--muted); }
tr.own td { font-weight: 700; }
td.bar { width: 24%; }
td.bar svg { width: 100%; height: 14px; overflow: visible; }
.bar rect { fill: var(--muted); opacity: .55; }
.own .bar rect, .groups .bar rect { fill: var(--accent); opacity: 1; }
.bar line { stroke: var(--text); stroke-width: 1.5; }
.sweeps { display: grid; grid-template-columns: repeat(auto-fit, minmax(13rem, 1fr)); gap: .5rem; }
.sweeps svg { width: 100%; max-width: 24rem; }
.assumed { stroke: var(--text); stroke-dasharray: 1 2; }
.targets { margin: .25rem 0; font-size: .85rem; overflow-wrap: anywhere; }
li { margin: .2rem 0; }
footer { margin-top: 2rem; font-size: .85rem; }
${ON_A_PHONE} {
  .finding { font-size: 1.1rem; }
  th, td { padding: .3rem .3rem; }
  td.bar { width: 20%; }
  .groups td.bar svg { display: none; }
  .optional, td small { display: none; }
}
@media print {
  body { font-size: 10.5pt; }
  tr, li, .keep { break-inside: avoid; }
  th, td { padding: .15rem .5rem; }
}
`;
