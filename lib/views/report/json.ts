import { jsonPieces } from "../../base/json.ts";
import { joinPieces } from "../../base/pieces.ts";
import { distinct } from "../../bench/describe.ts";
import { versionFor } from "../../bench/record.ts";
import type { Network, Result, Summary } from "../../bench/summary.ts";

function resultFields({ label, setup, runs, ...figures }: Result): object {
  return {
    label,
    ...setup,
    cpus: distinct(runs.map(({ machine }) => machine.cpu)),
    runs: runs.length,
    seeds: runs.map(({ seed }) => seed),
    ...figures,
  };
}

function networkFields({ label, graph, instance, results, ...figures }: Network): object {
  return { label, graph, instance, ...figures, results: results.map(resultFields) };
}

/** Every figure of the report unrounded, with the size and the seed of each run. */
export function jsonReport({ baseline, networks }: Summary): string {
  // An earlier reader would take costs or rewards for sizes. Directions and weights do it no harm.
  const hasCosts = networks.some(({ instance }) => instance.costs);
  const formatVersion = networks.some((network) => versionFor(network) === 3)
    ? 3
    : hasCosts
    ? 2
    : 1;
  const report = {
    format: "tss-report",
    formatVersion,
    baseline,
    networks: networks.map(networkFields),
  };
  return joinPieces(jsonPieces(report), "the report");
}
