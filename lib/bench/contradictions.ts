// A report has no graph with which to check a stored set. It can still see what cannot all be true.
import { formatCount, quote } from "../base/text.ts";
import { hasObjectiveOptions } from "../model/objective_options.ts";
import { costIn, figureOf } from "./figure.ts";
import { ownOnly, type OwnRun, type Run, type RunRecord } from "./record.ts";

/** How a record contradicts itself, if it does. */
export function contradictionIn(record: RunRecord): string | undefined {
  const { graph, instance, size, active, targetSet } = record, cost = costIn(record);
  const { of, sign } = figureOf(record), sorted = targetSet.toSorted();
  const { lowerBound = null, trace = [] } = record.imported ? {} : record;
  const faults: [holds: boolean, words: string][] = [
    [
      sorted.filter((label, i) => label !== sorted[i - 1]).length !== size,
      "its size is not that of its set",
    ],
    [!instance.costs && cost !== size, "its cost is not its size, though each target costs 1"],
    [size > graph.vertices - instance.forbidden, "its set has more vertices than may be targets"],
    [size < instance.required, "its set has fewer vertices than are required"],
    [cost > (instance.budget ?? Infinity), "its set costs more than its budget"],
    [(active ?? 0) > graph.vertices, "it has more active vertices than its graph has vertices"],
    [
      !hasObjectiveOptions(instance) && (active ?? Infinity) < graph.vertices,
      "its set leaves vertices inactive",
    ],
    [
      cost < (lowerBound ?? 0),
      `its set, at ${formatCount(cost)}, beats its own lower bound of ${
        formatCount(lowerBound ?? 0)
      }`,
    ],
    [
      !!instance.uncertain && record.expected?.reward !== record.reward,
      "its reward is not the one that it expects",
    ],
    [
      !instance.uncertain && !Number.isInteger(active ?? 0),
      "its active vertices are no whole number",
    ],
    // Under uncertainty the trace has the search's own estimates.
    [
      !instance.uncertain && trace.some((step) => sign * of(step) < sign * of(record)),
      "its trace has a better set than its result",
    ],
  ];
  return faults.find(([holds]) => holds)?.[1];
}

/** Two runs on one instance of which one is wrong: the set of the first beats the bound of the second. */
export interface Dispute<R extends Run = Run> {
  readonly set: R;
  readonly bound: R & OwnRun;
}

/** The highest bound of the runs on one instance, and the cheapest set if that is below it. */
export function boundOf<R extends Run>(
  runs: readonly R[],
): { lowerBound: number | null; dispute?: Dispute<R> } {
  const [bound] = (ownOnly(runs) as (R & OwnRun)[]).sort((a, b) =>
    (b.lowerBound ?? 0) - (a.lowerBound ?? 0)
  );
  if (!bound?.lowerBound) return { lowerBound: null };
  const set = runs.reduce((best, run) => costIn(run) < costIn(best) ? run : best);
  return costIn(set) < bound.lowerBound
    ? { lowerBound: null, dispute: { set, bound } }
    : { lowerBound: bound.lowerBound };
}

/** A run as a reader of the report can find it. */
function nameRun(run: Run): string {
  return run.imported
    ? `${run.algorithm} (imported from ${quote(run.source.name)})`
    : `${run.algorithm} (run ${run.run}, seed ${run.seed})`;
}

/** "the set of A, at 3, beats the lower bound 5 of B". */
export function describeDispute<R extends Run>(
  { set, bound }: Dispute<R>,
  name: (run: R) => string = nameRun,
): string {
  return `the set of ${name(set)}, at ${formatCount(costIn(set))}, beats the lower bound ` +
    `${formatCount(bound.lowerBound!)} of ${name(bound)}`;
}
