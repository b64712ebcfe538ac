import type { BaselineName } from "../algorithms/baselines/baselines.ts";
import { withoutNoise } from "../base/decimals.ts";
import { checkOptions, expect, isIterable } from "../base/expect.ts";
import { concatenated, distinctSorted } from "../base/int_arrays.ts";
import { noteUnknownOptions } from "../base/options.ts";
import { mean } from "../base/statistics.ts";
import type { Label } from "../graph/arguments.ts";
import { findVertices } from "../graph/find_vertices.ts";
import { statedCost } from "../model/costs.ts";
import { checkInstance, type Instance } from "../model/instance.ts";
import { type GroupOutcome, groupOutcome } from "../model/outcomes/group_figures.ts";
import { totalCost } from "../model/problem.ts";
import { type Expectation, expectedFigures } from "../model/scenarios/expectation.ts";
import { drawSet, isRandomSet } from "../model/scenarios/random_sets.ts";
import {
  DEFAULT_SEED,
  type Estimate,
  type SampledSet,
  type SampleOptions,
  type ScenarioOptions,
} from "../model/scenarios/sample.ts";
import { baselineSets, type RankingOptions } from "./baseline_sets.ts";
import { estimate, type EstimateOptions } from "./estimate.ts";
import { checkListeners, chooseAlgorithm } from "./options.ts";

/** The size and the cost of a random baseline are the means of this many draws. */
const DRAWS = 100;

/** The options of {@linkcode evaluate}. */
export interface EvaluateOptions extends ScenarioOptions, EstimateOptions {
  /** Adds the six baselines after the sets, once for each cost that a set has. */
  baselines?: boolean;
}

/** What one set can expect. The figures of a random baseline are means over its draws. */
export interface Evaluation extends GroupOutcome {
  /** The number of targets, the required vertices included. */
  size: number;
  /** What they cost together. */
  cost: number;
  /** The mean number of vertices that are active in the end, or by the deadline. */
  active: number;
  expected: Expectation;
  /** Present for a baseline: its name, and the cost of the sets that it is to be compared with. */
  baseline?: BaselineName;
  budget?: number;
}

/** A set that is to be evaluated. */
export interface Candidate extends Pick<Evaluation, "baseline" | "budget"> {
  readonly set: SampledSet;
}

/**
 * Runs any sets of labels on the same scenarios of an instance, in worker threads. The instance's
 * required vertices are targets already, and its budget or coverage plays no part. If nothing is
 * uncertain, there is one scenario.
 *
 * ```ts
 * import { assertAlmostEquals } from "@std/assert";
 * import { createGraph, createInstance } from "@tss/tss";
 * import type { EvaluateOptions, Evaluation, Expectation, ScenarioOptions } from "@tss/tss";
 *
 * const instance = createInstance(createGraph([["a", "b"]]), { acceptance: 0.5 });
 * const scenarios: ScenarioOptions = { scenarios: 10_000, seed: 7 };
 * const options: EvaluateOptions = { ...scenarios, threads: 1 };
 * const [one, both]: Evaluation[] = await evaluate(instance, [["a"], ["a", "b"]], options);
 * const expected: Expectation = both.expected;
 * assertAlmostEquals(one.expected.reward, 1, 0.05);
 * assertAlmostEquals(expected.reward, 1.5, 0.05);
 * ```
 *
 * @throws {InputError} If an option is wrong, or a label unknown.
 */
export async function evaluate(
  instance: Instance,
  targetSets: Iterable<Iterable<Label>>,
  options: EvaluateOptions = {},
): Promise<Evaluation[]> {
  checkInstance(instance);
  checkListeners(options);
  chooseAlgorithm(options); // Refuses a bad number.
  checkOptions(options, { baselines: "boolean" });
  noteUnknownOptions("evaluate", options, ["scenarios", "seed", "threads", "signal", "baselines"]);
  const candidates = await candidatesOf(instance, targetSets, options);
  return await evaluateCandidates(instance, candidates, options);
}

/** Some sets of labels, and then the baselines if they are asked for. */
export async function candidatesOf(
  instance: Instance,
  targetSets: Iterable<Iterable<Label>>,
  options: RankingOptions & { baselines?: boolean },
): Promise<Candidate[]> {
  const expected = 'a list of sets, such as [["a", "b"], ["c"]]';
  expect(isIterable(targetSets), "the sets", expected, targetSets);
  const own = Array.from(targetSets, (labels, i) => {
    expect(isIterable(labels), `set ${i + 1}`, 'a list of labels, such as ["a", "b"]', labels);
    return { set: withRequired(instance, findVertices(instance.graph, labels, `set ${i + 1}`)) };
  });
  if (!options.baselines) return own;
  const costs = [...new Set(own.map(({ set }) => totalCost(instance, set)))];
  const baselines = (await baselineSets(instance, costs, options)).flatMap((sets, i) =>
    sets.map((one) => ({ ...one, budget: statedCost(instance, costs[i]) }))
  );
  return [...own, ...baselines];
}

/** What each candidate can expect. The random ones need many scenarios even if the others need one. */
export async function evaluateCandidates(
  instance: Instance,
  candidates: readonly Candidate[],
  options: SampleOptions & EstimateOptions,
): Promise<Evaluation[]> {
  const estimates = new Map<Candidate, Estimate>();
  for (const kind of Map.groupBy(candidates, ({ set }) => isRandomSet(set)).values()) {
    const found = await estimate(instance, kind.map(({ set }) => set), options);
    kind.forEach((candidate, i) => estimates.set(candidate, found[i]));
  }
  const { seed = DEFAULT_SEED } = options;
  return candidates.map((candidate) => {
    const { set, ...names } = candidate;
    const one = estimates.get(candidate)!;
    const draws = (isRandomSet(set)
      ? Array.from({ length: DRAWS }, (_, i) => drawSet(set, seed, i))
      : [set])
      .map((draw) => withRequired(instance, draw));
    const size = withoutNoise(mean(draws.map(({ length }) => length)));
    const cost = statedCost(instance, mean(draws.map((draw) => totalCost(instance, draw))));
    const { active, expected } = expectedFigures(instance, one);
    return { size, cost, active, expected, ...names, ...groupOutcome(instance, draws, one.groups) };
  });
}

function withRequired({ required }: Instance, targets: Int32Array): Int32Array {
  return distinctSorted(concatenated(targets, required));
}
