import { InputError } from "../../../base/errors.ts";
import { quote, quoteSome } from "../../../base/text.ts";
import {
  endpointNamePairs,
  isIndexName,
  type NamedColumns,
  plainName,
} from "../../tables/column_names.ts";
import { type SampleRow, usedColumns } from "../../tables/sample_rows.ts";
import { LineError } from "../../text/line_error.ts";
import { Doubt } from "../doubt.ts";
import type { ColumnPair } from "./chosen_columns.ts";
import { ColumnFacts } from "./column_facts.ts";
import {
  areSameGraph,
  endPoints,
  flawsOf,
  hasGraveFlaw,
  haveChanceLoops,
  similarity,
  valueOverlap,
} from "./end_evidence.ts";
import { beforeDict } from "./table.ts";

/** The lead of the obvious columns. It is larger above few rows, in which chance can do much. */
const PRIOR_POINTS = { always: 2.5, perRow: 15 };
/** For names that come as a pair, like "gene1" and "gene2" or "u" and "v". */
const NAMED_POINTS = 5;
/** A smaller lead is no reason to choose. To beat obvious columns that look like a graph takes twice that. */
const CLEAR_LEAD = 1.5;
/** What it costs a rival to have a flaw, or the loops of chance. */
const WEAK_PAIR_PENALTY = 5;
/** From this value overlap or similarity on, two columns may hold the same kind of thing. */
const RELATED = { valueOverlap: 0.1, similarity: 0.7 };
const MOST_COLUMNS = 24, FEW_ROWS = 5;
const ARROW = /^(<?[-=]+>?|[→↔–—]|pp|pd)$/;

type Pair = readonly [ColumnFacts, ColumnFacts];

function areRelated([a, b]: Pair): boolean {
  return valueOverlap(a, b) >= RELATED.valueOverlap || similarity(a, b) >= RELATED.similarity;
}

/** Why two columns cannot be the ends, if that is plain. */
function implausibility(pair: Pair): string | undefined {
  const title = ({ name, index }: ColumnFacts): string =>
    `column ${name ? quote(name) : index + 1}`;
  const named = pair.find(({ name, isNamedOtherwise }) => name && isNamedOtherwise);
  if (named && (!isIndexName(named.name!) || !areRelated(pair))) {
    return `${title(named)} describes the rows`;
  }
  if (valueOverlap(...pair) > 0) return undefined;
  const isMany = pair[0].values.length >= FEW_ROWS;
  const [a, b] = pair,
    odd = pair.find(({ content, numbers }) => content === (numbers ? "measures" : "times"));
  // Both ends may be decimals, but then some come again.
  if (odd && isMany && (a.content !== b.content || (a.isDistinct && b.isDistinct))) {
    return `${title(odd)} holds ${odd.content}`;
  }
  const isListOfThings = a.isDistinct && b.isDistinct && !a.numbers !== !b.numbers &&
    (a.isNamedId || (isMany && a.content === "counter"));
  return isListOfThings ? `each row only gives a name or a value to its ${title(a)}` : undefined;
}

/** The first two columns with values, after any that are named like row numbers. */
function firstColumns(
  names: readonly string[],
  body: readonly SampleRow[],
  used: number[],
): ColumnPair {
  while (used.length > 2 && used[0] < names.length && isIndexName(names[used[0]])) {
    used = used.slice(1);
  }
  const [a = 0, b = a + 1, c] = used;
  return c !== undefined && body.length > 0 &&
      body.every(({ cells }) => ARROW.test(cells[b] ?? "-"))
    ? [a, c]
    : [a, b];
}

/** Other pairs compete only if they have something to show, or the obvious pair has a flaw. */
function rivalsOf(obvious: Pair, columns: readonly ColumnFacts[]): Pair[] {
  const rows = Math.min(...obvious.map(({ values }) => values.length));
  const full = columns.filter(({ values }) => values.length >= 0.9 * rows),
    isRuledOut = hasGraveFlaw(...obvious);
  // Two kinds of vertex, such as users and items, have nothing in common.
  const mayBeTwoKinds = ([a, b]: Pair): boolean =>
    flawsOf(a, b) === 0 && [a, b].every(({ content, isDistinct }) =>
      content === "labels" && !isDistinct
    ) &&
    (isRuledOut || (flawsOf(...obvious) < 0 && !a.numbers === !b.numbers));
  return full.flatMap((a, i) => full.slice(i + 1).map((b): Pair => [a, b]))
    .filter((pair) =>
      !pair.every((facts) => obvious.includes(facts)) && (areRelated(pair) || mayBeTwoKinds(pair))
    );
}

