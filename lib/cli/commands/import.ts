import { digest } from "../../base/digest.ts";
import { InputError } from "../../base/errors.ts";
import { identityOf } from "../../base/system/paths.ts";
import { findName } from "../../base/suggest.ts";
import { writeWhole } from "../../base/system/files.ts";
import { formatCount, plural, printable, quote } from "../../base/text.ts";
import { VERSION } from "../../base/version.ts";
import { describeInstance, describeLimit, distinct } from "../../bench/describe.ts";
import { graphName } from "../../bench/graph_files.ts";
import { subjectOf } from "../../bench/plan.ts";
import {
  formatRecord,
  type ImportedRun,
  type ImportedSetup,
  runKey,
  type RunRecord,
  type Subject,
} from "../../bench/record.ts";
import {
  prepareResults,
  readRecord,
  type StoredRun,
  storedRuns,
  storeRecord,
} from "../../bench/store.ts";
import { baseName } from "../../formats/archives/member.ts";
import type { Instance } from "../../model/instance.ts";
import { verify } from "../../model/outcomes/verify.ts";
import type { ScenarioOptions } from "../../model/scenarios/sample.ts";
import { ALGORITHM_NAMES } from "../../solver/algorithms.ts";
import { describeOutcome } from "../../views/cost_words.ts";
import { describeVerdict } from "../../views/verdict_words.ts";
import { defineCommand, EXIT } from "../command.ts";
import { checkFiles } from "../file_guard.ts";
import { switchFlag, textFlag, timeFlag } from "../flag_types.ts";
import { checkInputsExist, loadSetWithBytes } from "../input.ts";
import { INSTANCE_FLAGS } from "../instance_flags.ts";
import { loadInstance } from "../load_instance.ts";
import { SCENARIO_SEED_FLAG } from "../search_flags.ts";
import { note } from "../terminal.ts";
import { vertexFiles } from "../vertex_flags.ts";
import { loadTimings, TIME_FLAGS } from "./import_times.ts";

const LONGEST_NAME = 60;

type ImportedRecord = RunRecord & ImportedRun;

function parseName(text: string): string {
  const name = text.trim();
  if (findName(name, ALGORITHM_NAMES)) {
    throw new InputError(
      `${quote(name)} is an algorithm of tss; choose another name, like my-${name}`,
    );
  }
  if (name === "" || name.length > LONGEST_NAME || printable(name) !== name) {
    throw new InputError(`expected 1 to ${LONGEST_NAME} printable characters, not ${quote(text)}`);
  }
  return name;
}

/** The record of a valid set. Of any other it names the faults. */
async function checkedRecord(
  operand: string,
  instance: Instance,
  common: Subject & ImportedSetup,
  { quiet, scenarios, seed }: ScenarioOptions & { quiet?: boolean },
): Promise<ImportedRecord | undefined> {
  const { labels, bytes, name } = await loadSetWithBytes(operand, instance.graph, quiet);
  const verdict = verify(instance, labels, { scenarios, seed });
  const { valid, size, cost, rounds, active, reward, expected } = verdict;
  if (!valid) return void note(`tss: ${name}: ${describeVerdict(verdict, instance).join("; ")}`);
  if (!quiet) note(`${name}: ${describeOutcome(instance, verdict)}`);
  return {
    ...common,
    source: { name: baseName(name), sha256: digest(bytes) },
    version: VERSION,
    importedAt: new Date().toISOString(),
    ...{ size, cost, rounds, active, reward },
    ...expected && { expected },
    ...instance.fair && { leastShare: verdict.leastShare },
    targetSet: labels,
  };
}

/** Runs that meet none of the stored ones on their graph were most likely given other options. */
function warnOfStranger({ graph, instance }: Subject, stored: readonly StoredRun[]): void {
  if (stored.some((run) => run.instance.fingerprint === instance.fingerprint)) return;
  const other = stored.find((run) => run.graph.fingerprint === graph.fingerprint) ??
    stored.find((run) => run.graph.name === graph.name);
  if (!other) return;
  const difference = other.graph.fingerprint === graph.fingerprint
    ? `other options (${describeInstance(other.instance)})`
    : "other labels or edges";
  note(
    `warning: the stored runs on ${other.graph.name} have ${difference}, so these sets are not compared with them`,
  );
}

