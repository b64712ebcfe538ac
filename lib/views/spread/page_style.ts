import { PANES_STYLE } from "../panes.ts";

export const STYLE = `${PANES_STYLE}
.controls output { flex: 0 1 24rem; font-variant-numeric: tabular-nums; }
#play { min-width: 4.5rem; }
.tools { display: flex; flex-wrap: wrap; gap: .4rem; align-items: center; margin: .4rem 0; }
.tools button { min-width: 2.6rem; min-height: 2.3rem; }
.tools label:first-of-type { margin-left: auto; }
#network { width: 100%; max-height: 78vh; border: 1px solid var(--grid); border-radius: 8px;
  cursor: grab; user-select: none; touch-action: pan-y; }
#network.zoomed { touch-action: none; }
@media print { #network { max-height: 19cm; } .panes svg:not(#network) { max-height: 8cm; } }
@media screen and (max-width: 36rem) { #network { height: 100vw; } }
#network path, circle { vector-effect: non-scaling-stroke; }
#network path { fill: none; stroke-width: var(--line); }
#edges { stroke: var(--muted); opacity: .35; }
#helping { stroke: var(--fresh); opacity: .8; }
#network #picked { stroke: var(--text); stroke-width: 1.6px; }
#names { fill: var(--text); stroke: var(--background); stroke-width: 3px; stroke-linejoin: round;
  paint-order: stroke; text-anchor: middle; }
#names .target { fill: var(--target); }
circle { fill: var(--background); stroke: var(--muted); stroke-width: .8px; }
circle.target, circle.fresh, circle.earlier { stroke: var(--background); }
circle.target { fill: var(--target); }
circle.fresh { fill: var(--fresh); }
circle.earlier { fill: var(--accent); }
circle.never { fill: var(--muted); stroke: var(--background); }
circle.tinted { stroke: var(--tint); stroke-width: 1px; }
circle.tinted:is(.target, .fresh, .earlier) { fill: var(--tint); stroke: var(--background); }
circle.tinted.never { fill: var(--background); stroke: var(--tint); }
circle.tinted.target { stroke: var(--text); stroke-width: 1.6px; }
circle#ring { fill: none; stroke: var(--text); stroke-width: 2px; }
.scroll:has(#groups) { max-height: 26rem; }
#groups td:first-child { min-width: 5em; }
@media screen and (max-width: 36rem) { #groups :is(th, td):nth-last-child(2) { display: none; } }
#detail { min-height: 3em; overflow-wrap: anywhere; }
.area { fill: var(--accent); opacity: .12; }
.all { stroke: var(--muted); stroke-dasharray: 4 4; }
.marker { stroke: var(--fresh); stroke-width: 2; }
`;
