import type { Solution } from "../../model/goal.ts";
import { wholeReward } from "../../model/problem.ts";
import { Period } from "../anneal/clock.ts";
import { softClimate } from "../anneal/soft_annealing.ts";
import type { AnnealState } from "../anneal/state.ts";
import type { SoftSchedule } from "./soft_schedule.ts";

/** Missing all of a region's reward too much makes a usual vertex pay this many thresholds more. */
const STIFFNESS = 5;
/** After each sweep, this share of that payment becomes lasting. */
const DRIFT = 0.1;
/** The last cap. Lasting deficits grow dearer anyway, so it can be lower than that of a soft order. */
const LAST_CAP = 1.5;
/** The vertices between two looks at the clock. */
const SLICE = 1024;

/** Moves each vertex once, unless the period ends first. */
function sweepInSlices(
  state: AnnealState,
  soft: SoftSchedule,
  period: Period,
): void {
  const { vertexCount } = state.kernel;
  for (let from = 0; from < vertexCount && !period.isOver; from += SLICE) {
    const to = Math.min(from + SLICE, vertexCount);
    state.spend(soft.sweep(from, to), to - from);
  }
}

/**
 * Heats the schedule of a set and cools it until `end`. With `missed` it lets vertices be inactive, and
 * holds their reward at that. The active ones then gather in a region that has few edges to the rest,
 * which no local move would find. The set that it gives need not be valid.
 */
export function coolSchedule(
  state: AnnealState,
  schedule: SoftSchedule,
  { targets, cost }: Solution,
  end: number,
  { missed, warmth }: { missed?: number; warmth: number },
): Int32Array {
  if (cost === 0) return targets;
  const { problem } = schedule, period = new Period(state.clock, end), whole = wholeReward(problem);
  const typical =
    Float32Array.from(targets, (v) => schedule.neighboursNeeded(v)).sort()[targets.length >> 1];
  schedule.reset(targets);
  schedule.stiffness = missed === undefined
    ? 0
    : STIFFNESS * typical * problem.vertexCount / whole / Math.max(whole - missed, 1);
  schedule.base = missed === undefined ? Infinity : -schedule.stiffness * missed;

  let best: Int32Array | undefined, bestCost = Infinity;
  while (!period.isOver && !state.shouldStop) {
    const { cap, temperature } = softClimate(period.progress, typical, LAST_CAP);
    schedule.cap = cap * targets.length / cost;
    schedule.temperature = warmth * temperature;
    sweepInSlices(state, schedule, period);
    if (missed !== undefined) {
      schedule.base += DRIFT * schedule.stiffness * (schedule.missed - missed);
    } else if (period.progress > 0.5 && schedule.cost() < bestCost) {
      [best, bestCost] = [schedule.targets(), schedule.cost()];
    }
  }
  return best ?? schedule.targets();
}
