import { formatCount, plural, printable, quote } from "../../base/text.ts";
import type { LoadedGraph } from "../../formats/read_graph.ts";
import { type GraphStatistics, graphStatistics, totalWeight } from "../../graph/statistics.ts";
import { defineCommand, EXIT } from "../command.ts";
import { checkFiles } from "../file_guard.ts";
import { switchFlag } from "../flag_types.ts";
import { describeDropped, formatTitle, loadGraph } from "../input.ts";
import { INPUT_FLAGS } from "../instance_flags.ts";
import { print, printJson } from "../terminal.ts";

function describe(graph: LoadedGraph, statistics: GraphStatistics): string {
  const { degree: { min, median, mean, max }, components, largestComponent } = statistics;
  const largest = `, the largest with ${plural(largestComponent, "vertex", "vertices")}`;
  const rows = [
    ["format", formatTitle(graph)],
    ["vertices", formatCount(graph.vertexCount)],
    [graph.isDirected ? "arcs" : "edges", formatCount(graph.edgeCount)],
    ...graph.isWeighted ? [["weight", `${formatCount(totalWeight(graph))} in all`]] : [],
    [
      "degrees",
      `${formatCount(min)} to ${formatCount(max)}, median ${median}, mean ${mean.toFixed(2)}`,
    ],
    ["components", formatCount(components) + (components > 1 ? largest : "")],
    ["isolated", plural(statistics.isolatedVertices, "vertex", "vertices")],
    ...graph.columns ? [["columns", graph.columns.names.map(quote).join(", ")]] : [],
    ["dropped", describeDropped(graph) || "nothing"],
    ...graph.notes.map((text, i) => [i === 0 ? "notes" : "", text]),
  ];
  return rows.map(([term, text]) => `${term.padEnd(12)}${printable(text)}\n`).join("");
}

function fieldsOf(graph: LoadedGraph, statistics: GraphStatistics): object {
  return {
    format: graph.format,
    vertices: graph.vertexCount,
    edges: graph.edgeCount,
    ...statistics,
    droppedLoops: graph.droppedLoops,
    droppedRepeats: graph.droppedRepeats,
    columns: graph.columns?.names ?? [],
    notes: graph.notes,
    ...graph.isDirected && { directed: true },
    ...graph.isWeighted && { weighted: true, totalWeight: totalWeight(graph) },
  };
}

export const INFO = defineCommand({
  name: "info",
  summary: "describe a graph, and how it was read",
  description: "Prints the format, size, degrees and components of GRAPH, and what was assumed " +
    "or dropped in reading it. With no GRAPH, or -, it reads stdin.",
  operands: ["[GRAPH]"],
  flags: { json: switchFlag("print one JSON object"), ...INPUT_FLAGS },
  examples: [
    "tss info graph.txt",
    "tss info ties.csv --columns sender,receiver --json",
    "xz -dc mesh.graph.xz | tss info --format metis",
  ],
  async run([operand], flags): Promise<number> {
    checkFiles({ inputs: [operand ?? "-", flags.vertices] });
    const graph = await loadGraph(operand, flags);
    const statistics = graphStatistics(graph);
    if (flags.json) printJson(fieldsOf(graph, statistics));
    else print(describe(graph, statistics));
    return EXIT.success;
  },
});