/** Stores the records that are new, and returns how many those are. */
function storeNew(results: string, records: ReadonlyMap<string, ImportedRecord>): number {
  const stored = storedRuns(results, note),
    twins = new Map(stored.map((run) => [runKey(run), run]));
  const added = new Map<string, string>();
  for (const [operand, record] of records) {
    const key = runKey(record), twin = twins.get(key);
    if (added.has(key)) {
      note(
        `${operand} has the name and content of ${
          added.get(key)
        }, so it is the same run; to count it, rename it`,
      );
    } else if (!twin) {
      if (added.size === 0) warnOfStranger(record, stored);
      storeRecord(results, record);
      added.set(key, operand);
    } else if (record.bestSeconds !== undefined && twin.bestSeconds === undefined) {
      const { bestSeconds, progress } = record;
      writeWhole(
        twin.path,
        formatRecord({
          ...readRecord(twin.path) as ImportedRecord,
          bestSeconds,
          ...progress && { progress },
        }),
      );
      note(`${operand} was stored already, and now has its time`);
    } else if ((record.bestSeconds ?? twin.bestSeconds) !== twin.bestSeconds) {
      note(
        `${operand} keeps its stored time (${twin.bestSeconds} s); to change that, first delete ${twin.path}`,
      );
    } else if (twin.budget.time !== record.budget.time) {
      const limit = describeLimit(twin.budget) || "none";
      note(
        `${operand} keeps its stored limit (${limit}); to change that, first delete ${twin.path}`,
      );
    }
  }
  return added.size;
}

export const IMPORT = defineCommand({
  name: "import",
  summary: "check the sets of another program, and store them as runs",
  description: "Checks each SET, a file of labels, and stores it in DIR as one run of NAME, for " +
    "tss report. If any set is not valid, none is stored and the exit code is 1. A file with the " +
    "same name and content as an earlier one adds nothing. Give the same options for the instance " +
    "as to tss bench.",
  operands: ["GRAPH", "SET..."],
  flags: {
    results: textFlag("DIR", "where the runs are stored (required)"),
    name: { value: "NAME", help: "what reports call the program (required)", parse: parseName },
    seconds: timeFlag("the time limit that each run had: seconds, 90s, 5m, 2h or paper"),
    ...TIME_FLAGS,
    seed: SCENARIO_SEED_FLAG,
    quiet: switchFlag("print nothing but errors and warnings on stderr"),
    ...INSTANCE_FLAGS,
  },
  examples: [
    "tss import graph.txt sets/*.txt --results results --name my-solver --seconds 60",
    "tss import graph.txt a.txt b.txt --results results --name my-solver --measured 12.5,9.1",
    "tss import graph.txt best.txt --results results --name exact --threshold constant:2",
  ],
  async run([graph, ...sets], flags): Promise<number> {
    const { results, name, seconds, quiet } = flags;
    if (results === undefined) {
      throw new InputError("--results DIR is missing: say where to store the runs");
    }
    if (name === undefined) {
      throw new InputError("--name NAME is missing: say which program found the sets");
    }
    checkInputsExist(graph, ...sets);
    checkFiles({ inputs: [graph, ...sets, flags.times, ...vertexFiles(flags)] });
    const timingOf = await loadTimings(sets, flags);
    const instance = await loadInstance(graph, flags);
    const common: Subject & ImportedSetup = {
      ...subjectOf(graphName(flags.member ?? graph), instance),
      algorithm: name,
      imported: true,
      budget: { time: seconds ?? null, iterations: null },
    };
    const records = new Map<string, ImportedRecord>(), operands = distinct(sets);
    for (const set of operands) {
      const record = await checkedRecord(set, instance, common, flags);
      if (record) records.set(set, { ...record, ...timingOf(set, record) });
    }
    if (records.size < operands.length) {
      if (operands.length > 1) note("no set was stored");
      if (identityOf(results)) warnOfStranger(common, storedRuns(results, note));
      return EXIT.notValid;
    }
    prepareResults(results);
    const added = storeNew(results, records), repeats = records.size - added;
    const rest = repeats > 0
      ? `; ${formatCount(repeats)} had the name and content of an earlier file`
      : "";
    if (!quiet) note(`stored ${plural(added, "run")} of ${name} in ${results}${rest}`);
    return EXIT.success;
  },
});
