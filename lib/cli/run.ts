import { InfeasibleError, InputError } from "../base/errors.ts";
import { suggest } from "../base/suggest.ts";
import { quote } from "../base/text.ts";
import { VERSION } from "../base/version.ts";
import { parseArguments } from "./arguments.ts";
import { type Command, type Commands, EXIT, loadAll } from "./command.ts";
import { commandHelp, overviewHelp } from "./help.ts";
import { ignoreHarmlessSignals } from "./signals.ts";
import { note, print } from "./terminal.ts";

function findCommand(commands: Commands, name: string): Promise<Command> {
  if (Object.hasOwn(commands, name)) return commands[name]();
  const names = name.startsWith("-") ? ["--help", "--version"] : Object.keys(commands);
  throw new InputError(`unknown command ${quote(name)}; ${suggest(name, names)}`);
}

function show(text: string): number {
  print(text);
  return EXIT.success;
}

async function dispatch(commands: Commands, [name, ...words]: readonly string[]): Promise<number> {
  if (name === undefined) {
    throw new InputError("no command given; try tss solve GRAPH, or tss --help");
  }
  if (name === "--version" || name === "-V") return show(`tss ${VERSION}\n`);
  if (name === "help" && words.length > 0) {
    return show(commandHelp(await findCommand(commands, words[0])));
  }
  if (["help", "--help", "-h"].includes(name)) {
    return show(overviewHelp(await loadAll(commands)));
  }
  const command = await findCommand(commands, name);
  const parsed = parseArguments(command, words);
  if (parsed === "help") return show(commandHelp(command));
  return await command.run(parsed.operands, parsed.flags, commands);
}

/** Runs one command line and returns its exit code. Every failure is one line on stderr. */
export async function run(commands: Commands, words: readonly string[]): Promise<number> {
  try {
    ignoreHarmlessSignals();
    return await dispatch(commands, words);
  } catch (error) {
    note(`tss: ${error instanceof Error ? error.message : error}`);
    if (error instanceof InfeasibleError) return EXIT.notValid;
    return error instanceof InputError ? EXIT.badInput : EXIT.failure;
  }
}
