import { digest } from "../base/digest.ts";
import { VERSION } from "../base/version.ts";
import { graphFingerprint, instanceFingerprint } from "../model/fingerprint.ts";
import type { Instance } from "../model/instance.ts";
import { objectiveOptionsOf } from "../model/objective_options.ts";
import { problemOf } from "../model/problem_of.ts";
import { checkExpectedCoverage } from "../model/scenarios/feasibility.ts";
import { DEFAULT_SEED } from "../model/scenarios/sample.ts";
import { uncertaintyOptionsOf } from "../model/uncertainty.ts";
import type { Settings } from "../search/settings.ts";
import { ALGORITHM_NAMES, checkSupport, findAlgorithm } from "../solver/algorithms.ts";
import { chooseAlgorithm, type SearchOptions } from "../solver/options.ts";
import { distinct, runsOnce } from "./describe.ts";
import { expectedSeconds } from "./estimate.ts";
import { type OwnRun, type OwnSetup, setupKey, type Subject } from "./record.ts";

/** Section 5.1 of the paper. */
export const PAPER_RUNS = 10;
const PAPER_ALGORITHMS = ["mdg+rev", "brkga", "brkga+rev", "fastbrkga", "fastbrkga+rev"];

/** The paper's five algorithms, and the default solver beside them. */
export const DEFAULT_ALGORITHMS = distinct([...PAPER_ALGORITHMS, ALGORITHM_NAMES[0]]);

/** What to run on each graph. */
export interface Protocol {
  readonly setups: readonly OwnSetup[];
  readonly runs: number;
  readonly baseSeed: number;
}

/** A run that is yet to be made. */
export interface PlannedRun extends Subject, OwnSetup, Pick<OwnRun, "run" | "baseSeed" | "seed"> {
  readonly expectedSeconds: number;
}

/** The `index`th of `count` shares of the runs, from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** The options with which `solve` carries out a setup. */
export function searchOptions({ algorithm, budget, threads, options }: OwnSetup): SearchOptions {
  const time = budget.time ?? undefined, iterations = budget.iterations ?? undefined;
  return { ...options, algorithm, time, iterations, threads };
}

/**
 * Gives each algorithm those of the settings that it has. One that repeats a default is left out,
 * so that its runs are pooled with those that did not state it.
 *
 * @throws {InputError} If a setting is wrong, or none of the algorithms has it.
 */
export function createSetups(
  algorithms: readonly string[],
  { budget, threads }: Pick<OwnSetup, "budget" | "threads">,
  settings: Settings,
  build?: string,
): OwnSetup[] {
  const chosen = Object.entries(settings).filter(([, value]) => value !== undefined);
  const unowned = chosen.filter(([name]) =>
    !algorithms.some((algorithm) => name in findAlgorithm(algorithm).defaults)
  );
  chooseAlgorithm({ ...Object.fromEntries(unowned), algorithm: algorithms[0] });

  return algorithms.map(findAlgorithm).map(({ name: algorithm, deterministic, defaults }) => {
    const own = chosen.filter(([name, value]) =>
      name in defaults && defaults[name as keyof Settings] !== value
    );
    const conditions = deterministic
      ? { budget: { time: null, iterations: null }, threads: 1, options: {} }
      : { budget, threads, options: Object.fromEntries(own) };
    const setup = { algorithm, ...conditions, version: VERSION, build };
    chooseAlgorithm(searchOptions(setup));
    return setup;
  });
}

/** What a record says about the instance. */
export function subjectOf(name: string, instance: Instance): Subject {
  const { graph, thresholdRule, customThresholds, required, forbidden, groups } = instance;
  return {
    graph: {
      name,
      vertices: graph.vertexCount,
      edges: graph.edgeCount,
      fingerprint: graphFingerprint(graph),
    },
    instance: {
      threshold: thresholdRule,
      customThresholds,
      required: required.length,
      forbidden: forbidden.reduce((count, flag) => count + flag, 0),
      fingerprint: instanceFingerprint(instance),
      ...graph.isDirected && { directed: true },
      ...graph.isWeighted && { weighted: true },
      ...instance.costs && { costs: { rule: instance.costRule, custom: instance.customCosts } },
      ...instance.rewards && { customRewards: instance.customRewards },
      ...objectiveOptionsOf(instance),
      ...instance.selfActivation === false && { selfActivation: false },
      ...instance.uncertainty && { uncertain: true },
      ...uncertaintyOptionsOf(instance),
      ...instance.fair && { groups: { column: groups!.noun, count: groups!.names.length } },
    },
  };
}

/** 48 bits, which JSON, a spreadsheet and `tss solve --seed` all keep exactly. */
export function runSeed(baseSeed: number, graph: string, algorithm: string, run: number): number {
  return parseInt(digest(`${baseSeed} ${graph} ${algorithm} ${run}`).slice(0, 12), 16);
}

/**
 * The runs on one instance. The algorithms take turns, so that a part of them is comparable too.
 *
 * @throws {InfeasibleError} If no valid set exists.
 */
export function planRuns(subject: Subject, instance: Instance, protocol: Protocol): PlannedRun[] {
  const problem = problemOf(instance);
  checkExpectedCoverage(instance);
  return protocol.setups.flatMap((setup) => {
    checkSupport(findAlgorithm(setup.algorithm), problem);
    const baseSeed = runsOnce(setup) ? DEFAULT_SEED : protocol.baseSeed;
    const common = {
      ...subject,
      ...setup,
      baseSeed,
      expectedSeconds: expectedSeconds(problem, setup),
    };
    return Array.from({ length: runsOnce(setup) ? 1 : protocol.runs }, (_, i) => ({
      ...common,
      run: i + 1,
      seed: runSeed(baseSeed, subject.graph.fingerprint, setup.algorithm, i + 1),
    }));
  }).sort((a, b) => a.run - b.run);
}

/**
 * One shard's runs, in their planned order. All runs are dealt out like cards, the long ones first,
 * so the shares differ by at most one run. The order of the graphs and algorithms does not matter.
 */
export function takeShard(runs: readonly PlannedRun[], { index, count }: Shard): PlannedRun[] {
  const name = (run: PlannedRun): string => run.instance.fingerprint + setupKey(run);
  const deck = runs.map((run) => ({ run, name: name(run) })).sort((a, b) =>
    Number(runsOnce(a.run)) - Number(runsOnce(b.run)) ||
    b.run.graph.vertices - a.run.graph.vertices ||
    Number(a.name > b.name) - Number(a.name < b.name) || a.run.run - b.run.run
  );
  const hand = new Set(deck.filter((_, i) => i % count === index - 1).map(({ run }) => run));
  return runs.filter((run) => hand.has(run));
}
