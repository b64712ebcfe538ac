import { InputError } from "../../../base/errors.ts";
import { quoteSome } from "../../../base/text.ts";
import { fromFirstValue, type Literal, readLiteral } from "../../text/literal.ts";
import type { Format, Vertices } from "../format.ts";
import type { Attributes } from "./attributed_edges.ts";
import { isFromCytoscape, NodeRegistry } from "./node_registry.ts";

type Entries = Map<string, Literal>;

/** What the dialects call the two ends of a link. */
const END_KEYS = [["source", "from", "fromId"], ["target", "to", "toId"]];
/** An element of Cytoscape.js. */
const ELEMENT = /"data"\s*:\s*\{[^{}]*"(id|source)"\s*:/;
/** The keys that make the structure, and are no attributes. */
const STRUCTURE = [...END_KEYS.flat(), "id", "key", "directed", "undirected"];

interface Link {
  readonly ends: readonly Literal[];
  readonly fields: Entries;
  readonly line: number;
}

/** What every dialect comes down to. */
interface Lists {
  readonly nodes: readonly Literal[] | undefined;
  links(): IteratorObject<Link>;
  readonly isDirected?: boolean;
}

/** The first of some keys that has a value. */
function valueOf(entries: Entries, ...keys: string[]): Literal | undefined {
  return keys.map((key) => entries.get(key)).find((value) => value && value.cell !== "");
}

/** The fields of a node or a link, also those that Cytoscape or graphology wrap up. */
function fieldsOf(item: Literal): Entries {
  const entries = item.entries(), inner = valueOf(entries, "data", "attributes", "metadata");
  return inner?.isDict ? new Map([...inner.entries(), ...entries]) : entries;
}

function attributesOf(fields: Entries): Attributes {
  const plain = fields.entries().filter(([key, { isGroup, cell }]) =>
    !isGroup && cell !== "" && !STRUCTURE.includes(key)
  );
  return new Map(plain.map(([key, { text }]) => [key, text]));
}

function flagOf(value: Literal | undefined): boolean | undefined {
  return value && /^(true|1)$/i.test(value.text);
}

/** graphology says so in `undirected` on a link, or in the `type` among the options of the graph. */
function isDirectedBy(fields: Entries): boolean | undefined {
  const type = fields.get("options")?.entries().get("type")?.text;
  if (type === "undirected" || flagOf(fields.get("undirected"))) return false;
  return type === "directed" || flagOf(fields.get("directed"));
}

/** Cytoscape.js may have its nodes and edges in one list. */
function fromElements(elements: Literal): Lists {
  const isLink = (element: Literal): boolean => fieldsOf(element).has("source");
  const nodes = [...elements.children().filter((element) => !isLink(element))];
  const links = (): IteratorObject<Link> => elements.children().filter(isLink).map(linkOf);
  return { nodes: nodes.length > 0 ? nodes : undefined, links };
}

/** networkx may give each node a list of its links. One without a direction is in two lists. */
function fromAdjacency(adjacency: Literal, nodes: Literal[], isDirected?: boolean): Lists {
  const places = new Map(nodes.map((node, place) => [idOf(node)?.label, place]));
  const linksOf = (list: Literal, place: number): IteratorObject<Link> =>
    list.children().flatMap((item) => {
      const ends = [nodes[place] && idOf(nodes[place]), idOf(item)].filter((end) => !!end);
      if (ends.length < 2) throw item.error("this link lacks one of its ends");
      const isRepeat = !isDirected && places.get(ends[1].label)! < place;
      return isRepeat ? [] : [{ ends, fields: fieldsOf(item), line: item.line }];
    });
  return { nodes, links: () => adjacency.children().flatMap(linksOf), isDirected };
}

/** Goes down by `elements` for Cytoscape, and by `graph` or `graphs` for JGF. */
function findLists(value: Literal, outer: Entries = new Map()): Lists {
  const [first, second] = value.isDict ? [] : value.children().take(2);
  if (first?.entries().has("data") && !first.entries().has("elements")) return fromElements(value);
  if (second) throw second.error("a second graph starts here; save each in its own file");
  const own = (first ?? value).entries(), entries = new Map([...outer, ...own]);
  const list = valueOf(entries, "nodes", "vertices"), nodes = list && [...list.children()];
  const links = valueOf(entries, "links", "edges"), adjacency = own.get("adjacency");
  const isDirected = isDirectedBy(entries);
  if (links?.isGroup) return { nodes, links: () => links.children().map(linkOf), isDirected };
  if (adjacency && nodes) return fromAdjacency(adjacency, nodes, isDirected);
  const inner = valueOf(own, "elements", "graph", "graphs");
  if (inner?.children().next().value) return findLists(inner, entries);
  const keys = entries.size > 0 ? `; its keys are ${quoteSome([...entries.keys()])}` : "";
  throw new InputError(`this JSON has no list "links" or "edges"${keys}`);
}

function idOf(node: Literal): Literal | undefined {
  return node.isDict ? valueOf(fieldsOf(node), "id", "key", "name", "label") : node;
}

/** A link may also be a bare pair, or a pair and a weight. */
function linkOf(link: Literal): Link {
  const items = link.isDict ? [] : [...link.children().take(6)];
  if (items.length === 6) throw link.error("this link is a long list, not a source and a target");
  const fields = items.length === 0
    ? fieldsOf(link)
    : !items[2] || items[2].isGroup
    ? items[2]?.entries() ?? new Map()
    : new Map([["weight", items[2]]]);
  const ends = END_KEYS.map((keys, i) => {
    // After a simulation, D3 has the node itself there.
    const value = items[i] ?? valueOf(fields, ...keys), end = value && idOf(value);
    if (end) return end;
    throw link.error(`this link has no ${keys[0]}`);
  });
  return { ends, fields, line: link.line };
}

class NodeLinkReader {
  /** The id of each node, in the order of the list. */
  readonly #ids: string[] = [];
  /** Whether the nodes have ids, and not just names. */
  #hasIds = false;

  constructor(readonly nodes: NodeRegistry) {}

  readNodes(list: readonly Literal[]): void {
    const items = list.map((node) => {
      this.#hasIds ||= !node.isDict || node.key !== undefined ||
        valueOf(fieldsOf(node), "id", "key") !== undefined;
      return { id: node.key ?? idOf(node)?.label, line: node.line };
    });
    const areNamed = items.every(({ id }) => id) &&
      (this.#hasIds || new Set(items.map(({ id }) => id)).size === items.length);
    if (!areNamed) {
      this.nodes.notes.add("labelled the vertices by their places in the list, from 0");
    }
    items.forEach(({ id, line }, i) => {
      const vertex = this.nodes.addNode(this.#ids[i] = areNamed ? id! : `${i}`, line);
      const attributes = attributesOf(fieldsOf(list[i]));
      const name = isFromCytoscape(attributes) ? attributes.get("name") : undefined;
      this.nodes.describe(vertex, attributes, name);
    });
  }

  /** D3 before version 4 and networkx before 2 give a link's ends as places in the list of nodes. */
  #givesPlaces({ links }: Lists): boolean {
    const ends = (): IteratorObject<Literal> => links().flatMap(({ ends }) => ends);
    const isPlace = (end: Literal): boolean =>
      end.kind === "word" && /^\d+$/.test(end.label) && Number(end.label) < this.#ids.length;
    return (!this.#hasIds || ends().some((end) => !this.nodes.isDeclared(end.label))) &&
      ends().every(isPlace);
  }

  readLinks(lists: Lists): void {
    const { nodes } = this, declares = !lists.nodes;
    const givesPlaces = !declares && this.#givesPlaces(lists);
    if (givesPlaces && this.#hasIds) {
      nodes.notes.add("read the ends of the links as places in the list of nodes");
    }
    for (const { ends, fields, line } of lists.links()) {
      const [source, target] = ends.map(({ label }) =>
        givesPlaces ? this.#ids[Number(label)] : label
      );
      for (const id of declares ? [source, target] : []) {
        if (!nodes.isDeclared(id)) nodes.addNode(id, line);
      }
      const isDirected = isDirectedBy(fields) ?? lists.isDirected;
      nodes.addEdge({ source, target, line, isDirected, attributes: attributesOf(fields) });
    }
  }
}

/** Whether a list or a dict has lists of nodes or links inside, which no row of a table has. */
export function hasNodeLinkLists(text: string): boolean {
  const start = fromFirstValue(text);
  if (start[0] === "[" && ELEMENT.test(start.slice(0, 2048))) return true;
  return /^[[{]/.test(start) && /"(nodes|links|edges)"\s*:\s*\[\s*[[{]/.test(text);
}

/** The `nodes` and `links` of D3 and networkx, and their kin. */
export const NODE_LINK: Format<"json"> = {
  name: "json",
  title: "node-link JSON",
  extensions: ["json", "cyjs"],
  options: ["weightColumn"],
  recognises: ({ text }) =>
    /^\{\s*(("[^"\n]*"|'[^'\n]*'|\w+)\s*:|\}\s*$)/.test(fromFirstValue(text).slice(0, 2048)) ||
    hasNodeLinkLists(text),
  async read(input, edges, hints): Promise<Vertices> {
    const lists = findLists(await readLiteral(input));
    const reader = new NodeLinkReader(new NodeRegistry(edges, hints));
    if (lists.nodes) reader.readNodes(lists.nodes);
    reader.readLinks(lists);
    return reader.nodes.finish();
  },
};
