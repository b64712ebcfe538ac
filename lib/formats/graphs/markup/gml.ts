import { quote } from "../../../base/text.ts";
import { decodeEntities, latin1Entity } from "../../text/entities.ts";
import { LineError } from "../../text/line_error.ts";
import type { Sample } from "../../text/text_input.ts";
import type { Format, Vertices } from "../format.ts";
import { NodeRegistry } from "./node_registry.ts";
import { TextWindow } from "../../text/text_window.ts";

/** A comment, a string (perhaps still open), a bracket or a word. */
const TOKEN = /#.*|"[^"]*"?|[[\]]|[^\s[\]"]+/g;
/** The keys that make the structure, and are no attributes. */
const STRUCTURE = ["id", "source", "target", "directed"];

/** A list of keys and values in brackets. Only those of nodes and edges are kept. */
interface List {
  readonly key: string;
  readonly line: number;
  /** Under the keys as they are written. */
  readonly values?: Map<string, string>;
}

/** Keys keep their letter case, so `ID` is not `id`. It stands in for that only where `id` is absent. */
function valueOf(values: Map<string, string>, key: string): string | undefined {
  return values.get(key) ??
    values.entries().find(([other]) => other.toLowerCase() === key.toLowerCase())?.[1];
}

/** Whether keys and values lead up to `graph [`, as `Creator "..."` does. */
function startsGml({ text }: Sample): boolean {
  let key: string | undefined;
  for (const [token] of text.includes("[") ? text.matchAll(new RegExp(TOKEN)) : []) {
    if (token[0] === "#" || (token === "]" && !key)) continue;
    if (!(key ? /^["[]|^[-+.\d][-+.\de]*$/i : /^[a-z]\w*$/i).test(token)) return false;
    if (token === "[" && key?.toLowerCase() === "graph") return true;
    key = key ? undefined : token;
  }
  return false;
}

class GmlParser {
  readonly window = new TextWindow();
  readonly #open: List[] = [];
  /** The key that waits for its value. */
  #key?: string;

  #isDirected = false;
  #hasEdges = false;

  constructor(readonly nodes: NodeRegistry) {}

  read(): void {
    const { window } = this, { text, isLast } = window;
    TOKEN.lastIndex = window.position;
    for (let match; (match = TOKEN.exec(text));) {
      const [token] = match;
      window.position = match.index;
      if (!isLast && TOKEN.lastIndex === text.length) return;
      if (this.#key !== undefined && token[0] !== "#") this.#readValue(this.#key, token);
      else if (token === "]") this.#closeList();
      else if (/^[a-z_]/i.test(token)) this.#key = token;
      else if (token[0] !== "#") throw window.error(`expected a key, not ${quote(token)}`);
      window.position = TOKEN.lastIndex;
    }
    const list = this.#open.at(-1);
    if (!isLast || !list) return;
    throw window.error(
      `the file ends inside the ${list.key} of line ${list.line}; it may be cut short`,
    );
  }

  #readValue(written: string, token: string): void {
    const key = written.toLowerCase();
    this.#key = undefined;
    if (token === "[") return this.#openList(this.#open.length > 1 ? written : key);
    if (token === "]") throw this.window.error(`the key ${quote(key)} has no value`);
    const isString = token[0] === '"';
    if (isString && (token.length < 2 || !token.endsWith('"'))) {
      throw this.window.error("this string is not closed; the file may be cut short");
    }
    const value = isString ? decodeEntities(token.slice(1, -1), latin1Entity) : token;
    const values = this.#open.at(-1)?.values;
    if (values?.has(written) && ["id", "source", "target"].includes(key)) {
      throw this.window.error(`a second ${key} in one list; a bracket may be missing`);
    }
    values?.set(written, value);
    if (key !== "directed" || value !== "1" || this.#open.length > 1) return;
    if (this.#hasEdges && this.nodes.edges.isDirected) {
      throw this.window.error('"directed 1" comes after some edges; move it above them');
    }
    this.#isDirected = true;
    this.nodes.edges.sawDirections();
  }

  #openList(key: string): void {
    const open = this.#open, { line } = this.window;
    const isItem = key === "node" || key === "edge";
    if (isItem && (open.length === 0 || open.at(-1)?.values)) {
      throw this.window.error(`this ${key} is not directly in the graph; check the brackets above`);
    }
    if (key === "graph" && open.length === 0) this.nodes.startGraph(line);
    const isKept = isItem && open.length === 1 && open[0].key === "graph";
    this.window.checkDepth(open.push({ key, line, values: isKept ? new Map() : undefined }));
  }

  #closeList(): void {
    const list = this.#open.pop();
    if (!list) throw this.window.error("this bracket closes nothing");
    const { key, line, values } = list, { nodes } = this;
    if (!values) return;
    const get = (name: string): string | undefined => valueOf(values, name);
    const required = (name: string): string => {
      const value = get(name);
      if (value) return value;
      throw new LineError(line, `this ${key} has no ${name}`);
    };
    const attributes = new Map(values.entries().filter(([name]) => !STRUCTURE.includes(name)));
    if (key === "node") {
      const id = get("id"), name = get("label") || get("name");
      if (id) nodes.describe(nodes.addNode(id, line), attributes, name);
      else nodes.addNodeWithoutId(name, line, attributes);
    } else {
      const [source, target] = [required("source"), required("target")];
      const isDirected = get("directed") === undefined ? this.#isDirected : get("directed") === "1";
      nodes.addEdge({ source, target, line, isDirected, attributes });
      this.#hasEdges = true;
    }
  }
}

/** Himsolt's Graph Modelling Language. */
export const GML: Format<"gml"> = {
  name: "gml",
  title: "GML",
  extensions: ["gml"],
  options: ["weightColumn"],
  recognises: startsGml,
  async read(input, edges, hints): Promise<Vertices> {
    const parser = new GmlParser(new NodeRegistry(edges, hints));
    for await (const _ of parser.window.steps(input)) parser.read();
    return parser.nodes.finish();
  },
};
