// The pieces of which the pgfplots figures are made.
import { maximum } from "../../base/statistics.ts";
import { formatCount } from "../../base/text.ts";
import type { Point } from "./convergence.ts";
import { escapeLatex } from "./latex_text.ts";
import { channelsOf, type Look } from "./looks.ts";

const LINE_POINTS = 0.9;
/** A legend has as many columns as fit into this many characters. */
const LEGEND_CHARACTERS = 75, SAMPLE_CHARACTERS = 8;

/** A line as a legend shows it. */
interface Named {
  readonly label: string;
  readonly look: Look;
}

export function colourOf(look: Look): string {
  const [red, green, blue] = channelsOf(look);
  return `{rgb,255:red,${red};green,${green};blue,${blue}}`;
}

export function lineStyle(look: Look): string {
  const pattern = look.dashes.map((length, i) =>
    `${i % 2 ? "off" : "on"} ${(LINE_POINTS * length).toFixed(1)}pt`
  );
  return `color=${colourOf(look)}, line width=${LINE_POINTS}pt` +
    (pattern.length > 0 ? `, dash pattern=${pattern.join(" ")}` : "");
}

export function markStyle(look: Look): string {
  if (!look.mark) return "mark=none";
  const { shape, isHollow } = look.mark;
  return `mark=${shape === "circle" ? "" : shape}*, mark size=${
    shape === "square" || shape === "circle" ? 1.9 : 2.5
  }pt, ` +
    `mark options={solid, line width=0.6pt, fill=${isHollow ? "white" : colourOf(look)}}`;
}

export function plot(style: string, points: readonly Point[], ending = ""): string[] {
  const coordinates = points.map(([x, y]) => `(${Number(x.toPrecision(6))},${y})`);
  return points.length === 0
    ? []
    : [`\\addplot[${style}] coordinates {${coordinates.join(" ")}}${ending};`];
}

function picture(options: readonly string[], body: readonly string[]): string {
  return [
    "  \\begin{tikzpicture}",
    "  \\begin{axis}[",
    ...options.map((option) => `    ${option},`),
    "  ]",
    ...body.map((line) => `    ${line}`),
    "  \\end{axis}",
    "  \\end{tikzpicture}",
  ].join("\n");
}

/** pgfplots would write its own labels with too few digits, or with a power of ten apart. */
export function ticks(axis: "x" | "y", values: readonly number[]): string {
  const labels = values.map((value) => `{${formatCount(value)}}`);
  return `${axis}tick={${values.join(",")}}, ${axis}ticklabels={${labels.join(",")}}`;
}

/** One plot of a figure. It is half as wide as the page, unless it `isAlone`. */
export function panel(
  title: string,
  isAlone: boolean,
  axes: readonly string[],
  plots: readonly string[],
): string {
  const [width, height] = isAlone ? [0.7, 0.4] : [0.35, 0.23];
  return picture([
    `title={${escapeLatex(title)}}, title style={align=center, text width=${width}\\linewidth}`,
    `scale only axis, width=${width}\\linewidth, height=${height}\\linewidth`,
    ...axes,
    "scaled ticks=false, axis x line*=bottom, axis y line*=left, ymajorgrids, grid style={black!12}",
    "clip=false, font=\\small",
  ], plots);
}

/** One legend for all panels, as an axis that shows nothing else. */
function drawLegend(series: readonly Named[]): string {
  const entries = [...new Map(series.map(({ label, look }) => [label, look]))];
  const longest = maximum(entries.map(([label]) => label.length));
  const columns = Math.max(1, Math.floor(LEGEND_CHARACTERS / (longest + SAMPLE_CHARACTERS)));
  return picture(
    [
      "hide axis, scale only axis, width=1mm, height=1mm, xmin=0, xmax=1, ymin=0, ymax=1",
      `legend columns=${columns}, legend cell align=left`,
      "legend style={at={(0.5,0.5)}, anchor=center, draw=none, font=\\small, /tikz/every even column/.append style={column sep=1em}}",
    ],
    entries.map(([label, look]) =>
      `\\addlegendimage{${lineStyle(look)}, ${markStyle(look)}}\\addlegendentry{{${
        escapeLatex(label)
      }}}`
    ),
  );
}

/** A float with its panels in two columns, and a legend of their lines. */
export function figure(
  panels: readonly string[],
  series: readonly Named[],
  caption: string,
  label: string,
): string {
  const rows = panels.map((one, i) =>
    one + (i % 2 === 0 && i + 1 < panels.length ? "\\hfil" : "\\par\\medskip")
  );
  return String.raw`\begin{figure*}[tp]
  \centering
${rows.join("\n")}
${drawLegend(series)}
  \caption{${escapeLatex(caption)}}
  \label{fig:${label}}
\end{figure*}`;
}
