// Compares the default solver with variants of it that have other tuning parameters.
import { FAIR_PARAMETERS } from "../lib/algorithms/anneal/fair/parameters.ts";
import { InputError } from "../lib/base/errors.ts";
import { quote } from "../lib/base/text.ts";
import { graphName } from "../lib/bench/graph_files.ts";
import { parseArguments } from "../lib/cli/arguments.ts";
import { defineCommand, EXIT } from "../lib/cli/command.ts";
import { integerFlag, listFlag } from "../lib/cli/flag_types.ts";
import { commandHelp } from "../lib/cli/help.ts";
import { INSTANCE_FLAGS } from "../lib/cli/instance_flags.ts";
import { loadInstance } from "../lib/cli/load_instance.ts";
import { LIMIT_FLAGS, THREADS_FLAG } from "../lib/cli/search_flags.ts";
import { type Overrides, withOverrides } from "../lib/search/overrides.ts";
import { planSolveJob } from "../lib/solver/plan_job.ts";
import { solveJob } from "../lib/solver/solve.ts";
import { formatCsv } from "../lib/views/csv.ts";

/** One variant: `swaps.batch.most=256 trial.share=0.1` gives its two overrides. */
function parseVariant(text: string): Overrides[] {
  const overrides = Object.fromEntries(
    text.trim().split(/\s+/).map((assignment) => {
      const [path, value] = assignment.split("=");
      try {
        return [path, JSON.parse(value)];
      } catch {
        throw new InputError(`expected PATH=VALUE with a JSON value, not ${quote(assignment)}`);
      }
    }),
  );
  withOverrides(FAIR_PARAMETERS, overrides); // Refuses a wrong one before any run.
  return [overrides];
}

const ABLATE = defineCommand({
  name: "ablate",
  summary: "",
  description: "Prints the mean cost, or under a budget the mean reward, of the default solver " +
    "and of each variant. The parameters are those of lib/algorithms/anneal/*/parameters.ts.",
  operands: ["GRAPH..."],
  flags: {
    with: listFlag("VARIANT", "PATH=VALUE, or several with spaces; may be repeated", parseVariant),
    runs: integerFlag("N", "run the seeds 1 to N (default 3)", 1),
    time: LIMIT_FLAGS.time,
    iterations: LIMIT_FLAGS.iterations,
    threads: THREADS_FLAG,
    ...INSTANCE_FLAGS,
  },
  examples: ["deno task ablate graph.txt --budget 50 --time 5 --with moves.walkChance=0"],
  async run(graphs, flags): Promise<number> {
    const { time, iterations, threads, runs = 3 } = flags;
    const variants = [{}, ...flags.with ?? []];
    const rows = [["graph", "variant", "mean", "ratio"]];
    for (const graph of graphs) {
      const instance = await loadInstance(graph, { ...flags, quiet: true });
      const means = variants.map(() => 0);
      // The variants take turns, since the speed of a machine drifts.
      for (let seed = 1; seed <= runs; seed++) {
        for (const [i, overrides] of variants.entries()) {
          const job = planSolveJob(instance, { time, iterations, threads, seed });
          const { cost, reward } = await solveJob(instance, { ...job, overrides });
          means[i] += (flags.budget === undefined ? cost : reward) / runs;
        }
      }
      for (const [i, overrides] of variants.entries()) {
        const name = Object.entries(overrides).map((entry) => entry.join("=")).join(" ");
        const figures = [means[i].toFixed(1), (means[i] / means[0]).toFixed(4)];
        rows.push([graphName(graph), name || "default", ...figures]);
      }
    }
    console.log(formatCsv(rows).trimEnd());
    return EXIT.success;
  },
});

try {
  const parsed = parseArguments(ABLATE, Deno.args);
  if (parsed === "help") {
    console.log(commandHelp(ABLATE).replaceAll("tss ablate", "deno task ablate"));
  } else await ABLATE.run(parsed.operands, parsed.flags, {});
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message.replaceAll("tss ablate", "deno task ablate"));
  Deno.exitCode = EXIT.badInput;
}
