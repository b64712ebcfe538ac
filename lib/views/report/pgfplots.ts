import type { Network, Summary } from "../../bench/summary.ts";
import { type Convergence, convergenceOf, type Series } from "./convergence.ts";
import { escapeLatex, labelPrefixOf } from "./latex_text.ts";
import { BAND_OPACITY } from "./looks.ts";
import { colourOf, figure, lineStyle, markStyle, panel, plot, ticks } from "./pgfplots_parts.ts";
import { describeConditions, REPORT_TITLE } from "./protocol.ts";
import { type PlotAxis, SCALING_CAPTION, type ScalingPanel, scalingPanels } from "./scaling.ts";

export const PGFPLOTS_PREAMBLE = String.raw`\usepackage{pgfplots}`;

/** As many as fit on a page, in two columns. */
const PANELS_PER_FLOAT = 6;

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

function convergencePanel(
  { label }: Network,
  { time, valueTicks, valueTitle, series }: Convergence,
  isAlone: boolean,
): string {
  return panel(label, isAlone, [
    ...axisOptions("x", { ...time, title: "seconds", isLogarithmic: true }),
    ...axisOptions("y", {
      title: valueTitle,
      least: valueTicks[0],
      most: valueTicks.at(-1)!,
      ticks: valueTicks,
      isLogarithmic: false,
    }),
  ], plotsOf(series));
}

function axisOptions(name: "x" | "y", axis: PlotAxis): string[] {
  const [least, most] = [axis.least, axis.most].map((end) => Number(end.toPrecision(12)));
  return [
    `${axis.isLogarithmic ? `${name}mode=log, ` : ""}${name}min=${least}, ${name}max=${most}`,
    `${name}label={${escapeLatex(axis.title)}}, ${name}label near ticks`,
    ticks(name, axis.ticks),
  ];
}

function scalingPanel({ family, x, y, lines }: ScalingPanel): string {
  const plots = lines.flatMap(({ look, points }) =>
    plot(`${lineStyle(look)}, ${markStyle(look)}`, points)
  );
  return panel(family, false, [...axisOptions("x", x), ...axisOptions("y", y)], plots);
}

/** A float for each few items. The later ones have a number in their labels. */
function inFloats<T>(
  items: readonly T[],
  label: string,
  draw: (own: T[], label: string) => string,
): string[] {
  const floats = Map.groupBy(items, (_, i) => Math.floor(i / PANELS_PER_FLOAT));
  return [...floats].map(([index, own]) => draw(own, index > 0 ? `${label}-${index + 1}` : label));
}

/** The scaling plots of any families, and the convergence plots with a panel for each network. */
export function pgfplotsFloats(summary: Summary, prefix: string): string[] {
  const scaling = inFloats(
    scalingPanels(summary),
    `${prefix}-scaling`,
    (panels, label) =>
      figure(
        panels.map(scalingPanel),
        panels.flatMap(({ lines }) => lines),
        SCALING_CAPTION,
        label,
      ),
  );
  const convergence = inFloats(summary.networks, `${prefix}-convergence`, (networks, label) => {
    const plots = networks.map((network) => convergenceOf(network, summary));
    const panels = plots.map((one, i) =>
      convergencePanel(networks[i], one, summary.networks.length === 1)
    );
    const caption = `The best set over time. ${
      describeConditions(networks)
    } After the runs have ended, a line is dotted.`;
    return figure(panels, plots.flatMap(({ series }) => series), caption, label);
  });
  return [...scaling, ...convergence];
}

/** Those figures, to paste into a paper. */
export function pgfplotsReport(summary: Summary, prefix = labelPrefixOf(summary)): string {
  return `${
    [`% ${REPORT_TITLE}. Needs ${PGFPLOTS_PREAMBLE}.`, ...pgfplotsFloats(summary, prefix)].join(
      "\n\n",
    )
  }\n`;
}
