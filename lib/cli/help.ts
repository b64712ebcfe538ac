import { wrap } from "../base/wrap.ts";
import type { Command } from "./command.ts";

const WIDTH = 80;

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
    "tss finds a small set of vertices that activates a whole graph.",
    "Usage: tss COMMAND [OPTIONS]\n       tss COMMAND --help\n       tss --version",
    `Commands:\n${twoColumns(commands.map(({ name, summary }) => [name, summary]))}`,
  ], commands.map(({ examples }) => examples[0]));
}

/** What `tss COMMAND --help` prints. */
export function commandHelp(command: Command): string {
  const options = Object.entries(command.flags)
    .map(([name, { value, help }]) => [value ? `--${name} ${value}` : `--${name}`, help] as const);
  return page([
    `Usage: tss ${[command.name, ...command.operands].join(" ")} [OPTIONS]`,
    wrap(command.description, WIDTH).join("\n"),
    `Options:\n${twoColumns([...options, ["-h, --help", "show this help"]])}`,
  ], command.examples);
}
