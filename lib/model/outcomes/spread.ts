import { differenceOf, fromUnits } from "../../base/decimals.ts";
import { checkOptions } from "../../base/expect.ts";
import { concatenated, distinctSorted, positionOf } from "../../base/int_arrays.ts";
import { noteUnknownOptions } from "../../base/options.ts";
import type { Label } from "../../graph/arguments.ts";
import { findVertex, findVertices } from "../../graph/find_vertices.ts";
import { degree, incomingOf, neighboursOf, strength, weightAt } from "../../graph/graph.ts";
import { statedCost } from "../costs.ts";
import { checkInstance, type Instance } from "../instance.ts";
import { totalCost } from "../problem.ts";
import { rewardOf, statedReward } from "../rewards.ts";
import { activationRounds, NEVER } from "../rounds.ts";
import {
  checkScenarioOptions,
  estimateWithChances,
  type Expectation,
  expectedFigures,
} from "../scenarios/expectation.ts";
import type { ScenarioOptions } from "../scenarios/sample.ts";
import { type GroupOutcome, groupOutcome, tallyOfRounds } from "./group_figures.ts";
import { lossesOf } from "./losses.ts";

/** What one round of a cascade achieved. Round 0 is the targets. */
export interface SpreadRound {
  round: number;
  /** The vertices that activate in this round. */
  activated: number;
  /** The vertices that are active after it. */
  active: number;
}

/** What happened to one vertex. */
export interface SpreadVertex {
  label: string;
  /** 0 for a target; null if the vertex never activates, or not by the deadline. */
  round: number | null;
  threshold: number;
  /** The number, or weight, of its neighbours of an earlier round; if it has none, of all that are active in time. */
  activeBefore: number;
  /** With directions, its in-degree: only those that influence it count as its neighbours. */
  degree: number;
  /** On a weighted graph: the weight of all its neighbours. */
  weight?: number;
  /** If the instance has costs: what it costs as a target. */
  cost?: number;
  /** If the instance has rewards: what it is worth. */
  reward?: number;
  /** If it was asked for: the reward that would be lost without this target; null for no target. */
  loss?: number | null;
  /** With uncertain data: the share of the scenarios in which it is active in time. */
  chance?: number;
  /** If the instance has groups: its own, or null if it has no value. */
  group?: string | null;
}

/** The options of {@linkcode spread}. */
export interface SpreadOptions extends ScenarioOptions {
  /** Gives each vertex its `loss`, which can take long on a large graph. */
  loss?: boolean;
}

/** Why a vertex activates, or does not. */
export interface Explanation extends SpreadVertex {
  /** How many more active neighbours, or how much more weight, it would need; 0 if it activates. */
  lacks: number;
  /** The neighbours that `activeBefore` counts, the earliest first. */
  activeNeighbours: { label: string; round: number }[];
  /** The neighbours that never activate, or too late to help by the deadline. */
  inactiveNeighbours: string[];
}

/** The course of the cascade from one set. All but `expected`, the groups and each `chance` is without errors. */
export interface Spread extends GroupOutcome {
  /** The number of targets, the required vertices included. */
  size: number;
  /** What they cost together. */
  cost: number;
  /** The number of vertices that are active in the end, or by the deadline. */
  active: number;
  /** The number that are not. */
  inactive: number;
  /** What the active ones are worth together. Without rewards it is `active`. */
  reward: number;
  /** Present with uncertain data. */
  expected?: Expectation;
  /** From round 0 to the last round in which a vertex activates. */
  rounds: SpreadRound[];
  /** Every vertex, in the graph's order. */
  vertices(): Generator<SpreadVertex>;
  /** An unknown label is an `InputError`. */
  explain(label: Label): Explanation;
}

function countRounds(roundOf: Int32Array): SpreadRound[] {
  const counts = new Int32Array(1 + roundOf.reduce((last, round) => Math.max(last, round), 0));
  for (const round of roundOf) if (round !== NEVER) counts[round]++;
  let active = 0;
  return Array.from(
    counts,
    (activated, round) => ({ round, activated, active: active += activated }),
  );
}

