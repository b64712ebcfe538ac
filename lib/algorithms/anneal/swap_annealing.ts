import { mix } from "../../base/random.ts";
import { degree } from "../../graph/graph.ts";
import type { Problem } from "../../model/problem.ts";
import { geometric, Span, sweepWork } from "./clock.ts";
import type { Board } from "./exchange.ts";
import type { Run } from "./state.ts";
import { SwapSearch } from "./swap_search.ts";

/** How boldly the swaps move. At temperature T, a second target is allowed with chance e^(-1/T). */
export interface Temper {
  readonly hottest: number;
  readonly coldest: number;
  /** See `SwapSearch.degreeBias`. */
  readonly degreeBias: number;
}

/** What does best on real networks: little heat, and a strong pull toward high degrees. */
export const CALM: Temper = { hottest: 0.18, coldest: 0.08, degreeBias: 5 };
/** For when that has got stuck, as it does where the best targets are not those of high degree. */
export const WILD: Temper = { hottest: 0.35, coldest: 0.15, degreeBias: 1 };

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

function startingTemperature({ coldest, hottest }: Temper, sweeps: number): number {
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
  readonly #run: Run;
  readonly #search: SwapSearch;
  #accountedWork = 0;
  #accountedMoves = 0;

  constructor(run: Run) {
    this.#run = run;
    this.#search = new SwapSearch(run.kernel, run.random);
  }

  /** The share of the moves so far that succeeded. */
  get acceptance(): number {
    return this.#search.acceptedMoves / Math.max(this.#search.triedMoves, 1);
  }

  /** Drops the targets that a short repair can spare, lowest degree first, until `end`. */
  pruneQuickly(targets: Int32Array, end: number): Int32Array {
    const search = this.#search, { kernel, clock } = this.#run;
    search.reset(targets);
    for (const target of targets.toSorted((u, v) => degree(kernel, u) - degree(kernel, v))) {
      search.drop(target, DROP_GROWTH);
      if (search.work < this.#accountedWork + SLICE) continue;
      this.#account();
      if (clock.hasReached(end)) break;
    }
    return search.order.targets();
  }

  /**
   * Cools from `start` until the clock reads `end`. With a `board`, the whole team does so on one
   * set: in each epoch every thread moves its own share of the targets and replays the moves of the
   * others, and then all take the smallest outcome.
   */
  anneal(start: Int32Array, end: number, temper: Temper, board?: Board): void {
    const run = this.#run, { kernel, clock, random, search: { team } } = run;
    const span = new Span(clock, end), sweep = sweepWork(kernel);
    const threads = board ? team.size : 1;
    const hottest = startingTemperature(temper, threads * span.length / sweep);
    const shortest = Math.max(SHORTEST_EPOCH, sweep);
    const epochWork = Math.max(
      shortest,
      Math.min(EPOCH_SWEEPS * sweep, span.length / FEWEST_EPOCHS),
    );

    this.#search.degreeBias = temper.degreeBias;
    let targets = start;
    for (let epoch = 0;; epoch++) {
      const isOver = span.isOver || run.shouldStop;
      if (board ? team.any(isOver) : isOver) return;
      this.#search.reset(targets);
      const own = [...targets.toSorted()].filter((target) =>
        threads === 1 || ownerOf(kernel, target, mix(epoch), threads) === team.index
      );
      const temperature = geometric(hottest, temper.coldest, span.progress);
      // The last epochs get shorter, so that the deadline never costs the merge of a long one.
      const left = end - clock.now;
      const epochEnd = clock.now + Math.min(epochWork, left, Math.max(0.8 * left, shortest));
      this.#move(own, temperature, epochEnd, board?.capacity ?? Infinity);
      if (board) this.#replayOthers(board);

      targets = this.#search.order.targets();
      // The order of the targets shapes the next cascade, and so which repairs are short.
      random.shuffle(targets);
      if (board) targets = board.shortest(targets, epoch);
      run.record(targets);
    }
  }

  /** Goes round and round `own`. It is in rising order, which keeps the memory accesses close. */
  #move(own: number[], temperature: number, end: number, journalRoom: number): void {
    const run = this.#run, search = this.#search, { order } = search;
    let place = run.random.below(own.length), lastRecord = search.work;
    do {
      const pause = search.work + SLICE;
      while (search.work < pause && own.length > 0) {
        place = place + 1 < own.length ? place + 1 : 0;
        search.move(own, place, temperature);
      }
      if (own.length === 0) search.work += SLICE;
      this.#account();
      // Listing the targets costs a visit of every vertex, so it is not done for every new best.
      if (order.size < run.best.length && search.work - lastRecord >= run.kernel.vertexCount) {
        run.record(order.targets());
        lastRecord = search.work;
      }
    } while (
      !run.clock.hasReached(end) && !run.shouldStop && search.journal.length + SLICE < journalRoom
    );
  }

  #replayOthers(board: Board): void {
    const search = this.#search, { team, budget } = this.#run.search;
    const journals = board.exchange(search.journal);
    for (let i = 1; i < team.size && !budget.isOver; i++) {
      search.replay(journals[(team.index + i) % team.size]);
    }
    this.#account();
  }

  #account(): void {
    const { work, triedMoves } = this.#search;
    this.#run.spend(work - this.#accountedWork, triedMoves - this.#accountedMoves);
    this.#accountedWork = work;
    this.#accountedMoves = triedMoves;
  }
}
