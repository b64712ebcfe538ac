import { InputError } from "../base/errors.ts";
import { mean, standardDeviation } from "../base/statistics.ts";
import { findName, suggest } from "../base/suggest.ts";
import { quote } from "../base/text.ts";
import { ALGORITHM_NAMES } from "../solver/algorithms.ts";
import { boundOf, type Dispute } from "./contradictions.ts";
import { distinct, runsOnce } from "./describe.ts";
import { bestValue, costIn, type Figure, figureOf } from "./figure.ts";
import { areComparable, labelSetup, labelSubject } from "./labels.ts";
import { findPublished, type Published } from "./published.ts";
import { PUBLISHED_ALGORITHMS } from "./published_sizes.ts";
import { type Setup, setupKey, type Subject } from "./record.ts";
import { compareRuns, type Significance, UNTESTED } from "./significance.ts";
import type { StoredRun } from "./store.ts";

/** The algorithm against which Table 6 of the paper tests all others. */
const PAPER_BASELINE = "fastbrkga+rev";

/** The runs of one setup on one instance. */
export interface Sample {
  readonly label: string;
  readonly setup: Setup;
  readonly runs: readonly StoredRun[];
  readonly sizes: readonly number[];
  /** Without costs, the sizes again. */
  readonly costs: readonly number[];
  /** Only under a budget. The statistics below are of these if they are present, else of the costs. */
  readonly rewards?: readonly number[];
  /** Only under a fair budget, where they take the place of the rewards: the least share of any group, in percent. */
  readonly leastPercentages?: readonly number[];
  readonly best: number;
  readonly mean: number;
  readonly deviation: number | null;
  /** The mean time until the search first held its best set, plus that of a closing reverseMDG. Null unless each run has one. */
  readonly secondsToBest: number | null;
}

/** A sample, compared with the others on its instance. */
export interface Result extends Sample, Significance {
  /** Under a budget, these two tell of the highest reward. */
  readonly hasSmallestSet: boolean;
  readonly hasSmallestMean: boolean;
  /** Whether another setup ran on the instance. Only then is the smallest set or mean a win. */
  readonly hasRival: boolean;
  /** The label of the sample that it was tested against. */
  readonly baseline: string | null;
}

/** Everything known about one instance. */
export interface Network extends Subject {
  readonly label: string;
  readonly results: readonly Result[];
  readonly best: number;
  /** The highest bound that a run proved, unless a set disputes it. */
  readonly lowerBound: number | null;
  readonly dispute?: Dispute<StoredRun>;
  readonly published: Published | null;
}

/** The figures that every format of the report shows. */
export interface Summary {
  readonly baseline: string;
  /** The labels of all results, in the order of the tables' columns. */
  readonly labels: readonly string[];
  readonly networks: readonly Network[];
}

/** What a user may ask of a summary. */
export interface Wishes {
  readonly baseline?: string;
  /** The runs of other algorithms only lend their bounds, and dispute those of others. */
  readonly algorithms?: readonly string[];
}

/** What a sample is ranked by, for each run. */
export function valuesOf({ leastPercentages, rewards, costs }: Sample): readonly number[] {
  return leastPercentages ?? rewards ?? costs;
}

export function winsBySet({ hasRival, hasSmallestSet }: Result): boolean {
  return hasRival && hasSmallestSet;
}

export function winsByMean({ hasRival, hasSmallestMean }: Result): boolean {
  return hasRival && hasSmallestMean;
}

/** How far a result's mean lies from the best figure on its instance, as a share of that. */
export function excessOf({ mean }: Result, { best }: Network): number {
  return Math.abs(mean - best) / Math.max(1, best);
}

/** Whether any instance has a budget, so that not all is about small sets. */
export function hasBudget({ networks }: Summary): boolean {
  return networks.some(({ instance }) => instance.budget !== undefined);
}

const compareText = new Intl.Collator("en", { numeric: true }).compare;

/** The paper's algorithms in the order of its tables, then the others by name, our own, and imported ones. */
function bySetup(first: Setup, second: Setup): number {
  const order: readonly string[] = PUBLISHED_ALGORITHMS;
  const rank = ({ algorithm, imported }: Setup): number => {
    if (imported) return order.length + 2;
    return algorithm === ALGORITHM_NAMES[0]
      ? order.length + 1
      : [...order, algorithm].indexOf(algorithm);
  };
  return rank(first) - rank(second) || compareText(setupKey(first), setupKey(second));
}

function groups<T>(items: readonly T[], key: (item: T) => string): T[][] {
  return [...Map.groupBy(items, key).values()];
}

function setupOf(run: StoredRun): Setup {
  if (run.imported) return { algorithm: run.algorithm, imported: true, budget: run.budget };
  const { algorithm, budget, threads, options, version, build } = run;
  return { algorithm, budget, threads, options, version, build };
}

