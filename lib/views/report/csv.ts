import { describeOptions } from "../../bench/describe.ts";
import { figureOf } from "../../bench/figure.ts";
import type { OwnSetup } from "../../bench/record.ts";
import type { Network, Result, Summary } from "../../bench/summary.ts";
import { type CsvCell, formatCsv } from "../csv.ts";
import { entriesOf, type Entry } from "./network_table.ts";

function ownSetup(result?: Result): OwnSetup | undefined {
  return result && !result.setup.imported ? result.setup : undefined;
}

const COLUMNS: Record<string, (entry: Entry, network: Network) => CsvCell> = {
  network: (_, { label }) => label,
  vertices: (_, { graph }) => graph.vertices,
  edges: (_, { graph }) => graph.edges,
  threshold: (_, { instance }) => instance.threshold,
  algorithm: ({ label, result }) => result?.setup.algorithm ?? label,
  runs: ({ result }) => result?.runs.length ?? 0,
  best: ({ result }) => result?.best,
  mean: ({ result }) => result?.mean,
  deviation: ({ result }) => result?.deviation,
  secondsToBest: ({ result }) => result?.secondsToBest,
  hasSmallestSet: ({ result }) => result?.hasSmallestSet,
  hasSmallestMean: ({ result }) => result?.hasSmallestMean,
  baseline: ({ result }) => result?.baseline,
  pValue: ({ result }) => result?.pValue,
  publishedBest: ({ published }) => published?.best,
  publishedMean: ({ published }) => published?.mean,
  lowerBound: (_, { lowerBound }) => lowerBound,
  time: ({ result }) => result?.setup.budget.time,
  iterations: ({ result }) => result?.setup.budget.iterations,
  threads: ({ result }) => ownSetup(result)?.threads,
  options: ({ result }) => describeOptions(ownSetup(result)?.options ?? {}).join(", "),
  version: ({ result }) => ownSetup(result)?.version,
  fingerprint: (_, { instance }) => instance.fingerprint,
  build: ({ result }) => ownSetup(result)?.build,
  figure: (_, network) => figureOf(network).name,
  budget: (_, { instance }) => instance.budget,
  coverage: (_, { instance }) => instance.coverage,
  deadline: (_, { instance }) => instance.deadline,
  imported: ({ result }) => result && result.setup.imported === true,
  disputed: (_, { dispute }) => dispute !== undefined,
  acceptance: (_, { instance }) => instance.acceptance,
  noise: (_, { instance }) => instance.noise,
  transmission: (_, { instance }) => instance.transmission,
  family: (_, { family }) => family?.name,
  parameter: (_, { family }) => family?.parameter,
  test: ({ result }) => result?.test,
  tooFew: ({ result }) => result?.tooFew,
};

/** A row for each network and algorithm. One that was only published has 0 runs. */
export function csvReport({ networks }: Summary): string {
  const rows = networks.flatMap((network) =>
    entriesOf(network).map((entry) => Object.values(COLUMNS).map((cell) => cell(entry, network)))
  );
  return formatCsv([Object.keys(COLUMNS), ...rows]);
}
