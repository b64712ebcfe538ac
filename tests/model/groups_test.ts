import { assertAlmostEquals, assertEquals, assertNotEquals, assertThrows } from "@std/assert";
import { InputError } from "../../lib/base/errors.ts";
import { Random } from "../../lib/base/random.ts";
import { sum } from "../../lib/base/statistics.ts";
import { instanceFingerprint } from "../../lib/model/fingerprint.ts";
import { createInstance, type InstanceOptions } from "../../lib/model/instance.ts";
import { spread } from "../../lib/model/outcomes/spread.ts";
import { verify } from "../../lib/model/outcomes/verify.ts";
import { evaluate } from "../../lib/solver/evaluate.ts";
import { allFairSets, randomGroups } from "../support/fairness.ts";
import { generalInstance } from "../support/general.ts";
import { cliques, socialGraph } from "../support/large_graphs.ts";
import { verticesOf } from "../support/naive.ts";
import { systemTest } from "../support/system.ts";

Deno.test("the groups' figures are the exact ones, and add up to those of the set", () => {
  const random = new Random(1);
  for (let trial = 0; trial < 200; trial++) {
    const instance = generalInstance(random, 6, (vertexCount) => ({
      groups: randomGroups(random, vertexCount),
      acceptance: trial % 4 ? undefined : 0.6,
      budget: 100,
    }));
    const sets = allFairSets(instance),
      { set, shares, least, cost } = sets[random.below(sets.length)];
    const targets = verticesOf(instance.graph).filter((v) => (set >> v) & 1);
    const { groups, leastShare, size } = verify(instance, targets, { scenarios: 2000 });
    shares.forEach((share, i) =>
      assertAlmostEquals(groups![i].share, share, 4 * (groups![i].standardError ?? 0) + 1e-6)
    );
    assertAlmostEquals(leastShare!, least, instance.uncertainty ? 0.05 : 0);
    assertEquals(sum(groups!.map(({ targets }) => targets)), size);
    assertAlmostEquals(sum(groups!.map(({ cost }) => cost)), cost);
    assertEquals(spread(instance, targets, { scenarios: 2000 }).groups, groups);
  }
});

systemTest("the groups' figures do not depend on the threads", async () => {
  const graph = socialGraph(2000), groups = verticesOf(graph).map((v) => [v, v % 7] as const);
  const instance = createInstance(graph, { groups, acceptance: 0.8, budget: 9 }),
    set = [1, 2, 3, 5, 8];
  const [onTwo] = await evaluate(instance, [set], { scenarios: 3000, threads: 2 });
  assertEquals(onTwo.groups, verify(instance, set, { scenarios: 3000 }).groups);
});

const PAIRS = cliques(10, 2), HALVES = [["0", "north"], ["19", "south"]] as const;

Deno.test("a fair coverage is for each group, and ignores the vertices without one", () => {
  const instance = createInstance(PAIRS, { groups: HALVES, fair: true, coverage: 1 });
  assertEquals([[1, 18], [0, 2, 4, 6, 8, 10]].map((set) => verify(instance, set).valid), [
    true,
    false,
  ]);
});

Deno.test("groups are part of the fingerprint only under fairness", () => {
  const of = (options: InstanceOptions) =>
    instanceFingerprint(createInstance(PAIRS, { budget: 2, ...options }));
  assertEquals(of({ groups: HALVES }), of({}));
  assertNotEquals(of({ groups: HALVES, fair: true }), of({}));
  assertNotEquals(of({ groups: HALVES, fair: true }), of({ groups: HALVES.slice(1), fair: true }));
});

Deno.test("groups that make no sense are refused with the cause", () => {
  const cases: [InstanceOptions, string][] = [
    [
      { groups: verticesOf(PAIRS).map((v) => [`${v}`, `${v}`]) },
      "nearly every vertex (20 values for 20)",
    ],
    [{ groups: [] }, "gives no vertex a group"],
    [{ group: "school" }, 'no column "school"'],
    [{ fair: true, budget: 1 }, "--fair needs --group"],
    [{ fair: true, groups: HALVES }, "--fair needs a --budget"],
  ];
  for (const [options, message] of cases) {
    assertThrows(() => createInstance(PAIRS, options), InputError, message);
  }
});
