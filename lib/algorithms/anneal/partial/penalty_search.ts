import type { Random } from "../../../base/random.ts";
import { degree } from "../../../graph/graph.ts";
import { DeadlineEvaluator } from "../../../model/evaluators/deadline_evaluator.ts";
import type { RemovingEvaluator } from "../../../model/evaluators/incremental_evaluator.ts";
import type { PartialProblem } from "../../../model/partial_problem.ts";
import type { Solution } from "../../../model/solution.ts";
import { TargetList } from "../core/target_list.ts";
import type { AdaptivePenalty } from "./adaptive_penalty.ts";
import { CandidateSampler } from "./candidate_sampler.ts";
import { OrderEvaluator } from "./order_evaluator.ts";
import type { PartialParameters } from "./parameters.ts";

/** What a move costs besides its propagation, in edge visits. */
const MOVE_WORK = 30;

export function createRemovingEvaluator(
  problem: PartialProblem,
  random: Random,
): RemovingEvaluator {
  const { deadline } = problem;
  return deadline === undefined
    ? new OrderEvaluator(problem, random)
    : new DeadlineEvaluator(problem, deadline);
}

/**
 * The two moves of the penalty annealing: a removal and an addition. Each takes the Metropolis rule as
 * drawn in advance, so it is accepted as soon as it raises the energy by at most `allowedRise`.
 */
export class PenaltySearch {
  readonly targets: TargetList;
  triedMoves = 0;
  readonly #candidates: CandidateSampler;
  readonly #leastPropagationLimit: number;
  #penalty!: AdaptivePenalty;
  /** The highest energy at which the present move is accepted. */
  #mostEnergy = 0;

  constructor(
    readonly problem: PartialProblem,
    private readonly random: Random,
    private readonly parameters: PartialParameters["moves"],
    readonly evaluator = createRemovingEvaluator(problem, random),
  ) {
    const { deadline } = problem;
    const { withDeadline, withoutDeadline } = parameters.propagationLimit;
    this.targets = new TargetList(new Int32Array(problem.vertexCount));
    this.#candidates = new CandidateSampler(this.evaluator, this.targets, random, parameters);
    this.#leastPropagationLimit = deadline === undefined ? withoutDeadline : withDeadline;
  }

  solution(): Solution {
    const { cost, missed } = this.evaluator;
    return { cost, missed, targets: this.targets.toArray() };
  }

  /** Starts again from a set. */
  reset(targets: Int32Array, penalty: AdaptivePenalty): void {
    this.#penalty = penalty;
    this.targets.reset(targets);
    this.evaluator.reset(targets);
  }