/**
 * Runs the cascade from any set of labels, valid or not. The instance's required vertices are
 * targets already, whether or not the set names them. An unknown label is an `InputError`.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createGraph, createInstance } from "@tss/tss";
 * import type { Explanation, Spread, SpreadOptions, SpreadRound, SpreadVertex } from "@tss/tss";
 *
 * const instance = createInstance(createGraph([["a", "b"], ["b", "c"]]));
 * const options: SpreadOptions = { loss: true };
 * const cascade: Spread = spread(instance, ["a"], options);
 * const last: SpreadRound = cascade.rounds.at(-1)!;
 * const vertices: SpreadVertex[] = [...cascade.vertices()];
 * const why: Explanation = cascade.explain("c");
 * assertEquals([last.round, vertices[0].loss, why.activeNeighbours[0].label], [2, 3, "b"]);
 * ```
 */
export function spread(
  instance: Instance,
  targetSet: Iterable<Label>,
  options: SpreadOptions = {},
): Spread {
  checkInstance(instance);
  checkOptions(options, { loss: "boolean" });
  checkScenarioOptions(options);
  noteUnknownOptions("spread", options, ["loss", "scenarios", "seed"]);
  const { graph, thresholds, required, statedThresholds, costs, rewards, groups } = instance;
  const { deadline = Infinity } = instance;
  const { labels } = graph;
  const incoming = incomingOf(graph);
  const stated = (units: number): number => fromUnits(units, graph.weightDigits ?? 0);
  const targets = distinctSorted(concatenated(findVertices(graph, targetSet, "the set"), required));
  const roundOf = activationRounds(graph, thresholds, targets, deadline);
  const losses = options.loss ? lossesOf(instance, targets) : undefined;
  const uncertain = instance.uncertainty && estimateWithChances(instance, targets, options);
  const isBefore = (other: number, vertex: number): boolean =>
    roundOf[other] !== NEVER &&
    roundOf[other] < (roundOf[vertex] === NEVER ? deadline : roundOf[vertex]);

  const describe = (vertex: number): SpreadVertex => {
    let activeBefore = 0;
    for (let arc = incoming.offsets[vertex]; arc < incoming.offsets[vertex + 1]; arc++) {
      if (isBefore(incoming.neighbours[arc], vertex)) activeBefore += weightAt(incoming, arc);
    }
    return {
      label: labels.get(vertex),
      round: roundOf[vertex] === NEVER ? null : roundOf[vertex],
      threshold: (statedThresholds ?? thresholds)[vertex],
      activeBefore: stated(activeBefore),
      degree: degree(incoming, vertex),
      ...graph.isWeighted && { weight: stated(strength(incoming, vertex)) },
      ...costs && { cost: statedCost(instance, costs[vertex]) },
      ...rewards && { reward: statedReward(instance, rewards[vertex]) },
      ...losses && { loss: roundOf[vertex] === 0 ? losses[positionOf(targets, vertex)] : null },
      ...uncertain && { chance: uncertain.chances[vertex] },
      ...groups && { group: groups.names[groups.groupOf[vertex]] ?? null },
    };
  };
  const explain = (label: Label): Explanation => {
    const vertex = findVertex(graph, label, "explain");
    const facts = describe(vertex);
    const neighbours = Array.from(neighboursOf(incoming, vertex));
    return {
      ...facts,
      lacks: facts.round === null ? differenceOf(facts.threshold, facts.activeBefore) : 0,
      activeNeighbours: neighbours.filter((other) => isBefore(other, vertex))
        .map((other) => ({ label: labels.get(other), round: roundOf[other] }))
        .sort((a, b) => a.round - b.round),
      inactiveNeighbours: neighbours.filter((v) => roundOf[v] === NEVER || roundOf[v] === deadline)
        .map((v) => labels.get(v)),
    };
  };

  const rounds = countRounds(roundOf);
  const { active } = rounds.at(-1)!;
  const reward = roundOf.reduce(
    (sum, round, v) => round === NEVER ? sum : sum + rewardOf(instance, v),
    0,
  );
  return {
    size: rounds[0].active,
    cost: statedCost(instance, totalCost(instance, targets)),
    active,
    inactive: graph.vertexCount - active,
    reward: statedReward(instance, reward),
    ...uncertain && { expected: expectedFigures(instance, uncertain.estimate).expected },
    ...groupOutcome(
      instance,
      [targets],
      uncertain?.estimate.groups ?? tallyOfRounds(instance, roundOf),
    ),
    rounds,
    *vertices(): Generator<SpreadVertex> {
      for (let vertex = 0; vertex < graph.vertexCount; vertex++) yield describe(vertex);
    },
    explain,
  };
}
