import { plural } from "../../base/text.ts";

interface Tally {
  count: number;
  readonly firstLine: number;
}

/** What a reader assumed, skipped or ignored, for the summary. */
export class Notes {
  readonly #entries = new Map<string, Tally | undefined>();
  /** The line of the file for a line of the text that is read, which may have been converted. */
  lineOf = (line: number): number => line;

  /** Adds a note, once however often it is given. */
  add(text: string): void {
    this.#entries.set(text, undefined);
  }

  /** Counts the lines that a note is about. In its text, LINES stands for "3 lines". */
  count(text: string, line: number): void {
    const tally = this.#entries.get(text);
    if (tally) tally.count++;
    else this.#entries.set(text, { count: 1, firstLine: this.lineOf(line) });
  }

  list(): string[] {
    return Array.from(this.#entries, ([text, tally]) => {
      if (!tally) return text;
      const place = `${tally.count > 1 ? "first: " : ""}line ${tally.firstLine}`;
      return `${text.replace("LINES", plural(tally.count, "line"))} (${place})`;
    });
  }
}
