import type { Subject } from "./record.ts";

/** A run, or one of its improvements. Version 0.1.0 stored only sizes. */
export interface Outcome {
  readonly size: number;
  readonly cost?: number;
  readonly reward?: number;
  readonly leastShare?: number;
}

/** What the runs on an instance are ranked by. */
export interface Figure {
  readonly name: "size" | "cost" | "reward" | "least percentage";
  /** 1 if less is better, and else -1. */
  readonly sign: 1 | -1;
  of(outcome: Outcome): number;
}

export function costIn({ size, cost }: Outcome): number {
  return cost ?? size;
}

export function figureOf({ instance: { budget, costs, fair } }: Pick<Subject, "instance">): Figure {
  if (budget !== undefined && fair) {
    const of = ({ leastShare = 0 }: Outcome): number => Number((100 * leastShare).toFixed(2));
    return { name: "least percentage", sign: -1, of };
  }
  if (budget !== undefined) return { name: "reward", sign: -1, of: ({ reward = 0 }) => reward };
  return { name: costs ? "cost" : "size", sign: 1, of: costIn };
}

/** The best of some values of a figure. */
export function bestValue({ sign }: Figure, values: readonly number[]): number {
  return values.reduce((best, value) => sign * value < sign * best ? value : best);
}
