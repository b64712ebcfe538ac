import { EXPONENT, POPULATION, TUNED } from "../algorithms/brkga/parameters.ts";
import { plural } from "../base/text.ts";
import type { Settings } from "../search/algorithm.ts";
import { DEFAULT_SEED, RANGES } from "../solver/options.ts";
import type { Flag, FlagValues } from "./command.ts";
import { choiceFlag, integerFlag, numberFlag, timeFlag } from "./flag_types.ts";

/** A flag that takes what the library's option of this name takes. */
export function rangeFlag(option: keyof typeof RANGES, value: string, help: string): Flag<number> {
  const { least, most, whole } = RANGES[option];
  return (whole ? integerFlag : numberFlag)(value, help, least, most);
}

/** The limits of a run. The values can be passed to `solve` as they are. */
export const LIMIT_FLAGS = {
  time: timeFlag("search for this long: seconds, 90s, 5m, 2h, or paper for max(100, n/100) s"),
  iterations: rangeFlag(
    "iterations",
    "N",
    "a limit that does not depend on the clock (generations, for a BRKGA)",
  ),
  seed: rangeFlag("seed", "N", `the random seed (default ${DEFAULT_SEED})`),
};

export const THREADS_FLAG = rangeFlag(
  "threads",
  "N",
  "how many threads search (default: as many cores as the run can use)",
);

/** The settings that only some algorithms have. */
export const SETTING_FLAGS = {
  prune: choiceFlag(
    "WHEN",
    "+rev: prune the final set (end, default) or every decoded set (each)",
    ["end", "each"] as const,
  ),
  population: rangeFlag("population", "N", `BRKGAs: individuals (default ${POPULATION})`),
  "elite-share": rangeFlag("eliteShare", "F", `brkga: share kept (default ${TUNED.eliteShare})`),
  "mutant-share": rangeFlag(
    "mutantShare",
    "F",
    `brkga: share drawn anew (default ${TUNED.mutantShare})`,
  ),
  "elite-bias": rangeFlag(
    "eliteBias",
    "F",
    `brkga: chance of the elite parent's key (default ${TUNED.eliteBias})`,
  ),
  exponent: rangeFlag("exponent", "F", `fastbrkga: power-law exponent (default ${EXPONENT})`),
};

/** The library's names for the setting flags. */
export function settingsOf(flags: FlagValues<typeof SETTING_FLAGS>): Settings {
  return {
    prune: flags.prune,
    population: flags.population,
    eliteShare: flags["elite-share"],
    mutantShare: flags["mutant-share"],
    eliteBias: flags["elite-bias"],
    exponent: flags.exponent,
  };
}

/** The note on more threads than cores, if there are more. */
export function threadNotes(threads = 1): string[] {
  const cores = navigator.hardwareConcurrency;
  return threads > cores
    ? [`${threads} threads share ${plural(cores, "core")}, and are no faster than ${cores}`]
    : [];
}
