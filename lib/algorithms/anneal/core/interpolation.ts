import type { Random } from "../../../base/random.ts";

/** The value that lies `progress` of the way from `from` to `to` on a logarithmic scale. */
export function geometric(from: number, to: number, progress: number): number {
  return from * (to / from) ** progress;
}

/** The inverse of {@linkcode geometric}, kept within 0 and 1. */
export function inverseGeometric(from: number, to: number, value: number): number {
  return value > from ? Math.min(1, Math.log(value / from) / Math.log(to / from)) : 0;
}

/** A number from a range, uniform on a logarithmic scale. A `skew` above 1 favours the low end. */
export function drawGeometric([least, most]: number[], random: Random, skew = 1): number {
  return geometric(least, most, random.fraction() ** skew);
}
