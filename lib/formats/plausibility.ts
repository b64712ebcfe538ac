// Whatever the format, a graph that hardly anyone would mean is a question to the user.
import { sum } from "../base/statistics.ts";
import { formatCount, plural, quote, quoteSome } from "../base/text.ts";
import type { BuiltGraph } from "../graph/builder.ts";
import { connectedComponents } from "../graph/components.ts";
import { degree, type Graph, incomingOf, neighboursOf } from "../graph/graph.ts";
import { Doubt, MOST_REMEDIES, type Remedy } from "./graphs/doubt.ts";
import type { EdgeSink } from "./graphs/edge_sink.ts";
import type { Sample } from "./text/text_input.ts";

/** Fewer rows than this show nothing. */
const MANY_ROWS = 10;
/** So few vertices are no network for so many edges, or for a text that fills the sample. */
const HANDFUL = { vertices: 8, edges: 200, characters: 60_000 };
/** The share of the possible edges in a table of all pairs, and in one of many pairs that are mostly 0. */
const DENSITY = { allPairs: 0.9, manyPairs: 0.2 }, MOSTLY_ZERO = 2 / 3;
/** Below this mean degree, real networks are that dense too. */
const LEAST_DEGREE = { allPairs: 4, manyPairs: 10 };

/** What a reader has made of a text. */
export interface Outcome {
  readonly graph: BuiltGraph & Graph;
  readonly edges: EdgeSink;
  readonly sample: Sample;
  /** The option that says to read it so all the same. */
  readonly insisting: Remedy;
}

function noEdges({ graph, edges, sample, insisting }: Outcome): Doubt | undefined {
  const rows = sample.lines.filter((line) => /^\s*[^\s#%]/.test(line) && !/^c\s/.test(line));
  if (graph.edgeCount > 0 || Math.max(rows.length, edges.listed) < MANY_ROWS) return undefined;
  const vertices = plural(graph.vertexCount, "vertex", "vertices");
  return new Doubt(`this gives ${vertices} but no edge`, [insisting]);
}

function mostlyLoops({ graph, edges: { listed }, insisting }: Outcome): Doubt | undefined {
  if (listed < MANY_ROWS || 2 * graph.droppedLoops <= listed) return undefined;
  const loops = `${formatCount(graph.droppedLoops)} of the ${plural(listed, "edge")}`;
  return new Doubt(`${loops} join a vertex to itself, and would be dropped`, [insisting]);
}

function fewVertices({ graph, edges, sample, insisting }: Outcome): Doubt | undefined {
  if (graph.vertexCount > HANDFUL.vertices) return undefined;
  const labels = Array.from({ length: graph.vertexCount }, (_, vertex) => graph.labels.get(vertex));
  const list = labels.find((label) => /^[[({]/.test(label) && label.split(",").length > MANY_ROWS);
  if (list) return new Doubt(`${quote(list)} is a list and no label; write one edge a row`, []);
  if (edges.listed < HANDFUL.edges && sample.text.length < HANDFUL.characters) return undefined;
  const vertices = plural(graph.vertexCount, "vertex", "vertices");
  const such = `such as ${quote(labels[0])}`;
  return new Doubt(`this large input gives only ${vertices}, ${such}`, [insisting]);
}

/**
 * The edges as a share of the pairs within each component. Where no vertex has edges to its own side, as
 * with people and events, it is that of the pairs between the sides.
 */
function densityOf(graph: Graph): number {
  const { count, componentOf } = connectedComponents(graph), sizes = new Int32Array(count);
  for (const component of componentOf) sizes[component]++;
  const lists = graph.isDirected ? [graph, incomingOf(graph)] : [graph];
  const degreeOf = (vertex: number): number => sum(lists.map((own) => degree(own, vertex)));
  let density = 0;
  componentOf.forEach((component, vertex) => {
    const [neighbour] = lists.flatMap((own) => [...neighboursOf(own, vertex).subarray(0, 1)]);
    const isTwoSided = degreeOf(vertex) + degreeOf(neighbour) === sizes[component];
    density += isTwoSided ? 1 : Math.min(1, degreeOf(vertex) / (sizes[component] - 1) || 0);
  });
  return density / graph.vertexCount;
}

function pairsWithoutEdge(
  { graph, edges: { ignoredZeroes }, insisting }: Outcome,
): Doubt | undefined {
  const [first] = ignoredZeroes, meanDegree = 2 * graph.edgeCount / graph.vertexCount;
  const kind = first?.share >= MOSTLY_ZERO && meanDegree >= LEAST_DEGREE.manyPairs
    ? "manyPairs"
    : "allPairs";
  if (!first || meanDegree < LEAST_DEGREE[kind] || densityOf(graph) < DENSITY[kind]) {
    return undefined;
  }
  const remedies = ignoredZeroes.slice(0, MOST_REMEDIES).map(({ remedy }) => remedy);
  const columns = remedies.flatMap(({ weightColumn }) => weightColumn ?? []);
  const place = columns.length > 0 ? `column ${quoteSome(columns)}` : "the weights";
  const cause = `this seems to list pairs of vertices, with a 0 in ${place} for no edge`;
  return new Doubt(cause, [...remedies, insisting]);
}

function unlikeTail({ edges: { tail }, insisting }: Outcome): Doubt | undefined {
  if (!tail) return undefined;
  const cause = `the last ${plural(tail.rows, "row")} are unlike the edges above them`;
  return new Doubt(cause, [{ lines: tail.linesAbove }, insisting], tail.line);
}

/** What is implausible about an outcome, if anything. */
export function doubtAbout(outcome: Outcome): Doubt | undefined {
  return unlikeTail(outcome) ?? noEdges(outcome) ?? mostlyLoops(outcome) ?? fewVertices(outcome) ??
    pairsWithoutEdge(outcome);
}
