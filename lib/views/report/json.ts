import { jsonPieces } from "../../base/json.ts";
import { joinPieces } from "../../base/pieces.ts";
import { distinct } from "../../bench/describe.ts";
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
  // A reader of version 1 would take costs for sizes.
  const formatVersion = networks.some(({ instance }) => instance.costs) ? 2 : 1;
  const report = {
    format: "tss-report",
    formatVersion,
    baseline,
    networks: networks.map(networkFields),
  };
  return joinPieces(jsonPieces(report), "the report");
}
