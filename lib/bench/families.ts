// What the algorithms come to across the instances of a family.
import { mean } from "../base/statistics.ts";
import { figureOf } from "./figure.ts";
import { wilcoxonTest } from "./rank_tests.ts";
import { type Significance, significanceOf, UNTESTED } from "./significance.ts";
import { excessOf, type Network, type Result, type Summary } from "./summary.ts";

/** Differences that agree in so many digits are tied, whatever floating point has made of them. */
const DIGITS = 9;

/** The means of one algorithm over some instances. */
export interface Means {
  readonly instances: number;
  /** How far its mean figure lies from the best found, as a share of that. */
  readonly excess: number;
  /** Null unless every run has one. */
  readonly secondsToBest: number | null;
}

export interface FamilyResult extends Means, Significance {
  readonly label: string;
  /** The instances on which its mean is better than the baseline's, the same, and worse. */
  readonly wins: number;
  readonly ties: number;
  readonly losses: number;
  /** By rising parameter. Instances without one are left out. */
  readonly byParameter: readonly (Means & { readonly parameter: number })[];
}

export interface Family {
  /** Null for all instances together. */
  readonly name: string | null;
  readonly instances: number;
  readonly results: readonly FamilyResult[];
}

interface Entry {
  readonly network: Network;
  readonly result: Result;
}

function meansOf(entries: readonly Entry[]): Means {
  const times = entries.flatMap(({ result }) => result.secondsToBest ?? []);
  return {
    instances: entries.length,
    excess: mean(entries.map(({ result, network }) => excessOf(result, network))),
    secondsToBest: times.length === entries.length ? mean(times) : null,
  };
}

/** For each instance that has the baseline too: by how much the mean is worse than the baseline's. */
function differencesOf(entries: readonly Entry[]): number[] {
  return entries.flatMap(({ network, result }) => {
    const baseline = network.results.find(({ label }) => label === result.baseline);
    return baseline
      ? figureOf(network).sign * Number((result.mean - baseline.mean).toPrecision(DIGITS))
      : [];
  });
}

function resultOf(label: string, entries: readonly Entry[]): FamilyResult {
  const differences = differencesOf(entries);
  const count = (sign: number): number =>
    differences.filter((one) => Math.sign(one) === sign).length;
  const byParameter = Map.groupBy(entries, ({ network }) => network.family?.parameter);
  // A verdict speaks of rewards only if all instances do.
  const sign = entries.every(({ network }) => figureOf(network).sign < 0) ? -1 : 1;
  const outcome = wilcoxonTest(differences.map((difference) => sign * difference));
  return {
    label,
    ...meansOf(entries),
    wins: count(-1),
    ties: count(0),
    losses: count(1),
    ...differences.length > 0 ? significanceOf("wilcoxon", outcome, sign) : UNTESTED,
    byParameter: [...byParameter]
      .flatMap(([parameter, own]) => parameter === undefined ? [] : { parameter, ...meansOf(own) })
      .sort((a, b) => a.parameter - b.parameter),
  };
}

function familyOf(
  name: string | null,
  networks: readonly Network[],
  labels: readonly string[],
): Family {
  const entries = networks.flatMap((network) =>
    network.results.map((result) => ({ network, result }))
  );
  const byLabel = Map.groupBy(entries, ({ result }) => result.label);
  const results = labels.flatMap((label) =>
    byLabel.has(label) ? resultOf(label, byLabel.get(label)!) : []
  );
  return { name, instances: networks.length, results };
}

/** The families that the instances name. */
export function familiesOf({ networks, labels }: Summary): Family[] {
  return [...Map.groupBy(networks, ({ family }) => family?.name)]
    .flatMap(([name, own]) => name === undefined ? [] : familyOf(name, own, labels));
}

/** All instances as one family. The parameters of different families mean different things, so it has none. */
export function allInstancesOf({ networks, labels }: Summary): Family {
  return familyOf(null, networks.map((network) => ({ ...network, family: undefined })), labels);
}
