import type { Random } from "../../base/random.ts";
import type { Score } from "../goal.ts";
import type { AimedProblem } from "../problem.ts";

/** What a changing set of targets reaches by the deadline. Changes can be taken back. */
export abstract class Reach implements Score {
  cost = 0;
  missed = 0;
  /** Edge visits so far, or their equivalent. */
  work = 0;
  /** For each open mark: the cost, the missed reward, and the place in the subclass's log. */
  readonly #marks: number[] = [];

  constructor(readonly problem: AimedProblem) {}

  /** Whether a vertex is active in time. */
  abstract isActive(vertex: number): boolean;
  /** Starts again from these targets. No mark may be open. */
  abstract reset(targets?: Int32Array): void;
  /** Whether targeting a vertex would change any activation that counts. */
  abstract wouldHelp(vertex: number): boolean;
  /** Targets a vertex that is no target yet. */
  abstract add(vertex: number): void;
  /** The place from which changes are logged. What came before the outermost mark can go. */
  protected abstract openLog(isOutermost: boolean): number;
  /** Takes back what was logged from a place on. */
  protected abstract rewind(place: number): void;

  /** Remembers the present state, until `undo` or `keep`. Marks nest. */
  mark(): void {
    this.#marks.push(this.cost, this.missed, this.openLog(this.#marks.length === 0));
  }

  /** Returns to the latest mark, and closes it. */
  undo(): void {
    this.rewind(this.#marks.pop()!);
    this.missed = this.#marks.pop()!;
    this.cost = this.#marks.pop()!;
  }

  /** Closes the latest mark, and leaves the changes. */
  keep(): void {
    for (let i = 0; i < 3; i++) this.#marks.pop();
  }
}

/** A reach that can also lose targets, which a local search needs. */
export interface SwappingReach extends Reach {
  /**
   * Takes a target out, and follows what that does until it has grown by `growth` edges. False if
   * that was not enough: then only `rescue`, `anyTroubled` and `undo` may follow.
   */
  remove(target: number, growth: number): boolean;
  /** Targets a troubled vertex, and goes on as `remove` does. */
  rescue(vertex: number, growth: number): boolean;
  /** A random vertex that the latest removal has delayed or lost, or -1. */
  anyTroubled(random: Random): number;
  /** Whether `rescue` may take other vertices than those. */
  readonly takesAnyRescuer: boolean;
}
