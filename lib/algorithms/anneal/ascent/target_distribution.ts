import { concatenated } from "../../../base/int_arrays.ts";
import type { Random } from "../../../base/random.ts";
import { meritOf } from "../../../model/merit.ts";
import { costOf, type Problem } from "../../../model/problem.ts";
import type { Choices } from "./choices.ts";
import type { AscentParameters } from "./parameters.ts";

/** Breaks ties between equal merits, by up to this much in the log-odds. */
const JITTER = 0.2;
/** A merit of 0 counts as this share of the mean. */
const LEAST_MERIT = 0.1;
/** A ranking tells log-odds apart that differ by more than the inverse of this. */
const RESOLUTION = 1e4;

function chanceOf(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds));
}

/**
 * A random set, given by each vertex's log-odds of being a target. Most vertices soon have hardly any
 * chance. They are dormant, and only the others, the contenders, cost time in each step.
 */
export class TargetDistribution {
  readonly logOdds: Float32Array;
  /** The contenders, in the first `contenderCount` entries, and their chances in the latest draw. */
  readonly contenders: Int32Array;
  readonly chances: Float32Array;
  contenderCount = 0;
  readonly isContender: Uint8Array;
  /** In the latest draw: the expected cost, and its slope in a shift of all log-odds. */
  expectedCost = 0;
  costSlope = 0;
  readonly #drawn: Int32Array;

  constructor(
    private readonly problem: Problem,
    private readonly choices: Choices,
    private readonly random: Random,
    private readonly bounds: AscentParameters["logOdds"],
  ) {
    const { vertexCount } = problem;
    this.logOdds = new Float32Array(vertexCount);
    this.contenders = new Int32Array(vertexCount);
    this.chances = new Float32Array(vertexCount);
    this.isContender = new Uint8Array(vertexCount);
    this.#drawn = new Int32Array(vertexCount);
  }

  /** Makes the odds follow the merits, with a bonus for some vertices, at an expected cost. */
  reset(favoured: Int32Array, bonus: number, expectedCost: number): void {
    const { problem, logOdds, random, choices: { paid } } = this;
    const meanMerit = paid.reduce((sum, v) => sum + meritOf(problem, v), 0) / paid.length || 1;
    for (const vertex of paid) {
      const merit = meritOf(problem, vertex) / meanMerit + LEAST_MERIT;
      logOdds[vertex] = Math.log(merit) + JITTER * random.fraction();
    }
    for (const vertex of favoured) logOdds[vertex] += bonus;
    const shift = this.#shiftFor(expectedCost);
    this.contenderCount = 0;
    this.isContender.fill(0);
    for (const vertex of paid) this.setDormant(vertex, logOdds[vertex] + shift);
  }

  /**
   * A random set, with the free vertices. The next call overwrites it. This is systematic sampling in
   * a random order, which keeps the size within 1 of its expectation.
   */
  draw(): Int32Array {
    const { problem, logOdds, contenders, chances, contenderCount, random, choices: { free } } =
      this;
    const drawn = this.#drawn;
    random.shuffle(contenders.subarray(0, contenderCount));
    drawn.set(free);
    let count = free.length;
    let position = random.fraction();
    let expectedCost = 0;
    let costSlope = 0;
    for (let i = 0; i < contenderCount; i++) {
      const chance = chanceOf(logOdds[contenders[i]]);
      const cost = costOf(problem, contenders[i]);
      chances[i] = chance;
      expectedCost += cost * chance;
      costSlope += cost * chance * (1 - chance);
      position += chance;
      if (position < 1) continue;
      position--;
      drawn[count++] = contenders[i];
    }
    this.expectedCost = expectedCost;
    this.costSlope = costSlope;
    return drawn.subarray(0, count);
  }

  /** Adds to the log-odds of each contender, by its place in the list. Some then become dormant. */
  moveContenders(changeOf: (place: number) => number): void {
    const { logOdds, contenders, contenderCount, bounds: { dormant, most } } = this;
    let kept = 0;
    for (let i = 0; i < contenderCount; i++) {
      const vertex = contenders[i];
      logOdds[vertex] = Math.min(most, logOdds[vertex] + changeOf(i));
      if (logOdds[vertex] > dormant) contenders[kept++] = vertex;
      else this.isContender[vertex] = 0;
    }
    this.contenderCount = kept;
  }

  /** Gives a dormant vertex new log-odds, with which it may become a contender. */
  setDormant(vertex: number, logOdds: number): void {
    const { least, dormant, most } = this.bounds;
    this.logOdds[vertex] = Math.min(Math.max(logOdds, least), most);
    if (logOdds <= dormant) return;
    this.contenders[this.contenderCount++] = vertex;
    this.isContender[vertex] = 1;
  }

  /** The free vertices, and then the others by falling log-odds. */
  ranking(): Int32Array {
    const { logOdds, choices: { free, paid }, bounds: { most } } = this;
    // A key holds the log-odds above the vertex, so that the fast sort of numbers can be used.
    const keys = new Float64Array(paid.length);
    paid.forEach((v, i) => keys[i] = Math.round((most - logOdds[v]) * RESOLUTION) * 2 ** 31 + v);
    keys.sort();
    return concatenated(free, paid.map((_, i) => keys[i] % 2 ** 31));
  }

  /** The shift of all log-odds at which the contenders have an expected cost, by bisection. */
  #shiftFor(expectedCost: number): number {
    const { problem, logOdds, choices: { paid }, bounds: { dormant } } = this;
    let [low, high] = [-40, 40];
    while (high - low > 0.01) {
      const shift = (low + high) / 2;
      let cost = 0;
      for (let i = 0; i < paid.length && cost <= expectedCost; i++) {
        const shifted = logOdds[paid[i]] + shift;
        if (shifted > dormant) cost += costOf(problem, paid[i]) * chanceOf(shifted);
      }
      if (cost > expectedCost) high = shift;
      else low = shift;
    }
    return high;
  }
}
