import { sum } from "../../../base/statistics.ts";
import { release } from "../../../base/system/memory.ts";
import { costsOf, type Problem } from "../../../model/problem.ts";
import type { Shard, ShardTally } from "./reverse_sample.ts";

/** What indexing costs for each stored number, in edge visits. */
const ENTRY_WORK = 0.8;

/**
 * A sample as a problem of maximum coverage, in which a candidate covers the sets that hold it.
 * Candidates are named by their numbers, and a stored set by its number among those of all threads.
 */
export class CoverProblem {
  /** All sets, those that are covered without any candidate, and those that are stored. */
  readonly sets: number;
  readonly coveredAnyway: number;
  readonly stored: number;
  readonly costs: Float64Array;
  /** All sets that hold each vertex, and the same by candidate. One with no other candidate is not stored. */
  readonly candidateCounts: Float64Array;
  readonly counts: Float64Array;
  /** The candidates of set `s` are `members[setStarts[s] .. setStarts[s + 1] - 1]`. */
  readonly setStarts: Int32Array<ArrayBuffer>;
  readonly members: Int32Array<ArrayBuffer>;
  /** The sets of candidate `c` are `setsOf[listStarts[c] .. listStarts[c + 1] - 1]`. */
  readonly listStarts: Int32Array;
  readonly setsOf: Int32Array<ArrayBuffer>;
  /** Edge visits so far, or their equivalent. All that work on this problem add to it. */
  work: number;

  constructor(
    problem: Problem,
    readonly candidates: Int32Array,
    shards: readonly Shard[],
    tallies: readonly ShardTally[],
  ) {
    const total = (name: "sets" | "covered" | "stored" | "length"): number =>
      sum(tallies.map((tally) => tally[name]));
    this.sets = total("sets");
    this.coveredAnyway = total("covered");
    this.stored = total("stored");
    this.costs = costsOf(problem, candidates);
    this.counts = new Float64Array(problem.vertexCount);
    for (const { ownCounts } of shards) {
      for (let v = 0; v < ownCounts.length; v++) this.counts[v] += ownCounts[v];
    }
    this.candidateCounts = new Float64Array(candidates.length);
    this.setStarts = new Int32Array(this.stored + 1);
    this.members = new Int32Array(total("length") - this.stored);
    this.listStarts = new Int32Array(candidates.length + 1);
    this.setsOf = new Int32Array(this.members.length);
    this.#copySets(shards, tallies);
    this.#index();
    this.work = ENTRY_WORK * total("length") + shards.length * problem.vertexCount / 8;
  }

  /** Gives the memory back at once, since the next sample needs it. */
  dispose(): void {
    [this.setStarts, this.members, this.setsOf].forEach(release);
  }

  /** Joins the shards, and counts each candidate's sets in `listStarts`. */
  #copySets(shards: readonly Shard[], tallies: readonly ShardTally[]): void {
    const { setStarts, members, listStarts } = this;
    let set = 0, write = 0;
    for (const [thread, { entries }] of shards.entries()) {
      for (let read = 0, { length } = tallies[thread]; read < length;) {
        for (let left = entries[read++]; left > 0; left--) {
          listStarts[entries[read] + 1]++;
          members[write++] = entries[read++];
        }
        setStarts[++set] = write;
      }
    }
  }

  #index(): void {
    const { candidates, counts, setStarts, members, listStarts, setsOf, stored } = this;
    for (let c = 0; c < candidates.length; c++) {
      counts[candidates[c]] += listStarts[c + 1];
      this.candidateCounts[c] = counts[candidates[c]];
      listStarts[c + 1] += listStarts[c];
    }
    const next = listStarts.slice();
    for (let set = 0; set < stored; set++) {
      for (let at = setStarts[set], end = setStarts[set + 1]; at < end; at++) {
        setsOf[next[members[at]]++] = set;
      }
    }
  }
}
