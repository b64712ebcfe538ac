import { defineCommand, EXIT, loadAll } from "../command.ts";
import { manualPage } from "../manual.ts";
import { print } from "../terminal.ts";

export const MAN = defineCommand({
  name: "man",
  summary: "print the manual page",
  description: "Prints the help of all commands as one manual page, in roff.",
  operands: [],
  flags: {},
  examples: ["tss man | man -l -", "tss man > tss.1"],
  async run(_operands, _flags, commands): Promise<number> {
    print(manualPage(await loadAll(commands)));
    return EXIT.success;
  },
});
