import type { Format, Vertices } from "../format.ts";
import { type MarkupEdge, NodeRegistry, noSuchAttribute } from "./node_registry.ts";
import { type Element, readXml, rootElement, type XmlHandler } from "../../text/xml.ts";

class GexfHandler implements XmlHandler {
  /** The specification's default. */
  #defaultType = "undirected";
  /** The attribute of edges that holds the weights, and its default. */
  #key: { id: string; fallback?: string } | undefined;
  #edge: MarkupEdge | undefined;

  /** @param weightName The attribute of the weights, if the user has named one. */
  constructor(readonly nodes: NodeRegistry, readonly weightName?: string) {}

  open(element: Element): void {
    const { nodes } = this, { name, line, parent } = element;
    if (name === "node" && (parent?.name === "nodes" || parent?.name === "node")) {
      nodes.setName(nodes.addNode(element.required("id"), line), element.attribute("label"));
    } else if (name === "edge" && parent?.name === "edges") this.#openEdge(element);
    else if (name === "attvalue" && this.#edge && this.#key) {
      const id = element.attribute("for") ?? element.attribute("id");
      if (id === this.#key.id) this.#edge.weight = element.attribute("value") ?? "";
    } else if (this.#isWeightKey(element)) this.#key = { id: element.required("id") };
    else if (name === "default" && parent && this.#isWeightKey(parent)) element.text = "";
    else if ((name === "nodes" || name === "edges") && parent?.name === "graph") {
      nodes.expect(name, element.attribute("count"), line);
    } else if (name === "graph") {
      nodes.startGraph(line);
      this.#defaultType = element.attribute("defaultedgetype") ?? this.#defaultType;
      if (element.attribute("mode") === "dynamic") {
        nodes.notes.add("merged all times of the dynamic graph");
      }
    }
  }

  close({ name, text }: Element): void {
    const edge = this.#edge, { nodes, weightName } = this;
    if (text !== undefined && this.#key) this.#key.fallback = text;
    if (name !== "edge" || !edge) return;
    edge.weight ??= this.#key?.fallback;
    if (edge.weight === undefined && weightName) throw noSuchAttribute(weightName, edge.line);
    // The specification gives an edge the weight 1 by default.
    nodes.addEdge(nodes.edges.isWeighted ? { ...edge, weight: edge.weight ?? "1" } : edge);
    this.#edge = undefined;
  }

  #isWeightKey(element: Element): boolean {
    return element.name === "attribute" && element.parent?.attribute("class") === "edge" &&
      element.attribute("title")?.toLowerCase() === (this.weightName ?? "weight");
  }

  #openEdge(element: Element): void {
    this.#edge = {
      source: element.required("source"),
      target: element.required("target"),
      line: element.line,
      isDirected: (element.attribute("type") ?? this.#defaultType) === "directed",
      weight: this.weightName ? undefined : element.attribute("weight"),
    };
  }
}

/** Gephi's GEXF, versions 1.0 to 1.3. */
export const GEXF: Format<"gexf"> = {
  name: "gexf",
  title: "GEXF",
  extensions: ["gexf"],
  options: ["weightColumn"],
  recognises: (sample) => rootElement(sample) === "gexf",
  async read(input, edges, { weightColumn }): Promise<Vertices> {
    const nodes = new NodeRegistry(edges, input.notes);
    const name = weightColumn?.toString().toLowerCase();
    await readXml(input, new GexfHandler(nodes, name === "weight" ? undefined : name));
    return nodes.finish();
  },
};
