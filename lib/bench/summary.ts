import { InputError } from "../base/errors.ts";
import { maximum, mean, standardDeviation } from "../base/statistics.ts";
import { suggest } from "../base/suggest.ts";
import { quote } from "../base/text.ts";
import { ALGORITHM_NAMES } from "../solver/algorithms.ts";
import { distinct, runsOnce } from "./describe.ts";
import { bestOf, costIn, type Figure, figureOf } from "./figure.ts";
import { areComparable, labelSetup, labelSubject } from "./labels.ts";
import { mannWhitneyP, tendsLower } from "./mann_whitney.ts";
import { findPublished, type Published } from "./published.ts";
import { PUBLISHED_ALGORITHMS } from "./published_sizes.ts";
import { type Setup, setupKey, type Subject } from "./record.ts";
import type { StoredRun } from "./store.ts";

/** The algorithm against which Table 6 of the paper tests all others. */
const PAPER_BASELINE = "fastbrkga+rev";

/** The paper's level of significance. */
export const SIGNIFICANCE = 0.05;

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
  readonly best: number;
  readonly mean: number;
  readonly deviation: number | null;
  /** The mean time until the search first held its best set, plus that of a closing reverseMDG. */
  readonly secondsToBest: number;
}

/** A sample, compared with the others on its instance. */
export interface Result extends Sample {
  /** Under a budget, these two tell of the highest reward. */
  readonly hasSmallestSet: boolean;
  readonly hasSmallestMean: boolean;
  /** The label of the sample that it was tested against. */
  readonly baseline: string | null;
  readonly pValue: number | null;
  /** Where the test is significant, how its sets, or its rewards, compare with the baseline's. */
  readonly verdict: "smaller" | "larger" | "higher" | "lower" | null;
}

/** Everything known about one instance. */
export interface Network extends Subject {
  readonly label: string;
  readonly results: readonly Result[];
  readonly best: number;
  /** The highest bound that a run proved. */
  readonly lowerBound: number | null;
  readonly published: Published | null;
}

/** The figures that every format of the report shows. */
export interface Summary {
  readonly baseline: string;
  /** The labels of all results, in the order of the tables' columns. */
  readonly labels: readonly string[];
  readonly networks: readonly Network[];
}

/** What a sample is ranked by, for each run. */
export function valuesOf({ rewards, costs }: Sample): readonly number[] {
  return rewards ?? costs;
}

/** Whether a verdict is in a result's favour. */
export function isGain({ verdict }: Result): boolean {
  return verdict === "smaller" || verdict === "higher";
}

/** Whether any instance has a budget, so that not all is about small sets. */
export function hasBudget({ networks }: Summary): boolean {
  return networks.some(({ instance }) => instance.budget !== undefined);
}

const compareText = new Intl.Collator("en", { numeric: true }).compare;

/** The paper's algorithms in the order of its tables, then the others by name, then our own. */
function bySetup(first: Setup, second: Setup): number {
  const order: readonly string[] = PUBLISHED_ALGORITHMS;
  const rank = ({ algorithm }: Setup): number =>
    algorithm === ALGORITHM_NAMES[0] ? order.length + 1 : [...order, algorithm].indexOf(algorithm);
  return rank(first) - rank(second) || compareText(setupKey(first), setupKey(second));
}

function groups<T>(items: readonly T[], key: (item: T) => string): T[][] {
  return [...Map.groupBy(items, key).values()];
}

function sampleOf(runs: readonly StoredRun[], setups: readonly Setup[]): Sample {
  const figure = figureOf(runs[0]), values = runs.map(figure.of);
  const { algorithm, budget, threads, options, version, build } = runs[0];
  return {
    label: labelSetup(runs[0], setups),
    setup: { algorithm, budget, threads, options, version, build },
    runs,
    sizes: runs.map(({ size }) => size),
    costs: runs.map(costIn),
    ...figure.name === "reward" && { rewards: values },
    best: bestOf(figure, values),
    mean: mean(values),
    deviation: standardDeviation(values),
    secondsToBest: mean(runs.map(({ bestSeconds, pruneSeconds }) => bestSeconds + pruneSeconds)),
  };
}

/** Of several samples of the baseline, the one that ran under the same conditions serves. */
function compare(
  sample: Sample,
  all: readonly Sample[],
  baseline: string,
  { sign }: Figure,
): Result {
  const candidates = all.filter(({ setup }) => setup.algorithm === baseline);
  const reference = candidates.find(({ setup }) => areComparable(setup, sample.setup)) ??
    candidates.at(0);
  const against = reference === sample ? undefined : reference;
  const pValue = against ? mannWhitneyP(valuesOf(sample), valuesOf(against)) : null;
  const isSignificant = pValue !== null && pValue <= SIGNIFICANCE;
  const [below, above] = sign > 0 ? ["smaller", "larger"] as const : ["lower", "higher"] as const;
  return {
    ...sample,
    hasSmallestSet: all.every(({ best }) => sign * best >= sign * sample.best),
    hasSmallestMean: all.every(({ mean }) => sign * mean >= sign * sample.mean),
    baseline: against?.label ?? null,
    pValue,
    verdict: !isSignificant
      ? null
      : tendsLower(valuesOf(sample), valuesOf(against!))
      ? below
      : above,
  };
}

function networkOf(runs: StoredRun[], subjects: readonly Subject[], baseline: string): Network {
  const pools = groups(runs, setupKey).sort(([first], [second]) => bySetup(first, second));
  const samples = pools.map((pool) => sampleOf(pool, pools.map(([first]) => first)));
  const { graph, instance } = runs[0], figure = figureOf(runs[0]);
  return {
    graph,
    instance,
    label: labelSubject(runs[0], subjects),
    results: samples.map((sample) => compare(sample, samples, baseline, figure)),
    best: bestOf(figure, samples.map(({ best }) => best)),
    lowerBound: maximum(runs.map(({ lowerBound }) => lowerBound ?? 0)) || null,
    published: findPublished(runs[0]),
  };
}

/** Without a wish: the paper's baseline, or else the first algorithm that ran more than once. */
function chooseBaseline(runs: readonly Setup[], wish: string | undefined): string {
  const setups = groups(runs, setupKey).map(([first]) => first).sort(bySetup);
  const algorithms = distinct(setups.map(({ algorithm }) => algorithm));
  const name = wish?.toLowerCase() ?? PAPER_BASELINE;
  if (algorithms.includes(name)) return name;
  if (wish === undefined) return (setups.find((setup) => !runsOnce(setup)) ?? setups[0]).algorithm;
  throw new InputError(`the baseline ${quote(wish)} has no runs; ${suggest(name, algorithms)}`);
}

/** Pools and compares at least one run. The outcome does not depend on the order of the runs. */
export function summarize(stored: readonly StoredRun[], baselineWish?: string): Summary {
  const runs = stored.toSorted((a, b) =>
    a.baseSeed - b.baseSeed || a.run - b.run || compareText(a.graph.name, b.graph.name)
  );
  const baseline = chooseBaseline(runs, baselineWish);
  const instances = groups(runs, ({ instance }) => instance.fingerprint);
  const subjects = instances.map(([first]) => first);
  const networks = instances.map((pool) => networkOf(pool, subjects, baseline))
    .sort((a, b) => a.graph.edges - b.graph.edges || compareText(a.label, b.label));
  const results = networks.flatMap(({ results }) => results)
    .sort((a, b) => bySetup(a.setup, b.setup));
  return { baseline, labels: distinct(results.map(({ label }) => label)), networks };
}
