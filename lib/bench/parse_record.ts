import { InputError } from "../base/errors.ts";
import { isObject } from "../base/expect.ts";
import { isColumnRule } from "../model/column_options.ts";
import { UNCERTAINTY_NAMES } from "../model/uncertainty.ts";
import { contradictionIn } from "./contradictions.ts";
import {
  FAIRNESS_VERSION,
  FORMAT,
  type ImportedRun,
  type OwnRun,
  type RunRecord,
} from "./record.ts";

const NEWEST_VERSION = FAIRNESS_VERSION;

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

const COMMON_FIELDS = {
  format: (value: unknown): boolean => value === FORMAT,
  formatVersion: (value: unknown): boolean => isCount(value) && value !== 0,
  graph: shaped({ name: isText, vertices: isCount, edges: isCount, fingerprint: isText }),
  instance: shaped({
    threshold: isText,
    customThresholds: isCount,
    required: isCount,
    forbidden: isCount,
    fingerprint: isText,
    costs: optional(shaped({ rule: isText, custom: isCount })),
    customRewards: optional(isCount),
    groups: optional(shaped({ column: isText, count: isCount })),
    budget: either(isAbsent, isAmount),
    coverage: either(isAbsent, isAmount),
    deadline: either(isAbsent, isCount),
    ...Object.fromEntries(UNCERTAINTY_NAMES.map((name) => [name, either(isAbsent, isAmount)])),
    acceptance: either(isAbsent, isAmount, isColumnRule),
  }),
  family: either(isAbsent, shaped({ name: isText, parameter: either(isAbsent, Number.isFinite) })),
  algorithm: isText,
  budget: shaped({
    time: either(isNull, isAmount, (value) => value === "paper"),
    iterations: either(isNull, isCount),
  }),
  version: isText,
  size: isCount,
  cost: optional(isAmount),
  rounds: optional(isCount),
  active: optional(isAmount),
  reward: optional(isAmount),
  leastShare: optional(isAmount),
  expected: either(
    isAbsent,
    shaped({
      reward: isAmount,
      standardError: isAmount,
      fifthPercentile: isAmount,
      scenarios: isCount,
    }),
  ),
  targetSet: listOf(isText),
};

const OWN_FIELDS: Record<keyof OwnRun, Check> = {
  ...COMMON_FIELDS,
  imported: isAbsent,
  threads: isCount,
  options: (value) => isObject(value) && Object.values(value).every(either(isText, isAmount)),
  build: optional(isText),
  settings: either(isNull, isObject),
  run: isCount,
  baseSeed: isCount,
  seed: isCount,
  machine: shaped({ host: isText, cpu: isText, cores: isCount, system: isText, deno: isText }),
  jobs: isCount,
  finishedAt: isText,
  lowerBound: either(isNull, isAmount),
  upperBound: optional(isAmount),
  approximation: optional(isAmount),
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
      leastShare: optional(isAmount),
    }),
  ),
};

const IMPORTED_FIELDS: Record<keyof ImportedRun, Check> = {
  ...COMMON_FIELDS,
  imported: (value) => value === true,
  source: shaped({ name: isText, sha256: isText }),
  importedAt: isText,
  bestSeconds: either(isAbsent, isAmount),
  progress: either(isAbsent, listOf(shaped({ seconds: isAmount, figure: isAmount }))),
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
 * @throws {DamagedRecordError} If it is not a whole record, or contradicts itself.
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
  const checks = fields.imported ? IMPORTED_FIELDS : OWN_FIELDS;
  const [wrong] = Object.entries(checks).find(([name, check]) => !check(fields[name])) ?? [];
  if (wrong) throw new DamagedRecordError(`its field "${wrong}" is missing or wrong`);
  const record = fields as unknown as RunRecord;
  const { costs, budget, fair } = record.instance;
  const needed = { cost: costs, reward: budget !== undefined, leastShare: fair };
  for (const name of ["cost", "reward", "leastShare"] as const) {
    if (needed[name] && typeof record[name] !== "number") {
      throw new DamagedRecordError(`its field "${name}" is missing or wrong`);
    }
  }
  const contradiction = contradictionIn(record);
  if (contradiction) throw new DamagedRecordError(contradiction);
  return record;
}