  /** Runs a fresh cascade from the targets in a random order, after which other repairs are short. */
  reorder(): void {
    const targets = this.targets.toArray();
    this.random.shuffle(targets);
    this.reset(targets, this.#penalty);
  }

  /**
   * Removes a random target. If the loss is too large, the move goes on in one of two ways: it adds
   * repair candidates, or it gives up the lost vertices and drops the targets that served them.
   */
  tryRemoval(allowedRise: number): boolean {
    const { evaluator, random, targets, problem } = this;
    const { dropAfterRemovalChance, singleRepairs, mostRepairTargets } = this.parameters;
    const mostCost = evaluator.cost + allowedRise;
    this.#begin(allowedRise);
    if (targets.size === 0) return this.#end(false);
    const target = targets.at(random.below(targets.size));
    targets.toggleTentatively(target);
    if (evaluator.remove(target, this.#drawLimit())) {
      if (this.#isAcceptable) return this.#end(true);
      if (!this.#penalty.isHardConstraint && random.fraction() < dropAfterRemovalChance) {
        return this.#end(this.#dropAround(target));
      }
      for (let tries = 0; tries < singleRepairs; tries++) {
        const candidate = this.#candidates.forRepair(target, mostCost);
        if (candidate >= 0 && this.#addIfAcceptable(candidate)) return this.#end(true);
      }
    }
    for (let count = 0; count < mostRepairTargets; count++) {
      const candidate = this.#candidates.forRepair(target, mostCost);
      if (candidate < 0) break;
      targets.toggleTentatively(candidate);
      const isExact = evaluator.repairWith(candidate, degree(problem, target) + this.#drawLimit());
      if (isExact && this.#isAcceptable) return this.#end(true);
    }
    return this.#end(false);
  }

  /**
   * Targets an inactive vertex, and then some of its inactive neighbours until the move is acceptable.
   * If it nearly is, it may drop nearby targets that the new ones have made redundant.
   */
  tryAddition(allowedRise: number, meanCost: number): boolean {
    const { evaluator, random } = this;
    const { cluster, dropAfterAdditionChance, dropAfterAdditionMargin } = this.parameters;
    this.#begin(allowedRise);
    const first = this.#candidates.forAddition();
    const clusterSize = Math.min(random.fraction() ** -cluster.exponent, cluster.largest);
    // The energy below which a move that is nearly acceptable goes on by dropping old targets.
    let tryDroppingBelow = random.fraction() < dropAfterAdditionChance ? Infinity : -Infinity;
    for (let vertex = first, count = 1; vertex >= 0; count++) {
      this.targets.toggleTentatively(vertex);
      evaluator.add(vertex);
      const energy = this.#penalty.energyOf(evaluator);
      if (energy <= this.#mostEnergy) return this.#end(true);
      const isNear = energy < this.#mostEnergy + dropAfterAdditionMargin * meanCost;
      if (isNear && energy < tryDroppingBelow) return this.#end(this.#dropAround(vertex));
      tryDroppingBelow = energy - meanCost / 2;
      vertex = count + 1 <= clusterSize ? this.#candidates.inactiveNeighbourOf(first) : -1;
    }
    return this.#end(false);
  }

  /** Drops targets near a vertex where that lowers the energy. Tells whether the move is acceptable. */
  #dropAround(centre: number): boolean {
    const { evaluator, targets, parameters: { dropping } } = this;
    let failures = 0;
    let draws = 0;
    while (failures < dropping.failures && draws++ < dropping.emptyDraws && !this.#isAcceptable) {
      const target = this.#candidates.targetNear(centre);
      if (target < 0) continue;
      const before = this.#penalty.energyOf(evaluator);
      evaluator.checkpoint();
      const isExact = evaluator.remove(target, this.#drawLimit());
      if (isExact && this.#penalty.energyOf(evaluator) < before) {
        evaluator.commit();
        targets.toggleTentatively(target);
        failures = 0;
        draws = 0;
      } else {
        evaluator.rollBack();
        failures++;
      }
    }
    return this.#isAcceptable;
  }

  /** Targets a vertex, unless that leaves the move unacceptable. */
  #addIfAcceptable(vertex: number): boolean {
    this.evaluator.checkpoint();
    this.evaluator.add(vertex);
    if (!this.#isAcceptable) {
      this.evaluator.rollBack();
      return false;
    }
    this.evaluator.commit();
    this.targets.toggleTentatively(vertex);
    return true;
  }

  /** A limit on propagation. The chance that it exceeds `x` falls as `1 / x`. */
  #drawLimit(): number {
    return this.#leastPropagationLimit / this.random.fraction();
  }

  get #isAcceptable(): boolean {
    return this.#penalty.energyOf(this.evaluator) <= this.#mostEnergy;
  }

  #begin(allowedRise: number): void {
    this.triedMoves++;
    this.evaluator.work += MOVE_WORK;
    this.evaluator.checkpoint();
    this.#mostEnergy = this.#penalty.energyOf(this.evaluator) + allowedRise;
  }

  #end(isAccepted: boolean): boolean {
    if (isAccepted) {
      this.evaluator.commit();
      this.targets.commit();
    } else {
      this.evaluator.rollBack();
      this.targets.rollBack();
    }
    return isAccepted;
  }
}
