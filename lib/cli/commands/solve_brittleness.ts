// The unasked note on a set that loses much when a few of its targets decline.
import { Z_95 } from "../../base/normal.ts";
import { findVertices } from "../../graph/find_vertices.ts";
import { type Instance, withErrors } from "../../model/instance.ts";
import { statedReward } from "../../model/rewards.ts";
import { createSample, estimatesOf, runSample } from "../../model/scenarios/sample.ts";
import { now } from "../../search/limits.ts";
import type { SolveResult } from "../../solver/result.ts";

const ACCEPTANCE = 0.95;
/** The scenarios may take this share of the run so far. Fewer than `least` would say too little. */
const RUN_SHARE = 0.015;
const SCENARIOS = { least: 3, most: 40 };
/** A cautious rate of the plain cascade, in edge visits, when it has not been run before. */
const WORK_PER_SECOND = 1.5e8;
/** A set is brittle if its whole 95% interval lies below this share of what it reaches without errors. */
const BRITTLE_SHARE = 0.85;

/** A line on what a set of the exact model reaches if one target in twenty declines, if that is far less. */
export function brittlenessNotes(
  instance: Instance,
  result: SolveResult,
  runSeconds: number,
): string[] {
  const { graph, uncertainty, totalReward } = instance;
  const seconds = RUN_SHARE * runSeconds;
  const work = 8 * graph.vertexCount + graph.neighbours.length;
  const scenarios = Math.min(Math.floor(seconds * WORK_PER_SECOND / work), SCENARIOS.most);
  if (uncertainty || result.stoppedBy === "signal" || scenarios < SCENARIOS.least) return [];

  const end = now() + seconds;
  const targets = findVertices(graph, result.targetSet, "the set");
  const sample = createSample(withErrors(instance, { acceptance: ACCEPTANCE }), [targets], {
    scenarios,
  });
  const count = runSample(sample, (_, done) => done >= SCENARIOS.least && now() > end);
  const [{ mean, standardError }] = estimatesOf(sample, count);
  if (statedReward(instance, mean + Z_95 * standardError) >= BRITTLE_SHARE * result.reward) {
    return [];
  }
  const needs = (instance.budget ?? instance.coverage) === undefined
    ? " with a --budget or --coverage"
    : "";
  const percent = (reward: number): string =>
    `${Number((100 * reward / statedReward(instance, totalReward)).toPrecision(2))}%`;
  return [
    `if one target in twenty declines, this set reaches about ${
      percent(statedReward(instance, mean))
    } ` +
    `instead of ${
      percent(result.reward)
    }; --acceptance ${ACCEPTANCE}${needs} finds one that holds up`,
  ];
}
