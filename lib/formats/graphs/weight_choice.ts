// Which of the columns or attributes of the edges holds their weights, in any format.
import { quoteSome } from "../../base/text.ts";
import { plainName } from "../tables/column_names.ts";
import { isCounter, share } from "../tables/sample_rows.ts";
import { MISSING } from "../text/amounts.ts";
import { areTimes, areYears, valueOf } from "../text/numbers.ts";
import { Doubt, MOST_REMEDIES } from "./doubt.ts";
import type { IgnoredZeroes } from "./edge_sink.ts";

/** As the `weightColumn`, this says that each edge counts 1. */
export const NO_WEIGHTS = "none";

/** In the order of preference. */
const WEIGHT_NAMES = [/^(edge|link|tie)?weights?$/, /^(w|wt|value|strength|count|freq(uency)?)$/];
/** A name with one of these words is that of a time, an id, a key or a detail of a drawing. */
const OTHER_WORD = new RegExp(
  "^(t|ts|(date|unix)?time(stamp)?|date|year|month|day|start|end|layer|" +
    "(e|edge|link|row|layer|su)?(id|key)|index|idx|nr|unnamed|(label)?font.*|arrow.*|colou?r.*)$",
  "i",
);
/** Small examples often have the weights 1, 2, 3 and so on. */
const FEWEST_IDS = 10;

/** A column or attribute, with its values in the first edges. */
export interface EdgeValues {
  /** What `weightColumn` calls it. */
  readonly name: string;
  readonly values: readonly string[];
}

/** Whether it holds numbers, and neither times nor ids. A few other values are refused later. */
export function canBeWeights({ name, values: all }: EdgeValues): boolean {
  const values = all.filter((value) => value !== "" && !MISSING.test(value));
  const numbers = values.map(valueOf).filter((number) => !Number.isNaN(number));
  return share(values, (value) => !Number.isNaN(valueOf(value)) || /^[+-]?inf/i.test(value)) >=
      0.5 &&
    numbers.some((number) => number !== 0) &&
    !name.split(/\P{L}+|(?<=\p{Ll})(?=\p{Lu})/u).some((word) => OTHER_WORD.test(word)) &&
    !areTimes(numbers) && !areYears(numbers) &&
    !isCounter(values, FEWEST_IDS);
}

/** The one with the best known name, or else all that can be weights and differ in their values. */
export function weightCandidates<T extends EdgeValues>(all: readonly T[]): T[] {
  const [named] = WEIGHT_NAMES.flatMap((pattern) =>
    all.filter(({ name }) => pattern.test(plainName(name)))
  );
  if (named) return [named];
  const byValues = Map.groupBy(
    all.filter(canBeWeights),
    ({ values }) => values.map(valueOf).join(),
  );
  return Array.from(byValues.values(), ([first]) => first);
}

/** The question for weights that could be in several places. */
export function severalWeights(names: readonly string[], line?: number): Doubt {
  const remedies = [...names.slice(0, MOST_REMEDIES), NO_WEIGHTS].map((weightColumn) => ({
    weightColumn,
  }));
  return new Doubt(`ambiguous: the weights could be ${quoteSome(names)}`, remedies, line);
}

/** Those of some ignored columns that hold a 0, the ones with the most first. */
export function withZeroes(ignored: readonly EdgeValues[]): IgnoredZeroes[] {
  return ignored.filter(canBeWeights).map(({ name, values }) => ({
    remedy: { weightColumn: name },
    share: share(values, (value) => valueOf(value) === 0),
  })).filter(({ share }) => share > 0).sort((a, b) => b.share - a.share);
}
