import { shareOf } from "../algorithms/brkga/parameters.ts";
import { LARGEST_AMOUNT } from "../base/decimals.ts";
import { InputError } from "../base/errors.ts";
import { checkInRange, checkOptions, expect, type Range } from "../base/expect.ts";
import type { Suggested } from "../base/options.ts";
import type { Label } from "../graph/arguments.ts";
import type { ObjectiveOptions } from "../model/objective_options.ts";
import { SCENARIO_RANGES } from "../model/scenarios/sample.ts";
import type { Algorithm } from "../search/algorithm.ts";
import {
  type Setting,
  SETTING_NAMES,
  settingInWords,
  SETTINGS,
  type Settings,
} from "../search/settings.ts";
import { ALGORITHM_NAMES, type AlgorithmName, findAlgorithm } from "./algorithms.ts";

/** What to search with, and for how long. The first limit that is reached ends the search. */
export interface SearchOptions<L extends Label = string> extends Settings {
  /** One of `ALGORITHM_NAMES`, in any letter case. Default `anneal`. */
  algorithm?: Suggested<AlgorithmName>;
  /** Seconds, or `paper` for max(100, n / 100). A closing `+rev` pass comes on top. */
  time?: number | "paper";
  /** A limit that does not depend on the clock. With no `time` either, it scales with the graph. */
  iterations?: number;
  /** Stop once a set is found that costs this much or less. */
  target?: number;
  /** A whole number from 0 to 2^53 - 1. Default 1. */
  seed?: number;
  /** With uncertain data: how many scenarios the reported figures rest on. See `ScenarioOptions`. */
  scenarios?: number;
  /** Default: as many as the cores, the graph, the limit and the memory can feed. */
  threads?: number;
  /** The labels of a set to begin from. It is completed greedily if it is not valid. */
  start?: Iterable<L>;
}

/** The values that each numeric option besides the settings may take. */
export const RANGES = {
  iterations: { least: 0, most: Number.MAX_SAFE_INTEGER, whole: true },
  target: { least: 0, most: LARGEST_AMOUNT, whole: false },
  ...SCENARIO_RANGES,
  threads: { least: 1, most: 1024, whole: true },
  points: { least: 2, most: 200, whole: true },
} as const;

/** The options of every search: its limits, its threads and its listeners. */
export const RUN_OPTIONS = [
  "time",
  "iterations",
  "seed",
  "threads",
  "signal",
  "onProgress",
] as const;

/** Refuses a value outside a range or a list of choices. */
function checkValue(name: string, value: unknown, allowed: Range | Setting): void {
  if (!("choices" in allowed)) return checkInRange(name, value, allowed);
  const isChoice = value === undefined || allowed.choices.some((choice) => choice === value);
  expect(isChoice, name, allowed.choices.map((choice) => `"${choice}"`).join(" or "), value);
}

function checkValues(options: SearchOptions<Label>): void {
  checkOptions(options, { algorithm: "string" });
  const misplaced = ["budget", "coverage", "deadline", "rewards", "group", "fair"].find((name) =>
    Reflect.get(options, name) !== undefined
  );
  if (misplaced) throw new InputError(`${misplaced} is an option of createInstance; give it there`);
  for (const [name, allowed] of Object.entries({ ...RANGES, ...SETTINGS })) {
    checkValue(name, Reflect.get(options, name), allowed);
  }
  const { time = "paper" } = options;
  const isTime = time === "paper" || (typeof time === "number" && time > 0);
  expect(isTime, "time", 'a number of seconds above 0 or "paper"', time);
}

/** Refuses a `target` where a set is not judged by its cost. */
export function checkTarget({ budget }: ObjectiveOptions, { target }: SearchOptions<Label>): void {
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
  options: SearchOptions<Label>,
): { algorithm: Algorithm; settings: Settings } {
  checkValues(options);
  const algorithm = findAlgorithm(options.algorithm ?? ALGORITHM_NAMES[0]);
  const settings = { ...algorithm.defaults };
  for (const name of SETTING_NAMES.filter((name) => options[name] !== undefined)) {
    if (!(name in settings)) {
      const owners = ALGORITHM_NAMES.filter((other) => name in findAlgorithm(other).defaults);
      throw new InputError(
        `${algorithm.name} has no ${settingInWords(name)} setting; it belongs to ${
          owners.join(", ")
        }`,
      );
    }
    Object.assign(settings, { [name]: options[name] });
  }
  checkShares(settings);
  return { algorithm, settings };
}
