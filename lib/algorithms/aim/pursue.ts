// The default solver under a budget, a coverage or a deadline. The steps are those of docs/anneal.md.
import { bestReach } from "../../exact/best_reach.ts";
import type { Solution } from "../../model/goal.ts";
import { type AimedProblem, allowedVertices } from "../../model/problem.ts";
import type { Search } from "../../search/algorithm.ts";
import type { StopReason } from "../../search/limits.ts";
import { iterationWork } from "../anneal/clock.ts";
import { Explorer } from "./explorer.ts";
import { fullSet, tighten } from "./full_cascade.ts";
import { beginPursuit, exactWork, LONG_DEADLINE } from "./start.ts";
import { P } from "./tune.ts";

/** The iterations of one pass through the steps, if there is time for several. */
const CYCLE = 20_000;
/** The shares of what is left of a cycle that the steps take in turn. Polishing has the rest. */
const SHARES = { full: P("SF", 0.15), exploring: P("SE", 0.6), tightening: P("STI", 0.5) };
/** The outings of each thread in a cycle, as long as each has some iterations. */
const OUTINGS = { most: P("OUT", 7), iterations: 40 };

/** The ways to the goal, in the order in which the threads take them. */
const WAYS = [
  "polish",
  "descend",
  "followGains",
  "ascend",
  "reshape",
  "descend",
  "unite",
  "detour",
  "unite",
] as const;

/** Every thread runs this. A test may replace `solveExactly`, which settles small problems. */
export async function pursue(
  search: Search,
  problem: AimedProblem,
  solveExactly = bestReach,
): Promise<StopReason> {
  const { team, goal } = search, { aim } = problem;

  // 1. Start, and try all sets if they are few.
  const state = await beginPursuit(search, problem), { clock } = state;
  const optimum = team.index === 0
    ? solveExactly(problem, state.best, exactWork(clock))
    : undefined;
  if (optimum) {
    search.offer(optimum);
    if (aim.budget === Infinity) search.prove(optimum.cost);
  }
  if (team.any(optimum !== undefined)) return "optimal";

  const leastMissed = goal.solutionOf(allowedVertices(problem)).missed;
  const isLong = aim.deadline >= LONG_DEADLINE;
  const explorer = new Explorer(state, problem, leastMissed, (score, solution) => {
    if (goal.isValid(score) && goal.isBetter(score, state.best)) state.record(solution());
  });
  const isHard = (): boolean => explorer.isHard({ aim, best: state.merge() });
  let full: Solution | undefined, other = state.best, turn = team.index;

  while (!team.any(state.shouldStop || clock.isSpent)) {
    const end = clock.endOf(Math.min(CYCLE * iterationWork(problem), clock.total / P("CY", 1) * 0.98));
    if (!isHard()) {
      // 2. Activate everything, for a start from above.
      const above = full ??= await fullSet(
        state,
        problem,
        leastMissed,
        clock.partWay(end, SHARES.full * P("CY", 1)),
      );
      if (goal.isValid(above)) state.record(above);

      // 3. Explore.
      const explored = clock.partWay(end, SHARES.exploring);
      const fitting = Math.ceil(
        (explored - clock.now) / OUTINGS.iterations / iterationWork(problem),
      );
      const count = await team.from(0, Math.min(fitting, OUTINGS.most * (team.size > 1 ? 1 : 2)));
      for (let left = count; left > 0 && !isHard(); left--, turn += team.size) {
        const outing = {
          aim,
          best: state.best,
          above,
          other,
          end: clock.partWay(explored, 1 / left),
        };
        other = explorer[WAYS[turn % WAYS.length]](outing);
        if (P("V", 0)) {
          console.error(
            WAYS[turn % WAYS.length],
            other.cost,
            problem.vertexCount - other.missed,
            "best",
            state.best.cost,
            problem.vertexCount - state.best.missed,
          );
        }
      }
    }

    // 4. Tighten.
    const wasHard = isHard();
    let { best } = state;
    if (isLong) {
      best = await tighten(state, problem, best.targets, clock.partWay(end, SHARES.tightening), {
        isStart: true,
      });
      if (goal.isValid(best)) state.record(best);
      if (P("V", 0)) console.error("tight", best.cost, problem.vertexCount - best.missed);
    }

    // 5. Polish. Under a short deadline, soft schedules take half of that.
    const last = { aim, best: state.best, above: best, other, end };
    const isShaping = wasHard && !isLong;
    if (isShaping && team.size === 1) explorer.reshape({ ...last, end: clock.partWay(end, 0.5) });
    if (isShaping && team.index % 2 === 1) explorer.reshape(last);
    else {explorer.polish(
        last,
        isLong ? best.targets : state.best.targets,
        team.index % 2 ? 0.6 : 1,
      );}
  }
  return state.finish();
}
