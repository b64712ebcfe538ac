import { concatenated, indexesWhere } from "../../base/int_arrays.ts";
import type { Random } from "../../base/random.ts";
import { degree, incomingOf, type Lists, strength, weightAt } from "../../graph/graph.ts";
import { type AimedProblem, costOf } from "../../model/problem.ts";
import { rewardOf } from "../../model/rewards.ts";
import { activationRounds, NEVER } from "../../model/rounds.ts";

/** What a move costs besides its edges, and for each round, in edge visits. */
const MOVE_WORK = 8, ROUND_WORK = 1.5;
/** A round that costs this many temperatures more than the best is never drawn. */
const NEGLIGIBLE = 9;
/** A deficit grows dearer by this much at each visit that finds it. Others relax by this share. */
const STRAINING = 0.2, RELAXING = 0.02;

/**
 * A round for each vertex, whether or not its earlier neighbours allow it. Round 0 makes a target,
 * and the one after `horizon` means inactive. A vertex pays for its deficit, in units of one usual
 * neighbour, but never more than as a target.
 */
export class SoftSchedule {
  /** What a target pays for each unit of its cost. */
  cap = 1;
  temperature = 1;
  /** An inactive vertex pays `base + stiffness * missed` for each unit of its reward. */
  base = Infinity;
  stiffness = 0;
  /** The reward of the inactive vertices. */
  missed = 0;
  readonly rounds: Int32Array;
  /** Each threshold minus the weight of the earlier neighbours. */
  readonly deficits: Int32Array;
  /** What a vertex pays for a unit of deficit: at present, and at the least. */
  readonly #slopes: Float32Array;
  readonly #leastSlopes: Float32Array;
  /** Infinite for a forbidden vertex. */
  readonly #costs: Float64Array;
  readonly #incoming: Lists;
  /** By round: the weight into the moving vertex, what its heads lose without it, and its odds. */
  readonly #support: Int32Array;
  readonly #harm: Float64Array;
  readonly #odds: Float64Array;

