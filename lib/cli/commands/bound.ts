import { jsonPieces } from "../../base/json.ts";
import { formatDuration, plural } from "../../base/text.ts";
import type { Costs } from "../../model/costs.ts";
import type { Instance } from "../../model/instance.ts";
import { type BoundProgress, type BoundResult, lowerBound } from "../../solver/lower_bound.ts";
import { describeBound } from "../../views/cost_words.ts";
import { defineCommand, EXIT } from "../command.ts";
import { deliver } from "../deliver.ts";
import { checkFiles, STDOUT } from "../file_guard.ts";
import { switchFlag, textFlag } from "../flag_types.ts";
import { INSTANCE_FLAGS } from "../instance_flags.ts";
import { loadInstance } from "../load_instance.ts";
import { LIMIT_FLAGS, rangeFlag, threadNotes, THREADS_FLAG } from "../search_flags.ts";
import { catchSignals } from "../signals.ts";
import { headline, note, status } from "../terminal.ts";
import { vertexFiles } from "../vertex_flags.ts";

function showProgress(costs: Costs, { lowerBound, seconds, fraction }: BoundProgress): void {
  const stage = `${formatDuration(seconds)}, ${Math.floor(100 * fraction)}%`;
  status(`${stage}: ${describeBound(costs, lowerBound)}`);
}

function sumUp(instance: Instance, result: BoundResult): void {
  const { lowerBound, optimal, stoppedBy, searchSeconds, iterations, seed, threads } = result;
  note(
    `${stoppedBy === "signal" ? "interrupted after" : "searched for"} ` +
      `${formatDuration(searchSeconds)} (${plural(iterations, "iteration")}, ${
        plural(threads, "thread")
      }, seed ${seed})`,
  );
  if (instance.deadline !== undefined && !optimal) {
    note("the bound holds without the deadline too, so it can be far below the optimum");
  }
  const ending = optimal ? "; that is the optimum" : "";
  headline(`${describeBound(instance, lowerBound)}${ending}`);
}

export const BOUND = defineCommand({
  name: "bound",
  summary: "prove that no target set is smaller than some size",
  description:
    "Prints a lower bound on the size, or cost, of every valid set. With no GRAPH, or -, it " +
    "reads stdin. Without --time or --iterations the effort scales with the graph and the bound " +
    "is repeatable. It stops once the bound is the optimum. Ctrl-C prints the best bound so far. " +
    "It refuses a --budget, a --coverage below 100%, and uncertain data.",
  operands: ["[GRAPH]"],
  flags: {
    ...LIMIT_FLAGS,
    iterations: rangeFlag(
      "iterations",
      "N",
      "a limit that does not depend on the clock (a few milliseconds each)",
    ),
    threads: THREADS_FLAG,
    certificate: textFlag("FILE", "store the proof, for tss verify --certificate"),
    json: switchFlag("print one JSON object instead of the number"),
    quiet: switchFlag("print nothing but errors on stderr"),
    ...INSTANCE_FLAGS,
  },
  examples: [
    "tss bound graph.txt",
    "tss bound graph.txt --time 30 --certificate proof.json",
    "tss verify graph.txt set.txt --certificate proof.json",
  ],
  async run([operand], flags): Promise<number> {
    const { time, iterations, seed, threads, certificate, quiet } = flags;
    checkFiles({ inputs: [operand ?? "-", ...vertexFiles(flags)], outputs: { certificate } });
    const instance = await loadInstance(operand, flags);

    using interruption = catchSignals();
    const { signal } = interruption;
    const onProgress = (progress: BoundProgress): void =>
      quiet ? undefined : showProgress(instance, progress);
    const result = await lowerBound(instance, {
      time,
      iterations,
      seed,
      threads,
      signal,
      onProgress,
    });
    const exitCode = await deliver([
      [STDOUT, () => flags.json ? jsonPieces(result) : `${result.lowerBound}\n`],
      [certificate, result.certificate],
    ], interruption);
    if (quiet || exitCode === EXIT.badInput) return exitCode;
    threadNotes(result.threads > 1 ? threads : 1).forEach(note);
    sumUp(instance, result);
    return exitCode;
  },
});
