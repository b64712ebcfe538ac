// The scenarios on which reported figures rest: how many there are, and what they come to.
import { Z_95 } from "../../base/normal.ts";
import { sharedArray, sharedCopy } from "../../base/shared_array.ts";
import { maximum, sum } from "../../base/statistics.ts";
import { checkMemory } from "../../base/system/memory.ts";
import type { Instance } from "../instance.ts";
import { CERTAINTY, isRandom } from "../uncertainty.ts";
import { addScenario, createTally, type GroupTally } from "./group_tally.ts";
import { drawSet, isRandomSet, type RandomSet } from "./random_sets.ts";
import { PRECISION, USUAL_SCENARIOS } from "./precision.ts";
import { ScenarioCascade, type ScenarioModel } from "./scenario_cascade.ts";

/** Which scenarios a reported figure rests on. */
export interface ScenarioOptions {
  /** How many, from 2 to 10^7. Default: until the 95% interval is within 0.5%, or a cap is reached. */
  scenarios?: number;
  /** A whole number from 0 to 2^53 - 1, from which they are drawn. Default 1. */
  seed?: number;
}

/** The options of a sample that is one of many. */
export interface SampleOptions extends ScenarioOptions {
  /** The part of the usual cap on work that it gets. Default 1. */
  workShare?: number;
}

export const DEFAULT_SEED = 1;

export const SCENARIO_RANGES = {
  scenarios: { least: 2, most: 1e7, whole: true },
  seed: { least: 0, most: Number.MAX_SAFE_INTEGER, whole: true },
} as const;

/** The scenarios that tell their variance and their work, and the fewest that the caps allow. */
const FIRST_SCENARIOS = 32;
/** On a tiny graph scenarios cost nothing, so this work goes to finding rare outcomes. */
const LEAST_WORK = 3e6;
/** The caps. The work is for each of up to `sets` sets: a second or two on two cores. */
const CAPS = { scenarios: 200_000, work: 1e9, sets: 2 };

/** What drawing a target of a random set costs, in edge visits. */
const DRAW_WORK = 20;

/** The outcomes of one set, by scenario. */
interface Outcomes {
  readonly rewards: Float64Array;
  readonly activeCounts: Int32Array;
  readonly lastRounds: Int32Array;
  readonly work: Float32Array;
  /** With groups. It is not shared, so each thread has that of its own scenarios. */
  groups?: GroupTally;
}

/** A set with distinct vertices, or a rule by which each scenario draws one. */
export type SampledSet = Int32Array | RandomSet;

/** Some sets, and their outcomes in the same scenarios. Threads can fill it in together. */
export interface ScenarioSample {
  readonly model: ScenarioModel;
  readonly groupOf?: Int32Array;
  readonly sets: readonly SampledSet[];
  readonly seed: number;
  /** The number of scenarios, if it does not depend on their outcomes. */
  readonly fixedCount?: number;
  /** Otherwise, the cap on the edge visits of all scenarios. */
  readonly mostWork: number;
  readonly outcomes: readonly Outcomes[];
}

/** The outcome of a set over the scenarios. Rewards are in units. */
export interface Estimate {
  readonly mean: number;
  readonly standardError: number;
  readonly fifthPercentile: number;
  readonly meanActive: number;
  /** The last round of any scenario. */
  readonly lastRound: number;
  readonly scenarios: number;
  readonly groups?: GroupTally;
}

/** A sample with no outcomes yet. */
export function createSample(
  instance: Instance,
  sets: readonly SampledSet[],
  { scenarios, seed = DEFAULT_SEED, workShare = 1 }: SampleOptions,
): ScenarioSample {
  const { graph: { vertexCount, offsets, neighbours, weights }, uncertainty = CERTAINTY } =
    instance;
  const { thresholds, rewards, deadline, required, groups } = instance;
  const lists = { vertexCount, offsets, neighbours, weights };
  const fixedCount = isRandom(uncertainty) || sets.some(isRandomSet) ? scenarios : 1;
  checkMemory(20 * sets.length * (fixedCount ?? 0), "this number of scenarios");
  // Memory is taken only where it is written to.
  const capacity = fixedCount ?? CAPS.scenarios;
  const outcomes = sets.map(() => ({
    rewards: sharedArray(Float64Array, capacity),
    activeCounts: sharedArray(Int32Array, capacity),
    lastRounds: sharedArray(Int32Array, capacity),
    work: sharedArray(Float32Array, capacity),
    groups: groups && createTally(groups.sizes.length),
  }));
  const model = { ...lists, thresholds, rewards, deadline, required, uncertainty };
  const mostWork = workShare * CAPS.work * Math.min(sets.length, CAPS.sets);
  const shared = sets.map((set) => isRandomSet(set) ? set : sharedCopy(set));
  return { model, groupOf: groups?.groupOf, sets: shared, seed, fixedCount, mostWork, outcomes };
}