function sampleOf(runs: readonly StoredRun[], setups: readonly Setup[]): Sample {
  const figure = figureOf(runs[0]), values = runs.map(figure.of);
  const times = runs.flatMap((run) =>
    run.imported ? run.bestSeconds ?? [] : run.bestSeconds + run.pruneSeconds
  );
  return {
    label: labelSetup(runs[0], setups),
    setup: setupOf(runs[0]),
    runs,
    sizes: runs.map(({ size }) => size),
    costs: runs.map(costIn),
    ...figure.sign < 0 && { rewards: runs.map(({ reward = 0 }) => reward) },
    ...figure.name === "least percentage" && { leastPercentages: values },
    best: bestValue(figure, values),
    mean: mean(values),
    deviation: standardDeviation(values),
    secondsToBest: times.length === runs.length ? mean(times) : null,
  };
}

/** Of several samples of the baseline, the one that ran under the same conditions serves. */
function compare(
  sample: Sample,
  all: readonly Sample[],
  baseline: string,
  figure: Figure,
): Result {
  const candidates = all.filter(({ setup }) => setup.algorithm === baseline);
  const reference = candidates.find(({ setup }) => areComparable(setup, sample.setup)) ??
    candidates.at(0);
  const against = reference === sample ? undefined : reference;
  const runsOf = (one: Sample): Parameters<typeof compareRuns>[0] => ({
    setup: one.setup,
    values: valuesOf(one),
  });
  const isUnbeaten = (name: "best" | "mean"): boolean =>
    all.every((other) => figure.sign * other[name] >= figure.sign * sample[name]);
  return {
    ...sample,
    hasSmallestSet: isUnbeaten("best"),
    hasSmallestMean: isUnbeaten("mean"),
    hasRival: all.length > 1,
    baseline: against?.label ?? null,
    ...against ? compareRuns(runsOf(sample), runsOf(against), figure) : UNTESTED,
  };
}

function networkOf(
  runs: StoredRun[],
  subjects: readonly Subject[],
  baseline: string,
): Omit<Network, "lowerBound"> {
  const pools = groups(runs, setupKey).sort(([first], [second]) => bySetup(first, second));
  const samples = pools.map((pool) => sampleOf(pool, pools.map(([first]) => first)));
  const { graph, instance } = runs[0], figure = figureOf(runs[0]);
  const family = runs.find(({ family }) => family)?.family;
  return {
    graph,
    instance,
    ...family && { family },
    label: labelSubject({ graph, instance, family }, subjects),
    results: samples.map((sample) => compare(sample, samples, baseline, figure)),
    best: bestValue(figure, samples.map(({ best }) => best)),
    published: findPublished(runs[0]),
  };
}

/** Without a wish: the paper's baseline, or else the first algorithm that ran more than once. */
function chooseBaseline(runs: readonly Setup[], wish: string | undefined): string {
  const setups = groups(runs, setupKey).map(([first]) => first).sort(bySetup);
  const algorithms = distinct(setups.map(({ algorithm }) => algorithm));
  const name = findName(wish ?? PAPER_BASELINE, algorithms);
  if (name !== undefined) return name;
  if (wish === undefined) return (setups.find((setup) => !runsOnce(setup)) ?? setups[0]).algorithm;
  throw new InputError(
    `the baseline ${quote(wish)} has no runs in this report; ${suggest(wish, algorithms)}`,
  );
}

/** Our runs by base seed and number, then the imported ones by their files. */
function byRun(a: StoredRun, b: StoredRun): number {
  if (a.imported && b.imported) {
    return compareText(a.source.name, b.source.name) ||
      compareText(a.source.sha256, b.source.sha256);
  }
  if (a.imported || b.imported) return a.imported ? 1 : -1;
  return a.baseSeed - b.baseSeed || a.run - b.run;
}

/** By the name of the family and then by the parameter. Instances without a family come first. */
function byFamily({ family: first }: Subject, { family: second }: Subject): number {
  return compareText(first?.name ?? "", second?.name ?? "") ||
    (first?.parameter ?? 0) - (second?.parameter ?? 0);
}

/** Pools and compares at least one run. The outcome does not depend on the order of the runs. */
export function summarize(stored: readonly StoredRun[], wishes: Wishes = {}): Summary {
  const all = stored.toSorted((a, b) => byRun(a, b) || compareText(a.graph.name, b.graph.name));
  const runs = all.filter(({ algorithm }) => wishes.algorithms?.includes(algorithm) ?? true);
  const baseline = chooseBaseline(runs, wishes.baseline);
  const fingerprintOf = ({ instance }: Subject): string => instance.fingerprint;
  const instances = groups(runs, fingerprintOf), evidence = Map.groupBy(all, fingerprintOf);
  const subjects = instances.map(([first]) => first);
  const networks = instances
    .map((pool) => ({
      ...networkOf(pool, subjects, baseline),
      ...boundOf(evidence.get(fingerprintOf(pool[0]))!),
    }))
    .sort((a, b) =>
      byFamily(a, b) || a.graph.edges - b.graph.edges || compareText(a.label, b.label)
    );
  const results = networks.flatMap(({ results }) => results)
    .sort((a, b) => bySetup(a.setup, b.setup));
  return { baseline, labels: distinct(results.map(({ label }) => label)), networks };
}
