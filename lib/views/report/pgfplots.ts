import { maximum } from "../../base/statistics.ts";
import { formatCount } from "../../base/text.ts";
import type { Network, Summary } from "../../bench/summary.ts";
import { type Convergence, convergenceOf, type Point, type Series } from "./convergence.ts";
import { escapeLatex } from "./latex_text.ts";
import { BAND_OPACITY, channelsOf, type Look } from "./looks.ts";
import { describeConditions, REPORT_TITLE } from "./protocol.ts";

export const PGFPLOTS_PREAMBLE = String.raw`\usepackage{pgfplots}`;

/** As many as fit on a page, in two columns. */
const PANELS_PER_FLOAT = 6;
const LINE_POINTS = 0.9;
/** A legend has as many columns as fit into this many characters. */
const LEGEND_CHARACTERS = 75, SAMPLE_CHARACTERS = 8;

function colourOf(look: Look): string {
  const [red, green, blue] = channelsOf(look);
  return `{rgb,255:red,${red};green,${green};blue,${blue}}`;
}

function lineStyle(look: Look): string {
  const pattern = look.dashes.map((length, i) =>
    `${i % 2 ? "off" : "on"} ${(LINE_POINTS * length).toFixed(1)}pt`
  );
  return `color=${colourOf(look)}, line width=${LINE_POINTS}pt` +
    (pattern.length > 0 ? `, dash pattern=${pattern.join(" ")}` : "");
}

function markStyle(look: Look): string {
  if (!look.mark) return "mark=none";
  const { shape, isHollow } = look.mark;
  return `mark=${shape === "circle" ? "" : shape}*, mark size=${
    shape === "square" || shape === "circle" ? 1.9 : 2.5
  }pt, ` +
    `mark options={solid, line width=0.6pt, fill=${isHollow ? "white" : colourOf(look)}}`;
}

function plot(style: string, points: readonly Point[], ending = ""): string[] {
  const coordinates = points.map(([seconds, value]) =>
    `(${Number(seconds.toPrecision(4))},${value})`
  );
  return points.length === 0
    ? []
    : [`\\addplot[${style}] coordinates {${coordinates.join(" ")}}${ending};`];
}

/** The bands lie below all lines, and those below all marks. */
function plotsOf(series: readonly Series[]): string[] {
  return [
    ...series.flatMap(({ look, band }) =>
      plot(`draw=none, fill=${colourOf(look)}, fill opacity=${BAND_OPACITY}`, band, " -- cycle")
    ),
    ...series.flatMap(({ look, rest, bar, line }) => [
      ...plot(`color=${colourOf(look)}, dotted`, rest),
      ...plot(lineStyle({ ...look, dashes: [] }), bar),
      ...plot(lineStyle(look), line.length > 1 ? line : []),
    ]),
    ...series.flatMap(({ look, marks }) =>
      plot(`only marks, color=${colourOf(look)}, ${markStyle(look)}`, look.mark ? marks : [])
    ),
  ];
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
function ticks(axis: "x" | "y", values: readonly number[]): string {
  const labels = values.map((value) => `{${formatCount(value)}}`);
  return `${axis}tick={${values.join(",")}}, ${axis}ticklabels={${labels.join(",")}}`;
}

function drawPanel(
  { label }: Network,
  { time, valueTicks, valueTitle, series }: Convergence,
  isAlone: boolean,
): string {
  return picture([
    `title={${escapeLatex(label)}}, title style={align=center, text width=${
      isAlone ? 0.7 : 0.35
    }\\linewidth}`,
    `scale only axis, ${
      isAlone
        ? "width=0.7\\linewidth, height=0.4\\linewidth"
        : "width=0.35\\linewidth, height=0.23\\linewidth"
    }`,
    `xmode=log, xmin=${time.least.toPrecision(4)}, xmax=${
      time.most.toPrecision(4)
    }, xlabel={seconds}`,
    `ymin=${valueTicks[0]}, ymax=${valueTicks.at(-1)}, ylabel={${valueTitle}}, ylabel near ticks`,
    ticks("x", time.ticks),
    ticks("y", valueTicks),
    "scaled ticks=false, axis x line*=bottom, axis y line*=left, ymajorgrids, grid style={black!12}",
    "clip=false, font=\\small",
  ], plotsOf(series));
}

/** One legend for all panels, as an axis that shows nothing else. */
function drawLegend(series: readonly Series[]): string {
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

function drawFloat(networks: readonly Network[], summary: Summary, number: number): string {
  const plots = networks.map((network) => convergenceOf(network, summary));
  const panels = plots.map((one, i) =>
    drawPanel(networks[i], one, summary.networks.length === 1) +
    (i % 2 === 0 && i + 1 < plots.length ? "\\hfil" : "\\par\\medskip")
  );
  const caption = `The best set over time. ${
    describeConditions(networks)
  } After the runs have ended, a line is dotted.`;
  return String.raw`\begin{figure*}[tp]
  \centering
${panels.join("\n")}
${drawLegend(plots.flatMap(({ series }) => series))}
  \caption{${escapeLatex(caption)}}
  \label{fig:tss-convergence${number > 1 ? `-${number}` : ""}}
\end{figure*}`;
}

/** The convergence plots as figures, with a panel for each network. */
export function pgfplotsFloats(summary: Summary): string[] {
  const floats = Map.groupBy(summary.networks, (_, i) => Math.floor(i / PANELS_PER_FLOAT));
  return [...floats].map(([index, networks]) => drawFloat(networks, summary, index + 1));
}

/** Those figures, to paste into a paper. */
export function pgfplotsReport(summary: Summary): string {
  return `${
    [`% ${REPORT_TITLE}. Needs ${PGFPLOTS_PREAMBLE}.`, ...pgfplotsFloats(summary)].join("\n\n")
  }\n`;
}
