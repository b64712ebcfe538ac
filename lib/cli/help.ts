import { wrap } from "../base/wrap.ts";
import { type Command, type Flag, HEADINGS } from "./command.ts";

const WIDTH = 80;

export const PURPOSE = "finds a small set of vertices that activates a whole graph";
export const USAGES = ["tss COMMAND [OPTIONS]", "tss COMMAND --help", "tss --version"];

/** An option as the help, the manual and the completions describe it. */
export interface Option extends Omit<Flag<unknown>, "parse"> {
  readonly name: string;
}

export function optionsOf({ flags }: Command): Option[] {
  const own = Object.entries(flags).map(([name, flag]) => ({ ...flag, name }));
  return [...own, { name: "help", help: "show this help" }];
}

/** "--time T". */
export function optionUsage({ name, value }: Option): string {
  return name === "help" ? "-h, --help" : value ? `--${name} ${value}` : `--${name}`;
}

/** "tss solve [GRAPH] [OPTIONS]". */
export function commandUsage({ name, operands }: Command): string {
  return ["tss", name, ...operands, "[OPTIONS]"].join(" ");
}

function twoColumns(rows: readonly (readonly [string, string])[]): string {
  const indent = Math.max(...rows.map(([term]) => term.length)) + 4;
  return rows.map(([term, text]) =>
    `  ${term}`.padEnd(indent) + wrap(text, WIDTH - indent).join(`\n${" ".repeat(indent)}`)
  ).join("\n");
}

function page(sections: readonly string[], examples: readonly string[]): string {
  return `${[...sections, ["Examples:", ...examples].join("\n  ")].join("\n\n")}\n`;
}

/** What `tss --help` prints. */
export function overviewHelp(commands: readonly Command[]): string {
  return page([
    `tss ${PURPOSE}.`,
    `Usage: ${USAGES.join("\n       ")}`,
    `Commands:\n${twoColumns(commands.map(({ name, summary }) => [name, summary]))}`,
  ], commands.map(({ examples }) => examples[0]));
}

function optionSections(command: Command): string[] {
  const byHeading = Map.groupBy(optionsOf(command), ({ heading = HEADINGS[0] }) => heading);
  return HEADINGS.filter((heading) => byHeading.has(heading)).map((heading) =>
    `${heading}:\n${
      twoColumns(byHeading.get(heading)!.map((option) => [optionUsage(option), option.help]))
    }`
  );
}

/** What `tss COMMAND --help` prints. */
export function commandHelp(command: Command): string {
  return page([
    `Usage: ${commandUsage(command)}`,
    wrap(command.description, WIDTH).join("\n"),
    ...optionSections(command),
  ], command.examples);
}
