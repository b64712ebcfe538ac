import type { Attributes } from "./attributed_edges.ts";

/** The attributes that GraphML and GEXF declare above the graph, and then refer to by an id. */
export class AttributeKeys {
  readonly names = new Map<string, string>();
  readonly #defaults: Attributes = new Map();

  setDefault(id: string, value: string): void {
    const name = this.names.get(id);
    if (name !== undefined) this.#defaults.set(name, value);
  }

  /** The attributes of a node or an edge that has no values yet. */
  defaults(): Attributes {
    return new Map(this.#defaults);
  }
}
