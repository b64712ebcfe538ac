import { parseArgs } from "@std/cli/parse-args";
import { InputError } from "../base/errors.ts";
import { nearMatch } from "../base/suggest.ts";
import { quote } from "../base/text.ts";
import type { Command, Flag, Flags, FlagValues } from "./command.ts";

/**
 * `parseArgs` takes neither `-` nor `-5` for a value, and lets a switch swallow a file named `true`.
 * So each word that is no long option gets a mark that no argument can hold, and loses it afterwards.
 */
const MARK = "\0";

/** A command line that was understood, or `help` if it asks for that. */
export type Arguments = "help" | { operands: string[]; flags: FlagValues<Flags> };

function unmarked(word: unknown): string {
  return String(word).replace(MARK, "");
}

function unknownOption({ name, flags }: Command, word: string): InputError {
  const match = nearMatch(word.replace(/^-+|=.*/gs, ""), [...Object.keys(flags), "help"]);
  const advice = match ? `did you mean --${match}?` : `see tss ${name} --help`;
  return new InputError(`unknown option ${quote(word)}; ${advice}`);
}

function checkOption(command: Command, word: string): void {
  const [name, ...attached] = word.slice("--".length).split("=");
  if (!Object.hasOwn(command.flags, name)) throw unknownOption(command, word);
  if (attached.length > 0 && command.flags[name].value === undefined) {
    throw new InputError(`--${name} takes no value`);
  }
}

function valueOf(name: string, flag: Flag<unknown>, given: unknown): unknown {
  const text = unmarked(given);
  if (text === "") throw new InputError(`--${name} needs a value: --${name} ${flag.value}`);
  try {
    return flag.parse(text);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`--${name}: ${error.message}`) : error;
  }
}

function checkOperands({ name, operands: expected }: Command, given: readonly string[]): void {
  const usage = ["usage: tss", name, ...expected].join(" ");
  const missing = expected.slice(given.length).find((operand) => !operand.startsWith("["));
  if (missing) throw new InputError(`${missing.replace("...", "")} is missing; ${usage}`);
  if (given.length > expected.length && !expected.at(-1)?.includes("...")) {
    throw new InputError(`unexpected argument ${quote(given[expected.length])}; ${usage}`);
  }
}

/** Reads the words after a command's name. Anything wrong is an `InputError` of one line. */
export function parseArguments(command: Command, words: readonly string[]): Arguments {
  const names = Object.keys(command.flags);
  const isSwitch = (name: string): boolean => command.flags[name].value === undefined;
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const options = words.slice(0, end).filter((word) => word.startsWith("--"));
  if (options.includes("--help")) return "help";

  const given: Record<string, unknown> = parseArgs(
    words.slice(0, end).map((word) => word.startsWith("--") ? word : MARK + word),
    {
      boolean: names.filter(isSwitch),
      string: names.filter((name) => !isSwitch(name)),
      collect: names,
      unknown: (_word: string, option?: string) => option === undefined,
    },
  );
  const bare = (given._ as unknown[]).map(unmarked);
  if (bare.includes("-h")) return "help";
  for (const option of options) checkOption(command, option);
  const stray = bare.find((word) => /^-./s.test(word));
  if (stray) throw unknownOption(command, stray);

  const flags: FlagValues<Flags> = {};
  for (const name of names) {
    const values = given[name] as unknown[];
    const flag = command.flags[name];
    if (values.length > 1 && !flag.join) throw new InputError(`--${name} is given twice`);
    if (values.length === 0) continue;
    flags[name] = values.map((value) => valueOf(name, flag, value)).reduce((a, b) =>
      flag.join!(a, b)
    );
  }
  const operands = [...bare, ...words.slice(end + 1)];
  checkOperands(command, operands);
  return { operands, flags };
}
