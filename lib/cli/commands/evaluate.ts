import { InputError } from "../../base/errors.ts";
import { jsonPieces } from "../../base/json.ts";
import type { Pieces } from "../../base/pieces.ts";
import { VERSION } from "../../base/version.ts";
import { distinct } from "../../bench/describe.ts";
import { type Instance, withErrors } from "../../model/instance.ts";
import { statedReward } from "../../model/rewards.ts";
import { DEFAULT_SEED } from "../../model/scenarios/sample.ts";
import type { UncertaintyOptions } from "../../model/uncertainty.ts";
import { evaluate, type EvaluateOptions } from "../../solver/evaluate.ts";
import { evaluationCsv, type EvaluationRow, evaluationTable } from "../../views/evaluation.ts";
import { defineCommand } from "../command.ts";
import { deliver } from "../deliver.ts";
import { checkFiles, STDOUT } from "../file_guard.ts";
import { switchFlag } from "../flag_types.ts";
import { checkInputsExist, loadVertexSet } from "../input.ts";
import { CASCADE_FLAGS } from "../instance_flags.ts";
import { loadInstance } from "../load_instance.ts";
import { rangeFlag, SCENARIO_SEED_FLAG } from "../search_flags.ts";
import { catchSignals } from "../signals.ts";
import { vertexFiles } from "../vertex_flags.ts";

/** What is tried if no flag says what is uncertain: no error, and a small and a larger one of each kind. */
const USUAL_ERRORS: UncertaintyOptions[] = [
  {},
  { acceptance: 0.95 },
  { acceptance: 0.8 },
  { noise: 0.02 },
  { noise: 0.1 },
  { transmission: 0.95 },
  { transmission: 0.8 },
];

/** A row for each set under each choice of errors, set by set. After an abort, some may be missing. */
async function rowsOf(
  instance: Instance,
  sets: ReadonlyMap<string, string[]>,
  options: EvaluateOptions,
): Promise<EvaluationRow[]> {
  const names = [...sets.keys()];
  const total = statedReward(instance, instance.totalReward);
  const rows: EvaluationRow[] = [];
  for (const errors of instance.uncertainty ? [undefined] : USUAL_ERRORS) {
    const variant = errors ? withErrors(instance, errors) : instance;
    const { thresholdRule: threshold, acceptance = 1, noise = 0, uncertainty } = variant;
    const transmission = uncertainty?.arcChances ? null : variant.transmission ?? 1;
    for (const [i, evaluation] of (await evaluate(variant, sets.values(), options)).entries()) {
      const share = total > 0 ? Number((evaluation.expected.reward / total).toPrecision(6)) : 1;
      rows.push({
        set: names[i],
        threshold,
        acceptance,
        noise,
        transmission,
        ...evaluation,
        share,
      });
    }
    if (options.signal?.aborted) break;
  }
  return rows.sort((a, b) => names.indexOf(a.set) - names.indexOf(b.set));
}

export const EVALUATE = defineCommand({
  name: "evaluate",
  summary: "show how sets hold up when the data is a little wrong",
  description: "Runs each SET on the same random scenarios, and prints the mean of what it " +
    "activates, with the 95% interval and the fifth percentile. With no flag of uncertainty it " +
    "does so without errors, and under a small and a larger error of each kind. One operand may " +
    "be - for stdin. Ctrl-C prints the figures so far.",
  operands: ["GRAPH", "SET..."],
  flags: {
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
  ],
  async run([graphOperand, ...setOperands], flags): Promise<number> {
    const { scenarios, seed = DEFAULT_SEED, threads, quiet } = flags;
    if (flags.csv && flags.json) throw new InputError("--csv and --json are two formats; give one");
    checkInputsExist(graphOperand, ...setOperands);
    checkFiles({ inputs: [graphOperand, ...setOperands, ...vertexFiles(flags)] });
    // The scenarios of the usual errors need no flag.
    const instance = await loadInstance(graphOperand, { ...flags, scenarios: undefined });
    const sets = new Map<string, string[]>();
    for (const operand of distinct(setOperands)) {
      sets.set(operand, await loadVertexSet(operand, instance.graph, quiet));
    }

    using interruption = catchSignals();
    const options = { scenarios, seed, threads, signal: interruption.signal };
    const rows = await rowsOf(instance, sets, options);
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
    const text = (): string => flags.csv ? evaluationCsv(rows) : evaluationTable(instance, rows);
    return await deliver([[STDOUT, flags.json ? json : text]], interruption);
  },
});
