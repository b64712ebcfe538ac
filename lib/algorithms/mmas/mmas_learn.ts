import { Random } from "../../base/random.ts";
import { sharedCopy } from "../../base/shared_array.ts";
import type { Algorithm } from "../../search/algorithm.ts";
import { MMAS, runColony } from "./mmas.ts";
import { featuresOf, preferencesOf } from "./network.ts";

/** Once this share of a run's time has passed, the centralities are finished roughly. */
const PREPARATION_SHARE = 0.3;
/** For each vertex: the centralities while they are computed, and a thread's second kind of ant. */
const BYTES = { preparation: 150, thread: 36 };
const SOURCE_STREAM = -2;

/**
 * A reconstruction of MMAS-Learn. The ants and the network are the authors', but their rule for the
 * Q-learning is not known to us.
 */
export const MMAS_LEARN: Algorithm<"mmas-learn"> = {
  ...MMAS,
  name: "mmas-learn",
  bytesNeeded: (problem, settings, threads) =>
    MMAS.bytesNeeded!(problem, settings, threads) +
    2 * problem.neighbours.length +
    problem.vertexCount * (BYTES.preparation + BYTES.thread * threads),
  async run(search) {
    const { problem, stopRule, seed, team } = search;
    const isHurried = (): boolean =>
      stopRule.isAborted || stopRule.elapsed > PREPARATION_SHARE * stopRule.limits.seconds;
    const preferences = await team.broadcast(() => {
      const features = featuresOf(problem, new Random(seed, SOURCE_STREAM), isHurried);
      return sharedCopy(preferencesOf(problem, features));
    });
    return runColony(search, preferences);
  },
};
