import { expect, isIterable } from "../base/expect.ts";
import { concatenated, distinctSorted } from "../base/int_arrays.ts";
import { noteUnknownOptions } from "../base/options.ts";
import type { Label } from "../graph/arguments.ts";
import { findVertices } from "../graph/find_vertices.ts";
import { statedCost } from "../model/costs.ts";
import { checkInstance, type Instance } from "../model/instance.ts";
import { totalCost } from "../model/problem.ts";
import { type Expectation, expectedFigures } from "../model/scenarios/expectation.ts";
import type { ScenarioOptions } from "../model/scenarios/sample.ts";
import { estimate, type EstimateOptions } from "./estimate.ts";
import { checkListeners, chooseAlgorithm } from "./options.ts";

/** The options of {@linkcode evaluate}. */
export interface EvaluateOptions extends ScenarioOptions, EstimateOptions {}

/** What one set can expect. */
export interface Evaluation {
  /** The number of targets, the required vertices included. */
  size: number;
  /** What they cost together. */
  cost: number;
  /** The mean number of vertices that are active in the end, or by the deadline. */
  active: number;
  expected: Expectation;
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
  noteUnknownOptions("evaluate", options, ["scenarios", "seed", "threads", "signal"]);
  const expected = 'a list of sets, such as [["a", "b"], ["c"]]';
  expect(isIterable(targetSets), "the sets", expected, targetSets);
  const sets = Array.from(targetSets, (labels, i) => {
    expect(isIterable(labels), `set ${i + 1}`, 'a list of labels, such as ["a", "b"]', labels);
    const targets = findVertices(instance.graph, labels, `set ${i + 1}`);
    return distinctSorted(concatenated(targets, instance.required));
  });
  return (await estimate(instance, sets, options)).map((one, i) => {
    const { active, expected } = expectedFigures(instance, one);
    const cost = statedCost(instance, totalCost(instance, sets[i]));
    return { size: sets[i].length, cost, active, expected };
  });
}
