import { mix } from "../../base/random.ts";
import { quote } from "../../base/text.ts";
import { weightIn } from "../text/amounts.ts";
import type { Fields } from "../text/fields.ts";
import { valueOf } from "../text/numbers.ts";
import type { EdgeSink } from "./edge_sink.ts";

/** The weight of the edge that a cell of a dense matrix stands for: any number but 0 is one. */
export function cellWeight(fields: Fields, field: number, edges: EdgeSink): number {
  const start = fields.starts[field], length = fields.ends[field] - start;
  if (length === 0 || (length === 1 && fields.block.bytes[start] === 0x30)) return 0;
  if (edges.isWeighted) return weightIn(fields, field);
  const text = fields.text(field), value = valueOf(text);
  if (Number.isNaN(value)) throw fields.error(`expected a number, not ${quote(text)}`);
  if (value !== 0 && value !== 1) edges.sawWeights();
  return Number(value !== 0);
}

/** Tells a symmetric matrix from one with directions, by a checksum that mirrored cells cancel in. */
export class Symmetry {
  #checksum = 0;

  add(row: number, column: number, weight: number): void {
    const hash = mix(mix(Math.min(row, column) + 1) + Math.max(row, column)) ^ mix(weight * 1e6);
    this.#checksum = (this.#checksum + Math.sign(row - column) * hash) | 0;
  }

  get holds(): boolean {
    return this.#checksum === 0;
  }
}
