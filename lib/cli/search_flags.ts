import type { Range } from "../base/expect.ts";
import { plural } from "../base/text.ts";
import { DEFAULT_SEED } from "../model/scenarios/sample.ts";
import {
  type Setting,
  SETTING_NAMES,
  settingInWords,
  SETTINGS,
  type Settings,
} from "../search/settings.ts";
import { RANGES } from "../solver/options.ts";
import { type Flag, under } from "./command.ts";
import { choiceFlag, integerFlag, numberFlag, timeFlag } from "./flag_types.ts";

function flagInRange({ least, most, whole }: Range, value: string, help: string): Flag<number> {
  return (whole ? integerFlag : numberFlag)(value, help, least, most);
}

/** A flag that takes what the library's option of this name takes. */
export function rangeFlag(option: keyof typeof RANGES, value: string, help: string): Flag<number> {
  return flagInRange(RANGES[option], value, help);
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

/** For the commands that draw nothing but scenarios. */
export const SCENARIO_SEED_FLAG = rangeFlag(
  "seed",
  "N",
  `the seed of the scenarios (default ${DEFAULT_SEED})`,
);

export const THREADS_FLAG = rangeFlag(
  "threads",
  "N",
  "how many threads search (default: as many cores as the run can use)",
);

function settingFlag(setting: Setting): Flag<number | string> {
  const help = `${setting.help} (default ${setting.default})`;
  return "choices" in setting
    ? choiceFlag(setting.value, help, setting.choices)
    : flagInRange(setting, setting.value, help);
}

/** The settings that only some algorithms have. */
export const SETTING_FLAGS: Record<never, Flag<unknown>> = under(
  "Settings of the published algorithms",
  Object.fromEntries(
    SETTING_NAMES.map((name) => [settingInWords(name, "-"), settingFlag(SETTINGS[name])]),
  ),
);

/** The values of those flags, under the library's names. */
export function settingsOf(flags: Record<string, unknown>): Settings {
  return Object.fromEntries(SETTING_NAMES.map((name) => [name, flags[settingInWords(name, "-")]]));
}

/** The note on more threads than cores, if there are more. */
export function threadNotes(threads = 1): string[] {
  const cores = navigator.hardwareConcurrency;
  return threads > cores
    ? [`${threads} threads share ${plural(cores, "core")}, and are no faster than ${cores}`]
    : [];
}
