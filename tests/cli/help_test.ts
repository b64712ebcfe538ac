import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { VERSION } from "../../lib/base/version.ts";
import { parseArguments } from "../../lib/cli/arguments.ts";
import { loadAll } from "../../lib/cli/command.ts";
import { COMMANDS } from "../../lib/cli/commands/table.ts";
import { systemTest, tss } from "../support/system.ts";

const commands = await loadAll(COMMANDS);

/** Parses each `tss COMMAND ...` in some shell text, and counts them. */
function parseCommandLines(text: string) {
  const lines = [...text.matchAll(/\btss ([a-z]+) ([^|>#\n]*)/g)];
  for (const [line, name, rest] of lines) {
    const command = commands.find((command) => command.name === name);
    assert(command, line);
    parseArguments(command, rest.replace(/\{\}|\$\w+/g, "1").split(" ").filter(Boolean));
  }
  return lines.length;
}

systemTest("--help names every command, each has its own help, and --version works", async () => {
  const overview = await tss(["--help"]);
  for (const { name, flags } of commands) {
    assertStringIncludes(overview.stdout, `\n  ${name} `);
    const { code, stdout } = await tss([name, "--help"]);
    assertEquals([code, Object.keys(flags).filter((flag) => !stdout.includes(`--${flag}`))], [
      0,
      [],
    ]);
  }
  assertEquals((await tss(["--version"])).stdout, `tss ${VERSION}\n`);
});

Deno.test("every example in the help is a command line that parses", () => {
  for (const { examples } of commands) assert(parseCommandLines(examples.join("\n")) > 0);
});
