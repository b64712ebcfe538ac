import { filtered, indexesWhere } from "../../base/int_arrays.ts";
import { noteUnknownOptions } from "../../base/options.ts";
import type { Label } from "../../graph/arguments.ts";
import { findVertices, labelsOf } from "../../graph/find_vertices.ts";
import { statedCost } from "../costs.ts";
import { checkInstance, type Instance } from "../instance.ts";
import { meetsObjective } from "../objective.ts";
import { statedObjective } from "../objective_options.ts";
import { totalCost } from "../problem.ts";
import { rewardOfAll, statedReward } from "../rewards.ts";
import { activationRounds, NEVER } from "../rounds.ts";
import {
  checkScenarioOptions,
  estimateWithChances,
  type Expectation,
  expectedFigures,
} from "../scenarios/expectation.ts";
import { unmetRequirements } from "../scenarios/coverage.ts";
import type { ScenarioOptions } from "../scenarios/sample.ts";
import { isRandom } from "../uncertainty.ts";
import { type GroupOutcome, groupOutcome, tallyOfRounds } from "./group_figures.ts";

/** What a set achieves on an instance. Vertices are named by their labels. */
export interface Verdict extends GroupOutcome {
  /** Whether the set meets the objective, by default every vertex, and keeps both constraints. */
  valid: boolean;
  /** The number of distinct vertices in the set. */
  size: number;
  /** What they cost together. */
  cost: number;
  /** The last round in which a vertex activates. */
  rounds: number;
  /** The number of vertices that are active in the end, or by the deadline. */
  active: number;
  /** What they are worth together. Without rewards it is `active`. */
  reward: number;
  /** Whether it keeps the budget, or else activates enough. */
  meetsGoal: boolean;
  /** The other vertices. With uncertain data, those that no scenario has activated. */
  inactive: string[];
  /** The required vertices that the set lacks. */
  missingRequired: string[];
  /** The forbidden vertices that the set holds. */
  forbiddenTargets: string[];
  /** Present with uncertain data. `active` and `reward` are then means too. */
  expected?: Expectation;
}

/** A verdict with the inactive vertices as numbers, which can be too many to name. */
type Judgement = Omit<Verdict, "inactive"> & { inactive: Int32Array };

/** The vertices that have no round, and the last round of the others. */
function outcomeOf(roundOf: Int32Array): { inactive: Int32Array; lastRound: number } {
  const inactive = new Int32Array(roundOf.length);
  let count = 0;
  let lastRound = 0;
  for (let vertex = 0; vertex < roundOf.length; vertex++) {
    if (roundOf[vertex] === NEVER) inactive[count++] = vertex;
    lastRound = Math.max(lastRound, roundOf[vertex]);
  }
  return { inactive: inactive.subarray(0, count), lastRound };
}

/** Judges a set of distinct vertex numbers by the plain cascade. */
export function verifyVertices(
  instance: Instance,
  targets: Int32Array,
  objective = statedObjective(instance),
): Judgement {
  const { graph, thresholds, required, forbidden, deadline } = instance;
  const roundOf = activationRounds(graph, thresholds, targets, deadline);
  const { inactive, lastRound } = outcomeOf(roundOf);
  const missingRequired = labelsOf(graph, filtered(required, (vertex) => roundOf[vertex] !== 0));
  const forbiddenTargets = labelsOf(graph, filtered(targets, (vertex) => forbidden[vertex]));
  const cost = totalCost(instance, targets);
  const missed = rewardOfAll(instance, inactive);
  // The full objective also needs the vertices that are worth nothing.
  const meetsWhole = objective.kind === "full"
    ? inactive.length === 0
    : meetsObjective(objective, { cost, missed });
  const groups = tallyOfRounds(instance, roundOf);
  const outcome = { mean: instance.totalReward - missed, standardError: 0, groups };
  const meetsGoal = meetsWhole &&
    !(instance.fair && unmetRequirements(instance, outcome).length > 0);
  return {
    valid: meetsGoal && missingRequired.length + forbiddenTargets.length === 0,
    size: targets.length,
    inactive,
    missingRequired,
    forbiddenTargets,
    cost: statedCost(instance, cost),
    rounds: lastRound,
    active: graph.vertexCount - inactive.length,
    reward: statedReward(instance, instance.totalReward - missed),
    meetsGoal,
    ...groupOutcome(instance, [targets], groups),
  };
}

/** The same by the scenarios. A coverage counts as met unless the whole 95% interval lies below it. */
function verifyExpected(
  instance: Instance,
  targets: Int32Array,
  options: ScenarioOptions,
): Judgement {
  checkScenarioOptions(options);
  noteUnknownOptions("verify", options, ["scenarios", "seed"]);
  const exact = verifyVertices(instance, targets);
  const { estimate, chances } = estimateWithChances(instance, targets, options);
  const meetsGoal = isRandom(instance.uncertainty) && instance.coverage !== undefined
    ? unmetRequirements(instance, estimate).length === 0
    : exact.meetsGoal;
  return {
    ...exact,
    valid: meetsGoal && exact.missingRequired.length + exact.forbiddenTargets.length === 0,
    inactive: indexesWhere(chances.length, (vertex) => chances[vertex] === 0),
    meetsGoal,
    ...expectedFigures(instance, estimate),
    ...groupOutcome(instance, [targets], estimate.groups),
  };
}

/**
 * Checks whether a set of labels is a valid target set. An unknown label is an `InputError`. The
 * options matter only with uncertain data.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph, createInstance, type Verdict } from "@tss/tss";
 *
 * const instance = createInstance(createGraph([["a", "b"], ["c", "d"]]));
 * const verdict: Verdict = verify(instance, ["a"]);
 * assertEquals([verdict.valid, verdict.inactive], [false, ["c", "d"]]);
 * ```
 */
export function verify(
  instance: Instance,
  targetSet: Iterable<Label>,
  options: ScenarioOptions = {},
): Verdict {
  checkInstance(instance);
  const targets = findVertices(instance.graph, targetSet, "the set");
  const judgement = instance.uncertainty
    ? verifyExpected(instance, targets, options)
    : verifyVertices(instance, targets);
  return { ...judgement, inactive: labelsOf(instance.graph, judgement.inactive) };
}
