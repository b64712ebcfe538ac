import { Random } from "../../base/random.ts";
import { bestOf, NO_SCORE } from "../../model/objective.ts";
import { solutionOf } from "../../model/solution.ts";
import type { Algorithm, Search } from "../../search/algorithm.ts";
import type { StopReason } from "../../search/limits.ts";
import { bestSolution, createSolutions, writeSolution } from "../../search/shared_solutions.ts";
import { reverseMdg } from "../reverse_mdg.ts";
import { Ant } from "./ant.ts";
import { Pheromones, STAGES } from "./pheromones.ts";
import { QLearner } from "./q_learner.ts";
import { Ranking } from "./ranking.ts";

const ANTS = 10;
/** Apart from those of the iterations, which count up from 0. */
const LEARNER_STREAM = -1;

/**
 * The MAX-MIN ant system of Ramírez Sánchez, Chacón Sartori and Blum (2023). Every thread keeps the
 * same pheromones and each ant has its own random stream, so the threads do not affect the result.
 *
 * With `preferences` there are two kinds of ant, and Q-learning picks the kind for each walk. Its state
 * is the stage of the pheromones, and its reward the best size so far divided by that of the walk.
 */
export async function runColony(search: Search, preferences?: Float64Array): Promise<StopReason> {
  const { problem, objective, team, stopRule, settings } = search;
  const walks = await team.broadcast(() => createSolutions(ANTS, problem.vertexCount));
  const pheromones = new Pheromones(problem.vertexCount, objective, search.start);
  const kinds = (preferences ? [undefined, preferences] : [undefined])
    .map((factors) => new Ant(problem, new Ranking(problem, factors)));
  const learner = new QLearner(STAGES, kinds.length, new Random(search.seed, LEARNER_STREAM));
  const random = new Random(search.seed);

  const sendAnt = (ant: Ant, iteration: number, index: number): void => {
    writeSolution(walks, index);
    if (stopRule.isOver && (iteration > 0 || index > 0)) return;
    random.jumpTo(iteration, index);
    let targets = ant.walk(random);
    if (settings.prune === "each") targets = reverseMdg(problem, targets, () => stopRule.isOver);
    writeSolution(walks, index, solutionOf(problem, targets));
    search.count(0, 1);
  };

  let best = search.start ?? NO_SCORE;
  for (let iteration = 0;; iteration++) {
    const { stage } = pheromones;
    const chosen = Array.from({ length: ANTS }, () => learner.choose(stage));
    for (const kind of new Set(chosen)) kinds[kind].ranking.update(pheromones.levels);
    team.forEach(ANTS, (index) => sendAnt(kinds[chosen[index]], iteration, index));
    // There is none only if the time is up.
    const found = bestSolution(walks, objective);
    const sizes = [...walks.scores.costs];
    // This barrier also keeps the walks as they are until every thread has read them.
    const isOver = team.any(stopRule.isOver);
    if (found && team.index === 0) search.offer(found);
    best = bestOf(objective, best, found);
    const reason = stopRule.reasonToStop(iteration, best, isOver);
    if (reason) return reason;
    if (team.index === 0) search.count(1, 0);
    pheromones.learn(found!);
    chosen.forEach((kind, index) =>
      learner.learn(stage, kind, best.cost / sizes[index] || 0, pheromones.stage)
    );
  }
}

/** Edges and vertices that one core handles in a second; a vertex costs as much as ten edge ends. */
const WALKING_RATE = 4e8, VERTEX_COST = 10;
/** What an ant costs on the smallest graph, waiting for other threads included, in the same unit. */
const WALKING_OVERHEAD = 8000;
/** How many ants reverseMDG costs, roughly. */
const PRUNING_COST = 30;

export const MMAS: Algorithm<"mmas"> = {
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
  run: (search) => runColony(search),
};
