import type { IncrementalEvaluator } from "./incremental_evaluator.ts";

/**
 * Calls `keeps` for each target in turn, from the last to the first. The evaluator then holds all
 * earlier targets and the later ones that were kept, but not this one. Divide and conquer shares the
 * cascades. It ends early if `keeps` gives no answer. The evaluator starts without these targets, and ends so.
 */
export function leaveEachOut(
  evaluator: IncrementalEvaluator,
  targets: Int32Array,
  keeps: (index: number) => boolean | undefined,
): void {
  const isDropped = new Uint8Array(targets.length);
  const visitWith = (from: number, to: number, addedFrom: number, addedTo: number): boolean => {
    evaluator.checkpoint();
    for (let i = addedFrom; i < addedTo; i++) if (!isDropped[i]) evaluator.add(targets[i]);
    const goesOn = visit(from, to);
    evaluator.rollBack();
    return goesOn;
  };
  const visit = (from: number, to: number): boolean => {
    const middle = (from + to) >>> 1;
    if (middle > from) {
      return visitWith(middle, to, from, middle) && visitWith(from, middle, middle, to);
    }
    const answer = keeps(from);
    isDropped[from] = +!answer;
    return answer !== undefined;
  };
  if (targets.length > 0) visit(0, targets.length);
}
