import { InfeasibleError, InputError } from "../errors.ts";
import { suggest } from "../output/suggest.ts";
import { quote } from "../output/text.ts";
import { VERSION } from "../version.ts";
import { parseArguments } from "./arguments.ts";
import { type Command, EXIT } from "./command.ts";
import { COMMANDS } from "./commands.ts";
import { commandHelp, overviewHelp } from "./help.ts";
import { ignoreHarmlessSignals } from "./signals.ts";
import { note, print } from "./terminal.ts";

function findCommand(name: string): Promise<Command> {
  if (Object.hasOwn(COMMANDS, name)) return COMMANDS[name]();
  const names = name.startsWith("-") ? ["--help", "--version"] : Object.keys(COMMANDS);
  throw new InputError(`unknown command ${quote(name)}; ${suggest(name, names)}`);
}

function show(text: string): number {
  print(text);
  return EXIT.success;
}

async function dispatch([name, ...words]: readonly string[]): Promise<number> {
  if (name === undefined) {
    throw new InputError("no command given; try tss solve GRAPH, or tss --help");
  }
  if (name === "--version" || name === "-V") return show(`tss ${VERSION}\n`);
  if (name === "help" && words.length > 0) return show(commandHelp(await findCommand(words[0])));
  if (["help", "--help", "-h"].includes(name)) {
    return show(overviewHelp(await Promise.all(Object.keys(COMMANDS).map(findCommand))));
  }
  const command = await findCommand(name);
  const parsed = parseArguments(command, words);
  if (parsed === "help") return show(commandHelp(command));
  return await command.run(parsed.operands, parsed.flags);
}

/** Runs one command line and returns its exit code. Every failure is one line on stderr. */
export async function run(words: readonly string[]): Promise<number> {
  try {
    ignoreHarmlessSignals();
    return await dispatch(words);
  } catch (error) {
    note(`tss: ${error instanceof Error ? error.message : error}`);
    if (error instanceof InfeasibleError) return EXIT.notValid;
    return error instanceof InputError ? EXIT.badInput : EXIT.failure;
  }
}
