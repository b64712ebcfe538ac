import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertGreater,
  assertLess,
  assertRejects,
} from "@std/assert";
import { InfeasibleError } from "../../../../lib/base/errors.ts";
import { Random } from "../../../../lib/base/random.ts";
import { degree } from "../../../../lib/graph/graph.ts";
import {
  createInstance,
  type Instance,
  type InstanceOptions,
} from "../../../../lib/model/instance.ts";
import { verify } from "../../../../lib/model/outcomes/verify.ts";
import { solve } from "../../../../lib/solver/solve.ts";
import { allFairSets, randomGroups } from "../../../support/fairness.ts";
import { generalInstance } from "../../../support/general.ts";
import {
  cliques,
  communityGraph,
  disjointUnion,
  socialGraph,
} from "../../../support/large_graphs.ts";
import { verticesOf } from "../../../support/naive.ts";
import { maskOf } from "../../../support/objectives.ts";
import { solveHere } from "../../../support/solo.ts";
import { systemTest } from "../../../support/system.ts";

function tinyInstance(random: Random, most: number, errors: InstanceOptions[] = [{}]) {
  const pick = <T>(values: T[]) => values[random.below(values.length)];
  return generalInstance(random, most, (vertexCount) => ({
    fair: true,
    groups: randomGroups(random, vertexCount),
    rewards: pick([[], verticesOf({ vertexCount })]).map((
      v,
    ) => [`${v}`, pick(v ? [0, 0.5, 1, 4] : [1])]),
    deadline: pick([undefined, undefined, 0, 1, 2]),
    require: [],
    ...random.coin()
      ? { budget: pick([0, 1, 2, 2.5, 3, 8]) }
      : { coverage: pick([0.25, 0.5, 0.75, 1]) },
    ...pick(errors),
  }));
}

/** The valid sets, the best first. Under a coverage a set has to exceed it by `margin`. */
function ranked(instance: Instance, margin = 0) {
  const { budget, coverage } = instance, sets = allFairSets(instance);
  return budget === undefined
    ? sets.filter(({ least }) => least >= coverage! + margin).sort((a, b) => a.cost - b.cost)
    : sets.filter(({ cost }) => cost <= budget).sort((a, b) =>
      b.least - a.least || b.share - a.share
    );
}

for (
  const [way, overrides] of [["enumeration", {}], ["search", {
    "fairness.enumeration.work": 0,
  }]] as const
) {
  Deno.test(`on tiny exact instances the ${way} finds the brute-force optimum`, async () => {
    const random = new Random(1), count = way === "search" ? 150 : 400;
    let misses = 0;
    for (let seed = 0; seed < count; seed++) {
      const instance = tinyInstance(random, 10), sets = ranked(instance), [best] = sets;
      const solving = solveHere(instance, { seed, iterations: 40, overrides });
      if (!best) {
        await assertRejects(() => solving, InfeasibleError, "of the group");
        continue;
      }
      const { targetSet, leastShare } = await solving;
      const own = sets.find(({ set }) => set === maskOf(targetSet))!;
      assertAlmostEquals(leastShare!, own.least);
      const isBest = instance.budget === undefined
        ? own.cost === best.cost
        : own.least === best.least && own.share === best.share;
      misses += Number(!isBest);
    }
    assert(misses <= (way === "search" ? 0.03 * count : 0), `${misses} misses`);
  });
}

