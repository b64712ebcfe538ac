import { jsonPieces } from "../../base/json.ts";
import type { Pieces } from "../../base/pieces.ts";
import { plural } from "../../base/text.ts";
import { vertexSetPieces } from "../../formats/vertex_files/vertex_set.ts";
import type { Instance } from "../../model/instance.ts";
import { now } from "../../search/limits.ts";
import { ALGORITHM_NAMES } from "../../solver/algorithms.ts";
import { checkTarget, chooseAlgorithm, type SearchOptions } from "../../solver/options.ts";
import type { Progress, SolveResult } from "../../solver/result.ts";
import { solve } from "../../solver/solve.ts";
import { formatCsv } from "../../views/csv.ts";
import { expectationNotes } from "../../views/expectation_words.ts";
import { groupLines } from "../../views/group_words.ts";
import { defineCommand, EXIT } from "../command.ts";
import { deliver } from "../deliver.ts";
import { checkFiles, isStdout, STDOUT } from "../file_guard.ts";
import { choiceFlag, switchFlag, textFlag } from "../flag_types.ts";
import { checkInputsExist, loadVertexSet, noteEmpty } from "../input.ts";
import { INSTANCE_FLAGS } from "../instance_flags.ts";
import { loadInstance } from "../load_instance.ts";
import {
  LIMIT_FLAGS,
  rangeFlag,
  SETTING_FLAGS,
  settingsOf,
  THREADS_FLAG,
} from "../search_flags.ts";
import { catchSignals } from "../signals.ts";
import { headline, note, status } from "../terminal.ts";
import { vertexFiles } from "../vertex_flags.ts";
import { brittlenessNotes } from "./solve_brittleness.ts";
import { Checkpoint } from "./solve_checkpoint.ts";
import { describeProgress, describeRun, describeSet } from "./solve_summary.ts";

const { budget, coverage, deadline, ...OTHER_INSTANCE_FLAGS } = INSTANCE_FLAGS;

const FLAGS = {
  budget,
  coverage,
  deadline,
  ...LIMIT_FLAGS,
  threads: THREADS_FLAG,
  output: textFlag("FILE", "also keep the best set in FILE, replaced as it improves"),
  json: switchFlag("print one JSON object instead of the labels"),
  quiet: switchFlag("print nothing but errors on stderr"),
  start: textFlag("FILE", "begin from this set, made valid greedily if it is not"),
  target: rangeFlag("target", "K", "stop once a set is found whose size, or cost, is K or less"),
  trace: textFlag("FILE", "write a CSV with a row for each improvement"),
  algorithm: choiceFlag(
    "NAME",
    `${ALGORITHM_NAMES[0]} (default), ${ALGORITHM_NAMES.slice(1).join(", ")}`,
    ALGORITHM_NAMES,
  ),
  ...OTHER_INSTANCE_FLAGS,
  ...SETTING_FLAGS,
};

const TRACE_COLUMNS = ["seconds", "iterations", "evaluations", "size", "cost", "reward"] as const;

function traceCsv({ trace }: SolveResult): string {
  return formatCsv([TRACE_COLUMNS, ...trace.map((row) => TRACE_COLUMNS.map((name) => row[name]))]);
}

async function loadStart(path: string, instance: Instance, quiet = false): Promise<string[]> {
  const { graph, forbidden } = instance;
  const start = await loadVertexSet(path, graph, quiet);
  const barred = start.filter((label) => forbidden[graph.labels.find(label)]).length;
  if (barred > 0 && !quiet) {
    note(`${path}: left out ${plural(barred, "forbidden vertex", "forbidden vertices")}`);
  }
  if (start.length === 0) noteEmpty({ start: path, quiet }, "start", "the search begins afresh");
  return start;
}

export const SOLVE = defineCommand({
  name: "solve",
  summary: "find a small target set",
  description:
    "Finds a small, or cheap, set of vertices that activates the whole graph or a --coverage, or " +
    "the most that a --budget can activate, and prints their labels, one a line. With no GRAPH, or " +
    "-, it reads stdin. Without --time or --iterations the effort scales with the graph and the " +
    "result is repeatable. Ctrl-C prints the best set so far.",
  operands: ["[GRAPH]"],
  flags: FLAGS,
  examples: [
    "tss solve graph.txt",
    "tss solve graph.txt --budget 50",
    "tss solve graph.txt --coverage 80% --deadline 3",
    "tss solve graph.txt --budget 50 --acceptance 0.8 --noise 0.05",
    "tss solve graph.txt --vertices people.csv --budget 50 --group school --fair",
    "zcat graph.txt.gz | tss solve --time 5m --output best.txt",
    "tss solve graph.txt --algorithm fastbrkga+rev --time paper --json",
    "tss solve graph.csv --threshold constant:2 --forbid unreachable.txt",
  ],
  async run([operand], flags): Promise<number> {
    const { algorithm, time, iterations, target, seed, threads, scenarios, quiet } = flags;
    const options: SearchOptions = {
      algorithm,
      time,
      iterations,
      target,
      seed,
      threads,
      scenarios,
    };
    Object.assign(options, settingsOf(flags));
    chooseAlgorithm(options);
    checkTarget(flags, options);
    if (flags.start) checkInputsExist(operand ?? "-", flags.start);
    const { trace, start: resumed } = flags;
    const output = flags.output && !isStdout(flags.output) ? flags.output : undefined;
    const inputs = [operand ?? "-", ...vertexFiles(flags)];
    checkFiles({ inputs, outputs: { output, trace }, resumed });

    const instance = await loadInstance(operand, flags);
    if (instance.rewards && (flags.budget ?? flags.coverage) === undefined && !quiet) {
      note(
        "the rewards steer nothing without --budget or --coverage: every vertex has to activate",
      );
    }
    if (flags.start) options.start = await loadStart(flags.start, instance, quiet);

    using interruption = catchSignals();
    const checkpoint = new Checkpoint(output);
    const onProgress = (progress: Progress): void => {
      checkpoint.update(progress);
      if (!quiet) status(describeProgress(instance, progress));
    };
    const result = await solve(instance, { ...options, signal: interruption.signal, onProgress });

    const set = (): Pieces => vertexSetPieces(result.targetSet);
    const exitCode = await deliver([
      [STDOUT, flags.json ? () => jsonPieces(result) : set],
      [output, set],
      [trace, () => traceCsv(result)],
    ], interruption);
    if (!quiet && exitCode !== EXIT.badInput) {
      [...describeRun(result, target), ...groupLines(instance, result)].forEach(note);
      [...expectationNotes(instance, result.expected), ...brittlenessNotes(instance, result, now())]
        .forEach(note);
      headline(describeSet(instance, result));
    }
    return exitCode;
  },
});
