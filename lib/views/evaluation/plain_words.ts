// The sentences of the evaluation's page, for a reader who has never heard of tss.
import type { BaselineName } from "../../algorithms/baselines/baselines.ts";
import { formatCount, formatPercent, formatShare, plural, quote } from "../../base/text.ts";
import type { Instance } from "../../model/instance.ts";
import { statedReward } from "../../model/rewards.ts";
import { selfActivatingCount } from "../../model/vertex_thresholds.ts";
import { halfInterval } from "../expectation_words.ts";
import { formatAmount, worstGroup } from "../group_words.ts";
import type { EvaluationRow } from "./row.ts";

export const BASELINE_WORDS: Record<BaselineName, { title: string; meaning: string }> = {
  degree: { title: "Most ties", meaning: "those with the highest degree" },
  kcore: { title: "Densest core", meaning: "those deepest inside a tightly knit part (k-core)" },
  betweenness: { title: "Bridges", meaning: "those on the most shortest paths (betweenness)" },
  pagerank: { title: "PageRank", meaning: "those tied to others who are well connected" },
  friend: { title: "Random friend", meaning: "a random contact of a random member, on average" },
  random: { title: "Random", meaning: "random members, on average" },
};

/** What the page calls a set: a baseline's title, or the name of its file. */
export function titleOf({ set, baseline }: EvaluationRow): string {
  if (baseline) return BASELINE_WORDS[baseline].title;
  return set === "-" ? "The chosen set" : set;
}

/** The baseline with the most reward among those at the cost of a set. */
export function bestRival(row: EvaluationRow, rows: readonly EvaluationRow[]): EvaluationRow {
  return rows.filter(({ budget }) => budget === row.cost).reduce((best, other) =>
    other.expected.reward > best.expected.reward ? other : best
  );
}

function compare({ expected: own }: EvaluationRow, { expected: other }: EvaluationRow): string {
  const ratio = own.reward / other.reward;
  if (Math.abs(own.reward - other.reward) <= Math.hypot(halfInterval(own), halfInterval(other))) {
    return own.standardError + other.standardError > 0 ? "about as much as" : "as much as";
  }
  if (ratio === Infinity) return "more than";
  if (ratio >= 2) return `${formatAmount(ratio)} times as much as`;
  return `${formatPercent(Number(Math.abs(ratio - 1).toPrecision(2)))} ${
    ratio > 1 ? "more" : "less"
  } than`;
}

/** What the first set achieves, in one sentence. */
export function finding(instance: Instance, rows: readonly EvaluationRow[]): string {
  const [row] = rows, { expected: { reward, scenarios } } = row;
  const total = statedReward(instance, instance.totalReward);
  const amount = scenarios > 1
    ? `about ${formatCount(Number(reward.toPrecision(3)))}`
    : formatCount(reward);
  const reach = instance.rewards
    ? `members worth ${amount} of ${formatCount(total)}`
    : `${amount} of the network's ${plural(total, "member")}`;
  const worst = worstGroup(row);
  const fairness = !worst
    ? ""
    : worst.share > 0
    ? `, and at least ${formatShare(worst.share, 1)} of every group`
    : ", but nobody in at least one group";
  const origin = rows[1].baseline ? "" : ` of ${titleOf(row)}`;
  const start = scenarios > 1 ? "On average, the" : "The";
  return `${start} ${plural(row.size, "chosen member")}${origin} ${
    row.size === 1 ? "reaches" : "reach"
  } ` +
    `${reach} (${formatShare(reward, total)})${fairness}; in all, that is ` +
    `${
      compare(row, bestRival(row, rows))
    } the best of the usual ways of choosing, at the same cost.`;
}

