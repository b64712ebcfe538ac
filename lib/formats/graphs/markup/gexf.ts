import { valueOf } from "../../text/numbers.ts";
import { type Element, readXml, rootElement, type XmlHandler } from "../../text/xml.ts";
import type { Format, Vertices } from "../format.ts";
import { AttributeKeys } from "./attribute_keys.ts";
import type { Attributes } from "./attributed_edges.ts";
import { NodeRegistry } from "./node_registry.ts";

/** An open node or edge, with the values that it gives itself. A node may hold more. */
interface Item {
  readonly element: Element;
  readonly keys: AttributeKeys;
  readonly own: Attributes;
  readonly vertex?: number;
}

class GexfHandler implements XmlHandler {
  /** The specification's default. */
  #defaultType = "undirected";
  readonly #nodeKeys = new AttributeKeys();
  readonly #edgeKeys = new AttributeKeys();
  readonly #open: Item[] = [];

  constructor(readonly nodes: NodeRegistry) {}

  open(element: Element): void {
    const { nodes } = this, { name, line, parent } = element;
    if (name === "node" && (parent?.name === "nodes" || parent?.name === "node")) {
      const vertex = nodes.addNode(element.required("id"), line);
      this.#open.push({ element, keys: this.#nodeKeys, own: new Map(), vertex });
    } else if (name === "edge" && parent?.name === "edges") {
      this.#open.push({ element, keys: this.#edgeKeys, own: new Map() });
    } else if (name === "attvalue") this.#readValue(element);
    else if (name === "attribute") {
      const id = element.attribute("id") ?? "";
      this.#keysOf(element).names.set(id, element.attribute("title") ?? id);
    } else if (name === "default" && parent?.name === "attribute") element.text = "";
    else if ((name === "nodes" || name === "edges") && parent?.name === "graph") {
      nodes.expect(name, element.attribute("count"), line);
    } else if (name === "graph") {
      nodes.startGraph(line);
      this.#defaultType = element.attribute("defaultedgetype") ?? this.#defaultType;
      if (element.attribute("mode") === "dynamic") {
        nodes.notes.add("merged all times of the dynamic graph, with the largest of each value");
      }
    }
  }

  close(element: Element): void {
    const { parent, text } = element;
    if (text !== undefined) this.#keysOf(parent!).setDefault(parent!.attribute("id") ?? "", text);
    if (element !== this.#open.at(-1)?.element) return;
    const { keys, own, vertex } = this.#open.pop()!, attributes = keys.defaults();
    for (const name of vertex === undefined ? ["weight", "label"] : []) {
      if (element.attributes.has(name)) attributes.set(name, element.attribute(name)!);
    }
    own.forEach((value, name) => attributes.set(/^weight$/i.test(name) ? "weight" : name, value));
    if (vertex !== undefined) {
      return this.nodes.describe(vertex, attributes, element.attribute("label"));
    }
    this.nodes.addEdge({
      source: element.required("source"),
      target: element.required("target"),
      line: element.line,
      isDirected: (element.attribute("type") ?? this.#defaultType) === "directed",
      attributes,
    });
  }

  #keysOf(attribute: Element): AttributeKeys {
    return attribute.parent?.attribute("class") === "edge" ? this.#edgeKeys : this.#nodeKeys;
  }

  /** In a dynamic graph an attribute may have a value for each period. */
  #readValue(element: Element): void {
    element.keepsEntities = true;
    const item = this.#open.at(-1), id = element.attribute("for") ?? element.attribute("id") ?? "";
    const name = item?.keys.names.get(id) ?? id, value = element.attribute("value") ?? "";
    if (item && !(valueOf(item.own.get(name) ?? "") > valueOf(value))) item.own.set(name, value);
  }
}

/** Gephi's GEXF, versions 1.0 to 1.3. */
export const GEXF: Format<"gexf"> = {
  name: "gexf",
  title: "GEXF",
  extensions: ["gexf"],
  options: ["weightColumn"],
  recognises: (sample) => rootElement(sample) === "gexf",
  async read(input, edges, hints): Promise<Vertices> {
    const nodes = new NodeRegistry(edges, hints, true);
    await readXml(input, new GexfHandler(nodes));
    return nodes.finish();
  },
};
