import { InputError } from "../../base/errors.ts";
import { checkThreadRoom, ulimitRoom } from "../../base/system/ulimits.ts";
import { formatCount, plural, quote } from "../../base/text.ts";
import { buildId } from "../../bench/build.ts";
import { distinct } from "../../bench/describe.ts";
import {
  createSetups,
  DEFAULT_ALGORITHMS,
  PAPER_RUNS,
  type PlannedRun,
  type Protocol,
  type Shard,
  takeShard,
} from "../../bench/plan.ts";
import { Schedule } from "../../bench/schedule.ts";
import { missingRuns, prepareResults, storedRuns, updateFamilies } from "../../bench/store.ts";
import { summarize } from "../../bench/summary.ts";
import { DEFAULT_SEED } from "../../model/scenarios/sample.ts";
import { ALGORITHM_NAMES, findAlgorithm } from "../../solver/algorithms.ts";
import { textReport } from "../../views/report/text.ts";
import { defineCommand, type FlagValues } from "../command.ts";
import { checkFiles } from "../file_guard.ts";
import { integerFlag, switchFlag, textFlag, timeFlag } from "../flag_types.ts";
import { hasUncertainty, INSTANCE_FLAGS } from "../instance_flags.ts";
import { LIMIT_FLAGS, rangeFlag, SETTING_FLAGS, settingsOf } from "../search_flags.ts";
import { note, print } from "../terminal.ts";
import { Failures } from "./bench_failures.ts";
import { checkSources, type InstanceSource, listGraphs, planExperiment } from "./bench_graphs.ts";
import { describeSchedule, makeRuns } from "./bench_runs.ts";
import { listInstances } from "./bench_table.ts";

const MOST_RUNS = 100_000, MOST_JOBS = 1024;

function parseAlgorithms(text: string): string[] {
  return distinct(text.split(",").map((name) => findAlgorithm(name.trim()).name));
}

