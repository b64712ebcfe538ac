// The grammar is that of "The DOT Language" in Graphviz's documentation.
import { LabelTable } from "../../../graph/label_table.ts";
import type { Sample } from "../../text/text_input.ts";
import { DEEPEST_NESTING, tooDeep } from "../../text/text_window.ts";
import { DeclaredSize } from "../declared_size.ts";
import type { Format, Vertices } from "../format.ts";
import { preferNames } from "../vertex_names.ts";
import { AttributedEdges } from "./attributed_edges.ts";
import { DotTokens } from "./dot_tokens.ts";

/** Programs make such ids up, and keep the user's names as labels. */
const GENERATED_ID = /^(n|N|node)?\d+$/;

type Attributes = Record<string, string>;

/** The graph or a subgraph. */
interface Scope {
  readonly parent?: Scope;
  readonly depth: number;
  /** The vertices that it names, for an edge to or from all of them. */
  readonly vertices: Set<number>;
  /** Those that it sets itself. It has its parent's too, also those that come before it is reopened. */
  readonly edgeDefaults: Attributes;
}

function defaultsOf({ parent, edgeDefaults }: Scope): Attributes {
  return { ...parent && defaultsOf(parent), ...edgeDefaults };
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
  #isStrict = false;
  /** Naming an edge again, in a strict graph or with the same `key`, only changes its attributes. */
  readonly #identified = { names: new LabelTable(), edges: [] as Edge[] };

  constructor(readonly tokens: DotTokens, readonly attributed: AttributedEdges) {}

  read(): Vertices {
    const { tokens } = this;
    this.#isStrict = Boolean(tokens.accept("strict"));
    if (tokens.expect("graph", "digraph") === "digraph") this.#operator = "->";
    if (tokens.kind === "id") tokens.id();
    this.#block({ depth: 0, vertices: new Set(), edgeDefaults: {} });
    tokens.accept(";");
    if (tokens.kind !== "") throw tokens.error("more follows the graph; save each in its own file");
    for (const edge of this.#identified.edges) this.#add(edge);
    this.attributed.flush();
    const labels = this.#ids, byId = { count: labels.count, labels };
    const areGenerated = this.#names.length > 0 &&
      this.#names.every((_, vertex) => GENERATED_ID.test(labels.get(vertex)));
    return areGenerated
      ? preferNames(byId, (vertex) => this.#names[vertex], this.attributed.edges.notes)
      : byId;
  }

  #block(scope: Scope): void {
    const { tokens } = this;
    tokens.expect("{");
    while (!tokens.accept("}")) {
      if (tokens.kind === "") tokens.expect("}");
      const kind = tokens.accept("graph", "node", "edge", ";");
      if (kind === "edge") Object.assign(scope.edgeDefaults, this.#attributes());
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
      const defaults = defaultsOf(scope);
      if (heads.length > 1) new DeclaredSize(line, 0, chain[i].length * heads.length);
      for (const tail of chain[i]) {
        for (const head of heads) this.#edge({ tail, head, line, attributes }, defaults);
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
      : { parent, depth, vertices: new Set<number>(), edgeDefaults: {} };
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
    const { tail, head, attributes } = edge, { names, edges } = this.#identified;
    edge.attributes = { ...defaults, ...attributes };
    const key = this.#isStrict ? "" : attributes.key;
    if (key === undefined) return this.#add(edge);
    const ends = this.#operator === "--" && tail > head ? [head, tail] : [tail, head];
    Object.assign((edges[names.intern(`${ends} ${key}`)] ??= edge).attributes, attributes);
  }

  /** An edge leads where its arrowheads point. */
  #add({ tail, head, line, attributes }: Edge): void {
    const direction = attributes.dir || (this.#operator === "->" ? "forward" : "none");
    this.attributed.add({
      ...direction === "back" ? { tail: head, head: tail } : { tail, head },
      line,
      isDirected: direction !== "none" && direction !== "both",
      attributes: new Map(Object.entries(attributes).filter(([, value]) => value)),
    });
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
  async read(input, edges, hints): Promise<Vertices> {
    const tokens = new DotTokens(await input.whole("DOT file"));
    return new DotParser(tokens, new AttributedEdges(edges, hints, true)).read();
  },
};
