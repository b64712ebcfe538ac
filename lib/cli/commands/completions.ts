import { defineCommand, EXIT, loadAll } from "../command.ts";
import { COMPLETIONS } from "../completions.ts";
import { parseChoice } from "../flag_types.ts";
import { print } from "../terminal.ts";

const SHELLS = Object.keys(COMPLETIONS) as (keyof typeof COMPLETIONS)[];

export const COMPLETIONS_COMMAND = defineCommand({
  name: "completions",
  summary: "print the script with which a shell completes tss",
  description:
    `Prints a script that completes commands, options and their values. SHELL is one of ${
      SHELLS.join(", ")
    }.`,
  operands: ["SHELL"],
  choices: SHELLS,
  flags: {},
  examples: [
    "tss completions bash > tss.bash",
    "tss completions zsh > _tss",
    "tss completions fish > ~/.config/fish/completions/tss.fish",
  ],
  async run([shell], _flags, commands): Promise<number> {
    print(COMPLETIONS[parseChoice(shell, SHELLS)](await loadAll(commands)));
    return EXIT.success;
  },
});
