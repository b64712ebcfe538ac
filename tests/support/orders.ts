import { assert, assertEquals } from "@std/assert";
import type { ActivationOrder } from "../../lib/algorithms/anneal/core/activation_order.ts";
import { WorkClock } from "../../lib/algorithms/anneal/core/clock.ts";
import { Exchange } from "../../lib/algorithms/anneal/core/exchange.ts";
import { AnnealState } from "../../lib/algorithms/anneal/core/state.ts";
import { FULL_PARAMETERS } from "../../lib/algorithms/anneal/full/parameters.ts";
import { SharedActivationOrder } from "../../lib/algorithms/anneal/full/shared_activation_order.ts";
import { identityReduction } from "../../lib/exact/reduction.ts";
import { type Problem, totalCost } from "../../lib/model/problem.ts";
import type { Search } from "../../lib/search/algorithm.ts";
import { StopRule } from "../../lib/search/limits.ts";
import { createTeamState, Team } from "../../lib/search/team.ts";
import { arcsOf, verticesOf } from "./naive.ts";

/** Recomputes all that an order keeps up to date, and that it proves its set valid. */
export function assertConsistent(order: ActivationOrder) {
  const { problem, time, slack } = order;
  const targets = verticesOf(problem).filter((v) => order.isTarget(v));
  assertEquals([[...order.targets()], order.cost], [targets, totalCost(problem, targets)]);
  assert(targets.every((v) => !problem.forbidden[v]));
  const support = verticesOf(problem).fill(0);
  for (const [tail, head, weight] of arcsOf(problem)) {
    assert(order.isTarget(head) || time[tail] !== time[head]);
    if (time[tail] < time[head]) support[head] += weight;
  }
  for (const v of verticesOf(problem).filter((v) => !order.isTarget(v))) {
    assertEquals(slack[v], support[v] - problem.thresholds[v]);
    assert(slack[v] >= 0);
  }
}

/** The state of a team of one, with no limit. */
export async function stateAlone(problem: Problem, targets: Int32Array, seed: number) {
  const team = new Team(0, 1, createTeamState(), (value) => Promise.resolve([value]));
  const stopRule = new StopRule({
    startedAt: Date.now(),
    seconds: Infinity,
    iterations: Infinity,
    goodEnough: -1,
    aborted: new Int32Array(1),
  });
  const search = { problem, seed, team, stopRule, count: () => {} } as unknown as Search;
  const clock = new WorkClock(problem, stopRule), exchange = await Exchange.create(team, 0);
  return new AnnealState(search, clock, exchange, identityReduction(problem), [targets], undefined);
}

/** A set that such a team changes. */
export async function setAlone(problem: Problem, targets: Int32Array, seed: number) {
  const state = await stateAlone(problem, targets, seed);
  const set = await SharedActivationOrder.create(state, FULL_PARAMETERS.swaps);
  set.reset(() => targets, (targets) => targets);
  return set;
}
