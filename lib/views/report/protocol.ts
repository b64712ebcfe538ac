// What a reader must know to judge the tables. It names no host and no path.
import { maximum, minimum } from "../../base/statistics.ts";
import { formatCount, plural } from "../../base/text.ts";
import { describeInstance, describeLimit, distinct, runsOnce } from "../../bench/describe.ts";
import { figureOf } from "../../bench/figure.ts";
import { fullVersion, ownOnly } from "../../bench/record.ts";
import type { Network, Result, Summary } from "../../bench/summary.ts";
import { disputes, reconstructions } from "./cautions.ts";
import type { TableName } from "./overview_tables.ts";

export const REPORT_TITLE = "Target Set Selection benchmark";

const MOST_RULES = 2;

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
  const times = imports.some(({ secondsToBest }) => secondsToBest !== null)
    ? ", nor their times"
    : "";
  return `${programs.join(", ")}; tss checked these sets, but not how they were found${times}`;
}

/** In a family each instance may have its own, so they are described loosely, and only the first are named. */
function describeRules(networks: readonly Network[]): string {
  const rules = distinct(
    networks.map(({ instance, family }) => describeInstance(instance, !family)),
  );
  const hasMany = rules.length > MOST_RULES + 1 && networks.some(({ family }) => family);
  const rest = `and ${plural(rules.length - MOST_RULES, "other setting")}`;
  return (hasMany ? [...rules.slice(0, MOST_RULES), rest] : rules).join("; ");
}

/** The conditions of the experiment. */
export function protocolFacts({ networks }: Summary): Fact[] {
  const results = networks.flatMap(({ results }) => results);
  const runs = ownOnly(results.flatMap(({ runs }) => runs));
  const imports = results.filter(({ setup }) => setup.imported);
  const facts: Fact[] = [[
    "Networks",
    `${formatCount(networks.length)}, with ${describeRules(networks)}`,
  ]];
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
  const samples = results.flatMap(({ runs }) => runs).flatMap(({ expected }) => expected ?? []);
  if (samples.length > 0) {
    const counts = range(samples.map(({ scenarios }) => scenarios));
    facts.push([
      "Uncertainty",
      `a set's reward is its mean over ${counts} scenarios that no search has seen`,
    ]);
  }
  if (imports.length > 0) facts.push(["Imported runs", describeImports(imports)]);
  return facts;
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
  const imports = results.filter(({ setup }) => setup.imported).map(({ setup, secondsToBest }) =>
    secondsToBest !== null
      ? "Imported runs stand at the times that were reported for them."
      : setup.budget.time === null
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
