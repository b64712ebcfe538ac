import { describeFailure, InputError } from "../base/errors.ts";
import { appendPiece } from "../base/pieces.ts";
import { checkDescriptor, descriptorOf, isFile } from "../base/system/paths.ts";
import { plural } from "../base/text.ts";
import { type Noted, reported, withText } from "../formats/archives/with_text.ts";
import { chunksOf, concatenate, readChunks, type Source } from "../formats/bytes/source.ts";
import { type LoadedGraph, readGraph } from "../formats/read_graph.ts";
import { FORMATS } from "../formats/table.ts";
import { type NamedRow, readNamedRows } from "../formats/tables/named_rows.ts";
import type { TextInput } from "../formats/text/text_input.ts";
import type { SetRole } from "../formats/vertex_files/headings.ts";
import { readSetFile } from "../formats/vertex_files/vertex_set.ts";
import type { Graph } from "../graph/graph.ts";
import type { FlagValues } from "./command.ts";
import type { INPUT_FLAGS } from "./instance_flags.ts";
import { note } from "./terminal.ts";

const STDIN_TWICE = "stdin can be read only once; give - for one input only";
let isStdinTaken = false;

function isStdin(operand: string | undefined): boolean {
  return operand === "-" || (operand !== undefined && descriptorOf(operand) === 0);
}

function open(operand: string): [source: Source, name: string] {
  if (!isStdin(operand)) return [operand, operand];
  if (isStdinTaken) throw new InputError(STDIN_TWICE);
  isStdinTaken = true;
  return [readChunks(Deno.stdin), "stdin"];
}

/** Fails now if one of these inputs is missing, so that nobody waits for a long load to learn it. */
export function checkInputsExist(...operands: (string | undefined)[]): void {
  if (operands.filter(isStdin).length > 1) throw new InputError(STDIN_TWICE);
  for (const path of operands) {
    if (path === undefined || isStdin(path)) continue;
    try {
      checkDescriptor(path, "reading");
      if (Deno.statSync(path).isDirectory) throw new Error("it is a folder");
    } catch (error) {
      const advice = /^(https?|ftp):\/\//i.test(path) ? "; download it first, or pipe it in" : "";
      throw new InputError(`${path}: cannot read it: ${describeFailure(error)}${advice}`);
    }
  }
}

/** Reads the graph that an operand names. No operand, or `-`, is stdin. */
export async function loadGraph(
  operand: string | undefined,
  flags: FlagValues<typeof INPUT_FLAGS>,
): Promise<LoadedGraph> {
  if (flags.header && flags["no-header"]) {
    throw new InputError("--header and --no-header contradict each other");
  }
  if (operand === undefined && Deno.stdin.isTerminal()) {
    throw new InputError("no GRAPH is given and stdin is a terminal; name a file, or pipe one in");
  }
  checkInputsExist(operand ?? "-", flags.vertices);
  const [source, name] = open(operand ?? "-");
  const { format, member, delimiter, columns, directed, reversed, weighted } = flags;
  const header = flags["no-header"] ? false : flags.header;
  const edges = { directed, reversed, weighted, weightColumn: flags["weight-column"] };
  const [vertices, verticesName] = flags.vertices === undefined ? [] : open(flags.vertices);
  const layout = { format, member, delimiter, columns, header, lines: flags.lines };
  return await readGraph(source, { name, ...layout, ...edges, vertices, verticesName });
}

function withNotes<T>(reading: Promise<Noted<T>>, name: string, quiet = false): Promise<T> {
  return reported(reading, (text) => quiet || note(`${name}: ${text}`));
}

/** Reads a file of vertices, and passes its notes on. `-` is stdin. */
export function loadVertexFile<T>(
  read: (source: Source, graph: Graph, name: string) => Promise<Noted<T>>,
  operand: string,
  graph: Graph,
  quiet = false,
): Promise<T> {
  const [source, name] = open(operand);
  return withNotes(read(source, graph, name), name, quiet);
}

/** Reads the labels in a set file. */
export function loadVertexSet(
  operand: string,
  graph: Graph,
  quiet?: boolean,
  role?: SetRole,
): Promise<string[]> {
  return loadVertexFile((...file) => readSetFile(...file, role), operand, graph, quiet);
}

