import { EdgeCollector, type EdgeOptions } from "../../graph/edge_collector.ts";
import { weightIn } from "../text/amounts.ts";
import type { Fields } from "../text/fields.ts";
import { LineError } from "../text/line_error.ts";
import { Notes } from "../text/notes.ts";
import { valueOf } from "../text/numbers.ts";
import type { Remedy } from "./doubt.ts";

/** So many edges show what further values they have. */
export const SAMPLE_EDGES = 300;

/** Rows at the end of a table that are unlike its edges. */
export interface Tail {
  readonly line: number;
  readonly rows: number;
  /** The first and the last line of the edges, in the input. */
  readonly linesAbove: readonly [number, number];
}

/** An ignored column or attribute in which some of the first edges have a 0. */
export interface IgnoredZeroes {
  /** The option that counts it. */
  readonly remedy: Remedy;
  /** Of those edges. */
  readonly share: number;
}

/** Where a reader puts its edges. It points out the directions and weights that are not asked for. */
export class EdgeSink extends EdgeCollector {
  ignoredZeroes: readonly IgnoredZeroes[] = [];
  tail: Tail | undefined;
  /** The first line of an edge with a weight, and of one without. */
  #weighted: number | undefined;
  #bare: number | undefined;

  constructor(options: EdgeOptions = {}, readonly notes: Notes = new Notes()) {
    super(options);
  }

  /** The input plainly has directions. */
  sawDirections(flag = "--directed"): void {
    if (!this.isDirected) {
      this.notes.add(`ignored the directions of the edges; ${flag} follows them`);
    }
  }

  /** The input plainly has weights. */
  sawWeights(): void {
    if (!this.isWeighted) this.notes.add("ignored the weights; --weighted counts them");
  }

  /** Notes a weight of 0 among the first edges, if weights are ignored. */
  lookForZero(fields: Fields, field: number): void {
    if (this.isWeighted || this.listed > SAMPLE_EDGES || valueOf(fields.text(field)) !== 0) return;
    const share = (this.ignoredZeroes[0]?.share ?? 0) + 1 / SAMPLE_EDGES;
    this.ignoredZeroes = [{ remedy: { weighted: true }, share }];
  }

  /** Where edges need no weight, it takes all or none: any other is missing. */
  checkWeight(isPresent: boolean, line: number): void {
    if (isPresent) this.#weighted ??= line;
    else this.#bare ??= line;
    if (this.#weighted === line) this.sawWeights();
    if (!this.isWeighted || this.#weighted === undefined || this.#bare === undefined) return;
    throw new LineError(this.#bare, `the weight is missing, though line ${this.#weighted} has one`);
  }

  override build(vertexCount: number): ReturnType<EdgeCollector["build"]> {
    const graph = super.build(vertexCount);
    if (this.isWeighted && this.#bare !== undefined) {
      graph.notes.unshift("found no weights, so each edge counts 1; --weight-column names others");
    }
    return graph;
  }

  /** The weight in a field that the line may lack. It is 1 then, and if weights are not asked for. */
  optionalWeight(fields: Fields, field: number): number {
    const isPresent = !fields.isEmpty(field);
    this.checkWeight(isPresent, fields.line);
    if (isPresent) this.lookForZero(fields, field);
    return isPresent && this.isWeighted ? weightIn(fields, field) : 1;
  }
}
