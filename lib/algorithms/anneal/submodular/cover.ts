import type { CoverProblem } from "./cover_problem.ts";

/** What a visit of a set, and of one of its members, cost in edge visits. */
const SET_WORK = 1, MEMBER_WORK = 0.3;

/** Some chosen candidates, with the sets that they cover and what each other one would add. */
export class Cover {
  cost = 0;
  /** The sets that are covered, with those that need no candidate. */
  covered: number;
  /** In the order of their choice. */
  readonly chosen: number[] = [];
  readonly isChosen: Uint8Array;
  /** By candidate that is not chosen: its sets that are not covered. */
  readonly gains: Float64Array;
  /** By stored set: how many chosen candidates it has. */
  readonly multiplicities: Int32Array;
  /** The candidates whose gain the latest `remove` has raised, in the first `raisedCount` entries. */
  readonly raised: Int32Array;
  raisedCount = 0;
  readonly #isRaised: Uint8Array;

  constructor(readonly problem: CoverProblem) {
    const { candidates, candidateCounts, stored, coveredAnyway } = problem;
    this.covered = coveredAnyway;
    this.isChosen = new Uint8Array(candidates.length);
    this.gains = candidateCounts.slice();
    this.multiplicities = new Int32Array(stored);
    this.raised = new Int32Array(candidates.length + 1);
    this.#isRaised = new Uint8Array(candidates.length);
  }

  /** Covers a candidate's sets, and gives the number of members in those that were not covered. */
  add(candidate: number): number {
    const { problem, gains, multiplicities } = this;
    const { listStarts, setsOf, setStarts, members, costs } = problem;
    this.covered += gains[candidate];
    this.cost += costs[candidate];
    this.isChosen[candidate] = 1;
    const first = listStarts[candidate], last = listStarts[candidate + 1];
    let visits = 0;
    for (let i = first; i < last; i++) {
      const set = setsOf[i];
      if (multiplicities[set]++ > 0) continue;
      const start = setStarts[set], end = setStarts[set + 1];
      for (let at = start; at < end; at++) gains[members[at]]--;
      visits += end - start;
    }
    problem.work += SET_WORK * (last - first) + MEMBER_WORK * visits;
    return visits;
  }

  /** Takes `add` back. Neither of the two changes `chosen`. */
  remove(candidate: number): void {
    const { problem, gains, multiplicities, raised } = this;
    const { listStarts, setsOf, setStarts, members, costs } = problem;
    const isRaised = this.#isRaised;
    const first = listStarts[candidate], last = listStarts[candidate + 1];
    let visits = 0, count = 0;
    for (let i = first; i < last; i++) {
      const set = setsOf[i];
      if (--multiplicities[set] > 0) continue;
      const start = setStarts[set], end = setStarts[set + 1];
      for (let at = start; at < end; at++) {
        const member = members[at];
        gains[member]++;
        raised[count] = member;
        count += 1 - isRaised[member];
        isRaised[member] = 1;
      }
      visits += end - start;
    }
    for (let i = 0; i < count; i++) isRaised[raised[i]] = 0;
    this.raisedCount = count;
    this.covered -= gains[candidate];
    this.cost -= costs[candidate];
    this.isChosen[candidate] = 0;
    problem.work += SET_WORK * (last - first) + MEMBER_WORK * visits;
  }
}
