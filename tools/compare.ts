// Compares two commits by size and speed, side by side.
import { parseArgs } from "@std/cli/parse-args";
import { InputError } from "../lib/base/errors.ts";
import { geometricMean, median } from "../lib/base/statistics.ts";
import { graphName } from "../lib/bench/graph_files.ts";
import { integerFlag } from "../lib/cli/flag_types.ts";
import type { SolveResult } from "../lib/mod.ts";

const USAGE =
  `usage: deno task compare BEFORE AFTER GRAPH... [--algorithms A,B] [--runs N] [-- OPTIONS]
  BEFORE and AFTER are commits, or . for the work tree. Each is built as a tarball, and the two take
  turns at tss solve with OPTIONS (default: --iterations 100) and the seeds 1 to N (default 3).`;

const PROJECT = `${import.meta.dirname}/..`;

/** Unpacks the tarball of a commit in a folder. The commit shares this clone's downloads. */
const BUILD = `set -euo pipefail
  revision=$1 folder=$2 && mkdir "$folder"
  if [ "$revision" != . ]; then
    mkdir "$folder/sources" && git archive "$revision" | tar -x -C "$folder/sources"
    if [ -d .cache ]; then cp -R .cache "$folder/sources/"; fi
    cd "$folder/sources"
  fi
  tar -xzf "$(tools/package)" -C "$folder" --strip-components 1`;

/** Median sizes, and the median ratio of the evaluations in a second. */
type Row = { before: number; after: number; "same sets": string; speed: number };

async function output(program: string, args: string[], cwd?: string): Promise<string> {
  const { success, stdout } = await new Deno.Command(program, { args, cwd, stderr: "inherit" })
    .output();
  if (!success) throw new InputError(`${program.split("/").at(-1)} failed`);
  return new TextDecoder().decode(stdout);
}

/** Evaluations in a second, the closing reverseMDG included. */
function rateOf({ evaluations, searchSeconds, pruneSeconds }: SolveResult): number {
  return evaluations / (searchSeconds + pruneSeconds);
}

/** Both programs on one seed after another. Who goes first alternates, since the machine drifts. */
async function comparePair(programs: string[], words: string[], runs: number): Promise<Row> {
  const [before, after]: SolveResult[][] = [[], []];
  for (let seed = 1; seed <= runs; seed++) {
    for (const side of seed % 2 ? [0, 1] : [1, 0]) {
      const args = ["solve", ...words, "--seed", `${seed}`, "--json", "--quiet"];
      [before, after][side].push(JSON.parse(await output(programs[side], args)));
    }
  }
  const isSame = (result: SolveResult, i: number): boolean =>
    JSON.stringify(result.targetSet) === JSON.stringify(after[i].targetSet);
  return {
    before: median(before.map(({ size }) => size)),
    after: median(after.map(({ size }) => size)),
    "same sets": `${before.filter(isSame).length} of ${runs}`,
    speed: Number(median(before.map((result, i) => rateOf(after[i]) / rateOf(result))).toFixed(3)),
  };
}

async function compare(words: string[], scratch: string): Promise<void> {
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const options = end < words.length ? words.slice(end + 1) : ["--iterations", "100"];
  const flags: Record<string, unknown> = parseArgs(words.slice(0, end), {
    string: ["_", "algorithms", "runs"],
    unknown(_word: string, option?: string): boolean {
      if (option !== undefined) throw new InputError(USAGE);
      return true;
    },
  });
  const [first, second, ...graphs] = flags._ as string[];
  if (graphs.length === 0) throw new InputError(USAGE);
  const runs = integerFlag("N", "", 1).parse(String(flags.runs ?? 3));

  const programs = [];
  for (const [side, revision] of [first, second].entries()) {
    await output("bash", ["-c", BUILD, "build", revision, `${scratch}/${side}`], PROJECT);
    programs.push(`${scratch}/${side}/tss`);
  }
  for (const algorithm of String(flags.algorithms ?? "anneal").split(",")) {
    const rows = [];
    for (const graph of graphs) {
      const row = await comparePair(programs, [graph, "--algorithm", algorithm, ...options], runs);
      rows.push([graphName(graph), row] as const);
    }
    console.table(Object.fromEntries(rows));
    const size = geometricMean(rows.map(([, { before, after }]) => after / before)).toFixed(4);
    const speed = geometricMean(rows.map(([, { speed }]) => speed).filter(Boolean)).toFixed(3);
    console.log(
      `${algorithm}, after over before in the geometric mean: size ${size}, speed ${speed}`,
    );
  }
}

const scratch = Deno.makeTempDirSync({ prefix: "tss-compare-" });
try {
  await compare(Deno.args, scratch);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  Deno.exitCode = 2;
} finally {
  Deno.removeSync(scratch, { recursive: true });
}