/** When a member who is not chosen is reached. */
function describeRule({ thresholdRule, customThresholds, graph }: Instance): string {
  const contacts = graph.isWeighted
    ? "their contacts, counted by the strength of the ties,"
    : "their contacts";
  const [name, value = ""] = thresholdRule.split(":");
  const shares = value.split(",").map((share) => formatPercent(Number(share)));
  if (name === "ic") {
    return "Each member who is reached gets one try to win over each contact (independent cascades).";
  }
  if (customThresholds === graph.vertexCount) {
    return `A member is reached once enough of ${contacts} are; the data says how many for each.`;
  }
  const needs: Record<string, string | undefined> = {
    "majority": `at least half of ${contacts}`,
    "strict-majority": `more than half of ${contacts}`,
    "fraction": `at least ${shares[0]} of ${contacts}`,
    "constant": `${value} of ${contacts} (or all, if there are fewer)`,
    "bootstrap": `${value} of ${contacts}`,
    "core": `all but fewer than ${value} of ${contacts}`,
    "random": `a number of ${contacts} that was drawn once for each member`,
    "uniform": `a random share, between ${shares.join(" and ")}, of ${contacts}`,
    "lt": `a random share of ${contacts} (linear thresholds)`,
  };
  const custom = customThresholds > 0
    ? ` For ${plural(customThresholds, "member")} the data gives another threshold.`
    : "";
  return `A member is reached once ${
    needs[name] ?? `enough of ${contacts}`
  } are. That is the member's threshold.${custom}`;
}

function describeErrors(
  { acceptance = 1, noise = 0, transmission = 1, uncertainty, graph }: Instance,
): (string | false)[] {
  return [
    typeof acceptance === "string"
      ? `Each chosen member takes part with the chance in the column ${
        quote(acceptance.slice("column:".length))
      }.`
      : acceptance < 1
      ? `A chosen member takes part with a chance of ${
        formatPercent(acceptance)
      }. One who declines is still paid for.`
      : "Every chosen member takes part.",
    noise > 0 &&
    `Each threshold is off by a random error, typically ${
      formatPercent(noise)
    } of the member's contacts.`,
    transmission < 1 && `A tie passes influence with a chance of ${formatPercent(transmission)}.`,
    !!uncertainty?.arcChances &&
    `A try succeeds with the chance that is ${
      graph.isWeighted
        ? "the strength of the tie"
        : "one over the number of the contact's own contacts"
    }.`,
  ];
}

/** What the figures take for granted, a sentence or two for each thing. */
export function assumptions(
  instance: Instance,
  { expected: { scenarios } }: EvaluationRow,
): string[] {
  const { graph, deadline, costs, costRule, customCosts, rewards, required, forbidden } = instance;
  const forbiddenCount = forbidden.reduce((count, flag) => count + flag, 0);
  const selfActivating = selfActivatingCount(instance);
  const withoutTies = instance.thresholds.filter((need) => need === 0).length - selfActivating;
  const costWords = customCosts > 0 || costRule === "unit"
    ? "what the data says"
    : `their ${costRule === "degree" ? "number of ties" : "threshold"}`;
  return [
    `The network has ${plural(graph.vertexCount, "member")} and ${
      plural(graph.edgeCount, "tie")
    }. ` +
    `Influence travels only along those ties, ${
      graph.isDirected ? "in the direction given" : "in both directions"
    }, and nobody who is reached drops out.`,
    describeRule(instance),
    selfActivating > 0 &&
    `${plural(selfActivating, "member")} with ties need no one, and are reached whoever is chosen.`,
    withoutTies > 0 &&
    `Members who need no one and influence no one, such as those without ties, count as reached: here ${
      formatCount(withoutTies)
    }.`,
    ...describeErrors(instance),
    deadline === undefined
      ? "Influence spreads in rounds, for as long as anyone new is reached."
      : `Only what is reached within ${plural(deadline, "round")} counts.`,
    costs ? `Choosing a member costs ${costWords}.` : "Every member costs the same to choose.",
    !!rewards && "Members are worth different amounts, and every share is a share of that worth.",
    required.length > 0 &&
    `Every way of choosing includes the ${plural(required.length, "required member")}.`,
    forbiddenCount > 0 &&
    `The usual ways leave out the ${plural(forbiddenCount, "member")} that must not be chosen.`,
    scenarios > 1 &&
    `The chosen members' figures are averages over ${
        formatCount(scenarios)
      } simulations. Their intervals cover the ` +
      "chance in those, and not the risk that these assumptions are wrong.",
  ].filter((sentence) => sentence !== false);
}