Deno.test("on tiny uncertain instances it finds the optimum, within the error of its scenarios", async () => {
  const random = new Random(2), overrides = { "fairness.enumeration.work": 2e6 };
  const models = ["lt", "ic"].map((model) => ({
    model,
    threshold: undefined,
    thresholds: undefined,
  }));
  const errors = [
    { acceptance: 0.7 },
    { noise: 0.2 },
    { transmission: 0.6, acceptance: 0.9 },
    ...models,
  ];
  for (let seed = 0; seed < 40;) {
    let instance;
    try {
      instance = tinyInstance(random, 6, errors);
    } catch {
      continue; // Under ic, some weights are no chances.
    }
    const [best] = ranked(instance, 0.05);
    if (!best) continue;
    const { targetSet } = await solveHere(instance, { seed: seed++, iterations: 40, overrides });
    const own = allFairSets(instance).find(({ set }) => set === maskOf(targetSet))!;
    if (instance.budget !== undefined) assertGreater(own.least, best.least - 0.02, `seed ${seed}`);
    else assert(own.cost <= best.cost && own.least > instance.coverage! - 0.02, `seed ${seed}`);
  }
});

/** Four networks side by side, each a group. */
const SIZES = [400, 200, 120, 80];
const SCHOOLS = SIZES.map((size) => communityGraph(size)).reduce(disjointUnion);
const GROUPS = SIZES.flatMap((size, i) => Array(size).fill(`${i}`)).map((name, v) =>
  [`${v}`, name] as const
);

/** The simplest rival: the next target is always the highest degree of the group that is worst off. */
function worstGroupFirst(instance: Instance) {
  const queues = SIZES.map((_, i) =>
    verticesOf(SCHOOLS).filter((v) => GROUPS[v][1] === `${i}`).sort((u, v) =>
      degree(SCHOOLS, u) - degree(SCHOOLS, v)
    )
  );
  for (const targets: number[] = [];;) {
    const { groups, leastShare } = verify(instance, targets, { scenarios: 100 });
    if (targets.length === instance.budget || leastShare! >= instance.coverage!) return targets;
    targets.push(queues[groups!.findIndex(({ share }) => share === leastShare)].pop()!);
  }
}

for (
  const errors of [{}, { deadline: 3 }, { acceptance: 0.9, noise: 0.05 }, { model: "lt" }, {
    model: "ic",
  }]
) {
  const options = { groups: GROUPS, fair: true, ...errors };
  Deno.test(`it beats the highest degrees of the worst group, under ${JSON.stringify(errors)}`, async () => {
    const instance = createInstance(SCHOOLS, { ...options, budget: 30 });
    const leastOf = (set: (string | number)[]) =>
      verify(instance, set, { scenarios: 2000 }).leastShare!;
    const { targetSet } = await solveHere(instance, { iterations: 1500 });
    assertGreater(leastOf(targetSet), leastOf(worstGroupFirst(instance)));

    const covering = createInstance(SCHOOLS, { ...options, coverage: 0.6 });
    const cheapest = await solveHere(covering, { iterations: 1500 });
    assert(verify(covering, cheapest.targetSet).valid);
    assertLess(cheapest.size, worstGroupFirst(covering).length);
  });
}

Deno.test("hundreds of groups each get a part, and if the budget is too small the whole reward counts", async () => {
  const graph = disjointUnion(socialGraph(200), cliques(300, 2));
  const groups = verticesOf(graph).map((v) => [v, v < 200 ? 0 : v >> 1] as const);
  const solveFor = (budget: number, fair = true) =>
    solveHere(createInstance(graph, { groups, fair, budget }), { iterations: 600 });
  assertEquals((await solveFor(330)).leastShare, 1);
  const [tooFew, unfair] = [await solveFor(10), await solveFor(10, false)];
  assertEquals(tooFew.leastShare, 0);
  assertGreater(tooFew.reward, 0.9 * unfair.reward);
});

systemTest("a run is repeatable on several threads, and an abort gives a valid set", async () => {
  for (const errors of [{}, { acceptance: 0.9 }]) {
    const instance = createInstance(SCHOOLS, {
      groups: GROUPS,
      fair: true,
      coverage: 0.4,
      ...errors,
    });
    const run = () => solve(instance, { iterations: 100, threads: 2, scenarios: 50 });
    assertEquals((await run()).targetSet, (await run()).targetSet);
    assertGreater(
      (await solve(instance, { start: [1], signal: AbortSignal.abort() })).leastShare!,
      0.35,
    );
  }
});
