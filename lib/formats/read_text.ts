// From the text of one file to its edges: the format is found, and its reader run.
import { InputError } from "../base/errors.ts";
import type { EdgeOptions } from "../graph/edge_collector.ts";
import { withAdvice } from "./advice.ts";
import { detectFormat, extensionOf, formatNamed } from "./detect.ts";
import { bracketedRows, hasBracketedRows } from "./graphs/delimited/bracketed_rows.ts";
import { EdgeSink } from "./graphs/edge_sink.ts";
import type { Format, Hints, TableOptions, Vertices } from "./graphs/format.ts";
import { hasNodeLinkLists } from "./graphs/markup/node_link.ts";
import type { FormatName } from "./table.ts";
import { readAsTable } from "./text/converted.ts";
import type { TextInput } from "./text/text_input.ts";

const NO_GRAPH = "the input holds no graph";
const TABLE_OPTIONS = ["delimiter", "columns", "header", "weightColumn"] as const;

type Options = TableOptions & EdgeOptions & { readonly format?: string };

/** A graph that has yet to be built. */
export interface Listed extends Vertices {
  readonly format: Format<FormatName>;
  readonly edges: EdgeSink;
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

/** Like {@linkcode readText}, but a doubt is thrown as it is. */
export async function listEdges(input: TextInput, options: Options): Promise<Listed> {
  const { sample, notes } = input, hints = hintsOf(input, options);
  if (!/\S/.test(sample.text) && sample.isWhole) throw new InputError(NO_GRAPH);
  if (hasBracketedRows(sample, hints) && !hasNodeLinkLists(sample.text)) {
    notes.add("read the values in brackets as rows");
    const inner = { ...options, format: options.format === "json" ? undefined : options.format };
    return await readAsTable(input, await bracketedRows(input), (table) => readText(table, inner));
  }
  const format = options.format ? formatNamed(options.format) : detectFormat(sample, hints);
  noteIgnored(input, options, format);
  const weighted = options.weighted || options.weightColumn !== undefined;
  const edges = new EdgeSink({ ...options, weighted }, notes);
  const vertices = await format.read(input, edges, hints);
  if (vertices.count === 0) throw new InputError(NO_GRAPH);
  return { ...vertices, format, edges };
}

export function readText(input: TextInput, options: Options): Promise<Listed> {
  return withAdvice(input, (text, remedy) => listEdges(text, { ...options, ...remedy }));
}
