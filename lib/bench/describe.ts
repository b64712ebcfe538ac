// The words for setups and instances, shared by the plan's announcement and by every report.
import { formatCount, formatPercent, plural } from "../base/text.ts";
import { MODEL_TITLES } from "../model/diffusion_models.ts";
import { describeErrors } from "../model/uncertainty.ts";
import type { OwnSetup, Setup, Subject } from "./record.ts";

/** Each value once, in the order of first appearance. */
export function distinct<T>(values: Iterable<T>): T[] {
  return [...new Set(values)];
}

/** Whether a setup is that of a deterministic algorithm, which runs once and to its end. */
export function runsOnce({ budget, imported }: Pick<Setup, "budget" | "imported">): boolean {
  return !imported && budget.time === null && budget.iterations === null;
}

/** "10 s", "500 iterations", "max(100, n/100) s". */
export function describeLimit({ time, iterations }: OwnSetup["budget"]): string {
  const limits = [];
  if (time !== null) limits.push(time === "paper" ? "max(100, n/100) s" : `${time} s`);
  if (iterations !== null) limits.push(plural(iterations, "iteration"));
  return limits.join(" or ");
}

/** "majority thresholds, 3 required". Without `areCounted`, it says "some" for each number of vertices. */
export function describeInstance(instance: Subject["instance"], areCounted = true): string {
  const counted = (count: number, one: string, many = `${one}s`): string =>
    areCounted ? plural(count, one, many) : `some ${many}`;
  const { threshold, customThresholds, required, forbidden } = instance;
  const counts = Object.entries({ overridden: customThresholds, required, forbidden })
    .filter(([, count]) => count > 0).map(([what, count]) => counted(count, what, what));
  const { directed, weighted, costs, customRewards, budget, coverage, deadline } = instance;
  const given = costs?.custom ? `${counted(costs.custom, "given cost")}, else ` : "";
  const features = [
    directed && "directed",
    weighted && "weighted",
    costs && `${given}${costs.rule} costs`,
    customRewards && counted(customRewards, "given reward"),
    budget !== undefined && `budget ${formatCount(budget)}`,
    coverage !== undefined && `coverage ${formatPercent(coverage)}`,
    deadline !== undefined && `deadline ${formatCount(deadline)}`,
    instance.groups &&
    `fair to ${plural(instance.groups.count, "group")} by ${instance.groups.column}`,
    instance.selfActivation === false && "no self-activation",
    ...describeErrors(instance),
  ];
  return [
    MODEL_TITLES[threshold] ?? `${threshold} thresholds`,
    ...counts,
    ...features.filter(Boolean),
  ].join(", ");
}

/** "34 vertices, 78 edges". */
export function describeGraph({ vertices, edges }: Subject["graph"]): string {
  return `${plural(vertices, "vertex", "vertices")}, ${plural(edges, "edge")}`;
}

/** "population=100". */
export function describeOptions(options: OwnSetup["options"]): string[] {
  return Object.keys(options).sort().map((name) => `${name}=${options[name]}`);
}
