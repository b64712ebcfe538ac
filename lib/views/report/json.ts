import { jsonPieces } from "../../base/json.ts";
import { joinPieces } from "../../base/pieces.ts";
import { maximum } from "../../base/statistics.ts";
import { describeDispute } from "../../bench/contradictions.ts";
import { distinct } from "../../bench/describe.ts";
import { allInstancesOf, familiesOf } from "../../bench/families.ts";
import { IMPORT_VERSION, ownOnly, UNCERTAINTY_VERSION, versionFor } from "../../bench/record.ts";
import type { Network, Result, Summary } from "../../bench/summary.ts";

function resultFields({ label, setup, runs, ...figures }: Result): object {
  return {
    label,
    ...setup,
    cpus: distinct(ownOnly(runs).map(({ machine }) => machine.cpu)),
    runs: runs.length,
    seeds: ownOnly(runs).map(({ seed }) => seed),
    ...setup.imported && { files: runs.flatMap((run) => run.imported ? run.source.name : []) },
    ...figures,
    ...runs[0].expected && { expected: runs.map(({ expected }) => expected) },
  };
}

function networkFields({ label, graph, instance, results, dispute, ...figures }: Network): object {
  return {
    label,
    graph,
    instance,
    ...figures,
    ...dispute && { dispute: describeDispute(dispute) },
    results: results.map(resultFields),
  };
}

/** An earlier reader would take costs or rewards for sizes. Directions and weights do it no harm. */
function versionOf(network: Network): number {
  if (versionFor(network) >= UNCERTAINTY_VERSION) return versionFor(network);
  if (network.results.some(({ setup }) => setup.imported)) return IMPORT_VERSION;
  return versionFor(network) === 3 ? 3 : network.instance.costs ? 2 : 1;
}

/** Every figure of the report unrounded, with the size and the seed of each run. */
export function jsonReport(summary: Summary): string {
  const { baseline, networks } = summary;
  const report = {
    format: "tss-report",
    formatVersion: maximum(networks.map(versionOf)),
    baseline,
    networks: networks.map(networkFields),
    families: familiesOf(summary),
    allInstances: allInstancesOf(summary),
  };
  return joinPieces(jsonPieces(report), "the report");
}
