// Seeded tiny instances with groups, and their naive answers.
import type { Random } from "../../lib/base/random.ts";
import type { Instance } from "../../lib/model/instance.ts";
import { verticesOf } from "./naive.ts";
import { maskOf, naiveCascade, sumOver } from "./objectives.ts";
import { exactExpectation } from "./scenarios.ts";

/** Up to three groups for the first vertices. The first always has one, and some others have none. */
export function randomGroups(random: Random, vertexCount: number) {
  return verticesOf({ vertexCount }).filter((v) => v === 0 || random.below(6) > 0)
    .map((v) => [`${v}`, "abc"[random.below(3)]] as const);
}

/** A function from a set, as a mask, to the exact reward that it can expect among some vertices, in units. */
function rewardAmong(instance: Instance, members: number) {
  const rewards = Float64Array.from(
    verticesOf(instance.graph),
    (v) => sumOver(members & (1 << v), instance.rewards),
  );
  if (instance.uncertainty) return exactExpectation({ ...instance, rewards, rewardDigits: 0 });
  const cascade = naiveCascade(instance);
  return (set: number) => sumOver(cascade(set), rewards);
}

/** Each set that keeps the constraints: its cost, its share of all reward, and that of each group that counts. */
export function allFairSets(instance: Instance) {
  const { graph, forbidden, costs, groups, rewards } = instance, vertices = verticesOf(graph);
  const masks = groups!.names.map((_, g) =>
    maskOf(vertices.filter((v) => groups!.groupOf[v] === g))
  );
  const shareOf = [maskOf(vertices), ...masks].filter((mask) => sumOver(mask, rewards) > 0).map(
    (mask) => {
      const rewardOf = rewardAmong(instance, mask);
      return (set: number) => rewardOf(set) / sumOver(mask, rewards);
    },
  );
  const required = maskOf(instance.required), barred = maskOf(vertices.filter((v) => forbidden[v]));
  return Array.from({ length: 2 ** vertices.length }, (_, set) => set)
    .filter((set) => (set & required) === required && (set & barred) === 0)
    .map((set) => {
      const [share, ...shares] = shareOf.map((of) => of(set));
      const cost = sumOver(set, costs) / 10 ** instance.costDigits;
      return { set, cost, share, shares, least: Math.min(...shares) };
    });
}
