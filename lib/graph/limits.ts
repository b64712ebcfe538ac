import { InputError } from "../base/errors.ts";
import { formatCount } from "../base/text.ts";

/** The largest graph. Every index into its arrays then fits a signed 32-bit integer. */
const LIMITS = {
  "vertices": 200_000_000,
  "edges": 1_000_000_000,
  "bytes of labels": 2_000_000_000,
  // An array of V8 holds at most 2^27 labels.
  "vertices in one answer": 100_000_000,
} as const;

/** Refuses a graph with too much of something. */
export function checkLimit(count: number, what: keyof typeof LIMITS): void {
  if (count <= LIMITS[what]) return;
  const limit = what === "vertices" ? "the vertex limit" : "the limit";
  throw new InputError(`too many ${what}: ${limit} is ${formatCount(LIMITS[what])}`);
}