function parseShard(text: string): Shard {
  const [, index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InputError(`expected I/N with I from 1 to N, like 2/8, not ${quote(text)}`);
}

const FLAGS = {
  "results": textFlag("DIR", "where the runs are stored (required)"),
  "instances": textFlag(
    "FILE",
    "in place of GRAPHs: a table with the columns graph, family, parameter and any flags of an instance",
  ),
  "algorithms": {
    value: "A,B,...",
    help: `default ${DEFAULT_ALGORITHMS.join(", ")}; also ` +
      ALGORITHM_NAMES.filter((name) => !DEFAULT_ALGORITHMS.includes(name)).join(", "),
    choices: ALGORITHM_NAMES,
    parse: parseAlgorithms,
  },
  "runs": integerFlag("N", `runs per graph and algorithm (default ${PAPER_RUNS})`, 1, MOST_RUNS),
  "time": timeFlag(
    "each run's time: seconds, 90s, 5m, 2h, or paper (default) for max(100, n/100) s",
  ),
  "iterations": LIMIT_FLAGS.iterations,
  "seed": rangeFlag("seed", "N", `what each run's seed derives from (default ${DEFAULT_SEED})`),
  "jobs": integerFlag("N", "runs at a time (default: as many as the cores allow)", 1, MOST_JOBS),
  "threads": rangeFlag("threads", "N", "threads for each run (default 1)"),
  "shard": {
    value: "I/N",
    help: "make only the Ith of N fair shares of the runs",
    parse: parseShard,
  },
  "dry-run": switchFlag("say what is to do and how long it will take, and stop"),
  "quiet": switchFlag("print nothing but errors and warnings on stderr"),
  ...INSTANCE_FLAGS,
  ...SETTING_FLAGS,
};

type BenchFlags = FlagValues<typeof FLAGS>;

function protocolOf(flags: BenchFlags, sources: readonly InstanceSource[]): Protocol {
  const { time, iterations, threads = 1, scenarios } = flags;
  // The paper's algorithms take neither uncertain data nor fairness.
  const needsDefault = sources.some(({ flags }) => hasUncertainty(flags) || flags.fair);
  const { algorithms = needsDefault ? [ALGORITHM_NAMES[0]] : DEFAULT_ALGORITHMS } = flags;
  if (time !== undefined && iterations !== undefined) {
    throw new InputError("--time and --iterations are two limits; give one of them");
  }
  const budget = iterations === undefined
    ? { time: time ?? "paper" as const, iterations: null }
    : { time: null, iterations };
  return {
    setups: createSetups(algorithms, { budget, threads }, settingsOf(flags), buildId())
      .map((setup) => scenarios ? { ...setup, options: { ...setup.options, scenarios } } : setup),
    runs: flags.runs ?? PAPER_RUNS,
    baseSeed: flags.seed ?? DEFAULT_SEED,
  };
}

/** The runs at a time: by default as many as the cores and `ulimit` allow. */
function chooseJobs(wish: number | undefined, threads: number): number {
  const room = ulimitRoom().threads;
  const fitting = Math.floor(Math.min(navigator.hardwareConcurrency, room) / threads);
  const jobs = wish ?? Math.max(1, fitting);
  checkThreadRoom(jobs * threads, room);
  return jobs;
}

/** Narrows the runs down to this shard's that are not stored yet, and announces them. */
function scheduleRuns(
  all: readonly PlannedRun[],
  { results, shard, jobs, threads = 1, ...flags }: BenchFlags & { results: string },
  failures: Failures,
): Schedule {
  const say = flags.quiet && !flags["dry-run"] ? (): void => {} : note;
  const share = shard ? takeShard(all, shard) : all;
  if (shard) {
    say(
      `shard ${shard.index}/${shard.count} has ${formatCount(share.length)} of ${
        plural(all.length, "run")
      }`,
    );
  }
  const changed = flags.instances && !flags["dry-run"]
    ? updateFamilies(results, share, failures.warn)
    : 0;
  if (changed > 0) say(`gave ${plural(changed, "stored run")} the family that the table names`);
  const missing = missingRuns(results, share, failures.warn);
  if (missing.length < share.length) {
    say(
      `${results} holds ${formatCount(share.length - missing.length)} of ${
        plural(share.length, "run")
      } already`,
    );
  }
  const schedule = new Schedule(missing, chooseJobs(jobs, threads));
  for (const line of missing.length > 0 ? describeSchedule(schedule) : ["nothing to do"]) say(line);
  return schedule;
}

export const BENCH = defineCommand({
  name: "bench",
  summary: "run algorithms many times on many graphs, and compare them",
  description: "Runs each algorithm several times on each graph, stores every run in DIR, and " +
    "prints the report. A GRAPH may be a folder, or - for stdin. The defaults are the protocol of " +
    "Doerr, Krejca and Vu (GECCO 2024). A deterministic algorithm runs once. The same command " +
    "again does only what is missing, and shards can share one DIR at the same time.",
  operands: ["[GRAPH...]"],
  flags: FLAGS,
  examples: [
    "tss bench graphs --results results --runs 3 --time 1",
    "tss bench graphs --results results --dry-run",
    "tss bench a.txt b.txt --results results --algorithms brkga,mmas --iterations 500",
    "tss bench graphs --results results --shard 2/8",
    "tss bench --instances instances.csv --results results --time 10",
  ],
  async run(operands, flags): Promise<number> {
    const { results, instances, quiet } = flags;
    if (results === undefined) {
      throw new InputError("--results DIR is missing: say where to store the runs");
    }
    if ((instances === undefined) === (operands.length === 0)) {
      throw new InputError(
        instances
          ? "give GRAPHs or --instances, not both"
          : "GRAPH is missing; name some graphs, or a table with --instances",
      );
    }
    const failures = new Failures();
    const sources = instances === undefined
      ? listGraphs(operands, flags, results, failures)
      : await listInstances(instances, flags, failures);
    const protocol = protocolOf(flags, sources);
    checkFiles({ inputs: [instances] });
    checkSources(sources, results, failures);
    const experiment = await planExperiment(sources, protocol, failures);
    // An experiment without some of its rows would be another one.
    if (instances && failures.count > 0) {
      note(`no run was started: ${instances} has ${plural(failures.count, "bad row")}`);
      return failures.exitCode;
    }
    if (experiment.runs.length === 0) return failures.exitCode;
    const schedule = scheduleRuns(experiment.runs, { ...flags, results }, failures);
    if (flags["dry-run"]) return failures.exitCode;

    if (schedule.runs.length > 0) prepareResults(results);
    const earlyExit = await makeRuns(schedule, experiment, { results, quiet }, failures);
    if (earlyExit !== undefined) return earlyExit;
    const stored = storedRuns(results, failures.warn);
    if (stored.length > 0) print(textReport(summarize(stored)));
    if (failures.count > 0) {
      note(`the report lacks what failed: see ${plural(failures.count, "error")} above`);
    }
    return failures.exitCode;
  },
});
