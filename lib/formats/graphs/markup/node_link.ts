import { InputError } from "../../../base/errors.ts";
import { quoteSome } from "../../../base/text.ts";
import { fromFirstValue, type Literal, readLiteral } from "../../text/literal.ts";
import type { Format, Vertices } from "../format.ts";
import { NodeRegistry, noSuchAttribute } from "./node_registry.ts";

type Entries = Map<string, Literal>;

/** The first of some keys that has a value. */
function valueOf(entries: Entries, ...keys: string[]): Literal | undefined {
  return keys.map((key) => entries.get(key)).find((value) => value && value.cell !== "");
}

/** The fields of a node or a link, also those that Cytoscape or graphology wrap up. */
function fieldsOf(item: Literal): Entries {
  const entries = item.entries(), inner = valueOf(entries, "data", "attributes", "metadata");
  return inner?.isDict ? new Map([...inner.entries(), ...entries]) : entries;
}

/** The object with the links: the whole, or the `elements` of Cytoscape, or the `graph` of JGF. */
function findGraph(whole: Literal): { entries: Entries; links: Literal } {
  const [first, second] = whole.isDict ? [] : whole.children().take(2);
  if (second) throw second.error("a second graph starts here; save each in its own file");
  const outer = (first ?? whole).entries();
  for (const inner of [undefined, outer.get("elements"), outer.get("graph")]) {
    const entries = inner ? new Map([...outer, ...inner.entries()]) : outer,
      links = valueOf(entries, "links", "edges");
    if (links?.isGroup) return { entries, links };
  }
  const keys = outer.size > 0 ? `; its keys are ${quoteSome([...outer.keys()])}` : "";
  throw new InputError(`this JSON has no list "links" or "edges"${keys}`);
}

function idOf(node: Literal): Literal | undefined {
  return node.isDict ? valueOf(fieldsOf(node), "id", "key", "name", "label") : node;
}

/** The two ends of a link, and its fields. It may be a bare pair, or a pair and a weight. */
function partsOf(link: Literal): { ends: Literal[]; fields: Entries } {
  const items = link.isDict ? [] : [...link.children().take(6)];
  if (items.length === 6) throw link.error("this link is a long list, not a source and a target");
  const fields = items.length === 0
    ? fieldsOf(link)
    : !items[2] || items[2].isGroup
    ? items[2]?.entries() ?? new Map()
    : new Map([["weight", items[2]]]);
  const ends = [["source", "from"], ["target", "to"]].map((keys, i) => {
    // After a simulation, D3 has the node itself there.
    const value = items[i] ?? valueOf(fields, ...keys), end = value && idOf(value);
    if (end) return end;
    throw link.error(`this link has no ${keys[0]}`);
  });
  return { ends, fields };
}

class NodeLinkReader {
  /** The id of each node, in the order of the list. */
  readonly #ids: string[] = [];
  /** Whether the nodes have ids, and not just names. */
  #hasIds = false;

  constructor(readonly nodes: NodeRegistry, readonly weightKey?: string) {}

  readNodes(list: Literal): void {
    const items = Array.from(list.children(), (node) => {
      this.#hasIds ||= !node.isDict || node.key !== undefined ||
        valueOf(fieldsOf(node), "id", "key") !== undefined;
      return { id: node.key ?? idOf(node)?.label, line: node.line };
    });
    const areNamed = items.every(({ id }) => id) &&
      (this.#hasIds || new Set(items.map(({ id }) => id)).size === items.length);
    if (!areNamed) {
      this.nodes.notes.add("labelled the vertices by their places in the list, from 0");
    }
    items.forEach(({ id, line }, i) =>
      this.nodes.addNode(this.#ids[i] = areNamed ? id! : `${i}`, line)
    );
  }

  /** D3 before version 4 and networkx before 2 give a link's ends as places in the list of nodes. */
  #givesPlaces(links: Literal): boolean {
    const ends = (): IteratorObject<Literal> =>
      links.children().flatMap((link) => partsOf(link).ends);
    const isPlace = (end: Literal): boolean =>
      end.kind === "word" && /^\d+$/.test(end.label) && Number(end.label) < this.#ids.length;
    return (!this.#hasIds || ends().some((end) => !this.nodes.isDeclared(end.label))) &&
      ends().every(isPlace);
  }

  readLinks(links: Literal, isDirected: boolean | undefined, declares: boolean): void {
    const { nodes, weightKey } = this, givesPlaces = !declares && this.#givesPlaces(links);
    if (givesPlaces && this.#hasIds) {
      nodes.notes.add("read the ends of the links as places in the list of nodes");
    }
    for (const link of links.children()) {
      const { ends, fields } = partsOf(link), { line } = link;
      const [source, target] = ends.map(({ label }) =>
        givesPlaces ? this.#ids[Number(label)] : label
      );
      for (const id of declares ? [source, target] : []) {
        if (!nodes.isDeclared(id)) nodes.addNode(id, line);
      }
      const weight = valueOf(fields, ...weightKey ? [weightKey] : ["weight", "value"])?.text;
      if (weightKey && weight === undefined) throw noSuchAttribute(weightKey, line);
      nodes.addEdge({
        source,
        target,
        line,
        weight,
        isDirected: flagOf(fields.get("directed")) ?? isDirected,
      });
    }
  }
}

function flagOf(value: Literal | undefined): boolean | undefined {
  return value && /^(true|1)$/i.test(value.text);
}

/** Whether a list or a dict has lists of nodes or links inside, which no row of a table has. */
export function hasNodeLinkLists(text: string): boolean {
  return /^[[{]/.test(fromFirstValue(text)) && /"(nodes|links|edges)"\s*:\s*\[\s*[[{]/.test(text);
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
  async read(input, edges, { weightColumn }): Promise<Vertices> {
    const { entries, links } = findGraph(await readLiteral(input)),
      list = valueOf(entries, "nodes", "vertices");
    const reader = new NodeLinkReader(
      new NodeRegistry(edges, input.notes),
      weightColumn?.toString(),
    );
    if (list) reader.readNodes(list);
    reader.readLinks(links, flagOf(entries.get("directed")), !list);
    return reader.nodes.finish();
  },
};
