// A cascade in words and tables. Long outputs come in pieces, so that no string gets too long.
import { jsonList } from "../../base/json.ts";
import { inBatches } from "../../base/pieces.ts";
import { formatCount, plural, printable } from "../../base/text.ts";
import { VERSION } from "../../base/version.ts";
import type { Costs } from "../../model/costs.ts";
import type { Explanation, Spread } from "../../model/spread.ts";
import { describeTargets } from "../cost_words.ts";
import { formatCsv } from "../csv.ts";

/** Of a longer cascade, the table of rounds shows this many from the start and from the end. */
const SHOWN_ROUNDS = { first: 150, last: 50 };

/** A row for each vertex. Gephi matches nodes by `id` and shows `label`, so both hold the label. */
export function* spreadCsv(spread: Spread): Generator<string> {
  const [first] = spread.vertices(),
    optional = (["weight", "cost"] as const).filter((name) => name in first);
  const columns = ["label", "round", "threshold", "activeBefore", "degree", ...optional] as const;
  yield formatCsv([["id", ...columns]]);
  for (const batch of inBatches(spread.vertices())) {
    yield formatCsv(batch.map((vertex) => [vertex.label, ...columns.map((name) => vertex[name])]));
  }
}

/** One JSON object, with a line for each round and each vertex. */
export function* spreadJson(spread: Spread): Generator<string> {
  const { size, active, inactive, cost } = spread;
  const head = JSON.stringify({ size, active, inactive, version: VERSION, cost }, null, 2);
  yield `${head.slice(0, -2)},\n  "rounds": `;
  yield* jsonList(spread.rounds);
  yield `,\n  "vertices": `;
  yield* jsonList(spread.vertices());
  yield "\n}\n";
}

/** "41.2%". Only all of a whole is 100%. */
export function formatShare(part: number, whole: number): string {
  return part === whole ? "100%" : `${Math.min(100 * part / whole, 99.9).toFixed(1)}%`;
}

/** "3 targets activate all 34 vertices in 8 rounds". */
export function describeSpread(costs: Costs, spread: Spread): string {
  const { size, active, inactive, rounds } = spread;
  const all = plural(active + inactive, "vertex", "vertices");
  const reach = inactive === 0 ? `all ${all}` : `${formatCount(active)} of ${all}`;
  const rest = `; ${formatCount(inactive)} ${inactive === 1 ? "stays" : "stay"} inactive`;
  return `${describeTargets(costs, spread)} ${size === 1 ? "activates" : "activate"} ${reach} in ` +
    `${plural(rounds.length - 1, "round")}${inactive > 0 ? rest : ""}`;
}

/** The cells of the table of rounds, its header first. The middle of a very long one is left out. */
export function roundsTable({ rounds, active: reached, inactive }: Spread): string[][] {
  const { first, last } = SHOWN_ROUNDS;
  const cut = rounds.length > first + last;
  const rows = (cut ? [...rounds.slice(0, first), ...rounds.slice(-last)] : rounds).map((
    { round, activated, active },
  ) => [...[round, activated, active].map(formatCount), formatShare(active, reached + inactive)]);
  if (cut) rows.splice(first, 0, ["…", "…", "…", "…"]);
  return [["round", "activated", "active", "share"], ...rows];
}

function verdictByWeight({ round, threshold, activeBefore, weight = 0 }: Explanation): string {
  const [needed, whole, had] = [threshold, weight, activeBefore].map(formatCount);
  const needs = `it needs a weight of ${needed} out of ${whole}, and has ${had}`;
  return round === null
    ? `never activates: ${needs}`
    : `activates in round ${formatCount(round)}: ${needs} before`;
}

function verdict(explanation: Explanation): string {
  const { round, threshold, activeBefore, degree, lacks, weight } = explanation;
  if (round === 0) return "is a target, so it is active from round 0";
  if (weight !== undefined) return verdictByWeight(explanation);
  const needs = `it needs ${formatCount(threshold)} of its ${plural(degree, "neighbour")}`;
  const had = `${formatCount(activeBefore)} ${activeBefore === 1 ? "is" : "are"} active`;
  if (round !== null) {
    return `activates in round ${formatCount(round)}: ${needs}, and ${had} before`;
  }
  if (threshold <= degree) return `never activates: ${needs}, and ${had}, so it lacks ${lacks}`;
  return `never activates: it lacks ${formatCount(lacks)}, and only a target can be active with ` +
    `a threshold of ${formatCount(threshold)} and ${plural(degree, "neighbour")}`;
}

/** A sentence on a vertex, then a line for each neighbour that matters to it. */
export function explanationLines(explanation: Explanation): string[] {
  const { label, round, activeNeighbours, inactiveNeighbours } = explanation;
  return [
    `${JSON.stringify(label)} ${verdict(explanation)}`,
    ...activeNeighbours.map(({ label, round }) =>
      `  ${JSON.stringify(label)}: ${round === 0 ? "a target" : `round ${formatCount(round)}`}`
    ),
    ...(round === null ? inactiveNeighbours : [])
      .map((label) => `  ${JSON.stringify(label)}: never active`),
  ].map(printable);
}
