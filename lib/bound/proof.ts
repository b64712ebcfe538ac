/** Multipliers are whole multiples of one over this. Halves, thirds and so on to tenths are exact. */
export const DENOMINATOR = 25_200;

/**
 * One line of a proof: every valid set has at least `need` targets among `vertices`. The multipliers
 * of the clusters at a vertex that may be a target add up to at most {@linkcode DENOMINATOR}.
 */
export interface ProofCluster {
  readonly vertices: Int32Array;
  readonly need: number;
  readonly multiplier: number;
}
