// The tables over all networks: the counterparts of the paper's Tables 2 to 6.
import { InputError } from "../../base/errors.ts";
import { mean } from "../../base/statistics.ts";
import { formatCount } from "../../base/text.ts";
import { PUBLISHED_ALGORITHMS } from "../../bench/published_sizes.ts";
import { isGain, SIGNIFICANCE } from "../../bench/significance.ts";
import {
  excessOf,
  hasBudget,
  type Network,
  type Result,
  type Summary,
  winsByMean,
  winsBySet,
} from "../../bench/summary.ts";
import { familyTable, wilcoxonTable } from "./family_tables.ts";
import { networkTable } from "./network_table.ts";
import {
  BLANK,
  type Cell,
  countCell,
  formatExcess,
  formatMean,
  meanCell,
  pValueCell,
  secondsCell,
  type Table,
} from "./table.ts";

/** The words of a report on small sets, and of one in which some instance asks for a high reward. */
const WORDS = {
  sizes: {
    best: "smallest",
    figure: "size",
    bestSet: "Smallest set",
    wins: "Smaller",
    losses: "Larger",
    gap: "above",
  },
  rewards: {
    best: "best",
    figure: "figure",
    bestSet: "Best set",
    wins: "Better",
    losses: "Worse",
    gap: "from",
  },
};

export function wordsOf(summary: Summary): typeof WORDS.sizes {
  return hasBudget(summary) ? WORDS.rewards : WORDS.sizes;
}

interface Column {
  readonly title: string;
  cell(network: Network): Cell;
}

/** A row for each network. A column with no figure in it is left out. */
function byNetwork(
  networks: readonly Network[],
  columns: readonly Column[],
): Pick<Table, "header" | "rows"> {
  const filled = columns.filter(({ cell }) => networks.some((network) => cell(network) !== BLANK));
  return {
    header: ["Network", ...filled.map(({ title }) => title)],
    rows: networks.map((network) => [
      { text: network.label },
      ...filled.map(({ cell }) => cell(network)),
    ]),
  };
}

function resultOf({ results }: Network, label: string): Result | undefined {
  return results.find((result) => result.label === label);
}

function resultColumns(
  { labels }: Summary,
  cellOf: (result: Result, network: Network) => Cell,
): Column[] {
  return labels.map((title) => ({
    title,
    cell(network): Cell {
      const result = resultOf(network, title);
      return result ? cellOf(result, network) : BLANK;
    },
  }));
}

function bestTable(summary: Summary): Table {
  const { best, figure, bestSet } = wordsOf(summary);
  return {
    title: bestSet,
    caption:
      `The ${figure} of the ${best} target set over all runs. Bold: the ${best} in its row, ` +
      "published figures aside.",
    ...byNetwork(summary.networks, [
      { title: "Vertices", cell: ({ graph }) => countCell(graph.vertices) },
      { title: "Edges", cell: ({ graph }) => countCell(graph.edges) },
      ...resultColumns(summary, (result) => countCell(result.best, winsBySet(result))),
      { title: "Best published", cell: ({ published }) => countCell(published?.best) },
      { title: "Lower bound", cell: ({ lowerBound }) => countCell(lowerBound) },
    ]),
  };
}

function meanTable(summary: Summary): Table {
  const { best, figure } = wordsOf(summary);
  return {
    title: `Mean ${figure}`,
    caption:
      `The mean ${figure} ± the sample standard deviation. Bold: the ${best} mean in its row.`,
    ...byNetwork(summary.networks, resultColumns(summary, meanCell)),
  };
}

function timeTable(summary: Summary): Table {
  return {
    title: "Time to the best",
    caption:
      "The mean time in seconds until the search first held its best set, plus the closing " +
      "pass of a +rev algorithm.",
    ...byNetwork(summary.networks, resultColumns(summary, secondsCell)),
  };
}

/** What the p-values are, and what their arrows say. */
export function explainPValues(summary: Summary): string {
  const { baseline, networks } = summary, subject = hasBudget(summary) ? "figures" : "sets";
  const results = networks.flatMap(({ results }) => results);
  const sign = results.some(({ test }) => test === "sign")
    ? ", or the sign test if one side is deterministic"
    : "";
  const tooFew = results.some(({ tooFew }) => tooFew) ? " With too few runs, no p could be." : "";
  return `Two-sided Mann–Whitney U test against ${baseline}${sign}. Where p is at most ${SIGNIFICANCE}, ` +
    `↓ marks smaller ${subject} than those of ${baseline}, and ↑ larger ones.${tooFew}`;
}

