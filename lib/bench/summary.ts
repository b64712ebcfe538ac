import { InputError } from "../base/errors.ts";
import { maximum, mean, minimum, standardDeviation } from "../base/statistics.ts";
import { suggest } from "../base/suggest.ts";
import { quote } from "../base/text.ts";
import { ALGORITHM_NAMES } from "../solver/algorithms.ts";
import { distinct, runsOnce } from "./describe.ts";
import { areComparable, labelSetup, labelSubject } from "./labels.ts";
import { mannWhitneyP, tendsLower } from "./mann_whitney.ts";
import { findPublished, type Published } from "./published.ts";
import { PUBLISHED_ALGORITHMS } from "./published_sizes.ts";
import { costIn, type Setup, setupKey, type Subject } from "./record.ts";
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
  /** Without costs, the sizes again. The figures below are of these. */
  readonly costs: readonly number[];
  readonly best: number;
  readonly mean: number;
  readonly deviation: number | null;
  /** The mean time until the search first held its best set, plus that of a closing reverseMDG. */
  readonly secondsToBest: number;
}

/** A sample, compared with the others on its instance. */
export interface Result extends Sample {
  readonly hasSmallestSet: boolean;
  readonly hasSmallestMean: boolean;
  /** The label of the sample that it was tested against. */
  readonly baseline: string | null;
  readonly pValue: number | null;
  /** Where the test is significant, how its sets compare with the baseline's. */
  readonly verdict: "smaller" | "larger" | null;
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
  const sizes = runs.map(({ size }) => size), costs = runs.map(costIn);
  const { algorithm, budget, threads, options, version, build } = runs[0];
  return {
    label: labelSetup(runs[0], setups),
    setup: { algorithm, budget, threads, options, version, build },
    runs,
    sizes,
    costs,
    best: minimum(costs),
    mean: mean(costs),
    deviation: standardDeviation(costs),
    secondsToBest: mean(runs.map(({ bestSeconds, pruneSeconds }) => bestSeconds + pruneSeconds)),
  };
}

/** Of several samples of the baseline, the one that ran under the same conditions serves. */
function compare(sample: Sample, all: readonly Sample[], baseline: string): Result {
  const candidates = all.filter(({ setup }) => setup.algorithm === baseline);
  const reference = candidates.find(({ setup }) => areComparable(setup, sample.setup)) ??
    candidates.at(0);
  const against = reference === sample ? undefined : reference;
  const pValue = against ? mannWhitneyP(sample.costs, against.costs) : null;
  const isSignificant = pValue !== null && pValue <= SIGNIFICANCE;
  return {
    ...sample,
    hasSmallestSet: all.every(({ best }) => best >= sample.best),
    hasSmallestMean: all.every(({ mean }) => mean >= sample.mean),
    baseline: against?.label ?? null,
    pValue,
    verdict: !isSignificant
      ? null
      : tendsLower(sample.costs, against!.costs)
      ? "smaller"
      : "larger",
  };
}

function networkOf(runs: StoredRun[], subjects: readonly Subject[], baseline: string): Network {
  const pools = groups(runs, setupKey).sort(([first], [second]) => bySetup(first, second));
  const samples = pools.map((pool) => sampleOf(pool, pools.map(([first]) => first)));
  const { graph, instance } = runs[0];
  return {
    graph,
    instance,
    label: labelSubject(runs[0], subjects),
    results: samples.map((sample) => compare(sample, samples, baseline)),
    best: minimum(samples.map(({ best }) => best)),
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
