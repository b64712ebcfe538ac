/**
 * Target Set Selection: find few vertices whose cascade activates a whole graph.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { createInstance, readGraph, solve, verify } from "@tss/tss";
 *
 * const instance = createInstance(await readGraph("fixtures/karate.txt"));
 * const { targetSet } = await solve(instance, { time: 1 });
 * assertEquals([targetSet.length, verify(instance, targetSet).valid], [3, true]);
 * ```
 *
 * @module
 */
export type { Settings } from "./search/settings.ts";
export { ALGORITHM_NAMES } from "./solver/algorithms.ts";
export { checkCertificate } from "./bound/checker/certificate.ts";
export { InfeasibleError, InputError } from "./base/errors.ts";
export {
  type FormatName,
  type LoadedGraph,
  readGraph,
  type ReadOptions,
} from "./formats/read_graph.ts";
export type { Source } from "./formats/bytes/source.ts";
export { readCosts, readRewards, readThresholds } from "./formats/vertex_files/value_file.ts";
export { formatVertexSet, readVertexSet } from "./formats/vertex_files/vertex_set.ts";
export { createGraph, type GraphOptions } from "./graph/create_graph.ts";
export type { Graph, Labels } from "./graph/graph.ts";
export {
  type BoundOptions,
  type BoundProgress,
  type BoundResult,
  lowerBound,
} from "./solver/lower_bound.ts";
export { createInstance, type Instance, type InstanceOptions } from "./model/instance.ts";
export { type Verdict, verify } from "./model/outcomes/verify.ts";
export type { StopReason } from "./search/limits.ts";
export type { Improvement, Progress, SolveResult } from "./solver/result.ts";
export { solve, type SolveOptions } from "./solver/solve.ts";
export {
  type Explanation,
  type Spread,
  spread,
  type SpreadOptions,
  type SpreadRound,
  type SpreadVertex,
} from "./model/outcomes/spread.ts";
export { VERSION } from "./base/version.ts";
export {
  tradeoff,
  type TradeoffOptions,
  type TradeoffPoint,
  type TradeoffProgress,
  type TradeoffResult,
} from "./solver/tradeoff.ts";
export { evaluate, type EvaluateOptions, type Evaluation } from "./solver/evaluate.ts";
export type { GroupFigures } from "./model/outcomes/group_figures.ts";
export type { Expectation } from "./model/scenarios/expectation.ts";
export type { ScenarioOptions } from "./model/scenarios/sample.ts";
