import { assert, assertEquals, assertGreater, assertNotEquals, assertRejects } from "@std/assert";
import { MDG, mdg } from "../../lib/algorithms/mdg.ts";
import {
  createInstance,
  InputError,
  lowerBound,
  type Progress,
  solve,
  verify,
} from "../../lib/mod.ts";
import { problemOf } from "../../lib/model/problem_of.ts";
import { solutionOf } from "../../lib/model/solution.ts";
import type { Search } from "../../lib/search/algorithm.ts";
import { planSolveJob } from "../../lib/solver/plan_job.ts";
import { runWorkers } from "../../lib/solver/run_workers.ts";
import { socialGraph } from "../support/large_graphs.ts";
import { solveHere } from "../support/solo.ts";
import { systemTest } from "../support/system.ts";

const instance = createInstance(socialGraph(600), { threshold: "fraction:0.6" });

systemTest("the paper's algorithms give the same set on any number of threads", async () => {
  for (const algorithm of ["mdg+rev", "brkga", "fastbrkga+rev"]) {
    const run = async (threads: number) => {
      const { targetSet, evaluations } = await solve(instance, {
        algorithm,
        threads,
        iterations: 25,
      });
      return { targetSet, evaluations };
    };
    const alone = await run(1);
    assertEquals(await run(2), alone);
    assertEquals(await run(5), alone);
  }
});

systemTest("anneal repeats itself for the same seed, iterations and threads", async () => {
  for (const threads of [1, 2, 3]) {
    const run = (seed: number) => solve(instance, { seed, threads, iterations: 600 });
    const [first, second] = [await run(1), await run(1)];
    assertEquals([second.targetSet, second.evaluations], [first.targetSet, first.evaluations]);
    assertEquals([first.iterations, first.stoppedBy], [600, "iterations"]);
    assertNotEquals((await run(2)).evaluations, first.evaluations);
  }
});

systemTest("a search stops at its target, counting required vertices, or at its time", async () => {
  const constrained = createInstance(instance.graph, {
    threshold: "fraction:0.6",
    require: ["599"],
  });
  for (const algorithm of ["anneal", "brkga"]) {
    const target = (await solve(constrained, { algorithm: "mdg" })).size - 3;
    const result = await solve(constrained, { algorithm, target, time: 3600 });
    assertEquals([result.stoppedBy, result.size <= target], ["target", true]);
    assertEquals((await solve(instance, { algorithm, time: 0.2 })).stoppedBy, "time");
  }
});

systemTest(
  "progress shows valid, shrinking sets, and aborting gives the best of them",
  async () => {
    for (const algorithm of ["anneal", "brkga+rev"]) {
      const controller = new AbortController(), seen: Progress[] = [];
      const onProgress = (progress: Progress) => seen.push(progress) === 3 && controller.abort();
      const result = await solve(instance, {
        algorithm,
        time: 3600,
        signal: controller.signal,
        onProgress,
      });
      assertEquals(result.stoppedBy, "signal");
      assert(
        seen.every(({ size, targetSet }) =>
          size >= result.size && verify(instance, targetSet()).valid
        ),
      );
      result.trace.slice(1).forEach(({ size }, i) => assertGreater(result.trace[i].size, size));
      assertEquals(result.trace.at(-1)?.size, result.size);
    }
  },
);

Deno.test("a signal that is aborted already still gives a valid set", async () => {
  const { targetSet, stoppedBy } = await solve(instance, { signal: AbortSignal.abort() });
  assertEquals([verify(instance, targetSet).valid, stoppedBy], [true, "signal"]);
});

Deno.test("wrong options are refused before any search", async () => {
  const cases = [
    [{ algorithm: "brgka" }, "did you mean brkga?"],
    [{ threads: 0 }, "threads"],
    [{ seed: 1.5 }, "seed"],
    [{ time: NaN }, "time"],
    [{ algorithm: "fastbrkga", eliteShare: 0.2 }, "no elite share"],
    [{ algorithm: "brkga", eliteShare: 0.6, mutantShare: 0.6 }, "more than 1"],
    [{ start: ["nobody"] }, '"nobody"'],
  ] as const;
  for (const [options, text] of cases) {
    await assertRejects(() => solve(instance, options), InputError, text);
  }
});

systemTest(
  "a worker that dies, or a callback that throws, is an error and no hang",
  async (folder) => {
    const listener = { onReport() {}, onTick() {}, isOverdue: () => false };
    const script = new URL(`file://${folder}/dies.js`);
    await Deno.writeTextFile(
      script,
      "onmessage = ({ data }) => { if (data.index) throw Error('gone') }",
    );
    const job = planSolveJob(instance, { threads: 2 });
    await assertRejects(() => runWorkers(job, listener, script), Error, "gone");

    const onProgress = () => assert(false, "from the callback");
    await assertRejects(
      () => solve(instance, { time: 3600, onProgress }),
      Error,
      "from the callback",
    );
  },
);

Deno.test("a set that is not valid never leaves the library", async () => {
  const valid = [...mdg(problemOf(instance))];
  for (const targets of [valid.slice(0, 3), [...valid, valid[0]]]) {
    const run = ({ problem, offer }: Search) => {
      offer(solutionOf(problem, Int32Array.from(targets)));
      return Promise.resolve("finished" as const);
    };
    await assertRejects(() => solveHere(instance, {}, { ...MDG, run }), Error, "internal error");
  }
});

systemTest("every search, and the bound, ends when its time is up at once", async () => {
  for (const algorithm of ["anneal", "fastbrkga", "mmas"]) {
    assertEquals((await solve(instance, { algorithm, time: 1e-6 })).stoppedBy, "time");
  }
  assertEquals((await lowerBound(instance, { time: 1e-6 })).stoppedBy, "time");
});
