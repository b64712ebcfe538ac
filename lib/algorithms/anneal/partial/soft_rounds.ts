import { indexesWhere } from "../../../base/int_arrays.ts";
import type { Random } from "../../../base/random.ts";
import { degree, incomingOf, type Lists, strength, weightAt } from "../../../graph/graph.ts";
import type { ReachProblem } from "../../../model/partial_problem.ts";
import { costOf } from "../../../model/problem.ts";
import { rewardOf } from "../../../model/rewards.ts";
import { INACTIVE, missedReward, roundsOf } from "../../../model/round_cascade.ts";
import type { PartialParameters } from "./parameters.ts";

/** What a move costs besides its edges, and for each round, in edge visits. */
const MOVE_WORK = 8, ROUND_WORK = 1.5;
/** A round that costs this many temperatures more than the best is never drawn. */
const NEGLIGIBLE = 9;

/**
 * A soft order with whole rounds: each vertex has a round, whether or not its earlier neighbours meet
 * its threshold. Round 0 makes a target, and the round after `horizon` means inactive. A vertex pays
 * its deficit times its penalty weight, but never more than it would as a target. The weight rises for
 * as long as the deficit lasts, as in the breakout method.
 */
export class SoftRounds {
  /** What a target pays for each unit of its cost. */
  capPerCost = 1;
  temperature = 1;
  /** An inactive vertex pays `multiplier + quadraticWeight * missed` for each unit of its reward. */
  multiplier = Infinity;
  quadraticWeight = 0;
  /** The reward of the inactive vertices. */
  missed = 0;
  readonly rounds: Int32Array;
  /** Each threshold minus the weight of the earlier neighbours. */
  readonly deficits: Int32Array;
  /** The penalty weights. At the least, the lack of one average neighbour costs 1. */
  readonly #penalties: Float32Array;
  readonly #leastPenalties: Float32Array;
  /** Infinite for a forbidden vertex. */
  readonly #costs: Float64Array;
  readonly #incoming: Lists;
  /** By round: the weight into the moving vertex, and what its neighbours would pay more without it. */
  readonly #support: Int32Array;
  readonly #neighbourLoss: Float64Array;
  /** By round: what the moving vertex and its neighbours would pay, and the odds up to that round. */
  readonly #energies: Float64Array;
  readonly #cumulativeOdds: Float64Array;

