import type { Solution } from "../../../model/solution.ts";

/**
 * An annealer whose moves change a vertex's place in the activation order, where swaps exchange
 * targets. It can rearrange a whole cascade, which a local repair cannot.
 */
export interface OrderAnnealer {
  /** Cools from a solution until the clock reads `end`, and gives all threads the outcome. */
  anneal(start: Solution, end: number): Promise<Solution>;
  /** What the swaps' cost in the trial is multiplied by, given the share of them that was accepted. */
  swapCostFactor(acceptance: number): number;
}
