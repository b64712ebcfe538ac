import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { loadAll } from "../../lib/cli/command.ts";
import { COMMANDS } from "../../lib/cli/commands/table.ts";
import { canRun, isLinux, PYTHON, shellTest } from "../support/shell.ts";
import { projectPath, systemTest } from "../support/system.ts";

const GUIDES = ["smallest_set", "choosing", "comparing"].map((name) => `docs/${name}.md`);

function docPages() {
  const names = Array.from(Deno.readDirSync(projectPath("docs")), ({ name }) => `docs/${name}`);
  return ["README.md", "CONTRIBUTING.md", ...names.filter((name) => name.endsWith(".md"))];
}

const textOf = (page: string) => Deno.readTextFileSync(projectPath(page));

/** The code of a page as one script, with short runs. What needs a clone is left to `.ci/run`. */
function scriptOf(...pages: string[]) {
  const blocks = pages.flatMap((page) => [...textOf(page).matchAll(/```(sh|python)\n(.*?)```/gs)]);
  const steps = blocks.filter(([block]) => !block.includes("tools/deno")).map((
    [, language, code],
  ) => language === "sh" ? code : `PYTHONPATH=docs/examples python3 - <<'END'\n${code}END`);
  return `set -eo pipefail
    python3() { command ${PYTHON} "$@"; }
    cp -R '${projectPath("fixtures")}' '${projectPath("docs")}' .
    ${
    steps.join("\n").replace(/(--time |time=)[\d.]+/g, (_, flag) => `${flag}0.2`).replaceAll(
      "--runs 4",
      "--runs 1",
    )
  }`;
}

const hasPython = () => canRun(`${PYTHON} -c 'import networkx, pandas'`);
const hasLatex = () => canRun("command -v pdflatex && kpsewhich pgfplots.sty booktabs.sty");

shellTest("the README leads to a page, in the shell and in Python", async (run, folder) => {
  const { code, stdout, stderr } = await run(scriptOf("README.md"));
  assertEquals(code, 0, stderr);
  assertMatch(stdout, /^chosen.txt .*^\(pagerank\) .*^0 +Ash /ms);
  assertStringIncludes(Deno.readTextFileSync(`${folder}/page.html`), "Ash");
  assertStringIncludes(Deno.readTextFileSync(`${folder}/report.html`), "my-solver");
}, hasPython);

shellTest("the guide to the smallest set ends with a proof and a page", async (run, folder) => {
  const { code, stderr } = await run(scriptOf(GUIDES[0]));
  assertEquals(code, 0, stderr);
  assert(JSON.parse(Deno.readTextFileSync(`${folder}/proof.json`)).lowerBound > 0);
  assertStringIncludes(Deno.readTextFileSync(`${folder}/cascade.html`), "<svg");
}, isLinux);

shellTest("the guide to choosing ends with a page of three sets", async (run, folder) => {
  const { code, stderr } = await run(scriptOf(GUIDES[1]));
  assertEquals(code, 0, stderr);
  assertMatch(Deno.readTextFileSync(`${folder}/page.html`), /fair.*robust.*exact/s);
}, isLinux);

shellTest("the guide to comparing ends in a PDF with families and scaling", async (run, folder) => {
  const { code, stdout, stderr } = await run(scriptOf(GUIDES[2]));
  assertEquals(code, 0, stderr);
  assertStringIncludes(stdout, "Output written on paper.pdf");
  assertMatch(
    Deno.readTextFileSync(`${folder}/paper.tex`),
    /caption\{Families.*my-solver.*small-world\s+&\s+4 .*against the parameter/s,
  );
}, () => hasPython() && hasLatex());

shellTest("the commands on the other pages run", async (run) => {
  const pages = docPages().filter((page) => page !== "README.md" && !GUIDES.includes(page));
  const { code, stderr } = await run(scriptOf(...pages));
  assertEquals(code, 0, stderr);
}, isLinux);

systemTest("the docs name every flag", async () => {
  const docs = docPages().map(textOf).join("\n");
  const flags = (await loadAll(COMMANDS)).flatMap(({ flags }) => Object.keys(flags));
  assertEquals(flags.filter((flag) => !new RegExp(`--${flag}(?![\\w-])`).test(docs)), []);
});

systemTest("every link in the docs leads to a file and a heading", () => {
  const anchorOf = (title: string) =>
    title.toLowerCase().replace(/[^\w -]/g, "").replaceAll(" ", "-");
  for (const page of docPages().map(projectPath)) {
    const links = Deno.readTextFileSync(page).matchAll(/\]\((?!http)([^)#]*)(?:#([^)]*))?\)/g);
    for (const [link, file, anchor] of links) {
      const text = Deno.readTextFileSync(file ? new URL(file, `file://${page}`) : page);
      const anchors = [...text.matchAll(/^#+ (.*)/gm)].map(([, title]) => anchorOf(title));
      assert(!anchor || anchors.includes(anchor), `${page}: ${link}`);
    }
  }
});
