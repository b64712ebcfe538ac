// The grammar is that of "The DOT Language" in Graphviz's documentation.
import { LabelTable } from "../../../graph/label_table.ts";
import { parseAmount } from "../../text/amounts.ts";
import type { Sample } from "../../text/text_input.ts";
import { DEEPEST_NESTING, tooDeep } from "../../text/text_window.ts";
import { DeclaredSize } from "../declared_size.ts";
import type { EdgeSink } from "../edge_sink.ts";
import type { Format, Vertices } from "../format.ts";
import { preferNames } from "../vertex_names.ts";
import { DotTokens } from "./dot_tokens.ts";
import { noSuchAttribute } from "./node_registry.ts";

/** Programs make such ids up, and keep the user's names as labels. */
const GENERATED_ID = /^(n|N|node)?\d+$/;

type Attributes = Record<string, string | undefined>;

/** The graph or a subgraph. */
interface Scope {
  readonly parent?: Scope;
  readonly depth: number;
  /** The vertices that it names, for an edge to or from all of them. */
  readonly vertices: Set<number>;
  edgeDefaults: Attributes;
}

interface Edge {
  readonly tail: number;
  readonly head: number;
  readonly line: number;
  attributes: Attributes;
}

class DotParser {
  readonly #ids = new LabelTable();
  readonly #names: string[] = [];
  readonly #subgraphs = new Map<string, Scope>();
  #operator = "--";
  /** A strict graph has each edge once, and naming it again only changes its attributes. */
  #strict: { pairs: LabelTable; edges: Edge[] } | undefined;

  constructor(readonly tokens: DotTokens, readonly edges: EdgeSink, readonly weightKey?: string) {}

