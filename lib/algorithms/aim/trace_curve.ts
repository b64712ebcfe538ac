// The search of `tss tradeoff`: the outings of `pursue`, to goals all along the curve.
import { tryAllSets } from "../../exact/best_reach.ts";
import type { Solution } from "../../model/goal.ts";
import { type AimedProblem, hasAim } from "../../model/problem.ts";
import { createReach } from "../../model/reach/create_reach.ts";
import type { Algorithm, Search } from "../../search/algorithm.ts";
import type { StopReason } from "../../search/limits.ts";
import { iterationWork } from "../anneal/clock.ts";
import { ANNEAL } from "./default_solver.ts";
import { mdg } from "../mdg.ts";
import { Explorer } from "./explorer.ts";
import { Frontier } from "./frontier.ts";
import { fullSet, tighten } from "./full_cascade.ts";
import { beginPursuit, exactWork, LONG_DEADLINE } from "./start.ts";

/** The share of the time for the set that reaches all, and the most iterations that it takes. */
const FULL = { share: 0.12, iterations: 10_000 };
/** The outings of each thread, and the fewest and the most iterations of one. */
const OUTINGS = { count: 48, least: 40, most: 4000 };
/** Goals are spread by this step, which leaves no large gap however many there are. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** Every so many rounds, all threads tighten one point. */
const TIGHTENING = 4;

/** The ways to a goal, in the order in which the threads take them. Their number is odd. */
const WAYS = ["descend", "ascend", "reshape", "unite", "polish", "detour", "unite"] as const;

/** The frontier of MDG's first 1, 2, 3, ... targets, which end in a set that reaches all. */
export function greedyFrontier(problem: AimedProblem): Frontier {
  const targets = mdg(problem), reach = createReach(problem);
  const solutionOf = (size: number): Solution => ({
    cost: reach.cost,
    missed: reach.missed,
    targets: targets.slice(0, size),
  });
  reach.reset(targets);
  const full = solutionOf(targets.length);
  reach.reset();
  const frontier = new Frontier(solutionOf(0), full);
  targets.forEach((target, i) => {
    reach.add(target);
    frontier.offer(reach, () => solutionOf(i + 1));
  });
  return frontier;
}

async function traceCurve(search: Search, problem: AimedProblem): Promise<StopReason> {
  const { team } = search, { tolerance, deadline } = problem.aim;
  const frontier = greedyFrontier(problem),
    keep = (set: Solution): void => frontier.offer(set, () => set);
  const publish = async (): Promise<void> => {
    frontier.learn((await team.gather(frontier.takeNews())).flat());
    if (team.index === 0) search.offerCurve(frontier.select(search.points!));
  };
  await publish();
  const state = await beginPursuit(search, problem), { clock, random } = state;
  const watch = frontier.offer.bind(frontier), mostCost = (): number => frontier.fullCost - 1;
  const isExact = team.index === 0 && tryAllSets(problem, mostCost, exactWork(clock), watch);
  if (team.any(isExact)) return await publish(), "finished";

  const explorer = new Explorer(state, problem, tolerance, watch);
  const iteration = iterationWork(problem), fullEnd = clock.now + FULL.iterations * iteration;
  const full = await fullSet(
    state,
    problem,
    tolerance,
    Math.min(clock.partWay(clock.total, FULL.share), fullEnd),
  );
  keep(full);

  const even = (clock.total - clock.now) / OUTINGS.count;
  const length = Math.min(Math.max(even, OUTINGS.least * iteration), OUTINGS.most * iteration);
  for (let round = 0; !team.any(state.shouldStop || clock.isSpent); round++) {
    await publish();
    const points = frontier.points(), end = clock.endOf(length);
    if (round % TIGHTENING === TIGHTENING - 1 && deadline >= LONG_DEADLINE) {
      const { missed } = frontier.placeAt((Math.ceil(round / TIGHTENING) * GOLDEN) % 1);
      const { targets } = await team.from(
        0,
        points.find((point) => point.missed <= missed),
      ) as Solution;
      keep(await tighten(state, problem, targets, end, { isStart: true }));
      continue;
    }
    const turn = round * team.size + team.index;
    // The first outing crosses the whole curve, and now and then one goes to its end.
    const place = frontier.placeAt(turn === 0 ? 0.02 : Math.min(1, 1.08 * ((turn * GOLDEN) % 1)));
    const isBudget = place.missed > tolerance && (turn === 0 || random.fraction() < 0.5);
    const index = isBudget
      ? points.findLastIndex(({ cost }) => cost <= place.cost)
      : points.findIndex(({ missed }) => missed <= place.missed);
    const higher = (): Solution =>
      points[index + Math.floor((points.length - index) * random.fraction())];
    explorer[WAYS[turn % WAYS.length]]({
      aim: { ...problem.aim, ...isBudget ? { budget: place.cost } : { tolerance: place.missed } },
      best: points[index],
      above: turn === 0 || random.fraction() < 0.5 ? points.at(-1)! : higher(),
      other: points[random.below(Math.min(points.length, 2 * index + 2))],
      end,
    });
  }
  await publish();
  return state.finish();
}

/** It is not among the algorithms of `solve`. Its problem asks for all that can be reached. */
export const TRADEOFF: Algorithm = {
  ...ANNEAL,
  name: "tradeoff",
  run(search): Promise<StopReason> {
    if (!hasAim(search.problem)) throw new Error("internal error: a trade-off without an aim");
    return traceCurve(search, search.problem);
  },
};
