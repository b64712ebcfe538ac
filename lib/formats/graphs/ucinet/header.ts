// What a DL file says above `DATA:`, as in the UCINET user's guide. Keywords have any letter case.
import { quote } from "../../../base/text.ts";
import { LineError } from "../../text/line_error.ts";

export const LAYOUTS = {
  fullmatrix: "fm",
  upperhalf: "uh",
  lowerhalf: "lh",
  edgelist1: "el1",
  edgelist2: "el2",
  nodelist1: "nl1",
  nodelist2: "nl2",
  nodelist1b: "nl1b",
};

/** The rows or the columns. */
export interface Axis {
  readonly size: number;
  readonly labels: readonly string[];
  /** Whether the data names them. */
  readonly isEmbedded: boolean;
}

export interface Header {
  readonly layout: keyof typeof LAYOUTS;
  readonly hasDiagonal: boolean;
  readonly rows: Axis;
  readonly columns: Axis;
  /** Whether rows and columns were given a number each, and so may be different things. */
  readonly mayBeTwoMode: boolean;
  /** The name of each matrix. */
  readonly matrices: readonly string[];
}

/** The start of a list of labels, or the statement that they are in the data. */
const LABELS =
  /\b(?:(row|col(?:umn)?|matrix|level)\s{1,9})?labels\s{0,9}(?:=?\s{0,9}(embedded)\b:?|:)/gi;
const SETTING = /\b(n|nr|nc|nm|format|diagonal)\b[\s=,]*(\w+)/gi;
const MOST_MATRICES = 10_000;

/** The words of a line. Spaces and commas separate them, unless they are in quotes. */
export function wordsOf(text: string): string[] {
  return (text.match(/"[^"\n]*"|[^\s,]+/g) ?? []).map((word) =>
    /^"[^]*"$/.test(word) ? word.slice(1, -1) : word
  );
}

/** Programs also write labels with spaces and no quotes, between commas or one on each line. */
function labelsOf(text: string, count: number, line: number): string[] {
  const cutAt = (pattern: RegExp): string[] =>
    text.split(pattern).map((label) => label.trim()).filter(Boolean);
  const words = wordsOf(text),
    labels = [words, cutAt(/\n/), cutAt(/[\n,]/)].find(({ length }) => length === count);
  if (labels || words.length === 0) return labels ?? [];
  throw new LineError(line, `${count} labels were declared and ${words.length} found`);
}

/** @param line That of `DATA:`, for errors. */
export function parseHeader(text: string, line: number): Header {
  const lists = new Map<string, string>(),
    embedded = new Set<string>(),
    settings = new Map<string, string>();
  const parts = text.split(LABELS), statements = [parts[0]];
  for (let i = 1; i < parts.length; i += 3) {
    const kind = (parts[i] ?? "all").toLowerCase().slice(0, 3).replace("lev", "mat"),
      rest = parts[i + 2];
    const end = parts[i + 1] ? 0 : rest.search(/\b(n[rcm]?|format|diagonal)\s*=|$/i);
    if (parts[i + 1]) embedded.add(kind);
    else lists.set(kind, rest.slice(0, end));
    statements.push(rest.slice(end));
  }
  for (const [, key, value] of statements.join(" ").toLowerCase().matchAll(SETTING)) {
    settings.set(key, value);
  }
  const count = (key: string, fallback = settings.get("n")): number => {
    const value = settings.get(key) ?? fallback ?? "";
    if (/^\d+$/.test(value)) return Number(value);
    throw new LineError(line, "expected N=, or NR= and NC=, with a whole number above the data");
  };
  const axis = (kind: string, size: number): Axis => ({
    size,
    labels: labelsOf(lists.get(kind) ?? lists.get("all") ?? "", size, line),
    isEmbedded: embedded.has(kind) || embedded.has("all"),
  });
  const format = settings.get("format") ?? "fm",
    layouts = Object.keys(LAYOUTS) as Header["layout"][];
  const layout = layouts.find((name) =>
    [name, LAYOUTS[name], name.replace(/(?<=list)1$/, "")].includes(format)
  );
  if (!layout) {
    throw new LineError(line, `the format ${quote(format)} is not one of ${layouts.join(", ")}`);
  }
  const matrixCount = count("nm", "1");
  if (matrixCount < 1 || matrixCount > MOST_MATRICES) {
    throw new LineError(line, `NM must be from 1 to ${MOST_MATRICES}`);
  }
  const names = labelsOf(lists.get("mat") ?? "", matrixCount, line);
  return {
    layout,
    hasDiagonal: !/^(absent|no)$/.test(settings.get("diagonal") ?? ""),
    rows: axis("row", count("nr")),
    columns: axis("col", count("nc")),
    mayBeTwoMode: settings.has("nr") || settings.has("nc"),
    matrices: Array.from({ length: matrixCount }, (_, i) => names[i] ?? `${i + 1}`),
  };
}
