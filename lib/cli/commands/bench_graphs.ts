import { InputError } from "../../base/errors.ts";
import { isFolder } from "../../base/system/paths.ts";
import { graphFilesIn, graphName } from "../../bench/graph_files.ts";
import { type PlannedRun, planRuns, type Protocol, subjectOf } from "../../bench/plan.ts";
import { recordFiles } from "../../bench/store.ts";
import { instanceFingerprint } from "../../model/fingerprint.ts";
import type { Instance } from "../../model/instance.ts";
import type { FlagValues } from "../command.ts";
import { checkFiles, STDERR, STDOUT } from "../file_guard.ts";
import { checkInputsExist } from "../input.ts";
import type { INSTANCE_FLAGS } from "../instance_flags.ts";
import { loadInstance } from "../load_instance.ts";
import { note } from "../terminal.ts";
import { vertexFiles } from "../vertex_flags.ts";
import type { Failures } from "./bench_failures.ts";

/** Graphs stay in memory from planning up to this many edges in all, about 250 MB. */
const MOST_EDGES_KEPT = 20_000_000;

type GraphFlags = FlagValues<typeof INSTANCE_FLAGS> & { quiet?: boolean };

/** All runs of an experiment, and the way to their instances. */
export interface Experiment {
  readonly runs: PlannedRun[];
  load(fingerprint: string): Promise<Instance>;
}

/** Whether an input is stdin or a pipe. */
function isReadOnce(path: string): boolean {
  return path === "-" || !Deno.statSync(path).isFile;
}

function expandFolder(operand: string, others: readonly string[], failures: Failures): string[] {
  if (operand === "-" || !isFolder(operand)) return [operand];
  const paths = graphFilesIn(operand, others, failures.warn);
  if (paths.length === 0) throw new InputError(`${operand}: the folder holds no graph file`);
  return paths;
}

/** The graph files that the operands name, with each folder replaced by those in it. */
export function listGraphs(
  operands: readonly string[],
  flags: GraphFlags,
  results: string,
  failures: Failures,
): string[] {
  const files = vertexFiles(flags);
  checkInputsExist(...files);
  const paths = operands.flatMap((operand) => {
    try {
      return expandFolder(operand, [results, STDOUT, STDERR, ...files], failures);
    } catch (error) {
      failures.add(error);
      return [];
    }
  });
  const records = isFolder(results) ? recordFiles(results, failures.warn) : [];
  checkFiles({ inputs: [...paths, ...files, ...records] });
  const pipe = files.find(isReadOnce);
  if (pipe !== undefined && paths.length > 1) {
    throw new InputError(`${pipe} can be read only once, not for each graph; save it as a file`);
  }
  return paths;
}

async function reload(path: string, flags: GraphFlags, fingerprint: string): Promise<Instance> {
  const instance = await loadInstance(path, { ...flags, quiet: true });
  if (instanceFingerprint(instance) === fingerprint) return instance;
  throw new InputError(`${path} has changed since the runs were planned`);
}

/** Reads each graph and plans its runs. One that cannot be used is reported and left out. */
export async function planExperiment(
  paths: readonly string[],
  flags: GraphFlags,
  protocol: Protocol,
  failures: Failures,
): Promise<Experiment> {
  const runs: PlannedRun[][] = [];
  const sources = new Map<string, Instance | string>();
  let edgesRead = 0;
  const add = (path: string, instance: Instance): void => {
    const subject = subjectOf(graphName(flags.member ?? path), instance);
    const { fingerprint } = subject.instance;
    if (sources.has(fingerprint)) return note(`${path} repeats an earlier graph, and is left out`);
    runs.push(planRuns(subject, instance, protocol));
    edgesRead += instance.graph.edgeCount;
    const isKept = edgesRead <= MOST_EDGES_KEPT || paths.length === 1 || isReadOnce(path);
    sources.set(fingerprint, isKept ? instance : path);
  };
  for (const path of paths) {
    try {
      add(path, await loadInstance(path, flags));
    } catch (error) {
      failures.add(error, path === "-" ? "stdin" : path);
    }
  }
  const load = (fingerprint: string): Promise<Instance> => {
    const source = sources.get(fingerprint)!;
    return typeof source === "string"
      ? reload(source, flags, fingerprint)
      : Promise.resolve(source);
  };
  return { runs: runs.flat(), load };
}
