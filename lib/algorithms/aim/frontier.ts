import type { Score, Solution } from "../../model/goal.ts";

/** The stretches of the curve, each of which keeps one set. */
const CELLS = 500;
/** A step along the curve counts its cost for this much of its reward, so steep parts get more points. */
const COST_WEIGHT = 0.5;
/** What even spacing counts for, against a point's distance from the line between its neighbours. */
const SPACING_WEIGHT = 0.3;

/** The sets that no other one beats in both cost and reward, by rising cost. */
export function undominated(solutions: readonly Solution[]): Solution[] {
  let missed = Infinity;
  return solutions.toSorted((a, b) => a.cost - b.cost || a.missed - b.missed)
    .filter((solution) => solution.missed < missed && (missed = solution.missed) >= 0);
}

/** The best sets that a search has come by, between no targets and all that can be reached. */
export class Frontier {
  readonly #cells: (Solution | undefined)[] = Array.from({ length: CELLS + 1 });
  readonly #changed = new Set<number>();
  /** The best set that is free, and the cheapest that reaches all. */
  #first: Solution;
  #last: Solution;
  readonly #mostMissed: number;
  readonly #costRange: number;
  readonly #rewardRange: number;

  constructor(empty: Solution, full: Solution) {
    [this.#first, this.#last] = [empty, full];
    this.#mostMissed = empty.missed;
    this.#costRange = Math.max(full.cost, 1);
    this.#rewardRange = Math.max(empty.missed - full.missed, 1);
  }

  /** What it costs to reach all. */
  get fullCost(): number {
    return this.#last.cost;
  }

  /** Keeps a set if it is the best of its stretch. */
  offer(score: Score, solution: () => Solution): void {
    if (score.cost === 0 && score.missed < this.#first.missed) this.#first = solution();
    if (score.cost >= this.#last.cost) return;
    if (score.missed <= this.#last.missed) this.#last = solution();
    // The root makes the stretches shorter near the start, where each target is a larger part.
    const cell = Math.floor(CELLS * Math.sqrt((this.#across(score) + this.#up(score)) / 2));
    const held = this.#cells[cell];
    if (held && this.#up(score) - this.#across(score) <= this.#up(held) - this.#across(held)) {
      return;
    }
    this.#cells[cell] = solution();
    this.#changed.add(cell);
  }

  /** What was kept since the last call, for another thread's frontier. */
  takeNews(): Solution[] {
    const news = [...this.#changed].map((cell) => this.#cells[cell]!);
    this.#changed.clear();
    return [this.#first, this.#last, ...news];
  }

  /** Takes in the news of all threads. */
  learn(news: readonly Solution[]): void {
    for (const solution of news) this.offer(solution, () => solution);
    this.#changed.clear();
  }

  points(): Solution[] {
    return undominated([
      this.#first,
      this.#last,
      ...this.#cells.filter((held) => held !== undefined),
    ]);
  }

  /** The place at a share of the way along the curve, on the line between two of its points. */
  placeAt(share: number): Score {
    const points = this.points(), length = this.#along(points.at(-1)!) - this.#along(points[0]);
    const wanted = this.#along(points[0]) + share * length;
    const index = Math.max(1, points.findIndex((point) => this.#along(point) >= wanted));
    const [from, to] = [points[index - 1], points[index] ?? points[0]];
    const part = (wanted - this.#along(from)) / (this.#along(to) - this.#along(from)) || 0;
    const at = (name: keyof Score): number =>
      Math.round(from[name] + part * (to[name] - from[name]));
    return { cost: at("cost"), missed: at("missed") };
  }

  /** Up to `count` points with both ends. Each further one is where the curve so far is most wrong. */
  select(count: number): Solution[] {
    const points = this.points(), chosen = [...new Set([0, points.length - 1])];
    while (chosen.length < Math.min(count, points.length)) {
      let best = { worth: -1, index: 0, place: 0 };
      for (let place = 1; place < chosen.length; place++) {
        for (let index = chosen[place - 1] + 1; index < chosen[place]; index++) {
          const worth = this.#worth(
            points[chosen[place - 1]],
            points[index],
            points[chosen[place]],
          );
          if (worth > best.worth) best = { worth, index, place };
        }
      }
      chosen.splice(best.place, 0, best.index);
    }
    return chosen.map((index) => points[index]);
  }

  #worth(from: Score, point: Score, to: Score): number {
    const offset = (
      end: Score,
    ): number[] => [this.#across(end) - this.#across(from), this.#up(end) - this.#up(from)];
    const [x, y] = offset(point), [width, height] = offset(to);
    // A deviation counts in proportion to the values, as a reader of the curve would be misled so.
    const error = Math.abs(x * height - y * width) / Math.hypot(width, height) /
      Math.sqrt(this.#along(point));
    const gap = Math.min(
      this.#along(point) - this.#along(from),
      this.#along(to) - this.#along(point),
    );
    return error + SPACING_WEIGHT * gap;
  }

  #across({ cost }: Score): number {
    return cost / this.#costRange;
  }

  #up({ missed }: Score): number {
    return (this.#mostMissed - missed) / this.#rewardRange;
  }

  #along(score: Score): number {
    return COST_WEIGHT * this.#across(score) + this.#up(score);
  }
}
