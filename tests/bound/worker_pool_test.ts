import { assert, assertEquals, assertGreater } from "@std/assert";
import { Random } from "../../lib/base/random.ts";
import { checkCertificate, formatCertificate } from "../../lib/bound/checker/certificate.ts";
import { CycleProofSearch } from "../../lib/bound/cycles/cycle_proof_search.ts";
import { clusterProofSearch } from "../../lib/bound/search/cluster_proof_search.ts";
import { WorkerPool } from "../../lib/bound/worker_pool.ts";
import { createGraph } from "../../lib/graph/create_graph.ts";
import { createInstance } from "../../lib/model/instance.ts";
import { problemOf } from "../../lib/model/problem_of.ts";
import { taskRunnerOf } from "../../lib/solver/bound_helpers.ts";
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

/** Hands each task to one of three runners at random, as three threads would take them. */
class MixedWorkerPool extends WorkerPool {
  tasks = 0;

  override register(sharedState: Parameters<typeof taskRunnerOf>[0]) {
    const random = new Random(2);
    const runners = [0, 1, 2].map(() => taskRunnerOf(sharedState));
    return super.register(sharedState, (task) => {
      this.tasks++;
      runners[random.below(3)](task);
    });
  }
}

for (const { name, instance, search } of KINDS) {
  Deno.test(`a proof by ${name} does not depend on who takes which task`, () => {
    const mixed = new MixedWorkerPool();
    const [alone, helped] = [new WorkerPool(), mixed].map((workerPool) => {
      const bounds = search(problemOf(instance), new Random(1), workerPool);
      while (bounds.work < 2e7) bounds.step(Infinity);
      return formatCertificate(instance, bounds.value, bounds.proof());
    });
    assertGreater(mixed.tasks, 100);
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
