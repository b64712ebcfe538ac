import { jsonLine } from "../base/json.ts";
import { joinPieces } from "../base/pieces.ts";
import { hasObjectiveOptions, type ObjectiveOptions } from "../model/objective_options.ts";
import type { Expectation } from "../model/scenarios/expectation.ts";
import type { UncertaintyOptions } from "../model/uncertainty.ts";
import type { TimeLimit } from "../search/limits.ts";

/** Names the stored format of a run, which docs/benchmarking.md describes. */
export const FORMAT = "tss-run";
/** The version that brought imported runs. An older tss would take them for its own. */
export const IMPORT_VERSION = 4;
/** The version that brought uncertain data. An older tss would take a mean for an exact figure. */
export const UNCERTAINTY_VERSION = 5;
/** The version that brought fairness. An older tss would rank those runs by their reward. */
export const FAIRNESS_VERSION = 6;

/** Where an instance stands in an experiment. It is no part of what tells runs apart. */
export interface Membership {
  readonly name: string;
  /** What varies within the family, such as the size. */
  readonly parameter?: number;
}

/** What was solved. */
export interface Subject {
  readonly family?: Membership;
  readonly graph: { name: string; vertices: number; edges: number; fingerprint: string };
  /** The counts are of vertices. The fingerprint covers the graph and all of this. */
  readonly instance: ObjectiveOptions & UncertaintyOptions & {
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
    selfActivation?: false;
    /** Present if any error is given, or the threshold rule draws. */
    uncertain?: true;
    /** Under fairness: the column that names the groups, and their number. */
    groups?: { column: string; count: number };
  };
}

/** How tss solved it. Runs on one instance are pooled if, and only if, all of this is equal. */
export interface OwnSetup {
  readonly imported?: undefined;
  readonly algorithm: string;
  /** The limits of the search, under their stored name. Both are null for a deterministic algorithm. */
  readonly budget: { time: TimeLimit | null; iterations: number | null };
  readonly threads: number;
  /** The algorithm's settings that the user chose, and the number of scenarios if that was chosen. */
  readonly options: Readonly<Record<string, number | string>>;
  readonly version: string;
  /** Tells the commits of one version apart. Version 0.1.0 did not store it. */
  readonly build?: string;
}

/** What is known of how another program solved it. These are pooled by name and limit. */
export interface ImportedSetup {
  readonly imported: true;
  readonly algorithm: string;
  readonly budget: { time: TimeLimit | null; iterations: null };
}

export type Setup = OwnSetup | ImportedSetup;

/** Where a run took place. */
export interface Machine {
  readonly host: string;
  readonly cpu: string;
  readonly cores: number;
  readonly system: string;
  readonly deno: string;
}

/** The figures of a checked set. Version 0.1.0 stored only the size, which was the cost. */
interface SetFigures {
  readonly size: number;
  readonly cost?: number;
  readonly rounds?: number;
  readonly active?: number;
  readonly reward?: number;
  /** Present with uncertain data. `active` and `reward` are then means. */
  readonly expected?: Expectation;
  /** Present under fairness. */
  readonly leastShare?: number;
}

/** The moment at which a run found a better set. */
export interface TraceStep extends Pick<SetFigures, "size" | "cost" | "reward" | "leastShare"> {
  readonly seconds: number;
}

/** A run that tss made. */
export interface OwnRun extends Subject, OwnSetup, SetFigures {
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
  readonly lowerBound: number | null;
  /** Present where they were proved. */
  readonly upperBound?: number | null;
  readonly approximation?: number | null;
  readonly stoppedBy: string;
  readonly iterations: number;
  readonly evaluations: number;
  readonly searchSeconds: number;
  readonly pruneSeconds: number;
  readonly bestSeconds: number;
  readonly trace: readonly TraceStep[];
}

/** What the user has measured of a run of another program. */
export interface ImportedTiming {
  /** When it first held a set as good as its last. */
  readonly bestSeconds?: number;
  /** Its improvements, each with the figure by which runs on this instance are ranked. */
  readonly progress?: readonly { seconds: number; figure: number }[];
}

/** A run of another program, whose set tss has checked. */
export interface ImportedRun extends Subject, ImportedSetup, SetFigures, ImportedTiming {
  /** The set's file: its name without the folders, and the SHA-256 of its bytes. */
  readonly source: { name: string; sha256: string };
  /** The tss that checked it, and when. */
  readonly version: string;
  readonly importedAt: string;
}

export type Run = OwnRun | ImportedRun;

/** One finished run, with its set. */
export type RunRecord = Run & { readonly targetSet: readonly string[] };

/** What tells one run from all others. */
export type RunIdentity =
  | Subject & OwnSetup & Pick<OwnRun, "run" | "baseSeed" | "seed">
  | Subject & ImportedSetup & Pick<ImportedRun, "source">;

/** Those runs or setups that are not imported. */
export function ownOnly<T extends Setup>(all: readonly T[]): Exclude<T, ImportedSetup>[] {
  return all.filter((one): one is Exclude<T, ImportedSetup> => !one.imported);
}

/** The first version of the formats that knows all features of an instance. 1 has those of the paper. */
export function versionFor({ instance }: Pick<Subject, "instance">): number {
  const { directed, weighted, costs, customRewards } = instance;
  if (instance.fair) return FAIRNESS_VERSION;
  if (instance.uncertain) return UNCERTAINTY_VERSION;
  if (hasObjectiveOptions(instance) || customRewards) return 3;
  return directed || weighted || costs ? 2 : 1;
}

/** Equal for equal setups, and for no others. */
export function setupKey(setup: Setup): string {
  if (setup.imported) return JSON.stringify([setup.algorithm, setup.budget.time, "imported"]);
  const { algorithm, budget: { time, iterations }, threads, options } = setup;
  const chosen = Object.keys(options).sort().map((name) => [name, options[name]]);
  return JSON.stringify([algorithm, time, iterations, threads, chosen, fullVersion(setup)]);
}

/** "0.2.0+1a2b3c4d". */
export function fullVersion({ version, build }: OwnSetup): string {
  return build ? `${version}+${build}` : version;
}

/** Equal for two copies of one run. */
export function runKey(run: RunIdentity): string {
  const parts = run.imported
    ? [run.algorithm, run.source.name, run.source.sha256]
    : [run.seed, setupKey(run)];
  return JSON.stringify([run.instance.fingerprint, ...parts]);
}

/** A record as JSON with one field a line, so that `head` and `grep` are of use. */
export function formatRecord(record: RunRecord): string {
  const fields = Object.entries({
    format: FORMAT,
    formatVersion: Math.max(record.imported ? IMPORT_VERSION : 0, versionFor(record)),
    ...record,
  })
    .map(([name, value], i) => `${i === 0 ? "{" : ","}\n  "${name}": ${jsonLine(value ?? null)}`);
  return joinPieces([...fields, "\n}\n"], "the record of this run");
}
