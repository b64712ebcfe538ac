import { jsonPieces } from "../../base/json.ts";
import { inBatches, type Pieces } from "../../base/pieces.ts";
import { plural } from "../../base/text.ts";
import { findVertex } from "../../graph/find_vertices.ts";
import type { Instance } from "../../model/instance.ts";
import { type Spread, spread } from "../../model/outcomes/spread.ts";
import { alignColumns } from "../../views/align_columns.ts";
import { expectationNotes } from "../../views/expectation_words.ts";
import { groupLines } from "../../views/group_words.ts";
import { spreadPage } from "../../views/spread/page.ts";
import {
  describeSpread,
  explanationLines,
  roundsTable,
  spreadCsv,
  spreadJson,
} from "../../views/spread/text.ts";
import { defineCommand, EXIT, type FlagValues } from "../command.ts";
import { deliver } from "../deliver.ts";
import { checkFiles, STDOUT } from "../file_guard.ts";
import { switchFlag, textFlag } from "../flag_types.ts";
import { checkInputsExist, graphTitle, loadVertexSet } from "../input.ts";
import { CASCADE_FLAGS, GROUP_FLAGS } from "../instance_flags.ts";
import { loadInstance } from "../load_instance.ts";
import { SCENARIO_SEED_FLAG } from "../search_flags.ts";
import { catchSignals } from "../signals.ts";
import { headline, note } from "../terminal.ts";
import { vertexFiles } from "../vertex_flags.ts";

const FLAGS = {
  explain: textFlag("LABEL", "print only what activated this vertex, or how much it lacks"),
  loss: switchFlag("also give the reward that would be lost without each target"),
  html: textFlag(
    "FILE",
    "also write a page with the curve, the targets and, unless it is large, the network",
  ),
  seed: SCENARIO_SEED_FLAG,
  json: switchFlag("print one JSON object"),
  quiet: switchFlag("print nothing but errors on stderr"),
  group: GROUP_FLAGS.group,
  ...CASCADE_FLAGS,
};

function noteConstraints({ graph, forbidden }: Instance, labels: string[], size: number): void {
  const added = size - labels.length;
  const barred = labels.filter((label) => forbidden[graph.labels.find(label)]).length;
  if (added > 0) note(`added ${plural(added, "required vertex", "required vertices")} to the set`);
  if (barred > 0) note(`the set holds ${plural(barred, "forbidden vertex", "forbidden vertices")}`);
}

function roundLines(cascade: Spread): string[] {
  return alignColumns(roundsTable(cascade), 0).map((row) => row.join("  "));
}

function answerOf(cascade: Spread, { explain, json, deadline }: FlagValues<typeof FLAGS>): Pieces {
  if (explain === undefined) return (json ? spreadJson : spreadCsv)(cascade);
  if (json) return jsonPieces(cascade.explain(explain));
  return inBatches(explanationLines(cascade.explain(explain), deadline))
    .map((lines) => `${lines.join("\n")}\n`);
}

export const SPREAD = defineCommand({
  name: "spread",
  summary: "show round by round how a set activates the graph",
  description: "Runs the cascade from SET, valid or not, and prints a CSV with each vertex's " +
    "round (0 for a target, empty if it never activates), its threshold and its neighbours that " +
    "were active before it. With uncertain data it adds each vertex's chance to be active. " +
    "A summary per round goes to stderr. Either operand may be - for stdin.",
  operands: ["GRAPH", "SET"],
  flags: FLAGS,
  examples: [
    "tss spread graph.txt set.txt > nodes.csv",
    "tss spread graph.txt set.txt --explain 17",
    "tss solve graph.txt | tss spread graph.txt - --html cascade.html > nodes.csv",
  ],
  async run([graphOperand, setOperand], flags): Promise<number> {
    const { explain, html, loss, scenarios, seed } = flags;
    checkInputsExist(setOperand);
    checkFiles({ inputs: [graphOperand, setOperand, ...vertexFiles(flags)], outputs: { html } });
    const instance = await loadInstance(graphOperand, flags);
    if (explain !== undefined) findVertex(instance.graph, explain, "--explain");
    const labels = await loadVertexSet(setOperand, instance.graph, flags.quiet);
    const cascade = spread(instance, labels, { loss, scenarios, seed });
    const page = html === undefined
      ? undefined
      : spreadPage(instance, cascade, graphTitle(graphOperand));

    using interruption = catchSignals();
    const exitCode = await deliver([
      [html, () => page!.html],
      [STDOUT, () => answerOf(cascade, flags)],
    ], interruption);
    if (!flags.quiet && exitCode !== EXIT.badInput) {
      noteConstraints(instance, labels, cascade.size);
      if (explain === undefined) {
        [...roundLines(cascade), ...groupLines(instance, cascade)].forEach(note);
      }
      for (const lack of page?.lacks ?? []) note(`${html}: ${lack}`);
      expectationNotes(instance, cascade.expected).forEach(note);
      headline(describeSpread(instance, cascade));
    }
    return exitCode;
  },
});
