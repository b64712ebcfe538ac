// The search where there are so few vertices to choose from that all sets can be compared.
import { concatenated, filtered } from "../../../base/int_arrays.ts";
import {
  type BudgetObjective,
  type CoverageObjective,
  coverageObjective,
} from "../../../model/objective.ts";
import { type UncertainProblem, wholeReward } from "../../../model/partial_problem.ts";
import { costOf, type Problem, totalCost } from "../../../model/problem.ts";
import type { Solution } from "../../../model/solution.ts";
import type { AnnealState } from "../core/state.ts";
import type { Choices } from "../ascent/choices.ts";
import type { SearchTools } from "./search_tools.ts";
import { sufficientSize } from "./selection.ts";

/** The share of the work for dropping the targets of a budget's set that add nothing. */
const DROPPING_SHARE = 0.2;
/** Under a coverage, the share for a first look at all sets. Those it finds this far short are out. */
const SCREENING = { share: 0.3, shortfall: 0.2 };

/** Every set with all free vertices, by rising cost. */
function allSets(problem: Problem, { free, paid }: Choices): Int32Array[] {
  return Array.from(
    { length: 2 ** paid.length },
    (_, members) => concatenated(free, filtered(paid, (_, i) => (members >> i) & 1)),
  ).sort((a, b) => totalCost(problem, a) - totalCost(problem, b));
}

/** The best of all sets, as far as the scenarios until `end` can tell. All threads call this together. */
export function bestOfAllSets(
  state: AnnealState,
  problem: UncertainProblem,
  tools: SearchTools,
  end: number,
): Promise<Solution> {
  const { objective } = problem;
  return objective.kind === "budget"
    ? bestWithinBudget(state, problem, objective, tools, end)
    : cheapestWithCoverage(state, problem, objective, tools, end);
}

/** A target never does harm, so only the sets to which no vertex can be added are compared. */
async function bestWithinBudget(
  { clock }: AnnealState,
  problem: UncertainProblem,
  { mostCost }: BudgetObjective,
  { choices, comparison }: SearchTools,
  end: number,
): Promise<Solution> {
  const maximal = allSets(problem, choices).filter((set) => {
    const left = mostCost - totalCost(problem, set);
    return left >= 0 && choices.paid.every((v) => set.includes(v) || costOf(problem, v) > left);
  });
  const best = await comparison.best(maximal, clock.partWay(end, 1 - DROPPING_SHARE));
  let { targets } = best;
  const dearestFirst = filtered(targets, (vertex) => costOf(problem, vertex) > 0)
    .sort((u, v) => costOf(problem, v) - costOf(problem, u));
  for (const [i, vertex] of dearestFirst.entries()) {
    const without = filtered(targets, (other) => other !== vertex);
    const ownEnd = clock.partWay(end, 1 / (dearestFirst.length - i));
    const { sums } = await comparison.totalRewards([targets, without], ownEnd);
    if (sums[0] === sums[1]) targets = without;
  }
  return { targets, cost: totalCost(problem, targets), missed: best.missed };
}

/** Tests the sets by rising cost, and those that come near the coverage for longer and longer. */
async function cheapestWithCoverage(
  { clock }: AnnealState,
  problem: UncertainProblem,
  { mostMissed }: CoverageObjective,
  { choices, comparison, selection }: SearchTools,
  end: number,
): Promise<Solution> {
  const whole = wholeReward(problem);
  const sets = allSets(problem, choices);
  const screening = await comparison.totalRewards(sets, clock.partWay(end, SCREENING.share));
  const leastSum = (whole - mostMissed - SCREENING.shortfall * whole) * screening.scenarios;
  const promising = sets.filter((_, i) => screening.sums[i] >= leastSum || i === sets.length - 1);
  const mostWork = Math.max(end - clock.now, 1) / 10;
  for (let i = 0;; i++) {
    const targets = promising[i];
    for (let work = mostWork / 64; work <= mostWork; work *= 4) {
      const curve = await comparison.prefixCurve(targets, clock.now + work);
      const mean = curve.means[targets.length];
      const error = curve.deviations[targets.length] / Math.sqrt(curve.scenarios);
      const isLast = i === promising.length - 1;
      if (mean + 3 * error < whole - mostMissed && !isLast) break;
      if (
        isLast ||
        (work === mostWork &&
          sufficientSize(curve, whole, coverageObjective(mostMissed), selection.parameters) >= 0)
      ) {
        return { targets, cost: totalCost(problem, targets), missed: whole - mean };
      }
    }
  }
}
