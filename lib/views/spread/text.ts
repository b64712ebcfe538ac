// A cascade in words and tables. Long outputs come in pieces, so that no string gets too long.
import { jsonList } from "../../base/json.ts";
import { inBatches } from "../../base/pieces.ts";
import { formatCount, formatShare, plural, printable } from "../../base/text.ts";
import { VERSION } from "../../base/version.ts";
import type { Instance } from "../../model/instance.ts";
import type { Explanation, Spread } from "../../model/outcomes/spread.ts";
import { statedReward } from "../../model/rewards.ts";
import { describeOutcome, describeTargets } from "../cost_words.ts";
import { formatCsv } from "../csv.ts";

/** Of a longer cascade, the table of rounds shows this many from the start and from the end. */
const SHOWN_ROUNDS = { first: 150, last: 50 };

/** A row for each vertex. Gephi matches nodes by `id` and shows `label`, so both hold the label. */
export function* spreadCsv(spread: Spread): Generator<string> {
  const [first] = spread.vertices(),
    optional = (["weight", "cost", "reward", "loss", "chance", "group"] as const).filter((name) =>
      name in first
    );
  const columns = ["label", "round", "threshold", "activeBefore", "degree", ...optional] as const;
  yield formatCsv([["id", ...columns]]);
  for (const batch of inBatches(spread.vertices())) {
    yield formatCsv(batch.map((vertex) => [vertex.label, ...columns.map((name) => vertex[name])]));
  }
}

/** One JSON object, with a line for each round and each vertex. */
export function* spreadJson(spread: Spread): Generator<string> {
  const { size, active, inactive, cost, reward, expected, leastShare, groups } = spread;
  const head = JSON.stringify(
    { size, active, inactive, version: VERSION, cost, reward, expected, leastShare },
    null,
    2,
  );
  yield `${head.slice(0, -2)},`;
  if (groups) yield* [`\n  "groups": `, ...jsonList(groups), ","];
  yield `\n  "rounds": `;
  yield* jsonList(spread.rounds);
  yield `,\n  "vertices": `;
  yield* jsonList(spread.vertices());
  yield "\n}\n";
}

/** "3 targets activate all 34 vertices in 8 rounds". */
export function describeSpread(instance: Instance, spread: Spread): string {
  const { size, active, inactive, rounds } = spread, { rewards, deadline } = instance;
  const all = plural(active + inactive, "vertex", "vertices");
  const reach = inactive === 0 ? `all ${all}` : `${formatCount(active)} of ${all}`;
  const total = formatCount(statedReward(instance, instance.totalReward));
  const worth = rewards ? `, worth ${formatCount(spread.reward)} of ${total},` : "";
  const rest = deadline === undefined
    ? `; ${formatCount(inactive)} ${inactive === 1 ? "stays" : "stay"} inactive`
    : `; ${formatCount(inactive)} ${inactive === 1 ? "misses" : "miss"} the deadline`;
  const course = `${reach}${worth} in ${plural(rounds.length - 1, "round")}${
    inactive > 0 ? rest : ""
  }`;
  return spread.expected
    ? `${
      describeOutcome(instance, spread)
    }; rounds and losses are those without errors, with ${course}`
    : `${describeTargets(instance, spread)} ${size === 1 ? "activates" : "activate"} ${course}`;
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

/** What is said of a vertex without a round. */
export function describeFailing(deadline: number | undefined): string {
  return deadline === undefined
    ? "never activates"
    : `is not active by round ${formatCount(deadline)}`;
}

function verdict(explanation: Explanation, deadline: number | undefined): string {
  const { round, threshold, activeBefore, degree, lacks, weight, loss } = explanation;
  if (round === 0) {
    const without = typeof loss === "number"
      ? `; without it, ${formatCount(loss)} would be lost`
      : "";
    return `is a target, so it is active from round 0${without}`;
  }
  const fate = round === null
    ? describeFailing(deadline)
    : `activates in round ${formatCount(round)}`;
  if (deadline === 0) return `${fate}, as it is no target`;
  const when = round === null && deadline === undefined ? "" : " before";
  if (weight !== undefined) {
    const [needed, whole, had] = [threshold, weight, activeBefore].map(formatCount);
    return `${fate}: it needs a weight of ${needed} out of ${whole}, and has ${had}${when}`;
  }
  if (threshold > degree) {
    return `${fate}: it lacks ${formatCount(lacks)}, and only a target can be active with ` +
      `a threshold of ${formatCount(threshold)} and ${plural(degree, "neighbour")}`;
  }
  const needs = `it needs ${formatCount(threshold)} of its ${plural(degree, "neighbour")}`;
  const had = `${formatCount(activeBefore)} ${activeBefore === 1 ? "is" : "are"} active${when}`;
  return `${fate}: ${needs}, and ${had}${round === null ? `, so it lacks ${lacks}` : ""}`;
}

/** A sentence on a vertex, then a line for each neighbour that matters to it. */
export function explanationLines(explanation: Explanation, deadline?: number): string[] {
  const { label, round, chance, activeNeighbours, inactiveNeighbours } = explanation;
  const absence = deadline === undefined ? "never active" : "not active early enough to help";
  const odds = chance === undefined
    ? ""
    : `is active in ${formatShare(chance, 1)} of the scenarios; without errors it `;
  return [
    `${JSON.stringify(label)} ${odds}${verdict(explanation, deadline)}`,
    ...activeNeighbours.map(({ label, round }) =>
      `  ${JSON.stringify(label)}: ${round === 0 ? "a target" : `round ${formatCount(round)}`}`
    ),
    ...(round === null ? inactiveNeighbours : [])
      .map((label) => `  ${JSON.stringify(label)}: ${absence}`),
  ].map(printable);
}