function significanceTable(summary: Summary): Table {
  return {
    title: "Significance",
    caption: explainPValues(summary),
    ...byNetwork(summary.networks, resultColumns(summary, pValueCell)),
  };
}

function publishedTable({ networks }: Summary): Table {
  const columns = PUBLISHED_ALGORITHMS.map((title, index): Column => ({
    title,
    cell({ published }): Cell {
      const { best, mean } = published!.results[index];
      return { text: formatCount(best) + (title === "mdg+rev" ? "" : ` / ${formatMean(mean)}`) };
    },
  }));
  return {
    title: "Published sizes",
    caption: "All columns after the first two are published figures, not measured here: the best " +
      "/ the mean of ten runs at the paper's time. Bold: at or below all of them.",
    ...byNetwork(networks.filter(({ published }) => published), [
      {
        title: "Best here",
        cell: ({ best, published, dispute }) =>
          countCell(best, !dispute && best <= published!.best),
      },
      ...columns,
      { title: "Later best", cell: ({ published }) => countCell(published!.laterBest) },
    ]),
  };
}

function rankingRow({ networks }: Summary, label: string): { excess: number; cells: Cell[] } {
  const entered = networks.filter((network) => resultOf(network, label));
  const results = entered.map((network) => resultOf(network, label)!);
  const count = (holds: (result: Result) => boolean): Cell =>
    countCell(results.filter(holds).length);
  const contested = entered.filter(({ results }) => results.length > 1);
  const excess = contested.length > 0
    ? mean(contested.map((network) => excessOf(resultOf(network, label)!, network)))
    : Infinity;
  const wasTested = results.some(({ tooFew }) => tooFew === false);
  const cells = [
    { text: label },
    countCell(entered.length),
    count(winsBySet),
    count(winsByMean),
    excess < Infinity ? { text: formatExcess(excess) } : BLANK,
    wasTested ? count(isGain) : BLANK,
    wasTested ? count((result) => result.verdict !== null && !isGain(result)) : BLANK,
  ];
  return { excess, cells };
}

/** A row for each algorithm, the best first. */
function rankingTable(summary: Summary): Table {
  const { best, figure, gap, wins, losses } = wordsOf(summary);
  return {
    title: "Ranking",
    caption:
      "Best set and best mean count the networks won against a rival, ties included. Excess is how far the " +
      `mean ${figure} lies ${gap} the ${best} set found here, on average. ${wins} and ` +
      `${losses.toLowerCase()} count the networks where the sets differ significantly from those ` +
      `of ${summary.baseline}.`,
    header: ["Algorithm", "Networks", "Best set", "Best mean", "Excess", wins, losses],
    rows: summary.labels.map((label) => rankingRow(summary, label))
      .sort((a, b) => a.excess - b.excess || 0).map(({ cells }) => cells),
  };
}

const OVERVIEWS = {
  ranking: rankingTable,
  families: familyTable,
  wilcoxon: wilcoxonTable,
  best: bestTable,
  mean: meanTable,
  significance: significanceTable,
  time: timeTable,
  published: publishedTable,
};

/** `networks` stands for a table of each network. */
export type TableName = keyof typeof OVERVIEWS | "networks";

export const TABLE_NAMES = [...Object.keys(OVERVIEWS), "networks"] as TableName[];

/** Why a table has nothing to show. */
const LACKS: Partial<Record<TableName, string>> = {
  published: "no graph is one of the paper's",
  families: "no instance has a family; tss bench --instances gives them one",
  wilcoxon: "it needs families or six instances, and an algorithm besides the baseline",
};

/** Whether a table over the networks has something to show. */
export function hasContent(summary: Summary, name: keyof typeof OVERVIEWS): boolean {
  return OVERVIEWS[name](summary).header.length > 1;
}

/** The tables of these names, or else all over the networks that have something to show. */
export function tablesOf(summary: Summary, names?: readonly TableName[]): Table[] {
  const isFilled = ({ header }: Table): boolean => header.length > 1;
  if (!names) return Object.values(OVERVIEWS).map((build) => build(summary)).filter(isFilled);
  return names.flatMap((name) => {
    if (name === "networks") return summary.networks.map(networkTable);
    const table = OVERVIEWS[name](summary);
    if (isFilled(table)) return table;
    const lack = LACKS[name] ?? "no algorithm can be tested against the baseline";
    throw new InputError(`the table ${name} would be empty: ${lack}`);
  });
}
