import { quote } from "../../../base/text.ts";
import { findName } from "../../tables/column_names.ts";
import { parseAmount } from "../../text/amounts.ts";
import { LineError } from "../../text/line_error.ts";
import { type EdgeSink, SAMPLE_EDGES } from "../edge_sink.ts";
import type { Hints } from "../format.ts";
import {
  canBeWeights,
  NO_WEIGHTS,
  severalWeights,
  weightCandidates,
  withZeroes,
} from "../weight_choice.ts";

/** The values of a node or an edge by their names. */
export type Attributes = Map<string, string>;

export interface AttributedEdge {
  readonly tail: number;
  readonly head: number;
  readonly line: number;
  /** Undefined if the file does not say. */
  readonly isDirected: boolean | undefined;
  readonly attributes: Attributes;
}

/** Passes edges on with their weights. The first ones are held back until they show which attribute that is. */
export class AttributedEdges {
  readonly #wish: string | undefined;
  #heldBack: AttributedEdge[] | undefined = [];
  #weightName: string | undefined;
  /** The attributes that have been considered for the weights. */
  readonly #seen = new Set<string>();

  /** @param defaultsToOne Whether the format gives an edge without the attribute `weight` the weight 1. */
  constructor(readonly edges: EdgeSink, hints: Hints, readonly defaultsToOne = false) {
    this.#wish = hints.weightColumn?.toString();
  }

  add(edge: AttributedEdge): void {
    if (!this.#heldBack) this.#pass(edge);
    else if (this.#heldBack.push(edge) === SAMPLE_EDGES) this.flush();
  }

  /** Chooses the attribute, and passes on what is held back. */
  flush(): void {
    const sample = this.#heldBack, { edges } = this, wish = this.#wish;
    if (!sample) return;
    for (const { attributes } of sample) attributes.forEach((_, name) => this.#seen.add(name));
    const all = Array.from(this.#seen, (name) => ({
      name,
      values: sample.map(({ attributes }) => attributes.get(name)?.trim() ?? ""),
    }));
    const names = weightCandidates(all).map(({ name }) => name);
    if (!edges.isWeighted) edges.ignoredZeroes = withZeroes(all);
    if (wish !== undefined) {
      this.#weightName = findName([...this.#seen], wish) ?? (wish === NO_WEIGHTS ? "" : wish);
    } else if (names.length > 1 && edges.isWeighted) throw severalWeights(names);
    else this.#choose(names[0]);
    this.#heldBack = undefined;
    for (const edge of sample) this.#pass(edge);
  }

  #choose(name: string | undefined): void {
    this.#weightName = name;
    if (name === undefined || !this.edges.isWeighted) return;
    this.edges.notes.add(`took the weights from the attribute ${quote(name)}`);
  }

  /** An attribute that only later edges have may hold the weights too. */
  #considerNew({ attributes, line }: AttributedEdge): void {
    for (const [name, value] of attributes) {
      if (this.#seen.has(name)) continue;
      this.#seen.add(name);
      const chosen = this.#weightName;
      if (isWeight(chosen) || !canBeWeights({ name, values: [value] })) continue;
      if (chosen !== undefined && this.edges.isWeighted) throw severalWeights([chosen, name], line);
      this.#choose(name);
    }
  }

  #pass(edge: AttributedEdge): void {
    if (this.#wish === undefined) this.#considerNew(edge);
    const { edges } = this, { tail, head, line, isDirected } = edge, name = this.#weightName;
    const text = name ? edge.attributes.get(name)?.trim() : undefined;
    const hasDefault = this.defaultsToOne && (name === undefined || isWeight(name));
    if (text === undefined && this.#wish && name && !hasDefault) {
      throw new LineError(line, `this edge has no attribute ${quote(name)}`);
    }
    if (text !== undefined) edges.sawWeights();
    if (!hasDefault && name !== "") edges.checkWeight(text !== undefined, line);
    if (isDirected) edges.sawDirections();
    const weight = text !== undefined && edges.isWeighted
      ? parseAmount(text, line, "the weight")
      : 1;
    edges.addEdge(tail, head, weight, isDirected === false);
  }
}

function isWeight(name: string | undefined): boolean {
  return name?.toLowerCase() === "weight";
}
