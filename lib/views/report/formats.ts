import { InputError } from "../../base/errors.ts";
import { describeDispute } from "../../bench/contradictions.ts";
import { costIn, figureOf } from "../../bench/figure.ts";
import { readRecord } from "../../bench/store.ts";
import type { Network, Summary } from "../../bench/summary.ts";
import { formatVertexSet } from "../../formats/vertex_files/vertex_set.ts";
import { convergenceFile } from "./convergence_plot.ts";
import { csvReport } from "./csv.ts";
import { htmlReport } from "./html.ts";
import { jsonReport } from "./json.ts";
import { latexDocument, latexReport } from "./latex.ts";
import { markdownReport } from "./markdown.ts";
import type { TableName } from "./overview_tables.ts";
import { pgfplotsReport } from "./pgfplots.ts";
import { scalingFile } from "./scaling_plot.ts";
import { textReport } from "./text.ts";

interface Format {
  readonly extension: string;
  /** Set if the user can choose its tables. */
  readonly hasTables?: boolean;
  /** @param labelPrefix What the labels of LaTeX begin with. */
  write(summary: Summary, tables?: readonly TableName[], labelPrefix?: string): string;
}

function onlyNetwork({ networks }: Summary): Network {
  if (networks.length === 1) return networks[0];
  const choices = networks.map(({ label, graph, instance }) =>
    networks.filter((other) => other.graph.name === graph.name).length === 1
      ? graph.name
      : `${instance.fingerprint.slice(0, 8)} for ${label}`
  );
  throw new InputError(
    `this format is for one graph; add --graph with one of ${choices.join(", ")}`,
  );
}

/** The best stored set, which was checked when it was found. */
function bestSet(network: Network): string {
  if (network.dispute) {
    throw new InputError(`the best set is in doubt: ${describeDispute(network.dispute)}`);
  }
  const figure = figureOf(network);
  const [{ path }] = network.results.flatMap(({ runs }) => runs)
    .filter((run) => figure.of(run) === network.best).sort((a, b) => costIn(a) - costIn(b));
  return formatVertexSet(readRecord(path).targetSet);
}

const TABLE = {
  text: { extension: ".txt", hasTables: true, write: textReport },
  markdown: { extension: ".md", hasTables: true, write: markdownReport },
  csv: { extension: ".csv", write: csvReport },
  latex: { extension: ".tex", hasTables: true, write: latexReport },
  pgfplots: { extension: ".tikz", write: (summary, _, prefix) => pgfplotsReport(summary, prefix) },
  document: { extension: ".tex", hasTables: true, write: latexDocument },
  json: { extension: ".json", write: jsonReport },
  html: { extension: ".html", hasTables: true, write: htmlReport },
  svg: { extension: ".svg", write: convergenceFile },
  scaling: { extension: ".svg", write: scalingFile },
  set: { extension: ".set", write: (summary) => bestSet(onlyNetwork(summary)) },
} satisfies Record<string, Format>;

export type FormatName = keyof typeof TABLE;

/** Every form that a report can take. An extension stands for the first that has it. */
export const FORMATS: Record<FormatName, Format> = TABLE;

export const FORMAT_NAMES = Object.keys(FORMATS) as FormatName[];
