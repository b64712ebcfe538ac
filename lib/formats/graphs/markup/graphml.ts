import { LineError } from "../../text/line_error.ts";
import type { Format, Vertices } from "../format.ts";
import { type Element, readXml, rootElement, type XmlHandler } from "../../text/xml.ts";
import { AttributeKeys } from "./attribute_keys.ts";
import type { Attributes } from "./attributed_edges.ts";
import { isFromCytoscape, NodeRegistry } from "./node_registry.ts";

/** igraph and yEd make ids up, and keep the user's names as data. Other ids are the user's own. */
const GENERATED_ID = /^n\d+(::n\d+)*$/;

/** Whether an element belongs to the graph's structure, and not to some extension's data. */
function isStructure({ name, parent }: Element): boolean {
  if (!parent) return name === "graphml" || name === "graph";
  const parents = name === "graph" ? ["graphml", "node", "edge"] : ["graph"];
  return parents.includes(parent.name) && isStructure(parent);
}

const NAME_ATTRIBUTE = /^(name|label)$/i;

/** An open node or edge. Either may hold a graph with more. */
interface Item {
  readonly element: Element;
  readonly attributes: Attributes;
  readonly vertex?: number;
  /** The first name or label that a node has. */
  name?: string;
}

class GraphmlHandler implements XmlHandler {
  /** Cytoscape uses a key for nodes on edges too, so a key's domain counts only for its default. */
  readonly #keys = { node: new AttributeKeys(), edge: new AttributeKeys() };
  readonly #open: Item[] = [];

  constructor(readonly nodes: NodeRegistry) {}

  open(element: Element): void {
    const { name, parent } = element, id = element.attribute("id") ?? "";
    if (name === "key") {
      const title = element.attribute("attr.name");
      if (title) Object.values(this.#keys).forEach(({ names }) => names.set(id, title));
    } else if (name === "default" && parent?.name === "key") element.text = "";
    else if (name === "nodelabel" || this.#nameOfData(element) !== undefined) {
      element.text = "";
      element.keepsEntities = !this.#isName(element);
    } else if (isStructure(element)) this.#readStructure(element);
  }

  close(element: Element): void {
    const { name, parent, text } = element, item = this.#open.at(-1);
    if (element === item?.element) return this.#closeItem(this.#open.pop()!);
    if (text === undefined) return;
    if (name === "default") {
      const domain = parent!.attribute("for") ?? "all";
      for (const [kind, keys] of Object.entries(this.#keys)) {
        if (domain === kind || domain === "all") {
          keys.setDefault(parent!.attribute("id") ?? "", text);
        }
      }
    } else if (name === "data") item!.attributes.set(this.#nameOfData(element)!, text);
    if (item && this.#isName(element)) item.name ||= text.trim();
  }

  /** The attribute that an element gives to the open node or edge, if it does. */
  #nameOfData(element: Element): string | undefined {
    const isData = element.name === "data" && element.parent === this.#open.at(-1)?.element;
    return isData ? this.#keys.node.names.get(element.attribute("key") ?? "") : undefined;
  }

  #isName(element: Element): boolean {
    return element.name === "nodelabel" || NAME_ATTRIBUTE.test(this.#nameOfData(element) ?? "");
  }

  #closeItem({ element, attributes, vertex, name }: Item): void {
    if (vertex !== undefined) {
      const isMadeUp = GENERATED_ID.test(element.required("id")) || isFromCytoscape(attributes);
      return this.nodes.describe(vertex, attributes, isMadeUp ? name : undefined);
    }
    const own = element.attribute("directed");
    const isDirected = own
      ? /^(true|1)$/i.test(own)
      : element.parent?.attribute("edgedefault") === "directed";
    const [source, target] = [element.required("source"), element.required("target")];
    this.nodes.addEdge({ source, target, line: element.line, isDirected, attributes });
  }

  #readStructure(element: Element): void {
    const { name, line } = element;
    if (name === "node" || name === "edge") {
      const vertex = name === "node" ? this.nodes.addNode(element.required("id"), line) : undefined;
      this.#open.push({ element, attributes: this.#keys[name].defaults(), vertex });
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
  async read(input, edges, hints): Promise<Vertices> {
    const nodes = new NodeRegistry(edges, hints);
    await readXml(input, new GraphmlHandler(nodes));
    return nodes.finish();
  },
};
