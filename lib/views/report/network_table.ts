import { formatCount } from "../../base/text.ts";
import { describeGraph, describeInstance } from "../../bench/describe.ts";
import type { Published } from "../../bench/published.ts";
import { type Network, type Result, winsBySet } from "../../bench/summary.ts";
import {
  BLANK,
  type Cell,
  countCell,
  formatMean,
  meanCell,
  pValueCell,
  secondsCell,
  type Table,
} from "./table.ts";

/** An algorithm on one network: what it did here, what was published for it, or both. */
export interface Entry {
  readonly label: string;
  readonly result?: Result;
  readonly published?: Published["results"][number];
}

/** Our results with their published counterparts, then the algorithms that were only published. */
export function entriesOf({ results, published }: Network): Entry[] {
  const figures = published?.results ?? [];
  return [
    ...results.map((result) => ({
      label: result.label,
      result,
      published: figures.find(({ algorithm }) => algorithm === result.setup.algorithm),
    })),
    ...figures.filter(({ algorithm }) =>
      !results.some(({ setup }) => setup.algorithm === algorithm)
    )
      .map((published) => ({ label: published.algorithm, published })),
  ];
}

const MEASURED: Record<string, (result: Result, network: Network) => Cell> = {
  "Runs": ({ runs }) => countCell(runs.length),
  "Best": (result) => countCell(result.best, winsBySet(result)),
  "Mean ± SD": meanCell,
  "To best, s": secondsCell,
  "p": pValueCell,
};

function publishedCell({ published }: Entry): Cell {
  if (!published) return BLANK;
  return { text: `${formatCount(published.best)} / ${formatMean(published.mean)}` };
}

function caption({ graph, instance, best, lowerBound, published }: Network): string {
  const facts = [`${describeGraph(graph)}, ${describeInstance(instance)}.`];
  if (lowerBound === best) facts.push(`${formatCount(best)} is optimal.`);
  else if (lowerBound !== null) {
    facts.push(
      `No set ${instance.costs ? "costs less" : "is smaller"} than ${formatCount(lowerBound)}.`,
    );
  }
  if (published) {
    facts.push(`Best published for ${published.network}: ${formatCount(published.best)}.`);
  }
  return facts.join(" ");
}

/** All figures of one network, with a row for each algorithm. */
export function networkTable(network: Network): Table {
  return {
    title: network.label,
    id: `network-${network.instance.fingerprint.replace(/\W/g, "")}`,
    caption: caption(network),
    header: ["Algorithm", ...Object.keys(MEASURED), ...(network.published ? ["Published"] : [])],
    rows: entriesOf(network).map((entry) => [
      { text: entry.label },
      ...Object.values(MEASURED).map((cellOf) =>
        entry.result ? cellOf(entry.result, network) : BLANK
      ),
      ...(network.published ? [publishedCell(entry)] : []),
    ]),
  };
}
