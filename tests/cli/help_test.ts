import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { VERSION } from "../../lib/base/version.ts";
import { parseArguments } from "../../lib/cli/arguments.ts";
import { loadAll } from "../../lib/cli/command.ts";
import { COMMANDS } from "../../lib/cli/commands/table.ts";
import { projectPath, systemTest, tss } from "../support/system.ts";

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

function docPages() {
  const pages = [...Deno.readDirSync(projectPath("docs"))].filter(({ name }) =>
    name.endsWith(".md")
  );
  return ["README.md", "CONTRIBUTING.md", ...pages.map(({ name }) => `docs/${name}`)].map(
    projectPath,
  );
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

systemTest("the docs name every flag, and their command lines parse", () => {
  const docs = docPages().map((path) => Deno.readTextFileSync(path)).join("\n");
  const flags = commands.flatMap(({ flags }) => Object.keys(flags));
  assertEquals(flags.filter((flag) => !new RegExp(`--${flag}(?![\\w-])`).test(docs)), []);
  const scripts = [...docs.matchAll(/```sh\n(.*?)```/gs)].map(([, script]) => script);
  assert(parseCommandLines(scripts.join("\n").replaceAll("\\\n", " ")) > 15);
});

systemTest("every link in the docs leads to a file and a heading", () => {
  const anchorOf = (title: string) =>
    title.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-");
  for (const page of docPages()) {
    const links = Deno.readTextFileSync(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g);
    for (const [link, file, anchor] of links) {
      const text = Deno.readTextFileSync(file ? new URL(file, `file://${page}`) : page);
      const anchors = [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) => anchorOf(title));
      assert(!anchor || anchors.includes(anchor), `${page}: ${link}`);
    }
  }
});
