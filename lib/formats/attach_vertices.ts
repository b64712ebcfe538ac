// Gives a graph the columns of a table of vertices: one that the user names, or one beside its edges.
import { InputError } from "../base/errors.ts";
import { quote, shellWord } from "../base/text.ts";
import type { Graph } from "../graph/graph.ts";
import { withIsolatedVertices } from "../graph/isolated_vertices.ts";
import { RATING, type Rating } from "./archives/choice.ts";
import { baseName, folderOf } from "./archives/member.ts";
import { type KeptMember, memberTitle, type Noted, withText } from "./archives/with_text.ts";
import type { Source } from "./bytes/source.ts";
import { EDGES } from "./rate_member.ts";
import type { TextInput } from "./text/text_input.ts";
import { TableColumns } from "./vertex_files/table_columns.ts";
import {
  describeNewLabels,
  readVertexTable,
  type VertexTable,
} from "./vertex_files/vertex_table.ts";

const VERTICES = /node|vert(ex|ices)|people|person|actor|attr|meta/i;

function isNamedLikeVertices(path: string): boolean {
  return VERTICES.test(baseName(path)) && !EDGES.test(baseName(path));
}

/** Whether a member of the graph's own file may be its table of vertices. */
export function mayDescribeVertices(path: string, isSheet = false): boolean {
  return isNamedLikeVertices(path) || (isSheet && !EDGES.test(baseName(path)));
}

function read(
  source: Source,
  name: string,
  graph: Graph,
): Promise<Noted<VertexTable> & { path: string }> {
  const readOne = (input: TextInput): Promise<VertexTable> => readVertexTable(input, graph);
  const rate = async (input: TextInput): Promise<Rating> => {
    if (await input.fault(readOne)) return RATING.no;
    return isNamedLikeVertices(input.origin.fileName) ? RATING.likely : RATING.perhaps;
  };
  return withText(source, name, { what: "a table of vertices", member: null, read: readOne, rate });
}

/** The graph with the columns of a table, and with the vertices that only the table has. */
export async function withVertexTable<G extends Graph>(
  graph: G,
  source: Source,
  name: string,
): Promise<Noted<G>> {
  const { value: table, notes, path } = await read(source, name, graph);
  if (table.newLabels.count > 0) notes.push(`added ${describeNewLabels(table)}`);
  const columns = new TableColumns(table, memberTitle(name, path));
  const value = { ...withIsolatedVertices(graph, table.newLabels), columns };
  return { value, notes: notes.map((note) => `${name}: ${note}`) };
}

/**
 * The graph with the columns of the one table of vertices in the folder of its member, if there is one. The
 * member stays the whole graph, so that its vertices do not depend on what lies beside it.
 */
export async function withOwnVertexTable<G extends Graph>(
  graph: G,
  { name, path, kept }: { name: string; path: string; kept: readonly KeptMember[] },
): Promise<Noted<G>> {
  const found: [path: string, table: VertexTable][] = [];
  for (const member of kept.filter((other) => folderOf(other.path) === folderOf(path))) {
    try {
      found.push([member.path, (await read(member.bytes, member.path, graph)).value]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  const named = found.filter(([member]) => isNamedLikeVertices(member));
  const [only, other] = named.length > 0 ? named : found;
  if (!only || other || graph.columns) return { value: graph, notes: [] };
  const [member, table] = only;
  const vertices = Int32Array.from(
    table.vertices!,
    (vertex) => vertex < graph.vertexCount ? vertex : -1,
  );
  const notes = [`found columns for the vertices in ${quote(member)}`];
  if (table.newLabels.count > 0) {
    notes.push(`left out its ${describeNewLabels(table)}; --vertices ${shellWord(name)} adds them`);
  }
  const columns = new TableColumns({ ...table, vertices }, memberTitle(name, member));
  return { value: { ...graph, columns }, notes };
}
