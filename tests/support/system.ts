// For tests that touch files, workers or the whole command.

const ROOT = decodeURIComponent(new URL("../../", import.meta.url).pathname);

const permitted = (["read", "write", "run", "env", "sys"] as const)
  .every((name) => Deno.permissions.querySync({ name }).state === "granted");

/** A test that gets a scratch folder. It is skipped without permissions, or unless it `applies`. */
export function systemTest(
  name: string,
  body: (folder: string) => void | Promise<void>,
  applies = () => true,
) {
  Deno.test(name, { ignore: !permitted || !applies() }, async () => {
    const folder = await Deno.makeTempDir({ prefix: "tss-test-" });
    try {
      await body(folder);
    } finally {
      await Deno.remove(folder, { recursive: true });
    }
  });
}

/** The absolute path of a file in the project. */
export function projectPath(path: string) {
  return ROOT + path;
}

/** The words that start the program under test: `$TSS_PROGRAM` if it is set, else the sources. */
export function tssCommand() {
  const built = Deno.env.get("TSS_PROGRAM");
  const start = projectPath("tools/launcher/start");
  return built ? [built] : [start, Deno.execPath(), "run", "--allow-all", projectPath("main.ts")];
}

/** Starts the program under test, or its copy with a cache if `$TSS_CACHED_PROGRAM` names one. */
export function spawnTss(args: string[], options: Deno.CommandOptions = {}) {
  const cached = Deno.env.get("TSS_CACHED_PROGRAM");
  const [program, ...words] = cached ? [cached] : tssCommand();
  return new Deno.Command(program, {
    args: [...words, ...args],
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
    ...options,
  }).spawn();
}

export async function outcomeOf(child: Deno.ChildProcess) {
  const { code, stdout, stderr } = await child.output();
  const decoder = new TextDecoder();
  return { code, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
}

/** Runs the program to its end, with `input` on stdin. */
export async function tss(args: string[], input: string | Uint8Array = "") {
  const child = spawnTss(args, { stdin: "piped" });
  const bytes = typeof input === "string" ? new TextEncoder().encode(input) : input;
  // The program may exit without reading its input.
  const feeding = ReadableStream.from([bytes]).pipeTo(child.stdin).catch(() => {});
  const outcome = await outcomeOf(child);
  await feeding;
  return outcome;
}
