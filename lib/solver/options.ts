import { shareOf } from "../algorithms/brkga/parameters.ts";
import { LARGEST_AMOUNT } from "../base/decimals.ts";
import { InputError } from "../base/errors.ts";
import { checkOptions, expect } from "../base/expect.ts";
import type { Question } from "../model/question.ts";
import type { Algorithm, Settings } from "../search/algorithm.ts";
import { ALGORITHM_NAMES, findAlgorithm } from "./algorithms.ts";

/** What to search with, and for how long. The first limit that is reached ends the search. */
export interface SearchOptions extends Settings {
  /** One of `ALGORITHM_NAMES`, in any letter case. Default `anneal`. */
  algorithm?: string;
  /** Seconds, or `paper` for max(100, n / 100). A closing `+rev` pass comes on top. */
  time?: number | "paper";
  /** A limit that does not depend on the clock. With no `time` either, it scales with the graph. */
  iterations?: number;
  /** Stop once a set is found that costs this much or less. */
  target?: number;
  /** A whole number from 0 to 2^53 - 1. Default 1. */
  seed?: number;
  /** Default: as many as the cores, the graph, the limit and the memory can feed. */
  threads?: number;
  /** The labels of a set to begin from. It is completed greedily if it is not valid. */
  start?: Iterable<string>;
}

export const DEFAULT_SEED = 1;

/** The values that each numeric option may take. */
export const RANGES = {
  iterations: { least: 0, most: Number.MAX_SAFE_INTEGER, whole: true },
  target: { least: 0, most: LARGEST_AMOUNT, whole: false },
  seed: { least: 0, most: Number.MAX_SAFE_INTEGER, whole: true },
  threads: { least: 1, most: 1024, whole: true },
  points: { least: 2, most: 200, whole: true },
  population: { least: 2, most: 100_000, whole: true },
  eliteShare: { least: 0, most: 1, whole: false },
  mutantShare: { least: 0, most: 1, whole: false },
  eliteBias: { least: 0, most: 1, whole: false },
  exponent: { least: 0, most: 100, whole: false },
} as const;

const SETTING_NAMES = [
  "prune",
  "population",
  "eliteShare",
  "mutantShare",
  "eliteBias",
  "exponent",
] as const;

/** `eliteShare` as `elite share`, which reads well for both the flag and the option. */
function inWords(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
}

function checkValues(options: SearchOptions): void {
  checkOptions(options, { algorithm: "string" });
  const misplaced = ["budget", "coverage", "deadline", "rewards"].find((name) =>
    Reflect.get(options, name) !== undefined
  );
  if (misplaced) throw new InputError(`${misplaced} is an option of createInstance; give it there`);
  for (const [name, { least, most, whole }] of Object.entries(RANGES)) {
    const value = Reflect.get(options, name);
    if (value === undefined) continue;
    const isNumber = (whole ? Number.isInteger : Number.isFinite)(value);
    const expected = `a ${whole ? "whole " : ""}number from ${least} to ${most}`;
    expect(isNumber && value >= least && value <= most, name, expected, value);
  }
  const { time = "paper", prune = "end" } = options;
  const isTime = time === "paper" || (typeof time === "number" && time > 0);
  expect(isTime, "time", 'a number of seconds above 0 or "paper"', time);
  expect(prune === "end" || prune === "each", "prune", '"end" or "each"', prune);
}

/** Refuses a `target` where a set is not judged by its cost. */
export function checkTarget({ budget }: Question, { target }: SearchOptions): void {
  if (budget === undefined || target === undefined) return;
  throw new InputError(
    "a target cost cannot end a search under a budget; ask for a coverage instead",
  );
}

/** Checks the options through which a caller follows and stops a search. */
export function checkListeners(options: { signal?: AbortSignal; onProgress?: unknown }): void {
  checkOptions(options, { onProgress: "function" });
  const { signal } = options;
  expect(!signal || typeof signal.aborted === "boolean", "signal", "an AbortSignal", signal);
}

function checkShares({ population = 0, eliteShare, mutantShare = 0 }: Settings): void {
  if (eliteShare === undefined) return;
  if (eliteShare + mutantShare > 1 + 1e-12) {
    throw new InputError(
      `the elite share ${eliteShare} and the mutant share ${mutantShare} add up to more than 1`,
    );
  }
  if (eliteShare === 0 || shareOf(population, eliteShare) === population) {
    throw new InputError(
      `the elite share ${eliteShare} must keep some but not all of the ${population} individuals`,
    );
  }
}

/** The algorithm that the options name, and its settings. It refuses options that make no sense. */
export function chooseAlgorithm(
  options: SearchOptions,
): { algorithm: Algorithm; settings: Settings } {
  checkValues(options);
  const algorithm = findAlgorithm(options.algorithm ?? ALGORITHM_NAMES[0]);
  const settings = { ...algorithm.defaults };
  for (const name of SETTING_NAMES.filter((name) => options[name] !== undefined)) {
    if (!(name in settings)) {
      const owners = ALGORITHM_NAMES.filter((other) => name in findAlgorithm(other).defaults);
      throw new InputError(
        `${algorithm.name} has no ${inWords(name)} setting; it belongs to ${owners.join(", ")}`,
      );
    }
    Object.assign(settings, { [name]: options[name] });
  }
  checkShares(settings);
  return { algorithm, settings };
}
