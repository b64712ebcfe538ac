// A worker of team_test.ts. It posts what its part of the task gave, or why it failed.
import { Team } from "../../lib/search/team.ts";

const port = self as unknown as Worker;

port.onmessage = ({ data }) => {
  const { task, index, size, state } = data, counts: Int32Array = data.counts;
  const team = new Team(index, size, state, () => Promise.reject());
  try {
    const seen = [];
    for (let step = 0; step < 300; step++) {
      if (task === "die" && index === 0 && step === 5) return port.postMessage("died");
      team.forEach(7, (job) => Atomics.add(counts, job, 1));
      const done = counts.reduce(
        (sum, _, i) => sum + Atomics.load(counts, i),
        0,
      );
      seen.push([done, team.any(step % 5 === index)]);
    }
    port.postMessage(seen);
  } catch (error) {
    port.postMessage((error as Error).message);
  }
};
