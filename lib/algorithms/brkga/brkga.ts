import { Random } from "../../base/random.ts";
import type { Problem } from "../../model/problem.ts";
import type { Solution } from "../../model/solution.ts";
import type { Algorithm, Search } from "../../search/algorithm.ts";
import type { StopReason } from "../../search/limits.ts";
import { defaultsOf, SETTINGS, type Settings } from "../../search/settings.ts";
import { crossover, KEY_SCALE } from "./keys.ts";
import { type Parameters, POPULATION, powerLawParameters, shareOf, TUNED } from "./parameters.ts";
import { type Breeder, createPool, Population } from "./population.ts";

/** Lines 1 and 2 of Algorithm 2, and one more individual that decodes to the starting set. */
function firstGeneration(start: Solution | undefined, original: Int32Array): Breeder {
  return ({ keys, words }, index, random) => {
    if (index === 0) keys.fill(KEY_SCALE / 2);
    else if (index > 1 || !start) random.fill(words);
    else {
      const isTarget = new Uint8Array(original.length);
      for (const target of start.targets) isTarget[target] = 1;
      original.forEach((vertex, i) => keys[i] = isTarget[vertex] ? KEY_SCALE - 1 : 0);
    }
  };
}

/** Algorithm 2, with the parameters of each generation taken from `chooseParameters`. */
async function evolve(
  search: Search,
  chooseParameters: (random: Random) => Parameters,
): Promise<StopReason> {
  const { problem, team, stopRule, settings: { population: size = POPULATION } } = search;
  const pool = await team.broadcast(() => createPool(problem, size));
  const population = new Population(search, pool);
  const random = new Random(search.seed);

  let isOver = population.renew(0, firstGeneration(search.start, pool.original));
  for (let generation = 0;; generation++) {
    const reason = stopRule.reasonToStop(generation, population.best, isOver);
    if (reason) return reason;

    const { eliteShare, mutantShare, eliteBias } = chooseParameters(random);
    const eliteCount = shareOf(size, eliteShare);
    const mutantCount = shareOf(size, mutantShare);
    if (team.index === 0) search.count(1, 0);
    isOver = population.renew(eliteCount, (child, index, random) => {
      if (index < mutantCount) return random.fill(child.words);
      const other = population.member(random.below(size));
      const elite = population.member(random.below(eliteCount));
      crossover(child.words, elite.words, other.words, eliteBias, random);
    });
  }
}

/** Edges and vertices that one core decodes in a second; a vertex costs as much as six edge ends. */
const DECODING_RATE = 7e8;
/** What a decoding costs on the smallest graph, in the same unit. */
const DECODING_OVERHEAD = 4000;
/** How many decodings reverseMDG costs, roughly. */
const PRUNING_COST = 30;

const COMMON = {
  deterministic: false,
  scope: "partial" as const,
  mostThreads: (_: Problem, { population = POPULATION }: Settings): number => population,
  bytesNeeded(problem: Problem, { population = POPULATION }: Settings, threads: number): number {
    const perArc = problem.weights ? 16 : 8;
    return perArc * problem.neighbours.length +
      problem.vertexCount * (4 * population + 40 * threads);
  },
  defaultIterations(problem: Problem, seconds: number, settings: Settings): number {
    const decoding = problem.neighbours.length + 6 * problem.vertexCount + DECODING_OVERHEAD;
    const newcomers = (settings.population ?? POPULATION) * (1 - TUNED.eliteShare);
    const generation = newcomers * decoding * (settings.prune === "each" ? PRUNING_COST : 1);
    return Math.ceil(2 * seconds * DECODING_RATE / generation);
  },
};

export const BRKGA: Algorithm<"brkga"> = {
  ...COMMON,
  name: "brkga",
  defaults: { ...defaultsOf("population"), ...TUNED },
  run: (search) => evolve(search, () => ({ ...TUNED, ...search.settings })),
};

export const FAST_BRKGA: Algorithm<"fastbrkga"> = {
  ...COMMON,
  name: "fastbrkga",
  defaults: defaultsOf("population", "exponent"),
  run: (search) =>
    evolve(search, powerLawParameters(search.settings.exponent ?? SETTINGS.exponent.default)),
};
