import { quote } from "../../../base/text.ts";
import { LabelTable } from "../../../graph/label_table.ts";
import { LineError } from "../../text/line_error.ts";
import type { Axis } from "./header.ts";

/** The actors of the rows or the columns, which the data gives by number or by label. */
export class Actors {
  readonly #labels = new LabelTable();
  /** The actor of each label in the table. A declared label may stand for several. */
  readonly #actors: number[] = [];
  readonly names: string[];
  #byLowerCase: Map<string, number> | undefined;

  constructor(readonly axis: Axis) {
    this.names = [...axis.labels];
    this.names.forEach((name, actor) => this.#actors[this.#labels.intern(name)] ??= actor);
  }

  has(label: string): boolean {
    return this.#labels.find(label) >= 0;
  }

  /** The actor with a label, which is added while there is room. Then letter case stops counting, as in UCINET. */
  named(label: string, line: number): number {
    const { names, axis: { size } } = this;
    if (this.has(label)) return this.#actors[this.#labels.find(label)];
    if (names.length < size) {
      return this.#actors[this.#labels.intern(label)] = names.push(label) - 1;
    }
    this.#byLowerCase ??= new Map(names.map((name, actor) => [name.toLowerCase(), actor]));
    const actor = this.#byLowerCase.get(label.toLowerCase());
    if (actor !== undefined) return actor;
    throw new LineError(
      line,
      `${quote(label)} is one label more than the ${size} that are declared`,
    );
  }

  /** The actor that a word of a list stands for. */
  listed(word: string, line: number): number {
    const { size, isEmbedded } = this.axis;
    if (isEmbedded || (!/^\d+$/.test(word) && this.has(word))) return this.named(word, line);
    if (/^\d+$/.test(word) && Number(word) >= 1 && Number(word) <= size) return Number(word) - 1;
    throw new LineError(line, `expected a number from 1 to ${size}, not ${quote(word)}`);
  }
}
