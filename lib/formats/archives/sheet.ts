import { InputError } from "../../base/errors.ts";
import { UNCALCULATED } from "../text/amounts.ts";
import { csvField } from "../text/converted.ts";
import type { Element, XmlHandler } from "../text/xml.ts";

const MOST_ROWS = 2 ** 20, MOST_COLUMNS = 2 ** 14;

/** Collects the text of a string, which may come in runs, without its guide to pronunciation. */
class Runs {
  text = "";

  open(element: Element): void {
    if (element.name === "t" && element.parent?.name !== "rph") element.text = "";
  }

  close({ name, text = "" }: Element): void {
    if (name === "t") this.text += text;
  }

  /** A character that XML cannot hold is written like `_x000D_`. */
  take(): string {
    const { text } = this;
    this.text = "";
    return text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));
  }
}

/** The table of the strings that a workbook's cells refer to. */
export class SharedStrings extends Runs implements XmlHandler {
  readonly strings: string[] = [];

  override close(element: Element): void {
    super.close(element);
    // A slice would keep the whole piece of text that it was cut from alive.
    if (element.name === "si") this.strings.push(structuredClone(this.take()));
  }
}

/** The column of a reference such as `AB12`, from 0. */
function columnOf(reference: string): number {
  return [...reference.replace(/\d+$/, "")].reduce(
    (n, letter) => 26 * n + parseInt(letter, 36) - 9,
    0,
  ) - 1;
}

/** Turns the XML of a sheet into CSV in which each row keeps its number as a line. */
export class SheetRows implements XmlHandler {
  /** The rows that have not been taken yet: how many lines above each are empty, and its fields. */
  readonly #rows: { gap: number; fields: string[] }[] = [];
  /** By the reference of the first cell of a merged range: its last row. */
  readonly lastRowOfMerge = new Map<string, number>();
  /** By column: the field that a merged range repeats in each of its rows. */
  readonly #merged = new Map<number, { field: string; lastRow: number }>();
  readonly #runs = new Runs();
  #fields: string[] = [];
  #width = 0;
  #row = 0;
  #column = -1;
  #value = "";
  #hasFormula = false;

  constructor(readonly strings: readonly string[]) {}

  open(element: Element): void {
    this.#runs.open(element);
    if (element.name === "v") element.text = "";
    else if (element.name === "f") this.#hasFormula = true;
  }

  close(element: Element): void {
    this.#runs.close(element);
    if (element.name === "v") this.#value = element.text!;
    else if (element.name === "c") this.#closeCell(element);
    else if (element.name === "row") {
      this.#closeRow(Number(element.attribute("r") ?? this.#row + 1));
    }
  }

  /** The lines so far. A row is filled up to the widest yet, as a spreadsheet would save it. */
  *takeLines(): Generator<string> {
    for (const { gap, fields } of this.#rows.splice(0)) {
      fields.length = this.#width = Math.max(this.#width, fields.length);
      yield `${"\n".repeat(gap)}${fields.join()}\n`;
    }
  }

  #closeCell(cell: Element): void {
    const reference = cell.attribute("r"), text = this.#textOf(cell.attribute("t") ?? "n").trim();
    this.#column = reference === undefined ? this.#column + 1 : columnOf(reference);
    if (!(this.#column >= 0 && this.#column < MOST_COLUMNS)) {
      throw new InputError("a cell has no valid column");
    }
    if (text !== "") this.#fields[this.#column] = csvField(text);
    const lastRow = this.lastRowOfMerge.get(reference ?? "");
    if (lastRow) this.#merged.set(this.#column, { field: csvField(text), lastRow });
    this.#value = "";
    this.#hasFormula = false;
  }

  #textOf(type: string): string {
    const value = this.#value, inline = this.#runs.take();
    if (value === "") return this.#hasFormula && type !== "str" ? UNCALCULATED : inline;
    if (type === "b") return value === "0" ? "FALSE" : "TRUE";
    const text = type === "s" ? this.strings[Number(value)] : value;
    if (text === undefined) throw new InputError("a cell refers to a string that is missing");
    return text;
  }

  #closeRow(row: number): void {
    if (!Number.isInteger(row) || row <= this.#row || row - this.#row > MOST_ROWS) {
      throw new InputError("its rows are out of order");
    }
    // A row with nothing of its own is only the lower part of a tall title or header.
    for (const [column, { field, lastRow }] of this.#fields.length > 0 ? this.#merged : []) {
      if (row <= lastRow) this.#fields[column] ??= field;
    }
    this.#rows.push({ gap: row - this.#row - 1, fields: this.#fields });
    [this.#row, this.#column, this.#fields] = [row, -1, []];
  }
}
