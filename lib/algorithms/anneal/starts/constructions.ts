import { isPartial } from "../../../model/partial_problem.ts";
import type { Problem } from "../../../model/problem.ts";
import type { SearchThread } from "../../../search/algorithm.ts";
import { BucketQueue } from "../../bucket_queue.ts";
import { deprecationGreedy } from "../../deprecation.ts";
import { batchGreedy } from "./batch_greedy.ts";
import type { ConstructionName, StartParameters } from "./parameters.ts";

/** Makes a valid set in nearly linear time, or nothing once `shouldStop` is true. */
type Construction = (
  problem: Problem,
  mdgCost: number,
  parameters: StartParameters,
  shouldStop: () => boolean,
) => Int32Array | undefined;

const CONSTRUCTIONS: Record<ConstructionName, Construction> = {
  /** Picks influential vertices, as MDG does, but looks at what their neighbours still need. */
  batchGreedy: (problem, mdgCost, parameters, shouldStop) =>
    batchGreedy(problem, mdgCost, parameters.batchGreedy, shouldStop),
  /** Lets dear vertices wait for cheap ones. It is far ahead where hubs are dear, or degrees even. */
  deprecation(problem, _mdgCost, _parameters, shouldStop): Int32Array | undefined {
    if (isPartial(problem)) return undefined;
    const queue = new BucketQueue(problem.vertexCount);
    const targets = deprecationGreedy(problem, { queue, hasLimbo: true }, shouldStop);
    queue.dispose();
    return targets;
  },
};

/**
 * Runs the constructions, each on whichever thread is free, and gives all threads their sets. All call
 * this together.
 */
export async function constructSets(
  { team, stopRule }: SearchThread,
  problem: Problem,
  mdgCost: number,
  parameters: StartParameters,
): Promise<Int32Array[]> {
  const names = parameters.constructions;
  const own: (Int32Array | undefined)[] = [];
  team.forEach(names.length, (i) => {
    own[i] = CONSTRUCTIONS[names[i]](problem, mdgCost, parameters, () => stopRule.isOver);
  });
  const all = await team.gather(own);
  return names.flatMap((_, i) => all.flatMap((sets) => sets[i] ? [sets[i]] : []));
}
