import type { Solution } from "../../../model/solution.ts";

/**
 * An annealer whose moves change a vertex's place in the activation order, where swaps exchange
 * targets. It can rearrange a whole cascade, which a local repair cannot.
 */
export interface OrderAnnealer {
  /** Cools from a solution until the clock reads `end`, and gives all threads the outcome. */
  anneal(start: Solution, end: number): Promise<Solution>;
  /** The factor on the cost of the swaps' set in the trial, given the share of swaps that was accepted. */
  handicapOfSwaps(acceptance: number): number;
}
