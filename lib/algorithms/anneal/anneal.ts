import { Random } from "../../base/random.ts";
import type { Algorithm, Search } from "../../search/algorithm.ts";
import type { StopReason } from "../../search/limits.ts";
import { Clock, iterationWork, sweepWork, WORK_PER_SECOND } from "./clock.ts";
import { Board } from "./exchange.ts";
import { SoftAnnealing } from "./soft_annealing.ts";
import { prepare } from "./start.ts";
import { Run } from "./state.ts";
import { CALM, SwapAnnealing, WILD } from "./swap_annealing.ts";

/** The sweeps of a round, if there is time for several: a longer one gains less than a fresh one. */
const ROUND_SWEEPS = 10_000;
/** The share of a round in which both methods are tried. */
const TRIAL_SHARE = 0.04;
/** A soft order shows nothing in fewer sweeps. A trial may stretch to get them, up to a point. */
const FEWEST_SOFT_SWEEPS = 25, LONGEST_TRIAL = 0.15;
/** Unpruned, a soft order's set says little, so its trial may go on to this multiple. */
const TRIAL_PRUNING = 2.5;
/**
 * Swaps that succeed this seldom soon stall, while a soft order gains the most from more time. So
 * their trial counts as this much larger. Sparse networks accept about a third of the swaps.
 */
const STIFF_ACCEPTANCE = 0.1, STIFF_HANDICAP = 1.06;
/** The size that a thread reports for the trial that it did not run. */
const UNTRIED = 2 ** 31 - 1;
/** If the soft order wins the trial, it gets this share of the rest. Swaps finish its set. */
const SOFT_SHARE = 0.6;
/** The room for a thread's journal on the board, beyond one entry for each vertex. */
const JOURNAL_ROOM = 200_000;

/** What a round can do: swaps, perhaps after a soft order. The trial is between the first two. */
const METHODS = [
  { isSoft: false, temper: CALM },
  { isSoft: true, temper: CALM },
  { isSoft: false, temper: WILD },
];

/** The methods of one thread, and the schedule that they run on. */
class Annealer {
  readonly #run: Run;
  readonly #swaps: SwapAnnealing;
  #soft: SoftAnnealing | undefined;
  /** The next round's place in METHODS. All threads agree on it. */
  #method: number | undefined;

  constructor(run: Run) {
    this.#run = run;
    this.#swaps = new SwapAnnealing(run);
  }

  /** For a start that reverseMDG had no time to finish. */
  pruneQuickly(): void {
    this.#run.record(this.#swaps.pruneQuickly(this.#run.best, this.#run.clock.total));
  }

  /** One cooling until `end`. The first round tries both methods briefly, and takes the better. */
  round(end: number): void {
    const run = this.#run, { board, clock } = run;
    this.#method ??= this.#trial(end) ? 1 : 0;
    const { isSoft, temper } = METHODS[this.#method];
    const before = run.best = board.shortest(run.best);
    const start = isSoft
      ? board.shortest(this.#annealSoftly(before, clock.now + SOFT_SHARE * (end - clock.now), end))
      : before;
    this.#swaps.anneal(start, end, temper, board);
    run.best = board.shortest(run.best);
    // A method keeps the next round for as long as it finds smaller sets.
    if (run.best.length === before.length) this.#method = (this.#method + 1) % METHODS.length;
  }

  /** Whether the soft order beats the swaps in a short time. The threads share the two trials. */
  #trial(end: number): boolean {
    const run = this.#run, { clock, kernel, search: { team } } = run;
    const start = run.best, left = end - clock.now;
    const length = Math.max(TRIAL_SHARE * left, FEWEST_SOFT_SWEEPS * sweepWork(kernel));
    if (team.any(length > LONGEST_TRIAL * left)) return false;

    const sizes = [UNTRIED, UNTRIED];
    if (team.index % 2 === 0) {
      this.#swaps.anneal(start, clock.now + length, CALM);
      const isStiff = this.#swaps.acceptance < STIFF_ACCEPTANCE;
      sizes[0] = Math.ceil(run.best.length * (isStiff ? STIFF_HANDICAP : 1));
    }
    if (team.index % 2 === 1 || team.size === 1) {
      sizes[1] =
        this.#annealSoftly(start, clock.now + length, clock.now + TRIAL_PRUNING * length).length;
    }
    const all = run.board.exchange(sizes);
    const [bySwaps, bySoftOrder] = sizes.map((_, i) => Math.min(...all.map((sizes) => sizes[i])));
    return bySoftOrder < bySwaps;
  }

  #annealSoftly(start: Int32Array, end: number, pruningEnd: number): Int32Array {
    this.#soft ??= new SoftAnnealing(this.#run);
    return this.#soft.anneal(start, end, pruningEnd);
  }
}

async function anneal(search: Search): Promise<StopReason> {
  const { problem, team, budget } = search;
  const clock = new Clock(problem, budget), random = new Random(search.seed, team.index);
  const preparation = await prepare(search, clock), { kernel } = preparation.reduction;
  const board = await Board.create(team, kernel.vertexCount + JOURNAL_ROOM);
  const run = new Run(search, clock, random, board, preparation);
  const annealer = new Annealer(run);

  run.offerBest();
  if (!preparation.isPruned && !run.shouldStop) annealer.pruneQuickly();
  while (!team.any(run.shouldStop || clock.now >= clock.total)) {
    const length = ROUND_SWEEPS * sweepWork(kernel);
    annealer.round(clock.now + 2 * length > clock.total ? clock.total : clock.now + length);
  }
  run.offerBest();

  if (team.any(run.isOptimal)) return "optimal";
  const reason = budget.reasonToStop(Infinity, run.bestSize, team.any(budget.isOver))!;
  // The run ends when the first thread has done its iterations; the others are a moment behind.
  if (reason === "iterations" && team.index === 0) {
    search.count(budget.limits.iterations - run.countedIterations, 0);
  }
  return reason;
}

/** Work slows down as the state outgrows the caches: to half speed at this many vertices. */
const CACHED_VERTICES = 300_000, WORST_SLOWDOWN = 3;

export const ANNEAL: Algorithm = {
  name: "anneal",
  deterministic: false,
  anytime: true,
  defaults: {},
  bytesNeeded: ({ vertexCount, neighbours }, _, threads) =>
    8 * neighbours.length + vertexCount * (60 + 80 * threads),
  defaultIterations(problem, seconds): number {
    const slowdown = Math.min(1 + problem.vertexCount / CACHED_VERTICES, WORST_SLOWDOWN);
    return Math.ceil(seconds * WORK_PER_SECOND / slowdown / iterationWork(problem));
  },
  run: anneal,
};
