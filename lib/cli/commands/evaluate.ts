import { InputError } from "../../base/errors.ts";
import { jsonPieces } from "../../base/json.ts";
import type { Pieces } from "../../base/pieces.ts";
import { formatDuration } from "../../base/text.ts";
import { VERSION } from "../../base/version.ts";
import { distinct } from "../../bench/describe.ts";
import { type Instance, withErrors } from "../../model/instance.ts";
import { statedReward } from "../../model/rewards.ts";
import { DEFAULT_SEED } from "../../model/scenarios/sample.ts";
import { describeErrors, type UncertaintyOptions } from "../../model/uncertainty.ts";
import { now } from "../../search/limits.ts";
import {
  type Candidate,
  candidatesOf,
  evaluateCandidates,
  type EvaluateOptions,
} from "../../solver/evaluate.ts";
import { sweepErrors, USUAL_ERRORS } from "../../solver/robustness.ts";
import { evaluationPage } from "../../views/evaluation/page.ts";
import { type EvaluationRow, rowOf } from "../../views/evaluation/row.ts";
import { evaluationCsv, evaluationText } from "../../views/evaluation/text.ts";
import { defineCommand } from "../command.ts";
import { deliver } from "../deliver.ts";
import { checkFiles, STDOUT } from "../file_guard.ts";
import { switchFlag, textFlag } from "../flag_types.ts";
import { checkInputsExist, graphTitle, loadVertexSet } from "../input.ts";
import { CASCADE_FLAGS, GROUP_FLAGS } from "../instance_flags.ts";
import { loadInstance } from "../load_instance.ts";
import { rangeFlag, SCENARIO_SEED_FLAG } from "../search_flags.ts";
import { catchSignals } from "../signals.ts";
import { status } from "../terminal.ts";
import { vertexFiles } from "../vertex_flags.ts";

/** The baselines under all usual errors are 49 rows or more, so each gets this part of the usual work. */
const SHARE_WITH_BASELINES = 0.3;

/** For each choice of errors, a row for each candidate. After an abort, some choices may be missing. */
async function rowsByErrors(
  instance: Instance,
  candidates: readonly Candidate[],
  names: readonly string[],
  options: EvaluateOptions & { onErrors(errors: UncertaintyOptions): void },
): Promise<EvaluationRow[][]> {
  const rows: EvaluationRow[][] = [];
  const workShare = options.baselines && !instance.uncertainty ? SHARE_WITH_BASELINES : 1;
  for (const errors of instance.uncertainty ? [undefined] : USUAL_ERRORS) {
    options.onErrors(errors ?? instance);
    const variant = errors ? withErrors(instance, errors) : instance;
    const evaluations = await evaluateCandidates(variant, candidates, { ...options, workShare });
    rows.push(evaluations.map((one, i) => rowOf(variant, one.baseline ?? names[i], one)));
    if (options.signal?.aborted) break;
  }
  return rows;
}

export const EVALUATE = defineCommand({
  name: "evaluate",
  summary: "compare sets, and show how they hold up when the data is a little wrong",
  description: "Runs each SET on the same random scenarios, and prints the mean of what it " +
    "activates, with the 95% interval and the fifth percentile. With no flag of uncertainty it " +
    "does so without errors, and under a small and a larger error of each kind. One operand may " +
    "be - for stdin. Ctrl-C prints the figures so far.",
  operands: ["GRAPH", "SET..."],
  flags: {
    baselines: switchFlag(
      "add the usual baselines at the same cost: degree, kcore, betweenness, pagerank, friend and random",
    ),
    group: GROUP_FLAGS.group,
    html: textFlag(
      "FILE",
      "also write a page that explains the sets to a reader, with the baselines",
    ),
    csv: switchFlag("print a CSV instead of the table"),
    json: switchFlag("print one JSON object instead of the table"),
    seed: SCENARIO_SEED_FLAG,
    threads: rangeFlag("threads", "N", "the most threads (default: all cores)"),
    quiet: switchFlag("print nothing but errors on stderr"),
    ...CASCADE_FLAGS,
  },
  examples: [
    "tss evaluate graph.txt set.txt",
    "tss evaluate graph.txt ours.txt theirs.txt --acceptance 0.8 --noise 0.05 --csv",
    "tss evaluate graph.txt set.txt --vertices people.csv --group school --baselines --html page.html",
  ],
  async run([graphOperand, ...setOperands], flags): Promise<number> {
    const { scenarios, seed = DEFAULT_SEED, threads, html, quiet } = flags;
    if (flags.csv && flags.json) throw new InputError("--csv and --json are two formats; give one");
    checkInputsExist(graphOperand, ...setOperands);
    checkFiles({
      inputs: [graphOperand, ...setOperands, ...vertexFiles(flags)],
      outputs: { html },
    });
    // The scenarios of the usual errors need no flag.
    const instance = await loadInstance(graphOperand, { ...flags, scenarios: undefined });
    const names = distinct(setOperands), sets: string[][] = [];
    for (const name of names) sets.push(await loadVertexSet(name, instance.graph, quiet));

    using interruption = catchSignals();
    const began = now();
    const show = (step: string): void =>
      quiet ? undefined : status(`${formatDuration(now() - began)}: ${step}`);
    const options = {
      scenarios,
      seed,
      threads,
      signal: interruption.signal,
      baselines: flags.baselines || html !== undefined,
      onRanking: (name: string): void => show(`ranking the vertices by ${name}`),
      onErrors: (errors: UncertaintyOptions): void =>
        show(["running the scenarios", ...describeErrors(errors)].join(", ")),
    };
    const candidates = await candidatesOf(instance, sets, options);
    const byErrors = await rowsByErrors(instance, candidates, names, options);
    const [stated] = byErrors;
    const sweeps = html ? await sweepErrors(instance, candidates, stated, options) : [];
    const rows = stated.flatMap((_, i) => byErrors.map((all) => all[i])).filter(({ baseline }) =>
      flags.baselines || !baseline
    );

    const { graph, thresholdRule, totalReward } = instance;
    const json = (): Pieces =>
      jsonPieces({
        vertices: graph.vertexCount,
        edges: graph.edgeCount,
        threshold: thresholdRule,
        totalReward: statedReward(instance, totalReward),
        seed,
        version: VERSION,
        rows,
      });
    const text = (): string => flags.csv ? evaluationCsv(rows) : evaluationText(instance, rows);
    const page = (): string =>
      evaluationPage(instance, {
        name: graphTitle(graphOperand),
        rows: stated,
        candidates,
        sweeps,
        seed,
      });
    return await deliver([[html, page], [STDOUT, flags.json ? json : text]], interruption);
  },
});
