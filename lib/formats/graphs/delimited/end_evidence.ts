// How much two columns look like the ends of edges. A point is about a factor e in the odds.
import { sum } from "../../../base/statistics.ts";
import { share } from "../../tables/sample_rows.ts";
import { type ColumnFacts, type Content, tally } from "./column_facts.ts";

const POINTS = {
  /** For drawing on the same labels, and for labels that look alike. */
  valueOverlap: 6,
  similarity: 4,
  /** The most for avoiding the loops, or the repeats, that chance would give; and for not doing so. */
  noLoops: 3,
  loops: -2,
  noRepeats: 2,
  repeats: -1,
  /** For two columns of kinds, such as the classes of two pupils, whose few pairs come again and again. */
  kinds: -6,
  /** For two columns that rise together, like the start and the end of a contact. */
  clocks: -6,
  constant: -5,
  namedOtherwise: -8,
  namedId: -2,
};
const CONTENT_POINTS: Record<Content, number> = {
  labels: 0,
  categories: -2,
  serials: -2.5,
  years: -2.5,
  counter: -4.5,
  times: -5,
  measures: -6,
};

/** From 0 to 1: the share of each column's values that the other has too, whichever is less. */
export function valueOverlap(a: ColumnFacts, b: ColumnFacts): number {
  const [ofA, ofB] = [[a, b], [b, a]].map(([own, other]) =>
    share(own.values, (value) => other.counts.has(value))
  );
  // The first rows of a sorted list have few sources, so most targets are none yet.
  const isSorted = a.isGrouped && !a.isDistinct && a.counts.size > 1 && !b.isGrouped;
  return Math.max(Math.min(ofA, ofB), isSorted ? ofA / 2 : 0);
}

const letterShares = new WeakMap<ColumnFacts, Map<string, number>>();

function lettersOf(facts: ColumnFacts): Map<string, number> {
  if (!letterShares.has(facts)) {
    const text = facts.values.map((value) => value.slice(0, 40)).join("");
    letterShares.set(
      facts,
      new Map(tally(text).entries().map(([letter, count]) => [letter, count / text.length])),
    );
  }
  return letterShares.get(facts)!;
}

/** From 0 to 1: how far numbers span the same range, or texts are made of the same characters. */
export function similarity(a: ColumnFacts, b: ColumnFacts): number {
  if (!a.numbers !== !b.numbers) return 0;
  if (!a.numbers) {
    const others = lettersOf(b);
    const common = sum(
      Array.from(lettersOf(a), ([letter, part]) => Math.min(part, others.get(letter) ?? 0)),
    );
    // Unrelated words have about half of their letters in common.
    return Math.max(0, 2 * common - 1);
  }
  const [[aLeast, aMost], [bLeast, bMost]] = [a.range, b.range];
  const common = Math.min(aMost, bMost) - Math.max(aLeast, bLeast) + 1;
  return Math.max(0, common) / (Math.max(aMost, bMost) - Math.min(aLeast, bLeast) + 1) || 0;
}

/** Graphs mostly lack loops and repeats, which unrelated columns have as often as chance expects. */
function rarityPoints(found: number, expected: number, most: number, otherwise: number): number {
  if (found === 0) return Math.min(expected, most);
  return found < expected / 4 ? most / 3 : otherwise;
}

/** The chance that two rows have the same value. */
function collisionProbability({ counts, values: { length } }: ColumnFacts): number {
  return sum(Array.from(counts.values(), (count) => count * (count - 1))) /
    Math.max(1, length * (length - 1));
}

/** How many rows have the same value in both columns, and how many would by chance. */
function loopsOf(a: ColumnFacts, b: ColumnFacts): [found: number, expected: number] {
  const products = Array.from(a.counts, ([value, count]) => count * (b.counts.get(value) ?? 0));
  return [
    a.cells.filter((cell, i) => cell && cell === b.cells[i]).length,
    sum(products) / a.cells.length,
  ];
}

/** Whether two columns coincide about as often as unrelated ones would. */
export function haveChanceLoops(a: ColumnFacts, b: ColumnFacts): boolean {
  return rarityPoints(...loopsOf(a, b), POINTS.noLoops, POINTS.loops) < 0;
}

function pairPoints(a: ColumnFacts, b: ColumnFacts): number {
  const rows = Math.max(1, Math.min(a.values.length, b.values.length)),
    [loops, likelyLoops] = loopsOf(a, b);
  const pairs = tally(
    a.cells.map((cell, i) => cell && b.cells[i] && `${cell}\0${b.cells[i]}`).filter(Boolean),
  );
  const repeats = sum(Array.from(pairs.values(), (count) => count * (count - 1) / 2));
  const likelyRepeats = rows * (rows - 1) / 2 * collisionProbability(a) * collisionProbability(b);
  const areKinds = a.content === "categories" && b.content === "categories" && loops > rows / 20;
  // Two copies of one column have all in common, and are nothing but loops.
  return rarityPoints(loops, likelyLoops, POINTS.noLoops, POINTS.loops) -
    4 * POINTS.valueOverlap * (loops / rows) ** 2 +
    rarityPoints(repeats, likelyRepeats, POINTS.noRepeats, POINTS.repeats) +
    (areKinds ? POINTS.kinds : 0) + (a.isLikeClock && b.isLikeClock ? POINTS.clocks : 0);
}

function contentPoints({ content, counts, isGrouped }: ColumnFacts, other: ColumnFacts): number {
  // A tree numbers its children, and a star its leaves.
  const isNumbered = content === "counter" || content === "serials";
  if (isNumbered && other.counts.size === 1) return CONTENT_POINTS.serials;
  if (content !== "categories") return CONTENT_POINTS[content];
  // The centre of a star has each neighbour once.
  if (counts.size === 1) return other.isDistinct ? 0 : POINTS.constant;
  // A small graph has few labels at both ends, and a sorted list has few sources in its first rows.
  return other.counts.size < 2 * counts.size || isGrouped ? 0 : CONTENT_POINTS.categories;
}

/** What speaks against a column as an end, whatever the other is. */
function flawPoints(facts: ColumnFacts, other: ColumnFacts): number {
  return contentPoints(facts, other) + (facts.isNamedOtherwise ? POINTS.namedOtherwise : 0) +
    (facts.isNamedId ? POINTS.namedId : 0);
}

export function flawsOf(a: ColumnFacts, b: ColumnFacts): number {
  return flawPoints(a, b) + flawPoints(b, a);
}

/** Whether one of two columns is so unlike an end that a poor rival will do. */
export function hasGraveFlaw(a: ColumnFacts, b: ColumnFacts): boolean {
  return Math.min(flawPoints(a, b), flawPoints(b, a)) <= CONTENT_POINTS.times;
}

export function endPoints(a: ColumnFacts, b: ColumnFacts): number {
  return POINTS.valueOverlap * valueOverlap(a, b) + POINTS.similarity * similarity(a, b) +
    pairPoints(a, b) +
    flawsOf(a, b);
}

/** Whether two pairs of columns give one graph under other labels, as ids and names do. */
export function areSameGraph(
  first: readonly ColumnFacts[],
  second: readonly ColumnFacts[],
): boolean {
  const [own, other] = [first, second].map((pair) => pair.flatMap(({ cells }) => cells));
  const { size } = new Set(own.map((cell, i) => `${cell}\0${other[i]}`));
  return size === new Set(own).size && size === new Set(other).size;
}
