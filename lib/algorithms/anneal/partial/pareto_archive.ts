import type { PartialObjective, Score } from "../../../model/objective.ts";
import type { Solution } from "../../../model/solution.ts";

/** The curve is cut into cells, each of which keeps one set. Very large sets get fewer, to save memory. */
const CELLS = { most: 500, fewest: 50, targetsInAll: 2 ** 25 };
/** Distance along the curve is the share of the reward plus this times that of the cost. */
const COST_WEIGHT = 0.5;
/** What even spacing counts for, against a point's distance from the line between its neighbours. */
const SPACING_WEIGHT = 0.3;

const GOLDEN_RATIO = (Math.sqrt(5) - 1) / 2;

/** A sequence of positions from 0 to 1 that leaves no large gap, however few of them are used. */
export function spreadPosition(index: number): number {
  return (index * GOLDEN_RATIO) % 1;
}

/** The sets that no other one beats in both cost and reward, by rising cost. */
export function undominated<T extends Score>(solutions: readonly T[]): T[] {
  let missed = Infinity;
  return solutions.toSorted((a, b) => a.cost - b.cost || a.missed - b.missed)
    .filter((solution) => {
      const isUndominated = solution.missed < missed;
      if (isUndominated) missed = solution.missed;
      return isUndominated;
    });
}

/** The place of the best point for an objective, among undominated ones that run from free to all reward. */
export function indexFor(points: readonly Score[], objective: PartialObjective): number {
  return objective.kind === "budget"
    ? points.findLastIndex(({ cost }) => cost <= objective.mostCost)
    : points.findIndex(({ missed }) => missed <= objective.mostMissed);
}

/** The best sets that a search has visited, from no targets to all the reward that a set can gain. */
export class ParetoArchive {
  readonly #cells: (Solution | undefined)[];
  readonly #changed = new Set<number>();
  /** The best set that is free, and the cheapest that reaches all. */
  #first: Solution;
  #last: Solution;
  readonly #mostMissed: number;
  readonly #costRange: number;
  readonly #rewardRange: number;

  constructor(empty: Solution, full: Solution) {
    const fitting = Math.floor(CELLS.targetsInAll / full.targets.length);
    this.#cells = Array.from({ length: 1 + Math.max(CELLS.fewest, Math.min(fitting, CELLS.most)) });
    this.#first = empty;
    this.#last = full;
    this.#mostMissed = empty.missed;
    this.#costRange = Math.max(full.cost, 1);
    this.#rewardRange = Math.max(empty.missed - full.missed, 1);
  }

  /** What it costs to reach all. */
  get greatestCost(): number {
    return this.#last.cost;
  }

  /** Keeps a set if it is the best of its cell. Only then does it call `solution`. */
  offer(score: Score, solution: () => Solution): void {
    if (score.cost === 0 && score.missed < this.#first.missed) this.#first = solution();
    if (score.cost >= this.#last.cost) return;
    if (score.missed <= this.#last.missed) this.#last = solution();
    if (!this.wouldKeep(score)) return;
    const cell = this.#cellOf(score);
    this.#cells[cell] = solution();
    this.#changed.add(cell);
  }

  /** Whether a set with this score would be the best of its cell. */
  wouldKeep(score: Score): boolean {
    const held = this.#cells[this.#cellOf(score)];
    return score.cost < this.#last.cost && (!held || this.#surplus(score) > this.#surplus(held));
  }

  /** Like `offer`, for a set that is at hand. */
  add(solution: Solution): void {
    this.offer(solution, () => solution);
  }

  /** What was kept since the last call, for the archives of the other threads. */
  takeChanges(): Solution[] {
    const changes = [...this.#changed].map((cell) => this.#cells[cell]!);
    this.#changed.clear();
    return [this.#first, this.#last, ...changes];
  }

  /** Takes in the changes of all threads. */
  merge(changes: readonly Solution[]): void {
    for (const solution of changes) this.add(solution);
    this.#changed.clear();
  }

  points(): Solution[] {
    return undominated([
      this.#first,
      this.#last,
      ...this.#cells.filter((held) => held !== undefined),
    ]);
  }

  /** The score at a share of the way along the curve, on the line between two of its points. */
  scoreAt(share: number): Score {
    const points = this.points();
    const length = this.#position(points.at(-1)!) - this.#position(points[0]);
    const wanted = this.#position(points[0]) + share * length;
    const index = Math.max(1, points.findIndex((point) => this.#position(point) >= wanted));
    const [from, to] = [points[index - 1], points[index] ?? points[0]];
    const part = (wanted - this.#position(from)) / (this.#position(to) - this.#position(from)) || 0;
    const at = (name: keyof Score): number =>
      Math.round(from[name] + part * (to[name] - from[name]));
    return { cost: at("cost"), missed: at("missed") };
  }

  /** The cheapest point that gains the reward at a share of the way along the curve. */
  pointAbove(share: number): Solution {
    const { missed } = this.scoreAt(share);
    const points = this.points();
    return points.find((point) => point.missed <= missed) ?? points.at(-1)!;
  }

  /** Up to `count` points with both ends. Each further one is where the curve so far is most wrong. */
  select(count: number): Solution[] {
    const points = this.points();
    const chosen = [...new Set([0, points.length - 1])];
    while (chosen.length < Math.min(count, points.length)) {
      let best = { importance: -1, index: 0, place: 0 };
      for (let place = 1; place < chosen.length; place++) {
        for (let index = chosen[place - 1] + 1; index < chosen[place]; index++) {
          const importance = this.#importance(
            points[chosen[place - 1]],
            points[index],
            points[chosen[place]],
          );
          if (importance > best.importance) best = { importance, index, place };
        }
      }
      chosen.splice(best.place, 0, best.index);
    }
    return chosen.map((index) => points[index]);
  }

  /** How much a point would add to the line between two chosen ones. */
  #importance(from: Score, point: Score, to: Score): number {
    const offset = (
      end: Score,
    ): number[] => [
      this.#costShare(end) - this.#costShare(from),
      this.#rewardShare(end) - this.#rewardShare(from),
    ];
    const [x, y] = offset(point);
    const [width, height] = offset(to);
    // Its distance from the line. That counts for more near the start, where the values are small.
    const error = Math.abs(x * height - y * width) / Math.hypot(width, height) /
      Math.sqrt(this.#position(point));
    const gap = Math.min(
      this.#position(point) - this.#position(from),
      this.#position(to) - this.#position(point),
    );
    return error + SPACING_WEIGHT * gap;
  }

  /** The root makes the cells smaller near the start, where each target is a larger part. */
  #cellOf(score: Score): number {
    const share = (this.#costShare(score) + this.#rewardShare(score)) / 2;
    return Math.floor((this.#cells.length - 1) * Math.sqrt(share));
  }

  /** What the sets of one cell are compared by. */
  #surplus(score: Score): number {
    return this.#rewardShare(score) - this.#costShare(score);
  }

  #costShare({ cost }: Score): number {
    return cost / this.#costRange;
  }

  #rewardShare({ missed }: Score): number {
    return (this.#mostMissed - missed) / this.#rewardRange;
  }

  /** How far along the curve a score lies. */
  #position(score: Score): number {
    return COST_WEIGHT * this.#costShare(score) + this.#rewardShare(score);
  }
}