  constructor(readonly problem: AimedProblem, readonly horizon: number, readonly random: Random) {
    const { vertexCount, forbidden } = problem, incoming = this.#incoming = incomingOf(problem);
    this.rounds = new Int32Array(vertexCount);
    this.deficits = new Int32Array(vertexCount);
    this.#slopes = new Float32Array(vertexCount);
    this.#leastSlopes = this.#slopes.map((_, v) =>
      degree(incoming, v) / strength(incoming, v) || 1
    );
    this.#costs = new Float64Array(vertexCount)
      .map((_, vertex) => forbidden[vertex] ? Infinity : costOf(problem, vertex));
    for (const vertex of problem.aim.required) this.#costs[vertex] = 0;
    this.#support = new Int32Array(horizon + 2);
    this.#harm = new Float64Array(horizon + 2);
    this.#odds = new Float64Array(horizon + 2);
  }

  /** Starts from the cascade of a set, squeezed into the horizon. */
  reset(targets: Int32Array): void {
    const { problem, rounds, deficits, horizon } = this, { aim, thresholds } = problem;
    const all = concatenated(targets, aim.required), incoming = this.#incoming;
    const exact = activationRounds(problem, thresholds, all, aim.deadline);
    const last = exact.reduce((last, round) => Math.max(last, round), Math.max(horizon, 1));
    this.#slopes.set(this.#leastSlopes);
    this.missed = 0;
    exact.forEach((round, vertex) => {
      rounds[vertex] = round === NEVER ? horizon + 1 : Math.ceil(round * horizon / last);
      if (round === NEVER) this.missed += rewardOf(aim, vertex);
    });
    deficits.set(thresholds);
    for (let vertex = 0; vertex < rounds.length; vertex++) {
      for (let arc = incoming.offsets[vertex]; arc < incoming.offsets[vertex + 1]; arc++) {
        if (rounds[incoming.neighbours[arc]] < rounds[vertex]) {
          deficits[vertex] -= weightAt(incoming, arc);
        }
      }
    }
  }

  /** The allowed vertices that are targets or have a deficit. They make the rest of the schedule hold. */
  targets(): Int32Array {
    return indexesWhere(this.rounds.length, (v) => this.#needsTargeting(v));
  }

  /** What `targets` cost. */
  cost(): number {
    let cost = 0;
    for (let v = 0; v < this.rounds.length; v++) {
      if (this.#needsTargeting(v)) cost += this.#costs[v];
    }
    return cost;
  }

  /** What a threshold comes to, in usual neighbours. */
  neighboursNeeded(vertex: number): number {
    return this.problem.thresholds[vertex] * this.#leastSlopes[vertex];
  }

  /** Moves each of the vertices `from..to-1` once, and gives the work of that. */
  sweep(from: number, to: number): number {
    const { offsets } = this.problem;
    for (let vertex = from | 0; vertex < to; vertex++) {
      this.#survey(vertex);
      this.#moveTo(vertex, this.#draw(vertex));
    }
    return offsets[to] - offsets[from] + (MOVE_WORK + ROUND_WORK * this.horizon) * (to - from);
  }

  #needsTargeting(vertex: number): boolean {
    const round = this.rounds[vertex];
    return (round === 0 || (round <= this.horizon && this.deficits[vertex] > 0)) &&
      !this.problem.forbidden[vertex];
  }

  /** Fills the histograms of support and harm. */
  #survey(vertex: number): void {
    const { rounds, deficits, cap } = this, { offsets, neighbours, weights } = this.problem;
    const support = this.#support,
      harm = this.#harm,
      incoming = this.#incoming,
      own = rounds[vertex];
    for (let arc = incoming.offsets[vertex], end = incoming.offsets[vertex + 1]; arc < end; arc++) {
      support[rounds[incoming.neighbours[arc]]] += weightAt(incoming, arc);
    }
    for (let arc = offsets[vertex], end = offsets[vertex + 1]; arc < end; arc++) {
      const head = neighbours[arc], round = rounds[head], weight = weights ? weights[arc] : 1;
      const without = (deficits[head] + (weight & -+(own < round))) | 0;
      if (without <= 0) continue;
      const slope = this.#slopes[head], most = cap * this.#costs[head];
      harm[round] += Math.min(most, slope * without) -
        Math.min(most, slope * Math.max(without - weight, 0));
    }
  }

  /** A heat-bath step: a round in proportion to `exp(-payment / temperature)`. */
  #draw(vertex: number): number {
    const { horizon, temperature, problem } = this, odds = this.#odds;
    const slope = this.#slopes[vertex], most = this.cap * this.#costs[vertex];
    let deficit = problem.thresholds[vertex], harm = 0, least = odds[0] = most;
    for (let round = 1; round <= horizon; round++) {
      deficit -= this.#support[round - 1];
      harm += this.#harm[round];
      odds[round] = harm + (deficit > 0 ? Math.min(most, slope * deficit) : 0);
      if (odds[round] < least) least = odds[round];
    }
    const reward = rewardOf(problem.aim, vertex);
    odds[horizon + 1] = harm +
      (reward > 0 ? reward * (this.base + this.stiffness * this.missed) : 0);
    least = Math.min(least, odds[horizon + 1]);
    let total = 0, round = 0;
    for (let i = 0; i <= horizon + 1; i++) {
      const excess = (odds[i] - least) / temperature;
      odds[i] = total += excess === 0 ? 1 : excess < NEGLIGIBLE ? Math.exp(-excess) : 0;
    }
    // Only a forbidden vertex with a horizon of 0 has no choice at all.
    if (total === 0) return this.rounds[vertex];
    for (const point = this.random.fraction() * total; odds[round] < point;) round++;
    return round;
  }

  /** Gives a vertex its round, adjusts its slope, and clears the histograms. */
  #moveTo(vertex: number, round: number): void {
    const { rounds, deficits, horizon, problem } = this, { offsets, neighbours } = problem;
    const own = rounds[vertex], support = this.#support;
    if (round !== own) {
      for (let arc = offsets[vertex], end = offsets[vertex + 1]; arc < end; arc++) {
        const other = rounds[neighbours[arc]];
        deficits[neighbours[arc]] += (+(own < other) - +(round < other)) * weightAt(problem, arc);
      }
      deficits[vertex] = problem.thresholds[vertex];
      for (let i = 0; i < round; i++) deficits[vertex] -= support[i];
      this.missed += (+(round > horizon) - +(own > horizon)) * rewardOf(problem.aim, vertex);
      rounds[vertex] = round;
    }
    for (let i = 0; i <= horizon + 1; i++) support[i] = this.#harm[i] = 0;
    const slope = this.#slopes[vertex], least = this.#leastSlopes[vertex];
    if (round === 0 || round > horizon || deficits[vertex] <= 0) {
      this.#slopes[vertex] = slope - RELAXING * (slope - least);
    } else if (slope < this.cap * this.#costs[vertex]) this.#slopes[vertex] += STRAINING * least;
  }
}
