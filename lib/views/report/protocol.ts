// What a reader must know to judge the tables. It names no host and no path.
import { maximum, minimum } from "../../base/statistics.ts";
import { formatCount, plural } from "../../base/text.ts";
import { describeDispute } from "../../bench/contradictions.ts";
import {
  describeInstance,
  describeLimit,
  distinct,
  runsOnce,
  secondsOf,
} from "../../bench/describe.ts";
import { figureOf } from "../../bench/figure.ts";
import { areComparable } from "../../bench/labels.ts";
import { fullVersion, ownOnly } from "../../bench/record.ts";
import type { Network, Result, Summary } from "../../bench/summary.ts";
import type { TableName } from "./overview_tables.ts";

export const REPORT_TITLE = "Target Set Selection benchmark";

/** A term and what it stands for in this experiment. */
export type Fact = readonly [term: string, text: string];

function range(values: readonly number[]): string {
  return distinct([minimum(values), maximum(values)]).map(formatCount).join(" to ");
}

/** Our results that have a limit, and runs to repeat. */
function repeated(results: readonly Result[]): Result[] {
  return results.filter(({ setup }) => !setup.imported && !runsOnce(setup));
}

function limitOf({ results }: Network): string {
  return distinct(
    ownOnly(repeated(results).map(({ setup }) => setup)).map(({ budget, threads }) =>
      `${describeLimit(budget)} a run on ${plural(threads, "thread")}`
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
  const seeds = distinct(
    repeated(results).flatMap(({ runs }) => ownOnly(runs).map((run) => run.baseSeed)),
  );
  const once = distinct(results.filter(({ setup }) => runsOnce(setup)).map(({ label }) => label));
  const origin = seeds.length === 1 ? `base seed ${seeds[0]}` : plural(seeds.length, "base seed");
  return [
    ...(counts.length > 0 ? [`${range(counts)} per algorithm and network, from ${origin}`] : []),
    ...(once.length > 0 ? [`1 for ${once.join(", ")} (deterministic)`] : []),
  ].join("; ");
}

function describeImports(imports: readonly Result[]): string {
  const programs = [...Map.groupBy(imports, ({ setup }) => setup.algorithm)].map(
    ([name, results]) => {
      const limits = distinct(results.map(({ setup }) => describeLimit(setup.budget) || "unknown"));
      const counts = range(results.map(({ runs }) => runs.length));
      return `${name} (${counts} per network, limit ${limits.join(" or ")})`;
    },
  );
  return `${programs.join(", ")}; tss checked these sets, but not how they were found`;
}

/** The conditions of the experiment. */
export function protocolFacts({ networks }: Summary): Fact[] {
  const results = networks.flatMap(({ results }) => results);
  const runs = ownOnly(results.flatMap(({ runs }) => runs));
  const imports = results.filter(({ setup }) => setup.imported);
  const rules = distinct(networks.map(({ instance }) => describeInstance(instance)));
  const facts: Fact[] = [["Networks", `${formatCount(networks.length)}, with ${rules.join("; ")}`]];
  if (networks.some(limitOf)) facts.push(["Limit", describeLimits(networks)]);
  if (runs.length > 0) {
    const processors = distinct(runs.map(({ machine }) => machine.cpu)).sort();
    const pace = range(runs.map(({ jobs }) => jobs));
    facts.push(
      ["Runs", describeRuns(results)],
      ["Version", `tss ${distinct(runs.map(fullVersion)).sort().join(", ")}`],
      ["CPU", `${processors.join("; ")}; ${pace} ${pace === "1" ? "run" : "runs"} at a time`],
    );
  }
  if (imports.length > 0) facts.push(["Imported runs", describeImports(imports)]);
  return facts;
}

function disputes(networks: readonly Network[]): string[] {
  const ending = "One of the two is wrong, so neither a bound nor a record is claimed there.";
  return networks.flatMap(({ label, dispute }) =>
    dispute ? `On ${label}, ${describeDispute(dispute)}. ${ending}` : []
  );
}

/** Says that our MMAS-Learn is not the authors', if it ran. */
function reconstructions(networks: readonly Network[]): string[] {
  const ran = networks.flatMap(({ results }) => results)
    .some(({ setup }) => !setup.imported && setup.algorithm.startsWith("mmas-learn"));
  return ran
    ? [
      "The mmas-learn that ran here is a reconstruction: its Q-learning rule is not the authors' own.",
    ]
    : [];
}

/** Where the tables compare unlike things, or cannot all be right. */
export function cautions({ networks }: Summary): string[] {
  const mixesSetups = ({ results }: Network): boolean => {
    const setups = ownOnly(results.map(({ setup }) => setup));
    return setups.some((first) => setups.some((second) => !areComparable(first, second)));
  };
  const mixesImports = ({ results, graph }: Network): boolean => {
    const setups = results.map(({ setup }) => setup).filter((setup) => describeLimit(setup.budget));
    const times = distinct(setups.map(({ budget }) => secondsOf(budget, graph)));
    return times.length > 1 && setups.some(({ imported }) => imported);
  };
  const mixesProcessors = ({ results }: Network): boolean => {
    const timed = results.filter(({ setup }) => setup.budget.time !== null);
    return distinct(timed.flatMap(({ runs }) => ownOnly(runs).map(({ machine }) => machine.cpu)))
      .length > 1;
  };
  const lines = disputes(networks);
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
  if (networks.some(mixesImports)) {
    lines.push("Imported runs are compared with runs that had another limit.");
  }
  if (networks.some(mixesProcessors)) {
    lines.push("Runs with a time limit took place on different CPU models, and are pooled.");
  }
  return [...lines, ...reconstructions(networks)];
}

/** The credit for the published figures, if any are shown. Without `names`, all tables are. */
export function credits({ networks }: Summary, names?: readonly TableName[]): string[] {
  if (names && !names.some((name) => ["best", "published", "networks"].includes(name))) return [];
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
  const signs = networks.flatMap(({ best, published, dispute }) =>
    published && !dispute ? [Math.sign(best - published.best)] : []
  );
  if (signs.length === 0) return [];
  const tally = ["smaller", "equal", "larger"].flatMap((word, index) => {
    const count = signs.filter((sign) => sign === index - 1).length;
    return count > 0 ? [`${word} on ${plural(count, "network")}`] : [];
  });
  return [`Against the best published size, the best set found here is ${tally.join(", ")}.`];
}

/** What the convergence plots of some networks show. */
export function describeConditions(networks: readonly Network[]): string {
  const results = networks.flatMap(({ results }) => results);
  const counts = results.filter(({ setup }) => !runsOnce(setup)).map(({ runs }) => runs.length);
  const runs = maximum([1, ...counts]) === 1
    ? "One run each"
    : `Median and range of ${range(counts)} runs`;
  const limits = networks.some(limitOf) ? `, ${describeLimits(networks)}` : "";
  const signs = distinct(networks.map((network) => figureOf(network).sign));
  const imports = results.filter(({ setup }) => setup.imported).map(({ setup }) =>
    setup.budget.time === null
      ? "Imported runs without a limit span the plot."
      : "Imported runs stand at their limit."
  );
  return [
    `${runs}${limits}.`,
    ...signs.length === 1 ? [`${signs[0] > 0 ? "Lower" : "Higher"} is better.`] : [],
    ...distinct(imports),
    ...disputes(networks),
    ...reconstructions(networks),
  ].join(" ");
}
