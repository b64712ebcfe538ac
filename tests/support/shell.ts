// For tests of what only a shell sets up: redirections, limits, signals.
import { socialEdgeList } from "./large_graphs.ts";
import { outcomeOf, projectPath, systemTest, tssCommand } from "./system.ts";

/** What a script may call besides `tss`. `await_ TEST...` waits until a command succeeds. */
const PRELUDE = `
await_() { for _ in $(seq 1200); do "$@" 2>/dev/null && return; sleep 0.05; done; echo "never: $*"; }
`;

/** The Python with networkx, pandas and SciPy, as a script names it. */
export const PYTHON = "${TSS_PYTHON:-python3}";

export const isLinux = () => Deno.build.os === "linux";

/** Whether the program under test is a build, and not the sources. */
export const isBuilt = () => isLinux() && Deno.env.has("TSS_PROGRAM");

/** Whether a script starts the program under test, as it does all but the executable. */
export const hasLauncher = () => isLinux() && Deno.statSync(tssCommand()[0]).size < 100_000;

/** Whether a command succeeds here. A test that needs a further program asks so. */
export function canRun(command: string) {
  return isLinux() && new Deno.Command("sh", { args: ["-c", command] }).outputSync().success;
}

/** Whether this user may mount file systems that only one process sees. */
export function canMount() {
  return canRun("unshare -rm mount -t tmpfs none /sys/fs/cgroup");
}

/**
 * Runs a bash script in `folder`, with `tss` on the PATH, no signal blocked or ignored, and two
 * graphs at hand: `karate.txt`, and `hard.txt`, whose search ends only with its limits.
 */
function shell(folder: string, script: string) {
  const words = tssCommand().map((word) => `'${word.replaceAll("'", "'\\''")}'`);
  Deno.mkdirSync(`${folder}/.bin`, { recursive: true });
  Deno.writeTextFileSync(`${folder}/.bin/tss`, `#!/bin/bash\nexec ${words.join(" ")} "$@"\n`, {
    mode: 0o755,
  });
  Deno.copyFileSync(projectPath("fixtures/karate.txt"), `${folder}/karate.txt`);
  Deno.writeTextFileSync(`${folder}/hard.txt`, socialEdgeList(1500));
  return outcomeOf(new Deno.Command("env", {
    args: ["--default-signal", "timeout", "-s", "KILL", "90", "bash", "-c", PRELUDE + script],
    cwd: folder,
    env: { PATH: `${folder}/.bin:${Deno.env.get("PATH")}`, TSS_NOHUP: "" },
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
  }).spawn());
}

/** A test that runs scripts, which need Linux. */
export function shellTest(
  name: string,
  body: (run: (script: string) => ReturnType<typeof shell>, folder: string) => Promise<void>,
  applies = isLinux,
) {
  systemTest(name, (folder) => body((script) => shell(folder, script), folder), applies);
}
