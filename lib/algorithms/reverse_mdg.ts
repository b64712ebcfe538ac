import { concatenated, filtered, positionOf } from "../base/int_arrays.ts";
import { Cascade } from "../model/cascade.ts";
import { sortedByMerit } from "../model/merit.ts";
import { isPartial } from "../model/partial_problem.ts";
import { costOf, type Problem } from "../model/problem.ts";
import { subproblem } from "../model/subproblem.ts";
import { prunePartial } from "./partial_greedy.ts";

/** A region is cut down to its inactive part once that is this share of it: the copy then pays. */
const SHRINK_SHARE = 0.3;
/** Below this many vertices, a cascade costs less than the allocations of a smaller copy. */
const SMALLEST_TO_SHRINK = 200;
/** What activating a vertex costs besides its edges, in edge visits. */
const VERTEX_WORK = 6;

/**
 * Polled during a pruning, with the edge visits so far (an estimate) and the share of the targets
 * that is decided. Once it returns true, the untried targets are kept.
 */
export type StopCheck = (work: number, decidedShare: number) => boolean;

/** The part of the problem that a range of targets still has to activate. */
interface Region {
  readonly problem: Problem;
  readonly cascade: Cascade;
  /** Saved states of the cascade, one for each depth of the recursion. */
  readonly saved: Int32Array[];
}

function regionOf(problem: Problem): Region {
  return { problem, cascade: new Cascade(problem), saved: [] };
}

/**
 * Drops from a valid set each target that the others make redundant, trying the last one first.
 * The answer is that of one cascade per target, found by divide and conquer over the targets.
 */
function pruneFromLast(problem: Problem, targets: Int32Array, shouldStop: StopCheck): Int32Array {
  const dropped = new Uint8Array(targets.length);
  const scratch = new Int32Array(problem.vertexCount);
  let work = 0;
  let isStopped = false;

  /**
   * Decides `targets[first..first + range.length)`, which `range` holds under the region's numbers,
   * with -1 for one that is known to be active. Active now are all earlier targets, the kept later
   * ones, and whatever those activate. The cascade is left in any state.
   */
  function decide(region: Region, range: Int32Array, first: number, depth: number): void {
    const { cascade, problem: { vertexCount, neighbours } } = region;
    let open = 0;
    for (let i = 0; i < range.length; i++) {
      if (range[i] < 0 || cascade.isActive(range[i])) dropped[first + i] = 1;
      else open++;
    }
    if (open <= 1) return;
    if (vertexCount >= SMALLEST_TO_SHRINK) {
      isStopped = shouldStop(work, 1 - (first + range.length) / targets.length);
      if (isStopped) return;
    }

    const workPerVertex = VERTEX_WORK + neighbours.length / vertexCount;
    const inactiveCount = vertexCount - cascade.activeCount;
    if (vertexCount >= SMALLEST_TO_SHRINK && inactiveCount < SHRINK_SHARE * vertexCount) {
      work += vertexCount + 2 * inactiveCount * workPerVertex;
      const inactive = listInactive(cascade, inactiveCount);
      const rest = subproblem(region.problem, inactive, cascade.missing, scratch);
      return decide(regionOf(rest), range.map((v) => positionOf(inactive, v)), first, 0);
    }

    const half = range.length >> 1;
    const [earlier, later] = [range.subarray(0, half), range.subarray(half)];
    const saved = region.saved[depth] ??= new Int32Array(vertexCount);
    saved.set(cascade.missing);
    const activate = (part: Int32Array, partFirst: number): void => {
      for (let i = 0; i < part.length; i++) if (!dropped[partFirst + i]) cascade.activate(part[i]);
      work += (cascade.activeCount - vertexCount + inactiveCount) * workPerVertex +
        vertexCount / 16;
    };
    activate(earlier, first);
    decide(region, later, first + half, depth + 1);
    if (isStopped) return;
    cascade.missing.set(saved);
    cascade.activeCount = vertexCount - inactiveCount;
    activate(later, first + half);
    decide(region, earlier, first, depth + 1);
  }

  decide(regionOf(problem), targets, 0, 0);
  return targets.filter((_, i) => !dropped[i]);
}

function listInactive({ missing }: Cascade, count: number): Int32Array {
  const inactive = new Int32Array(count);
  for (let vertex = 0, found = 0; found < count; vertex++) {
    inactive[found] = vertex;
    found += +(missing[vertex] > 0);
  }
  return inactive;
}

/** Algorithm 3, reverseMDG: drops redundant targets, in the reverse of MDG's order of vertices. */
export function reverseMdg(
  problem: Problem,
  targets: Int32Array,
  shouldStop: StopCheck = () => false,
): Int32Array {
  if (isPartial(problem)) {
    return prunePartial(problem, targets, sortedByMerit(problem, targets), shouldStop);
  }
  // Cascades follow the outgoing lists alone, so the copies on the way need nothing else.
  const { incoming: _incoming, costs: _costs, ...outgoing } = problem;
  return pruneFromLast(outgoing, sortedByMerit(problem, targets), shouldStop);
}

/** Drops the redundant ones among the targets that are free, which no cost tells a search to do. */
export function pruneFreeTargets(
  problem: Problem,
  targets: Int32Array,
  shouldStop: StopCheck,
): Int32Array {
  const isFree = (vertex: number): boolean => costOf(problem, vertex) === 0;
  if (!targets.some(isFree)) return targets;
  if (isPartial(problem)) {
    return prunePartial(problem, targets, filtered(targets, isFree), shouldStop);
  }
  const paid = filtered(targets, (vertex) => !isFree(vertex));
  const thresholds = problem.thresholds.slice();
  for (const vertex of paid) thresholds[vertex] = 0;
  return concatenated(
    paid,
    reverseMdg({ ...problem, thresholds }, filtered(targets, isFree), shouldStop),
  );
}
