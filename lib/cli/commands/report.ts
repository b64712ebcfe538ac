import { InputError } from "../../base/errors.ts";
import { suggest } from "../../base/suggest.ts";
import { isFile } from "../../base/system/paths.ts";
import { quote } from "../../base/text.ts";
import { distinct } from "../../bench/describe.ts";
import { graphName } from "../../bench/graph_files.ts";
import { readRuns, RECORD_SUFFIX, recordFiles, type StoredRun } from "../../bench/store.ts";
import { summarize } from "../../bench/summary.ts";
import { FORMAT_NAMES, type FormatName, FORMATS } from "../../views/report/formats.ts";
import { defineCommand } from "../command.ts";
import { deliver } from "../deliver.ts";
import { checkFiles, isStdout, STDOUT } from "../file_guard.ts";
import { choiceFlag, textFlag } from "../flag_types.ts";
import { catchSignals } from "../signals.ts";
import { note } from "../terminal.ts";

/** A fingerprint is told from a name by at least as many digits as a report shows. */
const FINGERPRINT = /^[\da-f]{8,16}$/;

/** The runs on the graph that a name, a file's path or the start of a fingerprint stands for. */
function runsOn(runs: readonly StoredRun[], wish: string): StoredRun[] {
  const ways: ((run: StoredRun) => boolean)[] = [
    ({ graph }) => graph.name === wish,
    ({ graph }) =>
      graph.name.toLowerCase() === wish.toLowerCase() || graph.name === graphName(wish),
    ({ instance }) => FINGERPRINT.test(wish) && instance.fingerprint.startsWith(wish),
  ];
  const matches = ways.find((way) => runs.some(way));
  if (matches === undefined) {
    const names = distinct(runs.map(({ graph }) => graph.name));
    throw new InputError(`--graph: no run is on ${quote(wish)}; ${suggest(wish, names)}`);
  }
  const chosen = new Set(runs.filter(matches).map(({ instance }) => instance.fingerprint));
  return runs.filter(({ instance }) => chosen.has(instance.fingerprint));
}

/** The format that an output's extension asks for. Without an extension it is text. */
function formatOf(path: string): FormatName {
  const format = FORMAT_NAMES.find((name) => path.toLowerCase().endsWith(FORMATS[name].extension));
  if (format || !/[^/]\.\w+$/.test(path)) return format ?? "text";
  const extensions = FORMAT_NAMES.map((name) => FORMATS[name].extension).join(", ");
  throw new InputError(`--output: ${quote(path)} ends in none of ${extensions}; give --format`);
}

export const REPORT = defineCommand({
  name: "report",
  summary: "turn the runs of tss bench into tables, plots or the best set",
  description:
    "Reads the runs that tss bench stored in and below each DIR. It prints the best and " +
    "mean sizes, the time to the best and Mann-Whitney p-values, beside the published figures for " +
    "the networks of Doerr, Krejca and Vu (GECCO 2024). Runs with different settings stay apart.",
  operands: ["DIR..."],
  flags: {
    format: choiceFlag(
      "NAME",
      "text (default), markdown, csv, latex, json or html; for one graph, also svg (its " +
        "convergence plot) or set (its best stored set)",
      FORMAT_NAMES,
    ),
    baseline: textFlag(
      "ALGORITHM",
      "test the others against it (default fastbrkga+rev, if it ran)",
    ),
    graph: textFlag("NAME", "only this graph, by its name, its file or its fingerprint"),
    output: textFlag(
      "FILE",
      "write to FILE, in the format of its extension unless --format is given",
    ),
  },
  examples: [
    "tss report results",
    "tss report results --output report.html",
    "tss report results --format latex --baseline brkga",
    "tss report results --graph big.txt --format set | tss verify big.txt -",
  ],
  async run(folders, { format, baseline, graph, output = "-" }): Promise<number> {
    if (output.endsWith(RECORD_SUFFIX)) {
      throw new InputError(`--output: names that end in ${RECORD_SUFFIX} are for stored runs`);
    }
    const files = folders.map((folder) => recordFiles(folder, note));
    // --graph may also be a name, which no output can harm.
    const graphFile = graph && isFile(graph) ? graph : undefined;
    const outputs = isStdout(output) ? {} : { output };
    checkFiles({ inputs: [graphFile, ...files.flat()], outputs });
    const runs = readRuns(files.flat(), note);
    if (runs.length === 0) {
      throw new InputError(
        `no stored run in ${folders.join(", ")}; tss bench --results makes them`,
      );
    }
    for (const folder of folders.filter((_, i) => files[i].length === 0)) {
      note(`no stored run in ${folder}, so the report has nothing from there`);
    }
    const summary = summarize(graph === undefined ? runs : runsOn(runs, graph), baseline);
    const text = FORMATS[format ?? formatOf(output)].write(summary);
    using interruption = catchSignals();
    return await deliver([[isStdout(output) ? STDOUT : output, () => text]], interruption);
  },
});