  read(): Vertices {
    const { tokens } = this;
    if (tokens.accept("strict")) this.#strict = { pairs: new LabelTable(), edges: [] };
    if (tokens.expect("graph", "digraph") === "digraph") this.#operator = "->";
    if (tokens.kind === "id") tokens.id();
    this.#block({ depth: 0, vertices: new Set(), edgeDefaults: {} });
    tokens.accept(";");
    if (tokens.kind !== "") throw tokens.error("more follows the graph; save each in its own file");
    for (const edge of this.#strict?.edges ?? []) this.#add(edge);
    const labels = this.#ids, byId = { count: labels.count, labels };
    const areGenerated = this.#names.length > 0 &&
      this.#names.every((_, vertex) => GENERATED_ID.test(labels.get(vertex)));
    return areGenerated
      ? preferNames(byId, (vertex) => this.#names[vertex], this.edges.notes)
      : byId;
  }

  #block(scope: Scope): void {
    const { tokens } = this;
    tokens.expect("{");
    while (!tokens.accept("}")) {
      if (tokens.kind === "") tokens.expect("}");
      const kind = tokens.accept("graph", "node", "edge", ";");
      if (kind === "edge") scope.edgeDefaults = { ...scope.edgeDefaults, ...this.#attributes() };
      else if (kind) this.#attributes();
      else this.#statement(scope);
    }
  }

  /** `name = value`, nodes, a subgraph, or a chain of edges between those. */
  #statement(scope: Scope): void {
    const { tokens } = this,
      { line } = tokens,
      first = tokens.kind === "id" ? tokens.id() : undefined;
    if (first !== undefined && tokens.accept("=")) return void tokens.id();
    const chain = [this.#operand(scope, first)];
    while (tokens.kind === "--" || tokens.kind === "->") {
      tokens.expect(this.#operator);
      chain.push(this.#operand(scope));
    }
    const attributes = this.#attributes(), name = attributes.label ?? attributes.name;
    if (chain.length === 1 && first !== undefined && name) this.#names[chain[0][0]] = name;
    for (const [i, heads] of chain.slice(1).entries()) {
      if (heads.length > 1) new DeclaredSize(line, 0, chain[i].length * heads.length);
      for (const tail of chain[i]) {
        for (const head of heads) this.#edge({ tail, head, line, attributes }, scope.edgeDefaults);
      }
    }
  }

  /** The vertices of a subgraph, or of a list of nodes of which the first may have been read. */
  #operand(scope: Scope, first?: string): number[] {
    const { tokens } = this, vertices = [];
    if (first === undefined && (tokens.kind === "subgraph" || tokens.kind === "{")) {
      return this.#subgraph(scope);
    }
    for (let id = first ?? tokens.id();; id = tokens.id()) {
      if (id === "") throw tokens.error("a node has an empty name");
      vertices.push(this.#ids.intern(id));
      // A port only says where an edge is drawn.
      while (tokens.accept(":")) tokens.id();
      if (!tokens.accept(",")) break;
    }
    for (let inner = scope; inner.parent; inner = inner.parent) {
      for (const v of vertices) inner.vertices.add(v);
    }
    return vertices;
  }

  #subgraph(parent: Scope): number[] {
    const { tokens } = this,
      name = tokens.accept("subgraph") && tokens.kind === "id" ? tokens.id() : undefined;
    const depth = parent.depth + 1,
      earlier = name === undefined ? undefined : this.#subgraphs.get(name);
    if (depth > DEEPEST_NESTING) throw tooDeep(tokens.line);
    const scope = earlier?.parent === parent
      ? earlier
      : { parent, depth, vertices: new Set<number>(), edgeDefaults: parent.edgeDefaults };
    if (name !== undefined) this.#subgraphs.set(name, scope);
    if (name === undefined || tokens.kind === "{") this.#block(scope);
    return [...scope.vertices];
  }

  #attributes(): Attributes {
    const { tokens } = this, attributes: Attributes = Object.create(null);
    while (tokens.accept("[")) {
      while (!tokens.accept("]")) {
        const key = tokens.id();
        attributes[key] = tokens.accept("=") ? tokens.id() : "true";
        tokens.accept(",", ";");
      }
    }
    return attributes;
  }

  #edge(edge: Edge, defaults: Attributes): void {
    const { tail, head, attributes } = edge, strict = this.#strict;
    edge.attributes = { ...defaults, ...attributes };
    if (!strict) return this.#add(edge);
    const pair = strict.pairs.intern(
      this.#operator === "--" && tail > head ? `${head} ${tail}` : `${tail} ${head}`,
    );
    Object.assign((strict.edges[pair] ??= edge).attributes, attributes);
  }

  /** An edge leads where its arrowheads point, and weighs 1 by default. */
  #add({ tail, head, line, attributes }: Edge): void {
    const { edges, weightKey } = this, key = weightKey ?? "weight";
    const text = Object.hasOwn(attributes, key) && attributes[key] || undefined;
    if (weightKey && weightKey !== "weight" && text === undefined) {
      throw noSuchAttribute(weightKey, line);
    }
    if (text !== undefined) edges.sawWeights();
    const weight = text !== undefined && edges.isWeighted
      ? parseAmount(text.trim(), line, "the weight")
      : 1;
    const direction = attributes.dir || (this.#operator === "->" ? "forward" : "none");
    const isUndirected = direction === "none" || direction === "both";
    if (!isUndirected) edges.sawDirections();
    if (direction === "back") edges.addEdge(head, tail, weight);
    else edges.addEdge(tail, head, weight, isUndirected);
  }
}

function startsDot({ text }: Sample): boolean {
  if (!text.includes("{")) return false;
  const code = text.replace(
    /"[^"]*"|(\/\/|#).*|\/\*[^]*?(\*\/|$)/g,
    (match) => match[0] === '"' ? "name" : " ",
  );
  return /^(strict )?(di)?graph( [^\s{]+)? ?\{/i.test(code.replace(/\s+/g, " ").trimStart());
}

export const DOT: Format<"dot"> = {
  name: "dot",
  title: "Graphviz DOT",
  extensions: ["dot", "gv"],
  options: ["weightColumn"],
  recognises: startsDot,
  async read(input, edges, { weightColumn }): Promise<Vertices> {
    return new DotParser(
      new DotTokens(await input.whole("DOT file")),
      edges,
      weightColumn?.toString(),
    ).read();
  },
};
