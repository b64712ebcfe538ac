import { checkCertificate } from "../../bound/checker/certificate.ts";
import type { Instance } from "../../model/instance.ts";
import { type Verdict, verify } from "../../model/outcomes/verify.ts";
import { describeBound } from "../../views/cost_words.ts";
import { expectationNotes } from "../../views/expectation_words.ts";
import { groupLines } from "../../views/group_words.ts";
import { describeVerdict } from "../../views/verdict_words.ts";
import { defineCommand, EXIT } from "../command.ts";
import { checkFiles } from "../file_guard.ts";
import { switchFlag, textFlag } from "../flag_types.ts";
import { checkInputsExist, loadText, loadVertexSet } from "../input.ts";
import { INSTANCE_FLAGS } from "../instance_flags.ts";
import { loadInstance } from "../load_instance.ts";
import { SCENARIO_SEED_FLAG } from "../search_flags.ts";
import { print, printJson } from "../terminal.ts";
import { vertexFiles } from "../vertex_flags.ts";

interface Findings extends Verdict {
  /** What the certificate proves; null without one. */
  lowerBound: number | null;
  optimal: boolean;
}

function describe(findings: Findings, instance: Instance): string {
  const lines = [
    ...describeVerdict(findings, instance),
    ...expectationNotes(instance, findings.expected),
    ...groupLines(instance, findings),
  ];
  if (findings.lowerBound !== null) {
    const ending = findings.optimal ? ", so the set is optimal" : "";
    lines.push(`certified: ${describeBound(instance, findings.lowerBound)}${ending}`);
  }
  return `${lines.join("\n")}\n`;
}

export const VERIFY = defineCommand({
  name: "verify",
  summary: "check that a set activates the whole graph, or meets an objective",
  description:
    "Runs a plain cascade from SET, a file of labels or the JSON of tss solve. Exits 0 " +
    "if it keeps the constraints and activates every vertex, or keeps the --budget, or meets the " +
    "--coverage, in time; else 1. Either operand may be - for stdin. Give the same options for " +
    "the instance as to tss solve.",
  operands: ["GRAPH", "SET"],
  flags: {
    certificate: textFlag("FILE", "also recompute the lower bound that tss bound stored in FILE"),
    seed: SCENARIO_SEED_FLAG,
    json: switchFlag("print one JSON object"),
    quiet: switchFlag("print nothing but errors on stderr"),
    ...INSTANCE_FLAGS,
  },
  examples: [
    "tss verify graph.txt set.txt",
    "tss solve graph.txt | tss verify graph.txt -",
    "tss verify graph.txt set.txt --certificate proof.json",
  ],
  async run([graphOperand, setOperand], flags): Promise<number> {
    const { certificate, scenarios, seed } = flags;
    checkInputsExist(graphOperand, setOperand, certificate);
    checkFiles({ inputs: [graphOperand, setOperand, certificate, ...vertexFiles(flags)] });
    const instance = await loadInstance(graphOperand, flags);
    const { active, reward, meetsGoal, expected, ...verdict } = verify(
      instance,
      await loadVertexSet(setOperand, instance.graph, flags.quiet),
      { scenarios, seed },
    );
    const lowerBound = certificate
      ? checkCertificate(instance, ...await loadText(certificate))
      : null;
    const findings = {
      ...verdict,
      lowerBound,
      optimal: verdict.valid && verdict.cost === lowerBound,
      active,
      reward,
      meetsGoal,
      ...expected && { expected },
    };
    if (flags.json) printJson(findings);
    else print(describe(findings, instance));
    return verdict.valid ? EXIT.success : EXIT.notValid;
  },
});
