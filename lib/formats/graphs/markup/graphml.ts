import { LineError } from "../../text/line_error.ts";
import type { Format, Vertices } from "../format.ts";
import { type MarkupEdge, NodeRegistry, noSuchAttribute } from "./node_registry.ts";
import { type Element, readXml, rootElement, type XmlHandler } from "../../text/xml.ts";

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
  /** The keys of data that holds a weight, of which networkx makes one for each type of number. */
  readonly #weightKeys = new Set<string>();
  #defaultWeight: string | undefined;
  /** The open edges, of which the last gets the data. An edge may hold a graph with more. */
  readonly #edges: MarkupEdge[] = [];

  /** @param weightName The attribute of the weights, if the user has named one. */
  constructor(readonly nodes: NodeRegistry, readonly weightName?: string) {}

  open(element: Element): void {
    const { name, parent } = element;
    if (name === "key") this.#readKey(element);
    else if (this.#isWeight(element)) element.text = "";
    else if (name === "data" || name === "nodelabel") {
      const isName = name === "nodelabel" ||
        (parent?.name === "node" && this.#nameKeys.has(element.attribute("key") ?? ""));
      if (isName && this.#unnamed >= 0) element.text = "";
    } else if (isStructure(element)) this.#readStructure(element);
  }

  close(element: Element): void {
    const { name, text } = element, edge = this.#edges.at(-1);
    if (this.#isWeight(element)) {
      if (name === "default") this.#defaultWeight = text;
      else if (edge) edge.weight = text;
      return;
    }
    if (name === "edge" && isStructure(element)) this.#closeEdge(this.#edges.pop()!);
    if (text?.trim()) this.nodes.setName(this.#unnamed, text.trim());
    if (text?.trim() || name === "node") this.#unnamed = -1;
  }

  /** Whether an element holds the weight of an edge, or the default for it. */
  #isWeight(element: Element): boolean {
    const { name, parent } = element;
    if (name === "default") return this.#weightKeys.has(parent?.attribute("id") ?? "");
    return name === "data" && parent?.name === "edge" &&
      this.#weightKeys.has(element.attribute("key") ?? "");
  }

  #closeEdge(edge: MarkupEdge): void {
    edge.weight ??= this.#defaultWeight;
    if (edge.weight === undefined && this.weightName) {
      throw noSuchAttribute(this.weightName, edge.line);
    }
    this.nodes.addEdge(edge);
  }

  #readKey(key: Element): void {
    const name = key.attribute("attr.name")?.toLowerCase(), domain = key.attribute("for");
    if (domain !== "edge" && (name === "name" || name === "label")) {
      this.#nameKeys.add(key.required("id"));
    }
    if (["edge", "all"].includes(domain ?? "all") && name === (this.weightName ?? "weight")) {
      this.#weightKeys.add(key.attribute("id") ?? "");
    }
  }

  #readStructure(element: Element): void {
    const { nodes } = this, { name, line } = element;
    if (name === "node") {
      const id = element.required("id"), vertex = nodes.addNode(id, line);
      this.#unnamed = GENERATED_ID.test(id) ? vertex : -1;
    } else if (name === "edge") {
      const [source, target] = [element.required("source"), element.required("target")];
      const own = element.attribute("directed");
      const isDirected = own
        ? /^(true|1)$/i.test(own)
        : element.parent?.attribute("edgedefault") === "directed";
      this.#edges.push({ source, target, line, isDirected });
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
  options: ["weightColumn"],
  recognises: (sample) => rootElement(sample) === "graphml",
  async read(input, edges, { weightColumn }): Promise<Vertices> {
    const nodes = new NodeRegistry(edges, input.notes);
    await readXml(input, new GraphmlHandler(nodes, weightColumn?.toString().toLowerCase()));
    return nodes.finish();
  },
};
