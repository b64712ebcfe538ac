import { InputError } from "../../base/errors.ts";
import { isFile } from "../../base/system/paths.ts";
import { quote } from "../../base/text.ts";
import { describeDispute } from "../../bench/contradictions.ts";
import { distinct } from "../../bench/describe.ts";
import { readRuns, RECORD_SUFFIX, recordFiles } from "../../bench/store.ts";
import { summarize } from "../../bench/summary.ts";
import { FORMAT_NAMES, type FormatName, FORMATS } from "../../views/report/formats.ts";
import { TABLE_NAMES } from "../../views/report/overview_tables.ts";
import { defineCommand, type Flag } from "../command.ts";
import { deliver } from "../deliver.ts";
import { checkFiles, isStdout, STDOUT } from "../file_guard.ts";
import { choiceFlag, listFlag, parseChoice, textFlag } from "../flag_types.ts";
import { catchSignals } from "../signals.ts";
import { note } from "../terminal.ts";
import { algorithmsAmong, runsOn } from "./report_choice.ts";

/** The format that an output's extension asks for. Without an extension it is text. */
function formatOf(path: string): FormatName {
  const format = FORMAT_NAMES.find((name) => path.toLowerCase().endsWith(FORMATS[name].extension));
  if (format || !/[^/]\.\w+$/.test(path)) return format ?? "text";
  const extensions = distinct(FORMAT_NAMES.map((name) => FORMATS[name].extension)).join(", ");
  throw new InputError(`--output: ${quote(path)} ends in none of ${extensions}; give --format`);
}

export const REPORT = defineCommand({
  name: "report",
  summary: "turn stored runs into tables, plots or the best set",
  description:
    "Reads the runs that tss bench and tss import stored in and below each DIR. It prints the best and " +
    "mean sizes, the time to the best and p-values, beside the published figures for " +
    "the networks of Doerr, Krejca and Vu (GECCO 2024). Runs with different settings stay apart.",
  operands: ["DIR..."],
  flags: {
    format: choiceFlag(
      "NAME",
      "text (default), markdown, csv, json, html, latex (tables), pgfplots (plots), document (both, " +
        "for pdflatex), svg (convergence plots), scaling (those of families, as SVG) or set (one graph's best)",
      FORMAT_NAMES,
    ),
    baseline: textFlag(
      "ALGORITHM",
      "test the others against it (default fastbrkga+rev, if it ran)",
    ),
    graph: listFlag(
      "A,B,...",
      "only these graphs, each by its name, its file or its fingerprint",
      (text) => [text],
    ),
    algorithms: listFlag("A,B,...", "only these algorithms, imported ones too", (text) => [text]),
    tables: {
      ...listFlag(
        "A,B,...",
        `only these tables, in this order: ${TABLE_NAMES.join(", ")}`,
        (text) => text.split(",").map((name) => parseChoice(name.trim(), TABLE_NAMES)),
      ),
      choices: TABLE_NAMES,
    },
    label: {
      value: "NAME",
      help: "what the labels of LaTeX begin with (default: tss and a code of the experiment)",
      parse(text): string {
        if (/^[a-z\d][a-z\d:.-]*$/i.test(text)) return text;
        throw new InputError(`expected letters, digits and dashes, not ${quote(text)}`);
      },
    } satisfies Flag<string>,
    output: textFlag(
      "FILE",
      "write to FILE, in the format of its extension unless --format is given",
    ),
  },
  examples: [
    "tss report results",
    "tss report results --output report.html",
    "tss report results --format latex --baseline brkga",
    "tss report results --format document --tables best --output paper.tex",
    "tss report results --graph a,b --algorithms anneal,mmas --output plot.svg",
    "tss report results --graph big.txt --format set | tss verify big.txt -",
  ],
  async run(folders, flags): Promise<number> {
    const { baseline, graph, tables, output = "-" } = flags;
    if (output.endsWith(RECORD_SUFFIX)) {
      throw new InputError(`--output: names that end in ${RECORD_SUFFIX} are for stored runs`);
    }
    const format = flags.format ?? formatOf(output);
    if (tables && !FORMATS[format].hasTables) {
      const others = FORMAT_NAMES.filter((name) => FORMATS[name].hasTables);
      throw new InputError(`--tables is not for ${format}, but for ${others.join(", ")}`);
    }
    const files = folders.map((folder) => recordFiles(folder, note));
    // --graph may also have names, which no output can harm.
    const graphFiles = (graph ?? []).flatMap((wish) => [wish, ...wish.split(",")]).filter(isFile);
    const outputs = isStdout(output) ? {} : { output };
    checkFiles({ inputs: [...graphFiles, ...files.flat()], outputs });
    const runs = readRuns(files.flat(), note);
    if (runs.length === 0) {
      throw new InputError(
        `no stored run in ${folders.join(", ")}; tss bench --results makes them`,
      );
    }
    for (const folder of folders.filter((_, i) => files[i].length === 0)) {
      note(`no stored run in ${folder}, so the report has nothing from there`);
    }
    const chosen = graph ? runsOn(runs, graph) : runs;
    const algorithms = flags.algorithms && algorithmsAmong(chosen, flags.algorithms);
    const summary = summarize(chosen, { baseline, algorithms });
    for (const { dispute } of summary.networks) {
      if (dispute) {
        note(`${describeDispute(dispute, ({ path }) => path)}; check that set with tss verify`);
      }
    }
    const text = FORMATS[format].write(summary, tables && distinct(tables), flags.label);
    using interruption = catchSignals();
    return await deliver([[isStdout(output) ? STDOUT : output, () => text]], interruption);
  },
});
