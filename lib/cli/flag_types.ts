import { withoutNoise } from "../base/decimals.ts";
import { InputError } from "../base/errors.ts";
import { suggest } from "../base/suggest.ts";
import { formatCount, quote } from "../base/text.ts";
import type { TimeLimit } from "../search/limits.ts";
import type { Flag } from "./command.ts";

const DECIMAL = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?`;
const SECONDS_PER_UNIT: Record<string, number> = { "": 1, ms: 0.001, s: 1, m: 60, h: 3600 };

/** A flag without a value. */
export function switchFlag(help: string): Flag<true> {
  return { help, parse: () => true };
}

/** A flag whose value is taken as it is, such as a path. */
export function textFlag(value: string, help: string): Flag<string> {
  return { value, help, parse: (text) => text };
}

function numberIn(text: string, least: number, most: number, whole: boolean): number {
  const number = new RegExp(`^${DECIMAL}$`, "i").test(text) ? Number(text) : NaN;
  if (number >= least && number <= most && (!whole || Number.isInteger(number))) return number;
  const range = most >= Number.MAX_SAFE_INTEGER && !(number > most)
    ? `of at least ${least}`
    : `from ${least} to ${formatCount(most)}`;
  throw new InputError(`expected a ${whole ? "whole " : ""}number ${range}, not ${quote(text)}`);
}

/** A flag that takes a whole number in `least..most`. */
export function integerFlag(
  value: string,
  help: string,
  least: number,
  most = Number.MAX_SAFE_INTEGER,
): Flag<number> {
  return { value, help, parse: (text) => numberIn(text, least, most, true) };
}

/** A flag that takes any number from `least` to `most`. */
export function numberFlag(value: string, help: string, least: number, most: number): Flag<number> {
  return { value, help, parse: (text) => numberIn(text, least, most, false) };
}

/** A flag that takes a share, as a number from 0 to 1 or as a percentage. */
export function shareFlag(value: string, help: string): Flag<number> {
  return {
    value,
    help,
    parse(text): number {
      const [, digits, percent] = new RegExp(`^(${DECIMAL}) ?(%?)$`, "i").exec(text) ?? [];
      const share = percent ? withoutNoise(Number(digits) / 100) : Number(digits);
      if (share <= 1) return share;
      const advice = !percent && share <= 100 ? `; did you mean ${digits}%?` : "";
      throw new InputError(
        `expected a share from 0 to 1, or 0% to 100%, not ${quote(text)}${advice}`,
      );
    },
  };
}

/** The one of `choices` that `text` names, in any letter case. */
export function parseChoice<T extends string>(text: string, choices: readonly T[]): T {
  const choice = choices.find((name) => name === text.toLowerCase());
  if (choice !== undefined) return choice;
  throw new InputError(`unknown value ${quote(text)}; ${suggest(text, choices)}`);
}

/** A flag that takes one of a few lower-case names. */
export function choiceFlag<T extends string>(
  value: string,
  help: string,
  choices: readonly T[],
): Flag<T> {
  return { value, help, choices, parse: (text) => parseChoice(text, choices) };
}

/** A flag that may be given again, and gives all its values in one list. */
export function listFlag<T>(value: string, help: string, parse: (text: string) => T[]): Flag<T[]> {
  return { value, help, parse, join: (earlier, later) => [...earlier, ...later] };
}

/** A flag that takes a duration, which it gives in seconds, or `paper`. */
export function timeFlag(help: string): Flag<TimeLimit> {
  return {
    value: "T",
    help,
    parse(text): TimeLimit {
      if (text.toLowerCase() === "paper") return "paper";
      const match = new RegExp(`^(${DECIMAL})(ms|s|m|h|)$`).exec(text.toLowerCase());
      const seconds = match ? Number(match[1]) * SECONDS_PER_UNIT[match[2]] : NaN;
      if (seconds > 0 && Number.isFinite(seconds)) return seconds;
      throw new InputError(
        `expected a time above 0 like 90, 90s, 5m, 2h or paper, not ${quote(text)}`,
      );
    },
  };
}
