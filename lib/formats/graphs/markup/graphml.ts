import { LineError } from "../../text/line_error.ts";
import { IGNORED_DIRECTIONS, IGNORED_WEIGHTS } from "../../text/notes.ts";
import type { Format, Vertices } from "../format.ts";
import { NodeRegistry } from "./node_registry.ts";
import { type Element, readXml, rootElement, type XmlHandler } from "./xml.ts";

/** igraph and yEd make ids up, and keep the user's names as data. Other ids are the user's own. */
const GENERATED_ID = /^n\d+(::n\d+)*$/;

/** Whether an element belongs to the graph's structure, and not to some extension's data. */
function isStructure({ name, parent }: Element): boolean {
  if (!parent) return name === "graphml" || name === "graph";
  const parents = name === "graph" ? ["graphml", "node", "edge"] : ["graph"];
  return parents.includes(parent.name) && isStructure(parent);
}

class GraphmlHandler implements XmlHandler {
  /** The keys of data that names a node. */
  readonly #nameKeys = new Set<string>();
  /** The vertex of the current node, while it waits for a name; else -1. */
  #unnamed = -1;

  constructor(readonly nodes: NodeRegistry) {}

  open(element: Element): void {
    const { name, parent } = element;
    if (name === "key") this.#readKey(element);
    else if (name === "data" || name === "nodelabel") {
      const isName = name === "nodelabel" ||
        (parent?.name === "node" && this.#nameKeys.has(element.attribute("key") ?? ""));
      if (isName && this.#unnamed >= 0) element.text = "";
    } else if (isStructure(element)) this.#readStructure(element);
  }

  close({ name, text }: Element): void {
    if (text?.trim()) this.nodes.setName(this.#unnamed, text.trim());
    if (text?.trim() || name === "node") this.#unnamed = -1;
  }

  #readKey(key: Element): void {
    const name = key.attribute("attr.name")?.toLowerCase(), domain = key.attribute("for");
    if (domain !== "edge" && (name === "name" || name === "label")) {
      this.#nameKeys.add(key.required("id"));
    }
    if (domain === "edge" && name === "weight") this.nodes.notes.add(IGNORED_WEIGHTS);
  }

  #readStructure(element: Element): void {
    const { nodes } = this, { name, line } = element;
    if (name === "node") {
      const id = element.required("id"), vertex = nodes.addNode(id, line);
      this.#unnamed = GENERATED_ID.test(id) ? vertex : -1;
    } else if (name === "edge") {
      nodes.addEdge(element.required("source"), element.required("target"), line);
      if (element.attribute("directed") === "true") nodes.notes.add(IGNORED_DIRECTIONS);
    } else if (name === "graph") {
      this.#readGraph(element);
    } else if (name === "hyperedge") {
      throw new LineError(line, "a hyperedge cannot be read; replace it by edges of two nodes");
    } else if (name === "locator") {
      throw new LineError(
        line,
        "the graph is in another file, which is not fetched; give that one",
      );
    }
  }

  #readGraph(graph: Element): void {
    const { nodes } = this, { line, parent } = graph;
    if (graph.attribute("edgedefault") === "directed") nodes.notes.add(IGNORED_DIRECTIONS);
    if (parent && parent.name !== "graphml") return nodes.notes.add("flattened the nested graphs");
    nodes.startGraph(line);
    nodes.expect("nodes", graph.attribute("parse.nodes"), line);
    nodes.expect("edges", graph.attribute("parse.edges"), line);
  }
}

/** GraphML 1.0, as networkx, igraph, Gephi and yEd write it. */
export const GRAPHML: Format<"graphml"> = {
  name: "graphml",
  title: "GraphML",
  extensions: ["graphml"],
  recognises: (sample) => rootElement(sample) === "graphml",
  async read(input, edges): Promise<Vertices> {
    const nodes = new NodeRegistry(edges, input.notes);
    await readXml(input, new GraphmlHandler(nodes));
    return nodes.finish();
  },
};
