// The sets of the baselines at a given cost, under the constraints of an instance.
import { affordableOf } from "../algorithms/anneal/ascent/choices.ts";
import type { BaselineName } from "../algorithms/baselines/baselines.ts";
import {
  byFallingCentrality,
  CENTRALITY_NAMES,
  type CentralityName,
  RANDOM_NAMES,
  randomSetOf,
} from "../algorithms/baselines/rankings.ts";
import { filtered } from "../base/int_arrays.ts";
import { sharedCopy } from "../base/shared_array.ts";
import type { Instance } from "../model/instance.ts";
import { totalCost } from "../model/problem.ts";
import type { SampledSet } from "../model/scenarios/sample.ts";
import { noLimits } from "../search/limits.ts";
import { createTeamState } from "../search/team.ts";
import type { Connection, RankingJob } from "./job.ts";
import { runWorkers } from "./run_workers.ts";

/** Up to this many vertices times edges, the rankings are not worth the start of a thread. */
const INLINE_WORK = 5e6;

/** The set of a baseline, without the required vertices. */
export interface BaselineSet {
  readonly baseline: BaselineName;
  readonly set: SampledSet;
}

export interface RankingOptions {
  /** After an abort, the rankings that are not complete are left out. */
  readonly signal?: AbortSignal;
  /** Is told about ten times a second which ranking is being made. */
  onRanking?(name: CentralityName): void;
}

export function runRankingJob({ graph, names }: RankingJob, { report }: Connection): void {
  for (const name of names) report({ kind: "ranked", ranking: byFallingCentrality(name, graph) });
}

/** A ranking for each of the `CENTRALITY_NAMES`. */
async function rankingsOf(
  { graph: { vertexCount, offsets, neighbours, weights, incoming } }: Instance,
  { signal, onRanking }: RankingOptions,
): Promise<Int32Array[]> {
  const graph = { vertexCount, offsets, neighbours, weights, incoming };
  const names = CENTRALITY_NAMES;
  if (vertexCount * (vertexCount + neighbours.length) <= INLINE_WORK) {
    return names.map((name) => byFallingCentrality(name, graph));
  }
  const rankings: Int32Array[] = [];
  const team = { limits: noLimits(), workers: 1, teamState: createTeamState() };
  await runWorkers<RankingJob>({ kind: "ranking", graph, names, ...team }, {
    onReport: ({ ranking }) => void rankings.push(ranking),
    onTick: () => onRanking?.(names[Math.min(rankings.length, names.length - 1)]),
    isOverdue: () => false,
    signal,
  });
  return rankings;
}

/** 1 for each vertex that a baseline cannot choose, since it is forbidden or a target already. */
function excludedOf({ forbidden, required }: Instance): Uint8Array {
  const excluded = sharedCopy(forbidden);
  for (const vertex of required) excluded[vertex] = 1;
  return excluded;
}

/** For each cost in units, the required vertices included: what it buys from the top of a ranking. */
export function setsFromRanking(
  instance: Instance,
  ranking: Int32Array,
  costs: readonly number[],
): Int32Array[] {
  const excluded = excludedOf(instance);
  const allowed = filtered(ranking, (vertex) => !excluded[vertex]);
  const spent = totalCost(instance, instance.required);
  return costs.map((cost) => affordableOf(instance, allowed, cost - spent));
}

/** For each such cost, the sets of all baselines. */
export async function baselineSets(
  instance: Instance,
  costs: readonly number[],
  options: RankingOptions,
): Promise<BaselineSet[][]> {
  const ranked = (await rankingsOf(instance, options))
    .map((ranking) => setsFromRanking(instance, ranking, costs));
  const problem = { ...instance.graph, ...instance, forbidden: excludedOf(instance) };
  const spent = totalCost(instance, instance.required);
  return costs.map((cost, i) => [
    ...ranked.map((sets, which) => ({ baseline: CENTRALITY_NAMES[which], set: sets[i] })),
    ...RANDOM_NAMES.map((name) => ({
      baseline: name,
      set: randomSetOf(name, problem, cost - spent),
    })),
  ]);
}
