// The tuning parameters of the starting sets, under every objective.

/** The near-linear ways to make a valid set. `constructions.ts` describes each. */
export type ConstructionName = "batchGreedy" | "deprecation";

export const START_PARAMETERS = {
  /** Those that compete with MDG. No one wins everywhere. */
  constructions: ["batchGreedy", "deprecation"] as ConstructionName[],
  batchGreedy: {
    /** A batch costs 1 / `batches` of what MDG's set does. More batches gain little. */
    batches: 80,
    /** A vertex is worth this power of its outgoing weight. */
    worthExponent: 0.5,
    /** The scores count a vertex's need anew once it has fallen to this share. */
    staleNeed: 0.8,
  },
  /** The next set is pruned too if the last took at most this share of the rest of the run, or this work. */
  quickPruning: { share: 0.02, work: 2e7 },
};

export type StartParameters = typeof START_PARAMETERS;
