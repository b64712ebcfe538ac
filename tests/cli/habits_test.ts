// The completions, the manual page, the examples and the citation.
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { VERSION } from "../../lib/base/version.ts";
import { loadAll } from "../../lib/cli/command.ts";
import { COMMANDS } from "../../lib/cli/commands/table.ts";
import { canRun, hasLauncher, isBuilt, shellTest } from "../support/shell.ts";
import { projectPath, systemTest, tss, tssCommand } from "../support/system.ts";

const commands = await loadAll(COMMANDS);

/** A line so far, and all that a shell should offer. */
const OFFERS = {
  "tss im": "import",
  "tss import --sec": "--seconds",
  "tss solve --algorithm mmas-l": "mmas-learn mmas-learn+rev",
  "tss report --format p": "pgfplots",
  "tss solve --format p": "pace pajek",
  "tss report --tables ra": "ranking",
  "tss bench --algorithms mts,mmas,an": "mts,mmas,anneal",
  "tss completions z": "zsh",
};

function assertOffers(stdout: string) {
  assertEquals(stdout.trim().split("\n").map((line) => line.trim()), Object.values(OFFERS));
}

const LINES = Object.keys(OFFERS).map((line) => `'${line}'`).join(" ");

shellTest("bash completes commands, options and values", async (run) => {
  const { stdout } = await run(`source <(tss completions bash)
    for line in ${LINES}; do
      COMP_WORDS=($line); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _tss; echo "\${COMPREPLY[*]}"
    done`);
  assertOffers(stdout);
});

shellTest("fish completes commands, options and values", async (run) => {
  const { stdout, stderr } = await run(`tss completions fish >tss.fish
    for line in ${LINES}; do
      HOME=$PWD fish --no-config -c "source tss.fish; complete -C '$line'" | cut -f 1 | xargs
    done`);
  assertOffers(stdout + stderr);
}, () => canRun("command -v fish"));

shellTest("zsh completes a line that is typed at its prompt", async (run) => {
  const { stdout } = await run(`tss completions zsh >_tss
    cat >type.zsh <<'END'
zmodload zsh/zpty
zpty shell zsh -f -i
zpty -w shell 'fpath=($PWD $fpath); autoload compinit; compinit -u -D; tss() { echo "$@" >>typed }'
zpty -w shell $'tss im\t kar\t --thresholds har\t --format paj\t --sec\t'
zpty -w shell $'tss report --tables best,ra\t'
zpty -w shell 'exit'
zpty -r shell >/dev/null
END
    HOME=$PWD zsh -f type.zsh; cat typed`);
  assertMatch(
    stdout,
    /^import karate.txt --thresholds hard.txt --format pajek --seconds=?\nreport --tables best,ranking\n$/,
  );
}, () => canRun("command -v zsh"));

systemTest("the manual page has every command, option and example of the help", async () => {
  const page = (await tss(["man"])).stdout.replaceAll("\\-", "-").replaceAll("\\(aq", "'");
  for (const { name, description, flags, examples } of commands) {
    const section = page.split(/^\.S[SH] /m).find((text) => text.startsWith(`"tss ${name} `))!;
    for (const text of [description, ...examples]) assertStringIncludes(section, text);
    for (const [flag, { help }] of Object.entries(flags)) {
      assertMatch(section, new RegExp(`--${flag}(?![\\w-])`));
      assertStringIncludes(page, `\n${help}\n`);
    }
  }
});

shellTest("a bundle holds the manual page and the completions", async (run) => {
  const { code, stderr } = await run(
    `set -e; cd "$(dirname "$(readlink -f '${tssCommand()[0]}')")/share"
    tss man | cmp - man/man1/tss.1
    tss completions bash | cmp - bash-completion/completions/tss
    tss completions zsh | cmp - zsh/site-functions/_tss
    tss completions fish | cmp - fish/vendor_completions.d/tss.fish`,
  );
  assertEquals([code, stderr], [0, ""]);
}, () => isBuilt() && hasLauncher());

shellTest("the shell example runs", async (run) => {
  const { stdout } = await run(`'${projectPath("docs/examples/pipeline.sh")}' karate.txt 5`);
  assertMatch(stdout, /^share,targets,rounds\n0.3,1,\d+\n0.5,3,\d+\n0.7,9,\d+\n$/);
});

systemTest("the citation has this version", () => {
  assertStringIncludes(
    Deno.readTextFileSync(projectPath("CITATION.cff")),
    `\nversion: ${VERSION}\n`,
  );
});
