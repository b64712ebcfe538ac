import { withoutNoise } from "../base/decimals.ts";
import { formatCount, formatPercent, plural, quoteSome } from "../base/text.ts";
import type { Instance } from "../model/instance.ts";
import { rewardNeeded } from "../model/objective_options.ts";
import type { Verdict } from "../model/outcomes/verify.ts";
import { statedReward } from "../model/rewards.ts";
import { describeDeadline, describeOutcome } from "./cost_words.ts";
import { describeLeastShare } from "./group_words.ts";

/** Why a set does not meet the objective. */
function describeMiss(verdict: Verdict, instance: Instance): string {
  const { graph, budget, coverage } = instance, { inactive } = verdict;
  if (budget !== undefined) {
    return `the set costs ${formatCount(verdict.cost)}, above the budget of ${formatCount(budget)}`;
  }
  if (coverage !== undefined && instance.fair) {
    return `every group needs ${formatPercent(coverage)}, but ${describeLeastShare(verdict)}`;
  }
  if (coverage !== undefined) {
    const needed = formatCount(withoutNoise(statedReward(instance, rewardNeeded(instance))));
    return `${describeOutcome(instance, verdict)}, but a full ${
      formatPercent(coverage)
    } takes ${needed}`;
  }
  return `${formatCount(inactive.length)} of ${plural(graph.vertexCount, "vertex", "vertices")} ` +
    `${inactive.length === 1 ? "stays" : "stay"} inactive${describeDeadline(instance)}: ${
      quoteSome(inactive)
    }`;
}

/** One line if the set is valid, and else one for each fault. */
export function describeVerdict(verdict: Verdict, instance: Instance): string[] {
  const { valid, meetsGoal, missingRequired, forbiddenTargets } = verdict;
  if (valid) return [`valid: ${describeOutcome(instance, verdict)}`];
  const some = (verb: string, labels: string[], kind: string): string | false =>
    labels.length > 0 &&
    `the set ${verb} ${plural(labels.length, `${kind} vertex`, `${kind} vertices`)}: ${
      quoteSome(labels)
    }`;
  return [
    !meetsGoal && describeMiss(verdict, instance),
    some("lacks", missingRequired, "required"),
    some("holds", forbiddenTargets, "forbidden"),
  ].filter(Boolean).map((fault) => `not valid: ${fault}`);
}
