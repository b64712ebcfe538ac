import { quote } from "../../../base/text.ts";
import { LineError } from "../../text/line_error.ts";
import type { Axis } from "./header.ts";

/** The actors of the rows or the columns, which the data gives by number or by label. */
export class Actors {
  readonly names: string[];
  /** The actor of each label. Letter case counts only between declared labels that differ in nothing else. */
  readonly #byLabel = new Map<string, number>();
  readonly #byLowerCase = new Map<string, number>();

  constructor(readonly axis: Axis) {
    this.names = [];
    for (const label of axis.labels) this.#add(label);
  }

  has(label: string): boolean {
    return this.#byLowerCase.has(label.toLowerCase());
  }

  /** The actor with a label, which is added while there is room. As in UCINET, letter case is ignored. */
  named(label: string, line: number): number {
    const { size } = this.axis;
    const actor = this.#byLabel.get(label) ?? this.#byLowerCase.get(label.toLowerCase());
    if (actor !== undefined) return actor;
    if (this.names.length < size) return this.#add(label);
    throw new LineError(
      line,
      `${quote(label)} is one label more than the ${size} that are declared`,
    );
  }

  #add(label: string): number {
    const actor = this.names.push(label) - 1, lowerCase = label.toLowerCase();
    if (!this.#byLabel.has(label)) this.#byLabel.set(label, actor);
    if (!this.#byLowerCase.has(lowerCase)) this.#byLowerCase.set(lowerCase, actor);
    return actor;
  }

  /** The actor that a word of a list stands for. */
  listed(word: string, line: number): number {
    const { size, isEmbedded } = this.axis;
    if (isEmbedded || (!/^\d+$/.test(word) && this.has(word))) return this.named(word, line);
    if (/^\d+$/.test(word) && Number(word) >= 1 && Number(word) <= size) return Number(word) - 1;
    throw new LineError(line, `expected a number from 1 to ${size}, not ${quote(word)}`);
  }
}
