// The settings that users can give to some algorithms. The library's options, their checks and the
// command's flags all follow from this table.
import type { Range } from "../base/expect.ts";

/** One setting: a range or a list of choices, its default, and its line in the help. */
export type Setting = (Range | { readonly choices: readonly string[] }) & {
  readonly default: number | string;
  /** What the help calls its value. */
  readonly value: string;
  readonly help: string;
};

/** López Serrano and Blum tuned the BRKGA's defaults with irace. The exponent is that of Table 1. */
export const SETTINGS = {
  /** When a `+rev` algorithm runs reverseMDG: on its final set (default), or on each decoding. */
  prune: {
    choices: ["end", "each"],
    default: "end",
    value: "WHEN",
    help: "+rev: prune the final set (end) or every decoded set (each)",
  },
  /** The number of individuals of a BRKGA. Default 46. */
  population: {
    least: 2,
    most: 100_000,
    whole: true,
    default: 46,
    value: "N",
    help: "BRKGAs: individuals",
  },
  /** The share of the population that `brkga` keeps. Default 0.24. */
  eliteShare: {
    least: 0,
    most: 1,
    whole: false,
    default: 0.24,
    value: "F",
    help: "brkga: share kept",
  },
  /** The share of the population that `brkga` draws anew in each generation. Default 0.13. */
  mutantShare: {
    least: 0,
    most: 1,
    whole: false,
    default: 0.13,
    value: "F",
    help: "brkga: share drawn anew",
  },
  /** The chance that a child in `brkga` takes a key from its elite parent. Default 0.69. */
  eliteBias: {
    least: 0,
    most: 1,
    whole: false,
    default: 0.69,
    value: "F",
    help: "brkga: chance of the elite parent's key",
  },
  /** The exponent of the power laws of `fastbrkga`. Default 1.5. */
  exponent: {
    least: 0,
    most: 100,
    whole: false,
    default: 1.5,
    value: "F",
    help: "fastbrkga: power-law exponent",
  },
} as const;

export type SettingName = keyof typeof SETTINGS;

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

type ValueOf<S> = S extends { choices: readonly (infer Choice)[] } ? Choice : number;

/** The parameters that only some algorithms have. */
export type Settings = {
  -readonly [Name in keyof typeof SETTINGS]?: ValueOf<typeof SETTINGS[Name]>;
};

/** Some of the settings, with their defaults. */
export function defaultsOf<Name extends SettingName>(
  ...names: Name[]
): Required<Pick<Settings, Name>> {
  const entries = names.map((name) => [name, SETTINGS[name].default]);
  return Object.fromEntries(entries);
}

/** `eliteShare` as `elite share`, or with another separator as `elite-share`. */
export function settingInWords(name: SettingName, separator = " "): string {
  return name.replace(/[A-Z]/g, (capital) => separator + capital.toLowerCase());
}
