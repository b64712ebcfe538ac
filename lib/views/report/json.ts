import { jsonPieces } from "../../base/json.ts";
import { joinPieces } from "../../base/pieces.ts";
import { distinct } from "../../bench/describe.ts";
import type { Network, Result, Summary } from "../../bench/summary.ts";

const REPORT_FORMAT = { format: "tss-report", formatVersion: 1 } as const;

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
  const report = { ...REPORT_FORMAT, baseline, networks: networks.map(networkFields) };
  return joinPieces(jsonPieces(report), "the report");
}
