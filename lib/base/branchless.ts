// For hot loops, on 32-bit integers whose differences do not overflow.

/** `Math.min` for integers, without a branch. */
export function lesser(a: number, b: number): number {
  const difference = (a - b) | 0;
  return (b + (difference & (difference >> 31))) | 0;
}

/** The nearest number in `0..most`. */
export function clamped(value: number, most: number): number {
  return lesser(value & ~(value >> 31), most);
}