/** Runs one scenario for every set. The cascade is left with that of the last. */
export function runScenario(
  sample: ScenarioSample,
  cascade: ScenarioCascade,
  scenario: number,
): void {
  const { sets, outcomes, groupOf, model, seed } = sample;
  for (let i = 0; i < sets.length; i++) {
    const { rewards, activeCounts, lastRounds, work, groups } = outcomes[i];
    const set = sets[i];
    const targets = isRandomSet(set) ? drawSet(set, seed, scenario) : set;
    rewards[scenario] = cascade.run(targets, scenario);
    if (groups) {
      addScenario(groups, groupOf!, model, cascade.active.subarray(0, cascade.activeCount));
    }
    activeCounts[scenario] = cascade.activeCount;
    lastRounds[scenario] = cascade.lastRound;
    work[scenario] = cascade.work + (targets === set ? 0 : DRAW_WORK * targets.length);
  }
}

function sumOf(values: ArrayLike<number>, count: number): number {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += values[i];
  return sum;
}

/** The mean and the standard deviation of the first `count` rewards. */
function momentsOf({ rewards }: Outcomes, count: number): { mean: number; deviation: number } {
  const mean = sumOf(rewards, count) / count;
  let squares = 0;
  for (let i = 0; i < count; i++) squares += (rewards[i] - mean) ** 2;
  return { mean, deviation: Math.sqrt(squares / Math.max(count - 1, 1)) };
}

/** The mean work of a scenario for all sets, among the first `done`. */
export function workPerScenario({ outcomes }: ScenarioSample, done: number): number {
  return sum(outcomes.map(({ work }) => sumOf(work, done))) / done;
}

/**
 * How many scenarios to have after the next stage, when `done` have been run. It is `done` at the end.
 * It depends on nothing but their outcomes, so any number of threads gives the same figures.
 */
export function nextScenarioCount(sample: ScenarioSample, done: number): number {
  const { fixedCount, outcomes } = sample;
  if (done === 0) return Math.min(FIRST_SCENARIOS, fixedCount ?? Infinity);
  if (fixedCount !== undefined) return fixedCount;
  const needed = maximum(outcomes.map((one) => {
    const { mean, deviation } = momentsOf(one, done);
    return deviation > 0 ? (Z_95 * deviation / (PRECISION * mean)) ** 2 : 0;
  }));
  const work = workPerScenario(sample, done);
  const affordable = sample.mostWork / work;
  const wanted = Math.min(
    Math.max(needed, USUAL_SCENARIOS, LEAST_WORK / work),
    affordable,
    CAPS.scenarios,
  );
  if (done >= wanted) return done;
  // It goes on to a round number, but not far on the evidence of few scenarios.
  const step = 10 ** Math.floor(Math.log10(wanted) - 0.5);
  return Math.min(Math.ceil(wanted / step) * step, Math.max(USUAL_SCENARIOS, 10 * done));
}

/**
 * Runs the scenarios on this thread, and gives their number.
 *
 * @param afterScenario Is given the cascade and the number so far. True ends the run early.
 */
export function runSample(
  sample: ScenarioSample,
  afterScenario?: (cascade: ScenarioCascade, done: number) => boolean,
): number {
  const cascade = new ScenarioCascade(sample.model, sample.seed);
  let done = 0;
  for (let end = nextScenarioCount(sample, 0); done < end; end = nextScenarioCount(sample, done)) {
    while (done < end) {
      runScenario(sample, cascade, done++);
      if (afterScenario?.(cascade, done)) return done;
    }
  }
  return done;
}

/** What each set comes to in the first `count` scenarios. */
export function estimatesOf({ outcomes }: ScenarioSample, count: number): Estimate[] {
  return outcomes.map((one) => {
    const { mean, deviation } = momentsOf(one, count);
    return {
      mean,
      standardError: deviation / Math.sqrt(count),
      fifthPercentile: one.rewards.slice(0, count).sort()[Math.floor(count / 20)],
      meanActive: sumOf(one.activeCounts, count) / count,
      lastRound: maximum(one.lastRounds.subarray(0, count)),
      scenarios: count,
      groups: one.groups,
    };
  });
}
