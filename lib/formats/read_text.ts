// From the text of one file to its graph: the format is found, its reader run, and the outcome judged.
import { InputError } from "../base/errors.ts";
import { quote } from "../base/text.ts";
import type { BuiltGraph } from "../graph/builder.ts";
import { findCaseTwins } from "../graph/case_twins.ts";
import type { EdgeOptions } from "../graph/edge_collector.ts";
import { LabelTable } from "../graph/label_table.ts";
import { withAdvice } from "./advice.ts";
import { detectFormat, extensionOf, formatNamed } from "./detect.ts";
import { bracketedRows, hasBracketedRows } from "./graphs/delimited/bracketed_rows.ts";
import { hasEdgeNames, withSplitEdgeNames } from "./graphs/delimited/edge_names.ts";
import { EdgeSink } from "./graphs/edge_sink.ts";
import type { Format, Hints, TableOptions, Vertices } from "./graphs/format.ts";
import { hasNodeLinkLists } from "./graphs/markup/node_link.ts";
import { doubtAbout } from "./plausibility.ts";
import type { FormatName } from "./table.ts";
import { readAsTable, readLineRange, type SourceRow } from "./text/converted.ts";
import type { Notes } from "./text/notes.ts";
import type { TextInput } from "./text/text_input.ts";

const NO_GRAPH = "the input holds no graph";
const TABLE_OPTIONS = ["delimiter", "columns", "header", "weightColumn"] as const;

interface Options extends TableOptions, EdgeOptions {
  readonly format?: string;
  readonly lines?: readonly [number, number];
  /** Whether an implausible graph is taken without a word. */
  readonly isTrial?: boolean;
}

/** A graph, with what was done to its edges and what the file says of its vertices. */
export interface TextGraph extends BuiltGraph, Omit<Vertices, "count" | "check"> {
  readonly format: FormatName;
  readonly notes: readonly string[];
}

export function hintsOf({ origin }: TextInput, options: Options): Hints {
  return {
    ...options,
    extension: extensionOf(origin.fileName),
    isChosen: options.format !== undefined,
  };
}

function noteIgnored({ notes, origin }: TextInput, options: Options, format: Format): void {
  const ignored = [
    ...TABLE_OPTIONS.filter((option) =>
      options[option] !== undefined && !format.options?.includes(option)
    ),
    ...origin.member !== undefined && !format.hasMembers ? ["member"] : [],
  ];
  for (const option of ignored) {
    const name = option.replace("Column", " column");
    notes.add(`ignored the ${name} option, which does not apply to ${format.title}`);
  }
}

function finishLabels(labels: LabelTable, notes: Notes): void {
  const twins = findCaseTwins(labels)?.map(quote).join(" and ");
  if (twins) notes.add(`kept labels apart that differ only in letter case, such as ${twins}`);
  labels.compact();
}

/** The rows of an input that is a table in another shape, if it is one. */
function convertedRows(input: TextInput, hints: Hints): Promise<Iterable<SourceRow>> | undefined {
  const { sample, notes } = input;
  if (hasEdgeNames(sample, hints)) return withSplitEdgeNames(input, hints);
  if (!hasBracketedRows(sample, hints) || hasNodeLinkLists(sample.text)) return undefined;
  notes.add("read the values in brackets as rows");
  return bracketedRows(input);
}

/** Like {@linkcode readText}, but a doubt is thrown as it is. */
export async function readWithoutAdvice(input: TextInput, options: Options): Promise<TextGraph> {
  const { sample, notes } = input, hints = hintsOf(input, options);
  if (options.lines) {
    const inner = { ...options, lines: undefined };
    return await readLineRange(input, options.lines, (text) => readText(text, inner));
  }
  if (!/\S/.test(sample.text) && sample.isWhole) throw new InputError(NO_GRAPH);
  const rows = await convertedRows(input, hints);
  if (rows) {
    const inner = { ...options, format: options.format === "json" ? undefined : options.format };
    return await readAsTable(input, rows, (table) => readText(table, inner));
  }
  const format = options.format ? formatNamed(options.format) : detectFormat(sample, hints);
  noteIgnored(input, options, format);
  const weighted = options.weighted || options.weightColumn !== undefined;
  const edges = new EdgeSink({ ...options, weighted }, notes);
  const { count, check, ...vertices } = await format.read(input, edges, hints);
  if (count === 0) throw new InputError(NO_GRAPH);
  if (vertices.labels instanceof LabelTable) finishLabels(vertices.labels, notes);
  const graph = { ...edges.build(count), ...vertices, format: format.name };
  check?.(graph);
  const doubt = !options.isTrial &&
    doubtAbout({ graph, edges, sample, insisting: { format: format.name } });
  if (doubt && !options.format && !options.columns) throw doubt;
  if (doubt) notes.add(doubt.message);
  return graph;
}

export function readText(input: TextInput, options: Options): Promise<TextGraph> {
  return withAdvice(input, (text, remedy) => readWithoutAdvice(text, { ...options, ...remedy }));
}
