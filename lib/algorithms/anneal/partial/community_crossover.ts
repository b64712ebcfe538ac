// What a set achieves in one community depends little on its targets in the others. So a set can take
// over those communities in which another set does better.
import { concatenated, filtered } from "../../../base/int_arrays.ts";
import type { Partition } from "../../../graph/communities.ts";
import type { Score } from "../../../model/objective.ts";
import type { PartialProblem } from "../../../model/partial_problem.ts";
import { costOf, totalCost } from "../../../model/problem.ts";
import { rewardOf } from "../../../model/rewards.ts";
import { INACTIVE, missedReward, roundsOf } from "../../../model/round_cascade.ts";
import type { Solution } from "../../../model/solution.ts";
import { CASCADE_VISIT, sweepWork } from "../core/clock.ts";

/** The base set, with the donor's targets in place of its own in some communities. */
export interface Child {
  readonly base: Solution;
  readonly donor: Solution;
  readonly communities: Partition;
  /** 1 for each of those communities. */
  readonly isFromDonor: Uint8Array;
  /** Its score if the communities had no effect on each other. */
  readonly estimate: Score;
}

export class CommunityCrossover {
  /** A bit for each vertex that a set activates. */
  readonly #regions = new WeakMap<Solution, Int32Array>();

  /** @param spend Is told of the work that is done. */
  constructor(
    private readonly problem: PartialProblem,
    private readonly spend: (work: number) => void,
  ) {}

  /** @param shouldTake Decides on a community by how much more the donor spends and gains in it. */
  cross(
    base: Solution,
    donor: Solution,
    communities: Partition,
    shouldTake: (extraCost: number, extraReward: number) => boolean,
  ): Child {
    const extraCosts = this.#extraCosts(base, donor, communities);
    const extraRewards = this.#extraRewards(base, donor, communities);
    const isFromDonor = new Uint8Array(communities.count);
    let { cost, missed } = base;
    for (let community = 0; community < communities.count; community++) {
      if (!shouldTake(extraCosts[community], extraRewards[community])) continue;
      isFromDonor[community] = 1;
      cost += extraCosts[community];
      missed -= extraRewards[community];
    }
    this.spend(communities.count + base.targets.length + donor.targets.length);
    return { base, donor, communities, isFromDonor, estimate: { cost, missed } };
  }

  /** The targets of a child, with their real score. */
  evaluate({ base, donor, communities: { partOf }, isFromDonor }: Child): Solution {
    const targets = concatenated(
      filtered(base.targets, (target) => !isFromDonor[partOf[target]]),
      filtered(donor.targets, (target) => isFromDonor[partOf[target]]),
    );
    const rounds = this.#cascade(targets);
    const missed = missedReward(this.problem, rounds);
    const solution = { targets, cost: totalCost(this.problem, targets), missed };
    this.#regions.set(solution, activeBits(rounds));
    return solution;
  }

  #extraCosts(base: Solution, donor: Solution, { count, partOf }: Partition): Float64Array {
    const extra = new Float64Array(count);
    for (const target of donor.targets) extra[partOf[target]] += costOf(this.problem, target);
    for (const target of base.targets) extra[partOf[target]] -= costOf(this.problem, target);
    return extra;
  }

  #extraRewards(base: Solution, donor: Solution, { count, partOf }: Partition): Float64Array {
    const inBase = this.#regionOf(base), inDonor = this.#regionOf(donor);
    const extra = new Float64Array(count);
    for (let word = 0; word < inBase.length; word++) {
      for (let rest = inBase[word] ^ inDonor[word]; rest !== 0; rest &= rest - 1) {
        const bit = rest & -rest, vertex = 32 * word + 31 - Math.clz32(bit);
        const sign = inDonor[word] & bit ? 1 : -1;
        extra[partOf[vertex]] += sign * rewardOf(this.problem, vertex);
      }
    }
    this.spend(CASCADE_VISIT * partOf.length);
    return extra;
  }

  #regionOf(solution: Solution): Int32Array {
    const region = this.#regions.get(solution) ?? activeBits(this.#cascade(solution.targets));
    this.#regions.set(solution, region);
    return region;
  }

  #cascade(targets: Int32Array): Int32Array {
    this.spend(CASCADE_VISIT * sweepWork(this.problem));
    return roundsOf(this.problem, targets);
  }
}

function activeBits(rounds: Int32Array): Int32Array {
  const bits = new Int32Array(Math.ceil(rounds.length / 32));
  for (let vertex = 0; vertex < rounds.length; vertex++) {
    bits[vertex >> 5] |= +(rounds[vertex] !== INACTIVE) << vertex;
  }
  return bits;
}
