import { jsonLine } from "../base/json.ts";
import { escapeHtml } from "./html.ts";

/** The parts of a page. Only `title` is escaped here; the others are HTML, CSS and JavaScript. */
export interface Page {
  title: string;
  body: string;
  style?: string;
  script?: string;
}

/** The CSS rule under which a page shows the class `narrow` in place of `wide`. */
export const ON_A_PHONE = "@media screen and (max-width: 36rem)";

const BASE_STYLE = `
:root { color-scheme: light dark; --background: #fff; --text: #1c2128; --muted: #5d6673;
  --grid: #dfe3e8; --accent: #0b63c5; }
@media screen and (prefers-color-scheme: dark) {
  :root { --background: #14171c; --text: #e6e9ee; --muted: #9aa4b2; --grid: #303640;
    --accent: #62aaff; }
}
* { box-sizing: border-box; }
body { margin: 0 auto; padding: 2rem 1.25rem 3rem; max-width: 72rem; background: var(--background);
  color: var(--text); font: 15px/1.5 system-ui, sans-serif; overflow-wrap: break-word; }
h1 { margin: 0 0 .25rem; font-size: 1.6rem; line-height: 1.25; }
h2 { margin: 2rem 0 .5rem; font-size: 1.15rem; }
a { color: var(--accent); }
.muted { color: var(--muted); }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .3rem .7rem; border-bottom: 1px solid var(--grid); text-align: right; }
th:first-child, td:first-child { text-align: left; }
svg { display: block; max-width: 100%; height: auto; font-family: inherit; }
svg .ink { fill: var(--text); }
svg .label { fill: var(--muted); }
svg .rule { stroke: var(--muted); }
svg .grid { stroke: var(--grid); }
svg .hollow { fill: var(--background); }
.legend { display: flex; flex-wrap: wrap; gap: 0 1.1rem; margin: .5rem 0; font-size: .9rem; }
.legend[hidden] { display: none; }
.legend svg { display: inline; margin-right: .3rem; vertical-align: -1px; }
.narrow { display: none; }
@media print {
  :root { color-scheme: light; }
  body { padding: 0; }
  h2, h3 { break-after: avoid; }
  svg { break-inside: avoid; }
  .on-screen { display: none !important; }
}
${ON_A_PHONE} {
  body { padding: 1rem .75rem 2rem; }
  h1 { font-size: 1.3rem; }
  .wide { display: none; }
  .narrow { display: block; }
}
`;

/** Nothing may be fetched: the page is complete as it is. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/**
 * A self-contained HTML document with a light and a dark theme, whose colours are the CSS variables
 * `--background`, `--text`, `--muted`, `--grid` and `--accent`.
 */
export function htmlPage({ title, body, style = "", script }: Page): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escapeHtml(title)}</title>
<style>${BASE_STYLE}${style}</style>
</head>
<body>
${body}
${script === undefined ? "" : `<script>${script}</script>\n`}</body>
</html>
`;
}

/** A chart in two sizes, since the letters of one that is scaled to a phone are too small. */
export function inTwoSizes(wide: string, narrow: string): string {
  return `<div class="wide">${wide}</div><div class="narrow">${narrow}</div>`;
}

/** A value as a JavaScript literal that cannot end the `<script>` element around it. */
export function scriptLiteral(value: unknown): string {
  return jsonLine(value).replaceAll("<", "\\u003c");
}
