import { assertEquals, assertRejects } from "@std/assert";
import { sharedArray } from "../../lib/base/shared_array.ts";
import { createInstance } from "../../lib/mod.ts";
import { abandon, createTeamState } from "../../lib/search/team.ts";
import { planSolveJob } from "../../lib/solver/plan_job.ts";
import { runWorkers } from "../../lib/solver/run_workers.ts";
import { socialGraph } from "../support/large_graphs.ts";
import { projectPath, systemTest } from "../support/system.ts";

/** What each of three threads answers. One that hangs is cut off, and answers "hung". */
async function answers(task: string, onAnswer = (_state: Int32Array) => {}) {
  const state = createTeamState(), counts = sharedArray(Int32Array, 7);
  const url = new URL("./team_member.ts", import.meta.url);
  const workers = [0, 1, 2].map(() => new Worker(url, { type: "module" }));
  const deadline = Promise.withResolvers(), timer = setTimeout(deadline.resolve, 30_000, "hung");
  const all = await Promise.all(workers.map((worker, index) => {
    worker.postMessage({ task, index, size: 3, state, counts });
    const answer = new Promise((resolve) => worker.onmessage = ({ data }) => resolve(data));
    return Promise.race([answer.finally(() => onAnswer(state)), deadline.promise]);
  }));
  clearTimeout(timer);
  for (const worker of workers) worker.terminate();
  return all;
}

systemTest(
  "no thread passes a barrier early, each job runs once, and all see each vote",
  async () => {
    const expected = Array.from({ length: 300 }, (_, step) => [7 * (step + 1), step % 5 < 3]);
    assertEquals(await answers("work"), [expected, expected, expected]);
  },
);

systemTest("threads that wait in a barrier for a dead one fail, and do not hang", async () => {
  const ended = "another thread of the search has ended";
  assertEquals(await answers("die", abandon), ["died", ended, ended]);
});

systemTest("a search fails if one of its threads dies inside a barrier", async (folder) => {
  const script = new URL(`file://${folder}/dies.js`);
  Deno.writeTextFileSync(
    script,
    `import { Team } from "${projectPath("lib/search/team.ts")}";
    import "${projectPath("lib/solver/worker.ts")}";
    const { any } = Team.prototype;
    let barriers = 0;
    Team.prototype.any = function (vote) {
      if (this.index === 1 && ++barriers === 9) throw new Error("gone at the barrier");
      return any.call(this, vote);
    };`,
  );
  const listener = { onReport() {}, onTick() {}, isOverdue: () => false };
  for (const algorithm of ["anneal", "brkga", "mmas"]) {
    const job = planSolveJob(createInstance(socialGraph(600)), {
      algorithm,
      threads: 3,
      iterations: 5000,
    });
    await assertRejects(() => runWorkers(job, listener, script), Error, "gone at the barrier");
  }
});