/** Reads the labels in a set file, and gives its bytes and its name for messages too. */
export async function loadSetWithBytes(
  operand: string,
  graph: Graph,
  quiet?: boolean,
): Promise<{ labels: string[]; bytes: Uint8Array; name: string }> {
  const chunks: Uint8Array[] = [];
  const name = await readWhole(operand, (chunk) => chunks.push(chunk.slice()));
  const bytes = concatenate(chunks);
  return { labels: await withNotes(readSetFile(bytes, graph, name), name, quiet), bytes, name };
}

/** Reads a small table whose header has the column `needed`, and gives its name for messages too. */
export async function loadNamedRows(
  operand: string,
  needed: string,
): Promise<{ rows: NamedRow[]; name: string }> {
  checkInputsExist(operand);
  const [source, name] = open(operand);
  const read = (input: TextInput): Promise<NamedRow[]> => readNamedRows(input, needed);
  const { value: rows } = await withText(source, name, { what: "a table", member: null, read });
  if (rows.length === 0) throw new InputError(`${name}: the table has no rows`);
  return { rows, name };
}

/** The file that a cell of a table names. Its path is relative to the table. */
export function pathInTable(table: string, cell: string): string {
  const isRelative = !cell.startsWith("/") && !isStdin(table) && isFile(table);
  return isRelative ? `${table.replace(/[^/]*$/, "")}${cell}`.replace(/^-$/, "./-") : cell;
}

/** Hands on all bytes of an operand, and gives its name for messages. */
async function readWhole(operand: string, take: (chunk: Uint8Array) => void): Promise<string> {
  const [source, name] = open(operand);
  try {
    for await (const chunk of chunksOf(source)) take(chunk);
  } catch (error) {
    throw new InputError(`${name}: ${describeFailure(error)}`);
  }
  return name;
}

/** Reads a whole UTF-8 file, and gives its name for messages too. `-` is stdin. */
export async function loadText(operand: string): Promise<[text: string, name: string]> {
  const decoder = new TextDecoder();
  let text = "";
  const name = await readWhole(operand, (chunk) => {
    text = appendPiece(text, decoder.decode(chunk, { stream: true }), "it");
  });
  return [text, name];
}

/** What a page calls the graph of an operand. */
export function graphTitle(operand = "-"): string {
  return operand === "-" ? "the graph from stdin" : operand.split("/").at(-1)!;
}

/** What people call the format that a graph was read in. */
export function formatTitle(graph: LoadedGraph): string {
  return FORMATS.find(({ name }) => name === graph.format)!.title;
}

/** "2 loops and 1 repeated edge", or "" if nothing was dropped. */
export function describeDropped({ droppedLoops, droppedRepeats }: LoadedGraph): string {
  return [
    droppedLoops > 0 && plural(droppedLoops, "loop"),
    droppedRepeats > 0 && plural(droppedRepeats, "repeated edge"),
  ].filter(Boolean).join(" and ");
}

/** "78 edges", "12 weighted arcs". */
function describeEdges({ edgeCount, isDirected, isWeighted }: Graph): string {
  return plural(edgeCount, `${isWeighted ? "weighted " : ""}${isDirected ? "arc" : "edge"}`);
}

/** Says on stderr what was read and assumed. */
export function noteGraph(graph: LoadedGraph): void {
  const size = [plural(graph.vertexCount, "vertex", "vertices"), describeEdges(graph)];
  note(`${graph.name}: ${formatTitle(graph)}, ${size.join(", ")}`);
  const dropped = describeDropped(graph);
  const notes = dropped ? [...graph.notes, `dropped ${dropped}`] : graph.notes;
  for (const text of notes) note(`  ${text}`);
}

/** Points out that the file of a flag has no rows, as after a failed step of a pipeline. */
export function noteEmpty<Name extends string>(
  flags: { [name in NoInfer<Name>]?: string } & { quiet?: boolean },
  name: Name,
  consequence: string,
): void {
  if (!flags.quiet) {
    note(`--${name} ${flags[name]} is empty: it names no vertex, so ${consequence}`);
  }
}
