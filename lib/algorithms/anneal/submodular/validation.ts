import { concatenated, distinctSorted, positionOf } from "../../../base/int_arrays.ts";
import { sum } from "../../../base/statistics.ts";
import type { AnnealState } from "../core/state.ts";
import { drawBatches } from "./reverse_sample.ts";
import { COVERED, type ReverseSampler } from "./reverse_sampler.ts";

/** What the prefixes of some rankings cover in one fresh sample. */
export interface Validation {
  readonly sets: number;
  /** For each ranking, the sets that its first 0, 1, 2, ... vertices cover. */
  readonly covered: readonly Float64Array[];
}

/**
 * Draws sets until the clock reads `end`, and stores none. All threads call this together.
 *
 * @param sentinels Each ranking starts with these.
 */
export async function validate(
  state: AnnealState,
  sampler: ReverseSampler,
  rankings: readonly Int32Array[],
  sentinels: Int32Array,
  end: number,
): Promise<Validation> {
  const vertices = distinctSorted(rankings.reduce(concatenated));
  // By the number of a vertex among those: the length of the shortest prefix that holds it.
  const lengths = rankings.map((ranking) => {
    const lengthOf = new Int32Array(vertices.length).fill(ranking.length + 1);
    ranking.forEach((vertex, i) => lengthOf[positionOf(vertices, vertex)] = i + 1);
    return lengthOf;
  });
  const firstCovered = rankings.map(({ length }) => new Float64Array(length + 2));
  const { sizes, starts } = sampler;
  sampler.reset(vertices, sentinels);
  drawBatches(state, sampler, end, (count) => {
    const { members } = sampler;
    for (let set = 0; set < count; set++) {
      for (let which = 0; sizes[set] !== 0 && which < rankings.length; which++) {
        const lengthOf = lengths[which];
        let length = sizes[set] === COVERED ? sentinels.length : rankings[which].length + 1;
        for (let i = starts[set]; i < starts[set] + sizes[set]; i++) {
          length = Math.min(length, lengthOf[members[i]]);
        }
        firstCovered[which][length]++;
      }
    }
    return true;
  });

  const all = await state.search.team.gather({ sets: sampler.sets, firstCovered });
  const covered = rankings.map(({ length }, which) => {
    let total = 0;
    return new Float64Array(length + 1).map((_, size) => {
      for (const thread of all) total += thread.firstCovered[which][size];
      return total;
    });
  });
  return { sets: sum(all.map(({ sets }) => sets)), covered };
}