  constructor(
    readonly problem: ReachProblem,
    readonly horizon: number,
    readonly random: Random,
    private readonly parameters: PartialParameters["softRounds"],
  ) {
    const { vertexCount, forbidden } = problem;
    const incoming = incomingOf(problem);
    this.#incoming = incoming;
    this.rounds = new Int32Array(vertexCount);
    this.deficits = new Int32Array(vertexCount);
    this.#penalties = new Float32Array(vertexCount);
    this.#leastPenalties = this.#penalties.map((_, v) =>
      degree(incoming, v) / strength(incoming, v) || 1
    );
    this.#costs = new Float64Array(vertexCount)
      .map((_, vertex) => forbidden[vertex] ? Infinity : costOf(problem, vertex));
    for (const vertex of problem.required) this.#costs[vertex] = 0;
    this.#support = new Int32Array(horizon + 2);
    this.#neighbourLoss = new Float64Array(horizon + 2);
    this.#energies = new Float64Array(horizon + 2);
    this.#cumulativeOdds = new Float64Array(horizon + 2);
  }

  /** Starts from the cascade of a set, with its rounds scaled down to the horizon. */
  reset(targets: Int32Array): void {
    const { problem, rounds, deficits, horizon } = this;
    const { thresholds } = problem;
    const incoming = this.#incoming;
    const exact = roundsOf(problem, targets);
    const last = exact.reduce((last, round) => Math.max(last, round), Math.max(horizon, 1));
    this.#penalties.set(this.#leastPenalties);
    this.missed = missedReward(problem, exact);
    exact.forEach((round, vertex) => {
      rounds[vertex] = round === INACTIVE ? horizon + 1 : Math.ceil(round * horizon / last);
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

  /** The allowed vertices that are targets or have a deficit. With them, all other rounds hold. */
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

  /** What a threshold comes to, in average neighbours. */
  neighboursNeeded(vertex: number): number {
    return this.problem.thresholds[vertex] * this.#leastPenalties[vertex];
  }

  /** Moves each of the vertices `from..to-1` once, and gives the work of that. */
  moveEach(from: number, to: number): number {
    const { offsets } = this.problem;
    for (let vertex = from | 0; vertex < to; vertex++) {
      this.#fillHistograms(vertex);
      this.#moveTo(vertex, this.#draw(vertex));
    }
    return offsets[to] - offsets[from] + (MOVE_WORK + ROUND_WORK * this.horizon) * (to - from);
  }

  #needsTargeting(vertex: number): boolean {
    const round = this.rounds[vertex];
    return (round === 0 || (round <= this.horizon && this.deficits[vertex] > 0)) &&
      !this.problem.forbidden[vertex];
  }

  /** Fills the histograms of support and loss, by round. */
  #fillHistograms(vertex: number): void {
    const { rounds, deficits, capPerCost } = this;
    const { offsets, neighbours, weights } = this.problem;
    const support = this.#support;
    const loss = this.#neighbourLoss;
    const incoming = this.#incoming;
    const own = rounds[vertex];
    for (let arc = incoming.offsets[vertex], end = incoming.offsets[vertex + 1]; arc < end; arc++) {
      support[rounds[incoming.neighbours[arc]]] += weightAt(incoming, arc);
    }
    for (let arc = offsets[vertex], end = offsets[vertex + 1]; arc < end; arc++) {
      const head = neighbours[arc];
      const round = rounds[head];
      const weight = weights ? weights[arc] : 1;
      const without = (deficits[head] + (weight & -+(own < round))) | 0;
      if (without <= 0) continue;
      const penalty = this.#penalties[head];
      const most = capPerCost * this.#costs[head];
      loss[round] += Math.min(most, penalty * without) -
        Math.min(most, penalty * Math.max(without - weight, 0));
    }
  }

  /** A heat-bath step: a round in proportion to `exp(-energy / temperature)`. */
  #draw(vertex: number): number {
    const { horizon, temperature, problem } = this;
    const cumulativeOdds = this.#cumulativeOdds;
    const penalty = this.#penalties[vertex];
    const most = this.capPerCost * this.#costs[vertex];
    const energies = this.#energies;
    let deficit = problem.thresholds[vertex];
    let loss = 0;
    let least = most;
    energies[0] = most;
    for (let round = 1; round <= horizon; round++) {
      deficit -= this.#support[round - 1];
      loss += this.#neighbourLoss[round];
      energies[round] = loss + (deficit > 0 ? Math.min(most, penalty * deficit) : 0);
      if (energies[round] < least) least = energies[round];
    }
    const reward = rewardOf(problem, vertex);
    energies[horizon + 1] = loss +
      (reward > 0 ? reward * (this.multiplier + this.quadraticWeight * this.missed) : 0);
    least = Math.min(least, energies[horizon + 1]);
    let total = 0, round = 0;
    for (let i = 0; i <= horizon + 1; i++) {
      const excess = (energies[i] - least) / temperature;
      total += excess === 0 ? 1 : excess < NEGLIGIBLE ? Math.exp(-excess) : 0;
      cumulativeOdds[i] = total;
    }
    // Only a forbidden vertex with a horizon of 0 has no choice at all.
    if (total === 0) return this.rounds[vertex];
    for (const point = this.random.fraction() * total; cumulativeOdds[round] < point;) round++;
    return round;
  }

  /** Gives a vertex its round, adjusts its penalty weight, and clears the histograms. */
  #moveTo(vertex: number, round: number): void {
    const { rounds, deficits, horizon, problem } = this;
    const { offsets, neighbours } = problem;
    const own = rounds[vertex];
    const support = this.#support;
    if (round !== own) {
      for (let arc = offsets[vertex], end = offsets[vertex + 1]; arc < end; arc++) {
        const other = rounds[neighbours[arc]];
        deficits[neighbours[arc]] += (+(own < other) - +(round < other)) * weightAt(problem, arc);
      }
      deficits[vertex] = problem.thresholds[vertex];
      for (let i = 0; i < round; i++) deficits[vertex] -= support[i];
      this.missed += (+(round > horizon) - +(own > horizon)) * rewardOf(problem, vertex);
      rounds[vertex] = round;
    }
    for (let i = 0; i <= horizon + 1; i++) support[i] = this.#neighbourLoss[i] = 0;
    const penalty = this.#penalties[vertex];
    const least = this.#leastPenalties[vertex];
    if (round === 0 || round > horizon || deficits[vertex] <= 0) {
      this.#penalties[vertex] = penalty -
        this.parameters.weightDecay * (penalty - least);
    } else if (penalty < this.capPerCost * this.#costs[vertex]) {
      this.#penalties[vertex] += this.parameters.weightIncrease * least;
    }
  }
}
