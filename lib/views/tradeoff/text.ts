import { differenceOf } from "../../base/decimals.ts";
import { formatCount, formatShare, plural } from "../../base/text.ts";
import type { Instance } from "../../model/instance.ts";
import { isRandom } from "../../model/uncertainty.ts";
import type { TradeoffPoint, TradeoffResult } from "../../solver/tradeoff.ts";
import { describeOutcome } from "../cost_words.ts";
import { formatCsv } from "../csv.ts";

const COLUMNS = ["cost", "size", "active", "reward", "share"] as const;
const DEGREE_COLUMNS = ["degreeReward", "degreeShare"] as const;
/**
 * A tipping point gains at least this share of all reward, at this many times the reward for the cost
 * before it. It also multiplies the reward by `factor`, which is more than a search can be off by.
 */
const TIPPING = { share: 0.1, steepness: 3, factor: 1.5 };

export function tradeoffCsv({ points }: TradeoffResult): string {
  const band = points[0].expected ? ["standardError", "fifthPercentile", "scenarios"] as const : [];
  const rows = points.map((
    point,
  ) => [
    ...COLUMNS.map((name) => point[name]),
    ...band.map((name) => point.expected![name]),
    ...DEGREE_COLUMNS.map((name) => point[name]),
  ]);
  return formatCsv([[...COLUMNS, ...band, ...DEGREE_COLUMNS], ...rows]);
}

/** The steepest step that gains much, if it is far steeper than the way to it and both ends have settled. */
function tippingStep(points: readonly TradeoffPoint[]): TradeoffPoint[] | undefined {
  const slope = ([from, to]: TradeoffPoint[]): number =>
    (to.share - from.share) / (to.cost - from.cost);
  return points.slice(2).map((to, i) => [points[i + 1], to])
    .filter(([from, to]) =>
      !from.stillImproving && !to.stillImproving &&
      to.share >= Math.max(from.share + TIPPING.share, from.share * TIPPING.factor) &&
      slope([from, to]) >= TIPPING.steepness * slope([points[0], from])
    ).sort((a, b) => slope(b) - slope(a)).at(0);
}

/** A line on the whole curve, and then one for each thing that stands out. */
export function describeTradeoff(
  instance: Instance,
  { points, totalReward }: TradeoffResult,
): string[] {
  const last = points.at(-1)!, [from, to] = tippingStep(points) ?? [];
  const lines = [
    `${plural(points.length, "point")}; at the last, ${describeOutcome(instance, last)}`,
  ];
  if (from) {
    const more = differenceOf(to.cost, from.cost);
    lines.push(
      `the curve tips after ${
        instance.costs ? `a cost of ${formatCount(from.cost)}` : plural(from.size, "target")
      }: ` +
        `${formatCount(more)} more ${more === 1 ? "takes" : "take"} it from ` +
        `${formatShare(from.reward, totalReward)} to ${formatShare(to.reward, totalReward)}`,
    );
  }
  const improving = points.filter((point) => point.stillImproving).length;
  if (improving > 0) {
    lines.push(
      `${improving} of the points ${
        improving === 1 ? "was" : "were"
      } still improving; a longer run may raise the curve`,
    );
  }
  if (last.share < 1 && isRandom(instance.uncertainty)) {
    lines.push("the curve ends where further targets would add about 1% of its reach");
  } else if (last.share < 1) {
    lines.push("no set reaches more than the last: the rest is forbidden and out of reach");
  }
  return lines;
}
