import type { BuiltGraph } from "../../graph/builder.ts";
import type { Labels } from "../../graph/graph.ts";
import type { VertexRows } from "../tables/cells.ts";
import type { Sample, TextInput } from "../text/text_input.ts";
import type { EdgeSink } from "./edge_sink.ts";

/** Where things are in a table. Each is found from the content unless it is given. */
export interface TableOptions {
  /** One ASCII character, or `comma`, `semicolon`, `tab`, `bar` or `space`. */
  delimiter?: string;
  /** The two columns that hold the endpoints, by name or by number from 1. */
  columns?: readonly [string | number, string | number];
  /** Whether the first row names the columns. */
  header?: boolean;
  /** The column, by name or number, or the attribute that holds the weights. It implies `weighted`. Under `none`, each edge counts 1. */
  weightColumn?: string | number;
}

/** What a reader is told besides the text. */
export interface Hints extends TableOptions {
  /** The file's extension in lower case, without a dot. */
  readonly extension: string;
  /** Whether the user chose the format, which settles every doubt about it. */
  readonly isChosen: boolean;
  /** Whether the file has said that its edges are undirected. */
  readonly isUndirected?: boolean;
}

/** How well the shape of a table fits a format that has no signature. */
export type Likelihood = "surely" | "maybe" | "no";

/** The vertices that a reader found. */
export interface Vertices {
  readonly count: number;
  readonly labels: Labels;
  /** The attributes that the file gives them. */
  readonly rows?: VertexRows;
  /** A last check of the input, which needs the finished graph. */
  readonly check?: (graph: BuiltGraph) => void;
}

/** A file format for graphs. */
export interface Format<Name extends string = string> {
  /** The value of `--format`. */
  readonly name: Name;
  /** What the summary calls it. */
  readonly title: string;
  readonly extensions: readonly string[];
  /** Whether it is rows of bare values, which its signature only hints at. */
  readonly isTable?: boolean;
  /** Which of the {@linkcode TableOptions} apply to it. */
  readonly options?: readonly (keyof TableOptions)[];
  /** Whether it may hold several networks, of which the user names one as the member. */
  readonly hasMembers?: boolean;
  /** Whether the text carries this format's signature. A table of bare values has none. */
  recognises?(sample: Sample, extension: string): boolean;
  read(input: TextInput, edges: EdgeSink, hints: Hints): Promise<Vertices>;
}
