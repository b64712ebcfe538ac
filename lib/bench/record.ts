import { InputError } from "../base/errors.ts";
import { isObject } from "../base/expect.ts";
import { jsonLine } from "../base/json.ts";
import { joinPieces } from "../base/pieces.ts";
import { hasQuestion, type Question } from "../model/question.ts";

/** Names the stored format of a run, which docs/benchmarking.md describes. */
const FORMAT = "tss-run", NEWEST_VERSION = 3;

/** What was solved. */
export interface Subject {
  readonly graph: { name: string; vertices: number; edges: number; fingerprint: string };
  /** The counts are of vertices. The fingerprint covers the graph and all of this. */
  readonly instance: Question & {
    threshold: string;
    customThresholds: number;
    required: number;
    forbidden: number;
    fingerprint: string;
    /** These are absent unless they hold. */
    directed?: boolean;
    weighted?: boolean;
    costs?: { rule: string; custom: number };
    customRewards?: number;
  };
}

/** How it was solved. Runs on one instance are pooled if, and only if, all of this is equal. */
export interface Setup {
  readonly algorithm: string;
  /** The limits of the search, under their stored name. Both are null for a deterministic algorithm. */
  readonly budget: { time: number | "paper" | null; iterations: number | null };
  readonly threads: number;
  /** The algorithm's settings that the user chose. */
  readonly options: Readonly<Record<string, number | string>>;
  readonly version: string;
  /** Tells the commits of one version apart. Version 0.1.0 did not store it. */
  readonly build?: string;
}

/** Where a run took place. */
export interface Machine {
  readonly host: string;
  readonly cpu: string;
  readonly cores: number;
  readonly system: string;
  readonly deno: string;
}

/** One finished run. */
export interface RunRecord extends Subject, Setup {
  /** All of the algorithm's settings, defaults included. */
  readonly settings: unknown;
  /** The run's number, from 1. */
  readonly run: number;
  readonly baseSeed: number;
  readonly seed: number;
  readonly machine: Machine;
  /** How many runs the process had going at once, at most. */
  readonly jobs: number;
  readonly finishedAt: string;
  readonly size: number;
  /** Absent in version 0.1.0, where it is the size. */
  readonly cost?: number;
  readonly rounds?: number;
  readonly active?: number;
  readonly reward?: number;
  readonly lowerBound: number | null;
  readonly stoppedBy: string;
  readonly iterations: number;
  readonly evaluations: number;
  readonly searchSeconds: number;
  readonly pruneSeconds: number;
  readonly bestSeconds: number;
  readonly trace: readonly { seconds: number; size: number; cost?: number; reward?: number }[];
  readonly targetSet: readonly string[];
}

/** The first version of the formats that knows all features of an instance. 1 has those of the paper. */
export function versionFor({ instance }: Pick<Subject, "instance">): number {
  const { directed, weighted, costs, customRewards } = instance;
  if (hasQuestion(instance) || customRewards) return 3;
  return directed || weighted || costs ? 2 : 1;
}

/** Equal for equal setups, and for no others. */
export function setupKey(setup: Setup): string {
  const { algorithm, budget: { time, iterations }, threads, options } = setup;
  const chosen = Object.keys(options).sort().map((name) => [name, options[name]]);
  return JSON.stringify([algorithm, time, iterations, threads, chosen, fullVersion(setup)]);
}

/** "0.2.0+1a2b3c4d". */
export function fullVersion({ version, build }: Setup): string {
  return build ? `${version}+${build}` : version;
}

/** Equal for two copies of one run. */
export function runKey(run: Subject & Setup & { seed: number }): string {
  return `${run.instance.fingerprint} ${run.seed} ${setupKey(run)}`;
}

/** A record as JSON with one field a line, so that `head` and `grep` are of use. */
export function formatRecord(record: RunRecord): string {
  const fields = Object.entries({
    format: FORMAT,
    formatVersion: versionFor(record),
    ...record,
  })
    .map(([name, value], i) => `${i === 0 ? "{" : ","}\n  "${name}": ${jsonLine(value ?? null)}`);
  return joinPieces([...fields, "\n}\n"], "the record of this run");
}

