import { type Cluster, CLUSTER_CAPACITY } from "../../exact/cluster_cascade.ts";

/** A cluster under construction, with the sum of its members' prices. */
export class Candidate implements Cluster {
  size = 0;
  price = 0;
  readonly members = new Int32Array(CLUSTER_CAPACITY);
  readonly places: Uint8Array;

  constructor(readonly prices: Float64Array) {
    this.places = new Uint8Array(prices.length);
  }

  /** Adds a vertex unless it is a member. The caller sees to it that there is room. */
  include(vertex: number): void {
    if (this.places[vertex]) return;
    this.members[this.size++] = vertex;
    this.places[vertex] = this.size;
    this.price += this.prices[vertex];
  }

  clear(): void {
    for (let i = 0; i < this.size; i++) this.places[this.members[i]] = 0;
    this.size = this.price = 0;
  }
}
