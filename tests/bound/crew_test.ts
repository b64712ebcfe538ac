import { assert, assertEquals, assertGreater } from "@std/assert";
import { Random } from "../../lib/base/random.ts";
import { checkCertificate, formatCertificate } from "../../lib/bound/checker/certificate.ts";
import { Crew } from "../../lib/bound/crew.ts";
import { CycleProofSearch } from "../../lib/bound/cycles/cycle_proof_search.ts";
import { clusterProofSearch } from "../../lib/bound/search/cluster_proof_search.ts";
import { createGraph } from "../../lib/graph/create_graph.ts";
import { createInstance } from "../../lib/model/instance.ts";
import { problemOf } from "../../lib/model/problem_of.ts";
import { jobOf } from "../../lib/solver/bound_helpers.ts";
import { lowerBound } from "../../lib/solver/lower_bound.ts";
import { systemTest } from "../support/system.ts";

/** Groups of six that overlap, as among coauthors. They are enough for batches. */
function groups(directed: boolean) {
  const random = new Random(1);
  const edges = Array.from({ length: 300 }).flatMap(() => {
    const members = Array.from({ length: 6 }, () => `${random.below(1500)}`);
    return members.flatMap((u) => members.filter(() => random.below(8) > 0).map((v) => [u, v]));
  });
  return createInstance(createGraph(edges, { directed }), { threshold: "fraction:0.7" });
}

const KINDS = [
  { name: "clusters", instance: groups(false), search: clusterProofSearch },
  {
    name: "cycles",
    instance: groups(true),
    search: (...args: Parameters<typeof clusterProofSearch>) => new CycleProofSearch(...args),
  },
];

/** Hands each share to one of three jobs at random, as three threads would take them. */
class MixedCrew extends Crew {
  shares = 0;

  override enlist(board: Parameters<typeof jobOf>[0]) {
    const random = new Random(2), jobs = [0, 1, 2].map(() => jobOf(board));
    return super.enlist(board, (share) => {
      this.shares++;
      jobs[random.below(3)](share);
    });
  }
}

for (const { name, instance, search } of KINDS) {
  Deno.test(`a proof by ${name} does not depend on who takes which share`, () => {
    const mixed = new MixedCrew();
    const [alone, helped] = [new Crew(), mixed].map((crew) => {
      const bounds = search(problemOf(instance), new Random(1), crew);
      while (bounds.work < 2e7) bounds.step(Infinity);
      return formatCertificate(instance, bounds.value, bounds.proof());
    });
    assertGreater(mixed.shares, 100);
    assert(alone === helped);
    assertGreater(checkCertificate(instance, helped), 20);
  });

  systemTest(`the bound by ${name} is the same on one thread and on two`, async () => {
    const one = await lowerBound(instance, { iterations: 200, threads: 1 });
    const two = await lowerBound(instance, { iterations: 200, threads: 2 });
    assertEquals([one.threads, two.threads], [1, Math.min(2, navigator.hardwareConcurrency)]);
    assert(one.certificate() === two.certificate());
  });
}
