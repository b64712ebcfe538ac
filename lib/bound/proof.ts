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

/** The proof of a bound on the plain problem. */
export interface ClusterProof {
  readonly clusters: readonly ProofCluster[];
}

/**
 * The proof of a bound under any directions, weights and costs: Lagrangian multipliers for the
 * cycle inequalities, which say that no cascade uses all arcs of a cycle.
 */
export interface CycleProof {
  /** Disjoint, with what each costs at least while all other vertices are active. */
  readonly parts: readonly { readonly vertices: Int32Array; readonly cost: number }[];
  /** Each vertex influences the next, and the last the first. */
  readonly cycles: readonly { readonly vertices: Int32Array; readonly multiplier: number }[];
  /** What the multipliers are divided by, to give prices in the units of the costs. */
  readonly denominator: number;
}

export type Proof = ClusterProof | CycleProof;

/** A search for a proof, in short steps. */
export interface ProofSearch {
  /** No valid set of the problem costs less. */
  readonly value: number;
  /** The work done so far, in edge visits. */
  readonly work: number;
  /** Whether `value` is the optimum. */
  readonly isExact: boolean;
  /**
   * Does one step. If that tries to solve a component exactly, it spends at most `mostWork` on it.
   */
  step(mostWork: number): void;
  proof(): Proof;
}
