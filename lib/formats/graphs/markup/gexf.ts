import { IGNORED_DIRECTIONS, IGNORED_WEIGHTS } from "../../text/notes.ts";
import type { Format, Vertices } from "../format.ts";
import { NodeRegistry } from "./node_registry.ts";
import { type Element, readXml, rootElement } from "./xml.ts";

function readElement(element: Element, nodes: NodeRegistry): void {
  const { name, line, parent } = element, { notes } = nodes;
  if (name === "node" && (parent?.name === "nodes" || parent?.name === "node")) {
    nodes.setName(nodes.addNode(element.required("id"), line), element.attribute("label"));
  } else if (name === "edge" && parent?.name === "edges") {
    nodes.addEdge(element.required("source"), element.required("target"), line);
    if (element.attributes.has("weight")) notes.add(IGNORED_WEIGHTS);
    if (element.attribute("type") === "directed") notes.add(IGNORED_DIRECTIONS);
  } else if ((name === "nodes" || name === "edges") && parent?.name === "graph") {
    nodes.expect(name, element.attribute("count"), line);
  } else if (name === "graph") {
    nodes.startGraph(line);
    if (element.attribute("defaultedgetype") === "directed") notes.add(IGNORED_DIRECTIONS);
    if (element.attribute("mode") === "dynamic") notes.add("merged all times of the dynamic graph");
  }
}

/** Gephi's GEXF, versions 1.0 to 1.3. */
export const GEXF: Format<"gexf"> = {
  name: "gexf",
  title: "GEXF",
  extensions: ["gexf"],
  recognises: (sample) => rootElement(sample) === "gexf",
  async read(input, edges): Promise<Vertices> {
    const nodes = new NodeRegistry(edges, input.notes);
    await readXml(input, { open: (element) => readElement(element, nodes) });
    return nodes.finish();
  },
};
