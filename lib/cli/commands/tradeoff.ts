import { jsonPieces } from "../../base/json.ts";
import { formatDuration } from "../../base/text.ts";
import { DEFAULT_POINTS, traceCurve, type TradeoffProgress } from "../../solver/tradeoff.ts";
import { tradeoffPage } from "../../views/tradeoff/page.ts";
import { describeTradeoff, tradeoffCsv } from "../../views/tradeoff/text.ts";
import { defineCommand, EXIT } from "../command.ts";
import { deliver } from "../deliver.ts";
import { checkFiles, STDOUT } from "../file_guard.ts";
import { switchFlag, textFlag } from "../flag_types.ts";
import { graphTitle } from "../input.ts";
import { CASCADE_FLAGS } from "../instance_flags.ts";
import { loadInstance } from "../load_instance.ts";
import { LIMIT_FLAGS, rangeFlag, threadNotes, THREADS_FLAG } from "../search_flags.ts";
import { catchSignals } from "../signals.ts";
import { headline, note, status } from "../terminal.ts";
import { vertexFiles } from "../vertex_flags.ts";
import { describeEffort } from "./solve_summary.ts";

export const TRADEOFF = defineCommand({
  name: "tradeoff",
  summary: "show what can be activated for what cost",
  description: "Prints a CSV of sets from no targets to full coverage, none of which another " +
    "beats in both cost and reward. They lie closer together where the curve is steep. With no " +
    "GRAPH, or -, it reads stdin. The limits are for the whole curve, and Ctrl-C prints the best " +
    "one so far.",
  operands: ["[GRAPH]"],
  flags: {
    points: rangeFlag("points", "N", `how many sets, at most (default ${DEFAULT_POINTS})`),
    ...LIMIT_FLAGS,
    iterations: rangeFlag("iterations", "N", "a limit that does not depend on the clock"),
    threads: THREADS_FLAG,
    json: switchFlag("print one JSON object, with the targets of each point"),
    html: textFlag("FILE", "also write a page with the curve and the targets"),
    quiet: switchFlag("print nothing but errors on stderr"),
    ...CASCADE_FLAGS,
  },
  examples: [
    "tss tradeoff graph.txt > curve.csv",
    "tss tradeoff graph.txt --time 60 --html curve.html",
    "tss tradeoff graph.txt --deadline 3 --points 50 --json",
  ],
  async run([operand], flags): Promise<number> {
    const { points, time, iterations, seed, threads, scenarios, html, quiet } = flags;
    checkFiles({ inputs: [operand ?? "-", ...vertexFiles(flags)], outputs: { html } });
    const instance = await loadInstance(operand, flags);

    using interruption = catchSignals();
    const onProgress = ({ seconds, fraction }: TradeoffProgress): void =>
      quiet
        ? undefined
        : status(`${formatDuration(seconds)}, ${Math.floor(100 * fraction)}%: tracing the curve`);
    const options = { points, time, iterations, seed, threads, scenarios };
    const result = await traceCurve(instance, {
      ...options,
      signal: interruption.signal,
      onProgress,
    }, {
      hasLabels: Boolean(flags.json || html),
    });
    const exitCode = await deliver([
      [html, () => tradeoffPage(instance, result, graphTitle(operand))],
      [STDOUT, () => flags.json ? jsonPieces(result) : tradeoffCsv(result)],
    ], interruption);
    if (!quiet && exitCode !== EXIT.badInput) {
      [...threadNotes(result.threads), describeEffort("the search", result)].forEach(note);
      const [whole, ...details] = describeTradeoff(instance, result);
      details.forEach(note);
      headline(whole);
    }
    return exitCode;
  },
});
