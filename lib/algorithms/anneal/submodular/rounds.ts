import { sweepWork } from "../core/clock.ts";
import type { AnnealState } from "../core/state.ts";
import { MOST_ROUNDS } from "./confidence.ts";
import type { SubmodularParameters } from "./parameters.ts";

/** The readings of the clock at which the rounds end. Each round is several times as long as the last. */
export function endsOfRounds(
  { clock, kernel }: AnnealState,
  { growth, shortest: { sweeps, work } }: SubmodularParameters["rounds"],
): number[] {
  const shortest = clock.durationOf(Math.max(work, sweeps * sweepWork(kernel)));
  const shares = [1];
  while (shares.length < MOST_ROUNDS && clock.total * shares[0] / growth >= shortest) {
    shares.unshift(shares[0] / growth);
  }
  const { now } = clock;
  const end = Math.max(clock.total, now + (clock.isTimed ? 0 : shortest));
  return shares.map((share) => end - (1 - share) * (end - now));
}
