import { Random } from "../../base/random.ts";
import { sharedArray } from "../../base/shared_array.ts";
import type { Algorithm, Search } from "../../search/algorithm.ts";
import type { StopReason } from "../../search/limits.ts";
import { reverseMdg } from "../reverse_mdg.ts";
import { Ant } from "./ant.ts";
import { Pheromones } from "./pheromones.ts";
import { Ranking } from "./ranking.ts";

const ANTS = 10;

/** The size of the set of an ant that the time did not suffice for. */
const UNBUILT = 2 ** 31 - 1;

/** Where the threads leave the set of each ant. */
interface Trails {
  readonly sets: Int32Array[];
  readonly sizes: Int32Array;
}

function createTrails(vertexCount: number): Trails {
  return {
    sets: Array.from({ length: ANTS }, () => sharedArray(Int32Array, vertexCount)),
    sizes: sharedArray(Int32Array, ANTS),
  };
}

/** A copy of the smallest set, of equals the first. There is none only if the time is up. */
function smallestTrail({ sets, sizes }: Trails): Int32Array | undefined {
  const size = Math.min(...sizes);
  return size === UNBUILT ? undefined : sets[sizes.indexOf(size)].slice(0, size);
}

/**
 * The MAX-MIN ant system of Ramírez Sánchez, Chacón Sartori and Blum (2023). Every thread keeps the
 * same pheromones and each ant has its own random stream, so the threads do not affect the result.
 */
async function forage(search: Search): Promise<StopReason> {
  const { problem, team, budget, settings } = search;
  const trails = await team.share(() => createTrails(problem.vertexCount));
  const pheromones = new Pheromones(problem.vertexCount, search.start);
  const ranking = new Ranking(problem);
  const ant = new Ant(problem, ranking);
  const random = new Random(search.seed);

  const sendAnt = (iteration: number, index: number): void => {
    trails.sizes[index] = UNBUILT;
    if (budget.isOver && (iteration > 0 || index > 0)) return;
    random.jumpTo(iteration, index);
    let targets = ant.walk(random);
    if (settings.prune === "each") targets = reverseMdg(problem, targets, () => budget.isOver);
    trails.sets[index].set(targets);
    trails.sizes[index] = targets.length;
    search.count(0, 1);
  };

  let bestSize = search.start?.length ?? UNBUILT;
  for (let iteration = 0;; iteration++) {
    ranking.update(pheromones.levels);
    team.forEach(ANTS, (index) => sendAnt(iteration, index));
    const found = smallestTrail(trails);
    // This barrier also keeps the trails as they are until every thread has read them.
    const isOver = team.any(budget.isOver);
    if (found && team.index === 0) search.offer(found);
    bestSize = Math.min(bestSize, found?.length ?? UNBUILT);
    const reason = budget.reasonToStop(iteration, bestSize, isOver);
    if (reason) return reason;
    if (team.index === 0) search.count(1, 0);
    pheromones.learn(found!);
  }
}

/** Edges and vertices that one core handles in a second; a vertex costs as much as ten edge ends. */
const WALKING_RATE = 4e8, VERTEX_COST = 10;
/** What an ant costs on the smallest graph, waiting for other threads included, in the same unit. */
const WALKING_OVERHEAD = 8000;
/** How many ants reverseMDG costs, roughly. */
const PRUNING_COST = 30;

export const MMAS: Algorithm = {
  name: "mmas",
  deterministic: false,
  defaults: {},
  mostThreads: () => ANTS,
  bytesNeeded: ({ vertexCount }, _, threads) => vertexCount * (4 * ANTS + 40 * threads),
  defaultIterations({ neighbours, vertexCount }, seconds, { prune }): number {
    const walk = neighbours.length + VERTEX_COST * vertexCount + WALKING_OVERHEAD;
    return Math.ceil(
      2 * seconds * WALKING_RATE / (ANTS * walk * (prune === "each" ? PRUNING_COST : 1)),
    );
  },
  run: forage,
};
