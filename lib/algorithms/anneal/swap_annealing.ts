import { mix } from "../../base/random.ts";
import type { Solution } from "../../model/goal.ts";
import { isPlain, type Problem } from "../../model/problem.ts";
import { geometric, Period, progressOf, sweepWork } from "./clock.ts";
import { hasEvenDegrees, neighbourDegree } from "./degrees.ts";
import type { SharedSet } from "./shared_set.ts";
import type { AnnealState } from "./state.ts";
import { REACH_FACTOR } from "./swap_search.ts";

/** How the swaps cool. At temperature T, a second target is allowed with chance e^(-1/T). */
export interface SwapSchedule {
  readonly hottest: number;
  readonly coldest: number;
  /** See `SwapSearch.meritBias`. */
  readonly meritBias: number;
}

type Heat = "usual" | "finishing" | "hot";

/** Little heat and a pull toward high merits do best on real networks. */
const COOL = { hottest: 0.18, coldest: 0.08, meritBias: 6 };

/**
 * `finishing` keeps the shape of a set, and `hot` is for when `usual` has got stuck. Unequal costs need
 * a wider range: more heat to move the dear targets, and less to freeze the cheap ones.
 */
export function swapSchedules({ costs }: Problem): Record<Heat, SwapSchedule> {
  return costs
    ? {
      usual: { hottest: 0.45, coldest: 0.025, meritBias: 3 },
      finishing: { hottest: 0.18, coldest: 0.02, meritBias: 3 },
      hot: { hottest: 1, coldest: 0.025, meritBias: 2 },
    }
    : { usual: COOL, finishing: COOL, hot: { hottest: 0.35, coldest: 0.15, meritBias: 1 } };
}

/** Heat pays only with time to cool: the start rises from the coldest to the hottest between these. */
const FEW_SWEEPS = 100, MANY_SWEEPS = 10_000;
/** The work between two fresh orders, in sweeps. */
const EPOCH_SWEEPS = { least: 4, most: 20 };
/** A schedule has this many epochs, if it has the sweeps for them. */
const FEWEST_EPOCHS = 8;
/** The least work of an epoch, so that its start stays a small part of it. */
const SHORTEST_EPOCH = 100_000;
/** The moves of a round. They do not see each other, so they are a small share of the targets. */
const ROUND = { share: 1 / 8, least: 8, most: 1024 };

/** For each of the nearest moves, this many divided by their reach go further. */
const FAR_MOVES = { least: 0.1, most: 1.5 };
/** Far moves pay only among hubs, and once near ones are tried: as the moves for each target rise so. */
const FEW_MOVES = 2, MANY_MOVES = 300;

/** How far the nearest repairs may grow: by a few vertices, and so by more edges where they meet hubs. */
function nearGrowthOf(kernel: Problem): number {
  return isPlain(kernel) ? 10 * Math.max(1, neighbourDegree(kernel)) ** 0.6 : 150;
}

/** Simulated annealing over valid sets, by swaps with exact local repair. */
export class SwapAnnealing {
  /** For each reach beyond the nearest, the moves that are due. */
  readonly #due: number[] = [];
  readonly #hasHubs: boolean;
  #nearRounds = 0;

  constructor(readonly state: AnnealState, readonly set: SharedSet) {
    set.search.nearGrowth = nearGrowthOf(state.kernel);
    const farthest = sweepWork(state.kernel) / set.search.nearGrowth;
    this.#hasHubs = !hasEvenDegrees(state.kernel);
    for (let reach = REACH_FACTOR; reach < farthest; reach *= REACH_FACTOR) this.#due.push(0);
  }

  /** Cools from `start` until the clock reads `end`. Gives the share of the moves that succeeded. */
  anneal(start: Solution, end: number, schedule: SwapSchedule): number {
    const { state, set } = this, { kernel, goal, clock, search: { team } } = state;
    const period = new Period(clock, end), sweep = sweepWork(kernel);
    const heat = progressOf(FEW_SWEEPS, MANY_SWEEPS, period.length / sweep);
    const hottest = geometric(schedule.coldest, schedule.hottest, heat);
    const epochWork = Math.max(
      SHORTEST_EPOCH,
      EPOCH_SWEEPS.least * sweep,
      Math.min(EPOCH_SWEEPS.most * sweep, period.length / FEWEST_EPOCHS),
    );
    const { triedMoves, madeMoves } = set;

    set.search.meritBias = schedule.meritBias;
    for (let epoch = 0; !team.any(period.isOver || state.shouldStop); epoch++) {
      // A rising order keeps the memory accesses close.
      set.restart(() => epoch === 0 ? start.targets : set.targets, (targets) => targets.sort());
      const epochEnd = clock.work + epochWork;
      for (let isOver = false; !isOver;) {
        const temperature = geometric(hottest, schedule.coldest, period.progress);
        isOver = this.#round(
          temperature,
          clock.work >= epochEnd || period.isOver || state.shouldStop,
        );
        if (goal.isBetter(set.order, state.best)) state.recordTogether(set.solution());
      }
    }
    return (set.madeMoves - madeMoves) / Math.max(set.triedMoves - triedMoves, 1);
  }

  /**
   * Moves of one reach, so that no thread waits long for another. Most rounds have the nearest. A
   * farther one has fewer moves, and comes when so many are due.
   */
  #round(temperature: number, vote: boolean): boolean {
    const { targets, search, triedMoves } = this.set, { length } = targets, due = this.#due;
    const near = Math.min(
      length,
      ROUND.most,
      Math.max(ROUND.least, Math.floor(ROUND.share * length)),
    );
    const movesAt = (level: number): number =>
      Math.min(near, Math.max(ROUND.least, near >> 2 * (level + 1)));
    const level = due.findIndex((moves, level) => moves >= movesAt(level));
    const count = level < 0 ? near : movesAt(level), reach = REACH_FACTOR ** (level + 1);
    if (level >= 0) due[level] -= count;
    else {
      const maturity = this.#hasHubs ? progressOf(FEW_MOVES, MANY_MOVES, triedMoves / length) : 0;
      const farMoves = geometric(FAR_MOVES.least, FAR_MOVES.most, maturity);
      for (let farther = 0; farther < due.length; farther++) {
        due[farther] += farMoves * near / REACH_FACTOR ** (farther + 1);
      }
    }
    // Targets with close numbers are often close in the graph, and would spoil each other's moves.
    const stride = Math.floor(length / count),
      first = level < 0 ? this.#nearRounds++ : mix(triedMoves) >>> 1;
    return this.set.round(
      count,
      (i) => search.move(targets[(first + i * stride) % length], temperature, reach),
      vote,
    );
  }
}