/** A stored run that was cut short or changed. */
export class DamagedRecordError extends Error {
  override name = "DamagedRecordError";
}

type Check = (value: unknown) => boolean;

const isText: Check = (value) => typeof value === "string";
const isAmount: Check = (value) => Number.isFinite(value) && (value as number) >= 0;
const isCount: Check = (value) => Number.isSafeInteger(value) && isAmount(value);
const isNull: Check = (value) => value === null;
const isAbsent: Check = (value) => value === undefined;
const either = (...checks: Check[]): Check => (value) => checks.some((check) => check(value));
const optional = (check: Check): Check => either(isAbsent, isNull, check);
const listOf = (check: Check): Check => (value) => Array.isArray(value) && value.every(check);
const shaped = (fields: Record<string, Check>): Check => (value) =>
  isObject(value) && Object.entries(fields).every(([name, check]) => check(value[name]));

const FIELDS: Record<keyof RunRecord | "format" | "formatVersion", Check> = {
  format: (value) => value === FORMAT,
  formatVersion: (value) => isCount(value) && value !== 0,
  graph: shaped({ name: isText, vertices: isCount, edges: isCount, fingerprint: isText }),
  instance: shaped({
    threshold: isText,
    customThresholds: isCount,
    required: isCount,
    forbidden: isCount,
    fingerprint: isText,
    costs: optional(shaped({ rule: isText, custom: isCount })),
    customRewards: optional(isCount),
    budget: either(isAbsent, isAmount),
    coverage: either(isAbsent, isAmount),
    deadline: either(isAbsent, isCount),
  }),
  algorithm: isText,
  budget: shaped({
    time: either(isNull, isAmount, (value) => value === "paper"),
    iterations: either(isNull, isCount),
  }),
  threads: isCount,
  options: (value) => isObject(value) && Object.values(value).every(either(isText, isAmount)),
  version: isText,
  build: optional(isText),
  settings: either(isNull, isObject),
  run: isCount,
  baseSeed: isCount,
  seed: isCount,
  machine: shaped({ host: isText, cpu: isText, cores: isCount, system: isText, deno: isText }),
  jobs: isCount,
  finishedAt: isText,
  size: isCount,
  cost: optional(isAmount),
  rounds: optional(isCount),
  active: optional(isCount),
  reward: optional(isAmount),
  lowerBound: either(isNull, isAmount),
  stoppedBy: isText,
  iterations: isCount,
  evaluations: isCount,
  searchSeconds: isAmount,
  pruneSeconds: isAmount,
  bestSeconds: isAmount,
  trace: listOf(
    shaped({
      seconds: isAmount,
      size: isCount,
      cost: optional(isAmount),
      reward: optional(isAmount),
    }),
  ),
  targetSet: listOf(isText),
};

function parseObject(text: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(text) };
  } catch {
    throw new DamagedRecordError("it is not complete JSON");
  }
}

/**
 * Reads a record that was stored at `path`.
 *
 * @throws {DamagedRecordError} If it is not a whole record.
 * @throws {InputError} If a later version of the format holds it.
 */
export function parseRecord(text: string, path: string): RunRecord {
  const fields = parseObject(text);
  if (Number(fields.formatVersion) > NEWEST_VERSION) {
    throw new InputError(
      `${path}: this run is stored in format version ${fields.formatVersion}, and this tss reads ` +
        `up to ${NEWEST_VERSION}; use a newer tss`,
    );
  }
  const [wrong] = Object.entries(FIELDS).find(([name, check]) => !check(fields[name])) ?? [];
  if (wrong) throw new DamagedRecordError(`its field "${wrong}" is missing or wrong`);
  const record = fields as unknown as RunRecord;
  const needed = { cost: !!record.instance.costs, reward: record.instance.budget !== undefined };
  for (const name of ["cost", "reward"] as const) {
    if (needed[name] && typeof record[name] !== "number") {
      throw new DamagedRecordError(`its field "${name}" is missing or wrong`);
    }
  }
  const sorted = record.targetSet.toSorted();
  if (sorted.filter((label, i) => label !== sorted[i - 1]).length !== record.size) {
    throw new DamagedRecordError("its size is not that of its set");
  }
  return record;
}
