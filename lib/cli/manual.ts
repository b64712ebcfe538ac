import { VERSION } from "../base/version.ts";
import { type Command, EXIT } from "./command.ts";
import { commandUsage, type Option, optionsOf, optionUsage, PURPOSE, USAGES } from "./help.ts";

/** An option that is the same in this many commands is described once, after them. */
const FEWEST_FOR_COMMON = 4;

const EXIT_MEANINGS: Record<keyof typeof EXIT, string> = {
  success: "success",
  notValid: "the set is not valid, or no set meets the objective",
  badInput: "bad input or usage, or a file cannot be written",
  failure: "any other failure",
};

/** Text that stays text in roff. An option or a command keeps its ASCII dashes and quotes. */
function escape(text: string): string {
  return text.replaceAll("\\", "\\e").replaceAll("-", "\\-").replaceAll("'", "\\(aq").replace(
    /^\./,
    "\\&.",
  );
}

function entry(term: string, text: string): string[] {
  return [".TP", `\\fB${escape(term)}\\fR`, escape(text)];
}

function optionEntry(option: Option): string[] {
  return entry(optionUsage(option), option.help);
}

function verbatim(lines: readonly string[]): string[] {
  return [".nf", ...lines.map(escape), ".fi"];
}

const keyOf = (option: Option): string => `${optionUsage(option)} ${option.help}`;

/** A name can be described once only if it has one common meaning. */
function commonOptions(commands: readonly Command[]): Option[] {
  const common = [...Map.groupBy(commands.flatMap(optionsOf), keyOf).values()]
    .filter((uses) => uses.length >= FEWEST_FOR_COMMON).map(([option]) => option);
  return common.filter((option) => option === common.find(({ name }) => name === option.name));
}

function section(command: Command, common: readonly Option[]): string[] {
  const isCommon = (option: Option): boolean => common.map(keyOf).includes(keyOf(option));
  const options = optionsOf(command),
    shared = options.filter(isCommon).map(({ name }) => `--${name}`);
  return [
    `.SS "${escape(commandUsage(command))}"`,
    escape(command.description),
    ...options.filter((option) => !isCommon(option)).flatMap(optionEntry),
    ...shared.length > 0 ? [".PP", escape(`Common options: ${shared.join(", ")}.`)] : [],
    ".PP",
    "Examples:",
    ".RS",
    ...verbatim(command.examples),
    ".RE",
  ];
}

/** The manual page tss(1), in roff. */
export function manualPage(commands: readonly Command[]): string {
  const common = commonOptions(commands);
  return [
    `.TH TSS 1 "" "tss ${VERSION}" "User Commands"`,
    ".nh",
    ".ad l",
    ".SH NAME",
    `tss \\- ${PURPOSE}`,
    ".SH SYNOPSIS",
    ...verbatim(USAGES),
    ".SH DESCRIPTION",
    "A vertex activates once enough of its neighbours have.",
    "The answer goes to stdout, and all else to stderr.",
    ...commands.flatMap(({ name, summary }) => entry(name, summary)),
    ".SH COMMANDS",
    ...commands.flatMap((command) => section(command, common)),
    ".SH COMMON OPTIONS",
    ...common.flatMap(optionEntry),
    ".SH EXIT STATUS",
    ...Object.entries(EXIT).flatMap(([name, code]) =>
      entry(`${code}`, EXIT_MEANINGS[name as keyof typeof EXIT])
    ),
    ...entry("128 + N", "stopped by signal N"),
    ".SH SEE ALSO",
    "README.md and the folder docs, which come with tss.",
  ].join("\n") + "\n";
}
