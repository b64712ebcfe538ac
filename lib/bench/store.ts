// A results folder has a folder for each instance, and in it a file for each run. A file appears in
// one step and its name follows from its run, so any number of processes can share the folder.
import { digest } from "../base/digest.ts";
import { describeFailure, InputError } from "../base/errors.ts";
import { checkWritable, writeWhole } from "../base/system/files.ts";
import { filesBelow } from "../base/system/folders.ts";
import { isFolder } from "../base/system/paths.ts";
import { costIn } from "./figure.ts";
import { DamagedRecordError, parseRecord } from "./parse_record.ts";
import {
  formatRecord,
  type Run,
  type RunIdentity,
  runKey,
  type RunRecord,
  setupKey,
} from "./record.ts";

/** The end of the name of every stored run. */
export const RECORD_SUFFIX = ".run.json";

const LONGEST_STEM = 60;

/** A run without its set, which is large and seldom needed: {@linkcode readRecord} has it. */
export type StoredRun = Run & { readonly path: string };

function stemOf(name: string): string {
  return name.replace(/[^\w+-]+/g, "_").slice(0, LONGEST_STEM);
}

function recordPath(results: string, run: RunIdentity): string {
  const short = (text: string): string => digest(text).slice(0, 12);
  const name = run.imported
    ? `imported-${stemOf(run.algorithm)}-${stemOf(run.source.name)}-${short(runKey(run))}`
    : `${run.algorithm}-${short(`${setupKey(run)} ${run.baseSeed}`)}-${run.run}`;
  const folder = `${stemOf(run.graph.name)}-${run.instance.fingerprint}`;
  return `${results.replace(/\/+$/, "")}/${folder}/${name}${RECORD_SUFFIX}`;
}

function makeFolder(path: string): void {
  try {
    Deno.mkdirSync(path, { recursive: true });
  } catch (error) {
    throw new InputError(`cannot make the folder ${path}: ${describeFailure(error)}`);
  }
}

/** Makes the results folder if need be, and throws now if no run could be stored in it. */
export function prepareResults(results: string): void {
  makeFolder(results);
  checkWritable(`${results}/new${RECORD_SUFFIX}`, `to the folder ${results}`);
}

/** Stores a run, whole or not at all, and returns its path. */
export function storeRecord(results: string, record: RunRecord): string {
  const path = recordPath(results, record);
  makeFolder(path.slice(0, path.lastIndexOf("/")));
  writeWhole(path, formatRecord(record));
  return path;
}

/** Reads one stored run. A file that cannot be read counts as damaged. */
export function readRecord(path: string): RunRecord {
  let text: string;
  try {
    text = Deno.readTextFileSync(path);
  } catch (error) {
    throw new DamagedRecordError(describeFailure(error));
  }
  return parseRecord(text, path);
}

/** The paths of the records in and below a folder. `warn` hears of a folder that is unreadable. */
export function recordFiles(folder: string, warn: (line: string) => void): string[] {
  return filesBelow(folder, warn).map(({ path }) => path)
    .filter((path) => path.endsWith(RECORD_SUFFIX));
}

/** The runs in some records, each once. `warn` hears of each damaged record. */
export function readRuns(paths: readonly string[], warn: (line: string) => void): StoredRun[] {
  const runs = new Map<string, StoredRun>();
  for (const path of paths) {
    try {
      const { targetSet: _, ...run } = readRecord(path);
      const key = runKey(run), twin = runs.get(key);
      if (!twin) runs.set(key, { ...run, path });
      else if (run.imported && costIn(run) !== costIn(twin)) {
        warn(`${path} is left out: it has another set than ${twin.path}, from the same file`);
      }
    } catch (error) {
      if (!(error instanceof DamagedRecordError)) throw error;
      warn(`${path} is damaged and left out: ${error.message}`);
    }
  }
  return [...runs.values()];
}

/** The runs in a results folder, which need not exist yet. */
export function storedRuns(results: string, warn: (line: string) => void): StoredRun[] {
  return isFolder(results) ? readRuns(recordFiles(results, warn), warn) : [];
}

/** Those of the runs that `results` does not hold, or holds only damaged. */
export function missingRuns<Planned extends RunIdentity>(
  results: string,
  runs: readonly Planned[],
  warn: (line: string) => void,
): Planned[] {
  const stored = new Set(storedRuns(results, warn).map(runKey));
  return runs.filter((run) => !stored.has(runKey(run)));
}

/** Gives the stored runs the family that they have among the planned ones. Returns how many that changes. */
export function updateFamilies(
  results: string,
  planned: readonly RunIdentity[],
  warn: (line: string) => void,
): number {
  const families = new Map(planned.map((run) => [runKey(run), run.family]));
  const outdated = storedRuns(results, warn).filter((run) => {
    const family = families.get(runKey(run));
    return family &&
      (family.name !== run.family?.name || family.parameter !== run.family.parameter);
  });
  for (const run of outdated) {
    writeWhole(
      run.path,
      formatRecord({ ...readRecord(run.path), family: families.get(runKey(run)) }),
    );
  }
  return outdated.length;
}