/** The pairs that the evidence cannot tell from the best one, from left to right but for the obvious. */
function bestPairs(
  obvious: Pair,
  columns: readonly ColumnFacts[],
  named: readonly NamedColumns[],
): Pair[] {
  const isNamed = (pair: Pair): boolean =>
    named.some(({ columns }) => pair.every(({ index }) => columns.includes(index)));
  const pointsOf = (pair: Pair): number => endPoints(...pair) + (isNamed(pair) ? NAMED_POINTS : 0);
  const own = pointsOf(obvious) + PRIOR_POINTS.always +
    PRIOR_POINTS.perRow / obvious[0].cells.length;
  const stands = !hasGraveFlaw(...obvious);
  const isWeak = (pair: Pair): boolean =>
    haveChanceLoops(...pair) || flawsOf(...pair) < Math.min(0, flawsOf(...obvious)) ||
    pair.some(({ content }) => content === "counter");
  // Where the obvious columns have nothing in common, their lead does not silence a better pair.
  const isBetter = (pair: Pair): boolean =>
    !areRelated(obvious) && !haveChanceLoops(...pair) &&
    pointsOf(pair) >= pointsOf(obvious) + CLEAR_LEAD;
  // Any two attributes may share their values. If weak, or beside flawless ends, they only raise a doubt.
  const isBeside = (pair: Pair): boolean =>
    !pair.some((facts) => obvious.includes(facts)) &&
    obvious.every((facts) => facts.content === "labels" && !facts.isLikeClock);
  const rivalPoints = (pair: Pair): number => {
    const points = pointsOf(pair) -
      (stands && !isNamed(pair) && isWeak(pair) ? WEAK_PAIR_PENALTY : 0);
    const mayWin = !stands || isNamed(pair) || !(isWeak(pair) || isBeside(pair));
    return Math.max(mayWin ? points : Math.min(own, points), isBetter(pair) ? own : -Infinity);
  };
  const rivals = rivalsOf(obvious, columns).map((pair) => ({ pair, points: rivalPoints(pair) }));
  const scored = [{ pair: obvious, points: own }, ...rivals];
  const [{ pair: best, points: most }] = scored.toSorted((a, b) => b.points - a.points);
  const close = scored.filter(({ pair, points }) =>
    points >
      most - (pair === obvious && stands && !haveChanceLoops(...pair) ? 2 : 1) * CLEAR_LEAD ||
    areSameGraph(pair, best)
  ).map(({ pair }) => pair);
  return close.filter((pair, i) => !close.slice(0, i).some((other) => areSameGraph(pair, other)));
}

/** Whether `from` and `to` hold times, or a `source` only says where a row comes from. */
function areContradicted({ columns }: NamedColumns, body: readonly SampleRow[]): boolean {
  if (usedColumns(body).length <= 2) return false;
  const [a, b] = columns.map((index) => new ColumnFacts(body, index, undefined));
  return [a, b].every(({ content }) => content === "years" || content === "times") ||
    (a.content === "categories" && !a.isGrouped && valueOverlap(a, b) === 0);
}

function ambiguity(pairs: readonly Pair[], line: number): Doubt {
  const choices = pairs.slice(0, 4).map(([a, b]) => ({
    columns: [a.index + 1, b.index + 1] as const,
  }));
  const places = choices.map(({ columns }) => columns.join()).join(" or ");
  return new Doubt(`ambiguous: the endpoints could be in columns ${places}`, choices, line);
}

/**
 * The columns that hold the endpoints: those that are named so, or else the first two unless the
 * values speak for others.
 *
 * @param moreRows The rows below the body.
 * @param isEdgeList Whether the user has said so. Then the obvious columns win any doubt.
 */
export function findColumns(
  names: readonly string[],
  body: readonly SampleRow[],
  moreRows: () => readonly SampleRow[],
  isEdgeList: boolean,
): ColumnPair {
  const named = endpointNamePairs(names), [likeliest] = named;
  if (likeliest?.isCertain && (isEdgeList || !areContradicted(likeliest, body))) {
    return likeliest.columns;
  }
  if (plainName(names.slice(0, 2).join("")) === "idlabel") {
    throw new InputError(`no source and target among the columns ${quoteSome(names)}`);
  }
  const used = usedColumns([
    { line: 0, cells: names },
    ...body.map((row) => ({ ...row, cells: beforeDict(row) })),
  ]);
  const first = likeliest && (likeliest.isCertain || likeliest.stem || likeliest.columns[0] <= 1)
    ? likeliest.columns
    : firstColumns(names, body, used);
  const rows = used.length > 2 ? [...body, ...moreRows()] : body;
  const indexes = new Set([
    ...used.slice(0, MOST_COLUMNS),
    ...first,
    ...named.flatMap(({ columns }) => columns),
  ]);
  const columns = [...indexes].sort((a, b) => a - b).map((index) =>
    new ColumnFacts(rows, index, names[index])
  );
  const [a, b] = first.map((index) => columns.find((facts) => facts.index === index)!),
    obvious: Pair = [a, b];
  const best = used.length > 2 && rows.length > 1 ? bestPairs(obvious, columns, named) : [obvious];
  if (isEdgeList && best[0] === obvious) return first;
  // The values alone never overrule such names.
  if (likeliest?.isCertain) {
    const others = best.filter((pair) => pair !== obvious);
    if (others.length === 0) return first;
    throw ambiguity([...others, obvious], body[0].line);
  }
  const plausible = best.filter((pair) => !implausibility(pair));
  if (plausible.length > 1) throw ambiguity(plausible, body[0].line);
  if (plausible.length === 1) return [plausible[0][0].index, plausible[0][1].index];
  const among = names.length > 0 ? `the columns ${quoteSome(names)}` : "the columns";
  throw new LineError(
    body[0]?.line ?? 1,
    `no source and target among ${among}: ${implausibility(best[0])}`,
  );
}
