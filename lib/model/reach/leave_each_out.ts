import type { Reach } from "./reach.ts";

/**
 * Shows `keeps` the reach without each target in turn, from the last to the first, but with all
 * earlier ones and the later ones that it kept. Divide and conquer shares the cascades. It ends early
 * if `keeps` gives no answer. The reach starts without these targets, and ends so.
 */
export function leaveEachOut(
  reach: Reach,
  targets: Int32Array,
  keeps: (index: number) => boolean | undefined,
): void {
  const isDropped = new Uint8Array(targets.length);
  const visitWith = (from: number, to: number, addedFrom: number, addedTo: number): boolean => {
    reach.mark();
    for (let i = addedFrom; i < addedTo; i++) if (!isDropped[i]) reach.add(targets[i]);
    const goesOn = visit(from, to);
    reach.undo();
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
