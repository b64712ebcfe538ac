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

/** The iterations of one pass through the steps, if there is time for many. */
const CYCLE = 20_000;
/** The shares of what is left of a cycle that the steps take in turn. Polishing has the rest. */
const SHARES = { full: 0.3, exploring: 0.4, tightening: 0.5 };
/** The outings of each of several threads in a cycle, as long as each has some iterations. */
const OUTINGS = { most: 2, iterations: 40 };
/** Every other thread polishes with this share of the heat. */
const COOLER = 0.6;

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

  const iteration = iterationWork(problem);

  while (!team.any(state.shouldStop || clock.isSpent)) {
    let end = clock.endOf(CYCLE * iteration);
    if (!isHard()) {
      // 2. Activate everything, for a start from above. A tightened set is a far better start than
      // any other, so even a short run gets a second cycle.
      if (!full) end = Math.min(end, clock.partWay(clock.total, 0.5));
      const above = full ??= await fullSet(
        state,
        problem,
        leastMissed,
        clock.partWay(end, SHARES.full),
      );
      if (goal.isValid(above)) state.record(above);

      // 3. Explore.
      const explored = clock.partWay(end, SHARES.exploring);
      const fitting = Math.ceil((explored - clock.now) / OUTINGS.iterations / iteration);
      const count = await team.from(0, Math.min(fitting, OUTINGS.most * (team.size > 1 ? 1 : 2)));
      for (let left = count; left > 0 && !isHard(); left--, turn += team.size) {
        const way = WAYS[turn % WAYS.length], back = clock.partWay(explored, 1 / left);
        other = explorer[way]({ aim, best: state.best, above, other, end: back });
      }
    }

    // 4. Tighten.
    const isShaping = isHard() && !isLong;
    let { best } = state;
    if (isLong) {
      const tightened = clock.partWay(end, SHARES.tightening);
      best = await tighten(state, problem, best.targets, tightened, { isStart: true });
      if (goal.isValid(best)) state.record(best);
    }

    // 5. Polish. Under a short deadline, soft schedules take half of that.
    const last = { aim, best: state.best, above: best, other, end }, isOdd = team.index % 2 === 1;
    if (isShaping && team.size === 1) explorer.reshape({ ...last, end: clock.partWay(end, 0.5) });
    if (isShaping && isOdd) explorer.reshape(last);
    else explorer.polish(last, (isLong ? best : state.best).targets, isOdd ? COOLER : 1);
  }
  return state.finish();
}
