// What a reader must know to judge the tables. It names no host and no path.
import { maximum, minimum } from "../../base/statistics.ts";
import { formatCount, plural } from "../../base/text.ts";
import { describeInstance, describeLimit, distinct, runsOnce } from "../../bench/describe.ts";
import { figureOf } from "../../bench/figure.ts";
import { areComparable } from "../../bench/labels.ts";
import { fullVersion } from "../../bench/record.ts";
import type { Network, Result, Summary } from "../../bench/summary.ts";

export const REPORT_TITLE = "Target Set Selection benchmark";

/** A term and what it stands for in this experiment. */
export type Fact = readonly [term: string, text: string];

function range(values: readonly number[]): string {
  return distinct([minimum(values), maximum(values)]).map(formatCount).join(" to ");
}

/** The results that have a limit, and runs to repeat. */
function repeated(results: readonly Result[]): Result[] {
  return results.filter(({ setup }) => !runsOnce(setup));
}

function limitOf({ results }: Network): string {
  return distinct(
    repeated(results).map(({ setup }) =>
      `${describeLimit(setup.budget)} a run on ${plural(setup.threads, "thread")}`
    ),
  ).join(" and ");
}

/** The most common limit, then each other one with its networks. */
function describeLimits(networks: readonly Network[]): string {
  const [[usual], ...others] = [...Map.groupBy(networks.filter(limitOf), limitOf)]
    .sort(([, a], [, b]) => b.length - a.length);
  const exceptions = others.map(([limit, users]) =>
    `${limit} for ${users.map(({ label }) => label).join(", ")}`
  );
  return [usual, ...exceptions].join("; ");
}

function describeRuns(results: readonly Result[]): string {
  const counts = repeated(results).map(({ runs }) => runs.length);
  const seeds = distinct(repeated(results).flatMap(({ runs }) => runs.map((run) => run.baseSeed)));
  const once = distinct(results.filter(({ setup }) => runsOnce(setup)).map(({ label }) => label));
  const origin = seeds.length === 1 ? `base seed ${seeds[0]}` : plural(seeds.length, "base seed");
  return [
    ...(counts.length > 0 ? [`${range(counts)} per algorithm and network, from ${origin}`] : []),
    ...(once.length > 0 ? [`1 for ${once.join(", ")} (deterministic)`] : []),
  ].join("; ");
}

/** The conditions of the experiment. */
export function protocolFacts({ networks }: Summary): Fact[] {
  const results = networks.flatMap(({ results }) => results);
  const runs = results.flatMap(({ runs }) => runs);
  const rules = distinct(networks.map(({ instance }) => describeInstance(instance)));
  const processors = distinct(runs.map(({ machine }) => machine.cpu)).sort();
  const pace = range(runs.map(({ jobs }) => jobs));
  return [
    ["Networks", `${formatCount(networks.length)}, with ${rules.join("; ")}`],
    ...(networks.some(limitOf) ? [["Limit", describeLimits(networks)] as const] : []),
    ["Runs", describeRuns(results)],
    ["Version", `tss ${distinct(runs.map(fullVersion)).sort().join(", ")}`],
    ["CPU", `${processors.join("; ")}; ${pace} ${pace === "1" ? "run" : "runs"} at a time`],
  ];
}

/** Where the tables compare unlike things. */
export function cautions({ networks }: Summary): string[] {
  const mixesSetups = ({ results }: Network): boolean =>
    results.some((first) => results.some((second) => !areComparable(first.setup, second.setup)));
  const mixesProcessors = ({ results }: Network): boolean => {
    const timed = results.filter(({ setup }) => setup.budget.time !== null);
    return distinct(timed.flatMap(({ runs }) => runs.map(({ machine }) => machine.cpu))).length > 1;
  };
  const lines = [];
  const figures = networks.map((network) => figureOf(network).name);
  if (figures.includes("reward")) {
    lines.push(
      "Where an instance has a budget, its figures are what the sets reach: their reward, or " +
        "without rewards their active vertices. There, higher is better.",
    );
  }
  if (figures.includes("cost")) {
    lines.push(
      "Where an instance has costs, its figures are the costs of the sets, not their sizes.",
    );
  }
  if (networks.some(mixesSetups)) {
    lines.push(
      "The runs have different settings. They are kept apart, with what differs in brackets.",
    );
  }
  if (networks.some(mixesProcessors)) {
    lines.push("Runs with a time limit took place on different CPU models, and are pooled.");
  }
  return lines;
}

/** The credit for the published figures, if any are shown. */
export function credits({ networks }: Summary): string[] {
  const shown = networks.flatMap(({ published }) => published ?? []);
  const lines = [];
  if (shown.length > 0) {
    lines.push(
      "Published figures are from Tables 2 and 3 of Doerr, Krejca and Vu (GECCO 2024), who quote " +
        "mmas and mmas-learn from Ramírez Sánchez, Chacón Sartori and Blum (GECCO 2023). Their " +
        "time is max(100, n/100) s a run. A network is matched by its vertex and edge counts.",
    );
  }
  if (shown.some(({ laterBest }) => laterBest !== null)) {
    lines.push(
      "Where the best published size is below the paper's, it is the later best of the GitHub " +
        "repository adetunji-david/TSS-experiment (November 2025).",
    );
  }
  for (const { network, results } of shown) {
    if (results.every(({ best, mean }) => best <= mean)) continue;
    lines.push(`For ${network}, the paper prints means that are below its bests.`);
  }
  return lines;
}

/** How the smallest sets found here compare with the best published ones, if there are any. */
export function comparisonWithPublished({ networks }: Summary): string[] {
  const signs = networks.flatMap(({ best, published }) =>
    published ? [Math.sign(best - published.best)] : []
  );
  if (signs.length === 0) return [];
  const tally = ["smaller", "equal", "larger"].flatMap((word, index) => {
    const count = signs.filter((sign) => sign === index - 1).length;
    return count > 0 ? [`${word} on ${plural(count, "network")}`] : [];
  });
  return [`Against the best published size, the best set found here is ${tally.join(", ")}.`];
}

/** What one network's convergence plot shows, in one line. */
export function describeConditions(network: Network): string {
  const counts = repeated(network.results).map(({ runs }) => runs.length);
  if (counts.length === 0) return "One run of each algorithm";
  const runs = maximum(counts) === 1 ? "One run each" : `Median and range of ${range(counts)} runs`;
  return `${runs}, ${limitOf(network)}. ${
    figureOf(network).sign > 0 ? "Lower" : "Higher"
  } is better.`;
}
