import { mix } from "../../base/random.ts";
import type { Solution } from "../../model/goal.ts";
import { meritOf } from "../../model/merit.ts";
import type { Problem } from "../../model/problem.ts";
import { geometric, Period, sweepWork } from "./clock.ts";
import type { Exchange } from "./exchange.ts";
import type { AnnealState } from "./state.ts";
import { SwapSearch } from "./swap_search.ts";

/** How the swaps cool. At temperature T, a second target is allowed with chance e^(-1/T). */
export interface SwapSchedule {
  readonly hottest: number;
  readonly coldest: number;
  /** See `SwapSearch.meritBias`. */
  readonly meritBias: number;
}

type Heat = "usual" | "finishing" | "hot";

/** Little heat and a pull toward high merits do best on real networks. */
const COOL = { hottest: 0.18, coldest: 0.08, meritBias: 5 };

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
/** The work between two fresh orders, in sweeps. A team also merges its moves that often. */
const EPOCH_SWEEPS = 20;
/** A schedule has at least this many epochs, however few sweeps it has. */
const FEWEST_EPOCHS = 8;
/** The least work of an epoch, so that waiting for other threads stays a small part of it. */
const SHORTEST_EPOCH = 300_000;
/** The work between two looks at the clock. */
const SLICE = 10_000;
/** How far each repair of a quick pruning may grow. */
const DROP_GROWTH = 300;

function startingTemperature({ coldest, hottest }: SwapSchedule, sweeps: number): number {
  const heat = Math.log(sweeps / FEW_SWEEPS) / Math.log(MANY_SWEEPS / FEW_SWEEPS);
  return geometric(coldest, hottest, heat > 0 ? Math.min(heat, 1) : 0);
}

/** The thread that moves a target. Targets with common neighbours tend to get the same one. */
function ownerOf(
  { offsets, neighbours }: Problem,
  target: number,
  salt: number,
  threads: number,
): number {
  let least = mix(target + salt);
  for (let edge = offsets[target]; edge < offsets[target + 1]; edge++) {
    least = Math.min(least, mix(neighbours[edge] + salt));
  }
  return (mix(least) >>> 0) % threads;
}

/** Simulated annealing over valid sets, by swaps with exact local repair. */
export class SwapAnnealing {
  readonly #state: AnnealState;
  readonly #search: SwapSearch;
  #accountedWork = 0;
  #accountedMoves = 0;

  constructor(state: AnnealState) {
    this.#state = state;
    this.#search = new SwapSearch(state.kernel, state.random);
  }

  /** The share of the moves so far that succeeded. */
  get acceptance(): number {
    return this.#search.acceptedMoves / Math.max(this.#search.triedMoves, 1);
  }

  /** Drops the targets of the best set that a short repair can spare, lowest merit first. */
  pruneQuickly(): void {
    const search = this.#search, state = this.#state, { kernel, clock, best: { targets } } = state;
    search.reset(targets);
    for (const target of targets.toSorted((u, v) => meritOf(kernel, u) - meritOf(kernel, v) || 0)) {
      search.drop(target, DROP_GROWTH);
      if (search.work < this.#accountedWork + SLICE) continue;
      this.#account();
      if (clock.hasReached(clock.total)) break;
    }
    state.record(this.#solution());
  }

  /** Cools from `start` until the clock reads `end`, on this thread alone. */
  annealAlone(start: Solution, end: number, schedule: SwapSchedule): void {
    this.#anneal(start, end, schedule);
  }

  /**
   * The whole team cools one set. In each epoch every thread moves its own share of the targets and
   * replays the moves of the others, and then all take the best outcome.
   */
  annealTogether(start: Solution, end: number, schedule: SwapSchedule): void {
    this.#anneal(start, end, schedule, this.#state.exchange);
  }

  #anneal(start: Solution, end: number, schedule: SwapSchedule, exchange?: Exchange): void {
    const state = this.#state, { kernel, goal, clock, random, search: { team } } = state;
    const period = new Period(clock, end), sweep = sweepWork(kernel);
    const threads = exchange ? team.size : 1;
    const hottest = startingTemperature(schedule, threads * period.length / sweep);
    const shortest = Math.max(SHORTEST_EPOCH, sweep);
    const epochWork = Math.max(
      shortest,
      Math.min(EPOCH_SWEEPS * sweep, period.length / FEWEST_EPOCHS),
    );

    this.#search.meritBias = schedule.meritBias;
    let solution = start;
    for (let epoch = 0;; epoch++) {
      const isOver = period.isOver || state.shouldStop;
      if (exchange ? team.any(isOver) : isOver) return;
      this.#search.reset(solution.targets);
      const own = [...solution.targets.toSorted()].filter((target) =>
        threads === 1 || ownerOf(kernel, target, mix(epoch), threads) === team.index
      );
      const temperature = geometric(hottest, schedule.coldest, period.progress);
      // The last epochs get shorter, so that the deadline never costs the merge of a long one.
      const left = end - clock.now;
      const epochEnd = clock.now + Math.min(epochWork, left, Math.max(0.8 * left, shortest));
      this.#move(own, temperature, epochEnd, exchange?.capacity ?? Infinity);
      if (exchange) this.#replayOthers(exchange);

      solution = this.#solution();
      // The order of the targets shapes the next cascade, and so which repairs are short.
      random.shuffle(solution.targets);
      if (exchange) solution = exchange.best(solution, goal, epoch);
      state.record(solution);
    }
  }

  /** Cycles through `own`. It is in rising order, which keeps the memory accesses close. */
  #move(own: number[], temperature: number, end: number, journalRoom: number): void {
    const state = this.#state, search = this.#search, { order } = search;
    let place = state.random.below(own.length), lastRecord = search.work;
    do {
      const pause = search.work + SLICE;
      while (search.work < pause && own.length > 0) {
        place = place + 1 < own.length ? place + 1 : 0;
        search.move(own, place, temperature);
      }
      if (own.length === 0) search.work += SLICE;
      this.#account();
      // Listing the targets costs a visit of every vertex, so it is not done for every new best.
      const isDue = search.work - lastRecord >= state.kernel.vertexCount;
      if (isDue && state.goal.isBetter(order, state.best)) {
        state.record(this.#solution());
        lastRecord = search.work;
      }
    } while (
      !state.clock.hasReached(end) && !state.shouldStop &&
      search.journal.length + SLICE < journalRoom
    );
  }

  #replayOthers(exchange: Exchange): void {
    const search = this.#search, { team, stopRule } = this.#state.search;
    const journals = exchange.allLists(search.journal);
    for (let i = 1; i < team.size && !stopRule.isOver; i++) {
      search.replay(journals[(team.index + i) % team.size]);
    }
    this.#account();
  }

  #solution(): Solution {
    return this.#state.goal.solutionOf(this.#search.order.targets());
  }

  #account(): void {
    const { work, triedMoves } = this.#search;
    this.#state.spend(work - this.#accountedWork, triedMoves - this.#accountedMoves);
    this.#accountedWork = work;
    this.#accountedMoves = triedMoves;
  }
}
