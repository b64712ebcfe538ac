import { sharedArray } from "../../../base/shared_array.ts";
import { availableBytes } from "../../../base/system/memory.ts";
import type { AnnealState } from "../core/state.ts";
import type { SubmodularParameters } from "./parameters.ts";
import { COVERED, type ReverseSampler } from "./reverse_sampler.ts";

/** What a stored number takes in the end: here, in the index, and for its share of a set's values. */
const BYTES_PER_ENTRY = 14;
/** The work between two looks at the clock. */
const SLICE = 20_000;
/** No count of sets may leave the range of 32-bit integers. */
const MOST_SETS = 2 ** 30;

/** One thread's part of a sample. It lies in shared memory, and is used again in each round. */
export interface Shard {
  /** Each set with two or more candidates: their number, and then they. */
  readonly entries: Int32Array;
  /** By vertex, the sets that it alone covers. For one that is no candidate, all sets that hold it. */
  readonly ownCounts: Float64Array;
}

/** What a thread has drawn into its shard. */
export interface ShardTally {
  /** All sets, also those that are not stored. */
  readonly sets: number;
  /** Those that are covered without any candidate. */
  readonly covered: number;
  /** The stored sets, and the entries that they fill. */
  readonly stored: number;
  readonly length: number;
  /** The vertices of all sets. */
  readonly visited: number;
  readonly isFull: boolean;
}

/** A shard for each thread, as large as the run can fill and the memory allows. */
export function createShards(
  { search: { team }, clock, kernel: { vertexCount } }: AnnealState,
  { memory: { mostBytes, share } }: SubmodularParameters["sample"],
): Shard[] {
  const entries = Math.min(mostBytes, share * availableBytes()) / BYTES_PER_ENTRY / team.size;
  // A set of all vertices always fits. Memory is taken only where it is written to.
  const length = 2 * (vertexCount + 1) + Math.ceil(Math.min(entries, clock.total + 100 * SLICE));
  return Array.from({ length: team.size }, () => ({
    entries: sharedArray(Int32Array, length),
    ownCounts: sharedArray(Float64Array, vertexCount),
  }));
}

/**
 * Draws batches until the clock reads `end`, but at least for one slice of work.
 *
 * @param take Is given the number of sets in each batch. False ends the sampling.
 */
export function drawBatches(
  state: AnnealState,
  sampler: ReverseSampler,
  end: number,
  take: (count: number) => boolean,
): void {
  let goesOn = true;
  do {
    const setsBefore = sampler.sets;
    const sliceEnd = sampler.work + SLICE;
    while (goesOn && sampler.work < sliceEnd) {
      goesOn = take(sampler.drawBatch()) && !hasMostSets(state, sampler);
    }
    state.spend(sampler.work, sampler.sets - setsBefore);
    sampler.work = 0;
  } while (goesOn && !state.clock.hasReached(end));
}

function hasMostSets({ search: { team } }: AnnealState, { sets }: ReverseSampler): boolean {
  return sets * team.size >= MOST_SETS;
}

/** Fills a shard with fresh sets, until the clock reads `end` or it is full. */
export function fillShard(
  state: AnnealState,
  sampler: ReverseSampler,
  { entries, ownCounts }: Shard,
  candidates: Int32Array,
  end: number,
): ShardTally {
  const { sizes, starts } = sampler;
  const singles = new Int32Array(candidates.length);
  const lastStart = entries.length - candidates.length - 1;
  const tally = { sets: 0, covered: 0, stored: 0, length: 0 };
  drawBatches(state, sampler, end, (count) => {
    const { members } = sampler;
    let { length } = tally;
    for (let set = 0; set < count && length <= lastStart; set++) {
      const size = sizes[set];
      tally.sets++;
      if (size === COVERED) tally.covered++;
      else if (size === 1) singles[members[starts[set]]]++;
      else if (size > 1) {
        entries[length++] = size;
        for (let i = starts[set]; i < starts[set] + size; i++) entries[length++] = members[i];
        tally.stored++;
      }
    }
    tally.length = length;
    return length <= lastStart;
  });
  sampler.copyCountsOfOthers(ownCounts);
  for (let i = 0; i < candidates.length; i++) ownCounts[candidates[i]] = singles[i];
  const isFull = tally.length > lastStart || hasMostSets(state, sampler);
  return { ...tally, visited: sampler.visited, isFull };
}
